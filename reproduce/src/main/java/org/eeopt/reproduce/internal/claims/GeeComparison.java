package org.eeopt.reproduce.internal.claims;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.campaigns.internal.sweep.Sweep;
import org.eeopt.reproduce.internal.exhibits.Policy;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;
import org.eeopt.reproduce.internal.setup.Setup;

/** One method's GEE beside the optimal GEE, on every drop at every Pmax. A sample is a list of drops' indices. */
final class GeeComparison {
    /** The name of the method that gives the optimum. */
    static final String OPTIMUM = "monotonic";

    private final List<Integer> levels;
    private final double[][] optimum;
    private final double[][] method;
    private final long unfinished;

    /** Takes Pmax in dBW, and the values by step and then by drop. */
    GeeComparison(List<Integer> levels, double[][] optimum, double[][] method, long unfinished) {
        this.levels = levels;
        this.optimum = optimum;
        this.method = method;
        this.unfinished = unfinished;
    }

    /** Returns a method of this sweep beside its optimum. */
    static GeeComparison of(PowerSweep sweep, String method) {
        Sweep results = sweep.results();
        long unfinished = IntStream.range(0, sweep.levels().size())
                .mapToLong(step -> List.of(OPTIMUM, method).stream()
                        .distinct()
                        .mapToLong(name -> results.unfinished(name, step))
                        .sum())
                .sum();
        return new GeeComparison(sweep.levels(), values(sweep, OPTIMUM), values(sweep, method), unfinished);
    }

    List<Integer> levels() {
        return levels;
    }

    int drops() {
        return optimum[0].length;
    }

    long unfinished() {
        return unfinished;
    }

    /** Returns the number of problems behind it. */
    long problems() {
        return (long) drops() * levels.size();
    }

    /** Returns the largest, over Pmax, of 1 − the method's mean / the mean optimum. */
    double largestShortfall(int[] sample) {
        return IntStream.range(0, levels.size())
                .mapToDouble(step -> shortfall(step, sample))
                .max()
                .orElseThrow();
    }

    /** Returns the relative growth of the mean optimum from this Pmax to the highest. */
    double growthFrom(int level, int[] sample) {
        return sum(optimum[levels.size() - 1], sample) / sum(optimum[levels.indexOf(level)], sample) - 1;
    }

    /** Returns the {@link Policy#threshold} at which the shortfall of the means first exceeds a limit. */
    double threshold(double limit, int[] sample) {
        double[] dbw = levels.stream().mapToDouble(Integer::doubleValue).toArray();
        return Policy.threshold(dbw, step -> shortfall(step, sample), limit);
    }

    /** Returns the share of drops in which the method is within twice the solver's tolerance of the optimum. */
    Share optimalAt(int level) {
        int step = levels.indexOf(level);
        long hits = IntStream.range(0, drops())
                .filter(drop -> method[step][drop] >= optimum[step][drop] * (1 - 2 * Setup.TOLERANCE))
                .count();
        return new Share(hits, drops());
    }

    /** Returns the Pmax at which the method is optimal in the fewest drops. */
    int hardestLevel() {
        return levels.stream()
                .min(Comparator.comparingLong(level -> optimalAt(level).hits()))
                .orElseThrow();
    }

    private double shortfall(int step, int[] sample) {
        return 1 - sum(method[step], sample) / sum(optimum[step], sample);
    }

    private static double sum(double[] values, int[] sample) {
        double sum = 0;
        for (int drop : sample) {
            sum += values[drop];
        }
        return sum;
    }

    private static double[][] values(PowerSweep sweep, String method) {
        double[][] values = new double[sweep.levels().size()][];
        Arrays.setAll(
                values,
                step -> sweep.results().outcomes(method, step).stream()
                        .mapToDouble(Outcome::value)
                        .toArray());
        return values;
    }
}
