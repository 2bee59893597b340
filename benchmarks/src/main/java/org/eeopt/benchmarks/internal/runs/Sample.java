package org.eeopt.benchmarks.internal.runs;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.files.internal.Names;

/**
 * A point's timings. In a quantile, a solve that did not finish counts as endless, so a finite one is exact whatever
 * the limit. In a mean it counts with what it had used.
 *
 * @param timings one for each problem, from the fork in which its time was the median
 * @param forkSeconds each fork's mean time, or none if the solves ran in the caller's JVM
 * @param compiling the time that the JIT compiler worked during the measurement, over that of the solves
 */
public record Sample(
        Point point, double limitSeconds, List<Timing> timings, List<Double> forkSeconds, double compiling) {
    /** In the column {@code times}, this precedes the time of a solve that did not finish. */
    public static final String STOPPED = ">";

    /** Returns the time within which more than half of the solves finished, or +∞. */
    public double median() {
        return quantile(0.5, Timing::seconds);
    }

    private double quantile(double share, ToDoubleFunction<Timing> measure) {
        double[] sorted = timings.stream()
                .mapToDouble(timing -> timing.finished() ? measure.applyAsDouble(timing) : Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
        return sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }

    private double mean(ToDoubleFunction<Timing> measure) {
        return timings.stream().mapToDouble(measure).average().orElseThrow();
    }

    /** Returns the row of a series' table. */
    public Row row(String series) {
        double mean = mean(Timing::seconds);
        double spread = mean(timing -> Math.pow(timing.seconds() - mean, 2)) * timings.size() / (timings.size() - 1);
        Row row = new Row()
                .put("series", series)
                .put("workload", Names.label(point.workload()))
                .put("objective", point.objective().label())
                .put("constrained", String.valueOf(point.constrained()))
                .put("solver", point.solver())
                .put("links", point.links())
                .put("tolerance", point.tolerance())
                .put("problems", timings.size())
                .put("seconds", mean)
                .put("seconds_deviation", Math.sqrt(spread))
                .put("nodes", mean(Timing::nodes))
                .put("iterations", mean(Timing::iterations))
                .put("bytes", Math.rint(mean(Timing::bytes)))
                .put("limit_seconds", limitSeconds)
                .put("unfinished", mean(timing -> timing.finished() ? 0 : 1));
        if (point.antennas() > 0) {
            row.put("antennas", point.antennas());
        }
        return row.put("absolute", String.valueOf(point.absolute()))
                .put("seconds_q1", quantile(0.25, Timing::seconds))
                .put("seconds_median", median())
                .put("seconds_q3", quantile(0.75, Timing::seconds))
                .put("nodes_q1", quantile(0.25, Timing::nodes))
                .put("nodes_median", quantile(0.5, Timing::nodes))
                .put("nodes_q3", quantile(0.75, Timing::nodes))
                .put("forks", forkSeconds.size())
                .put("fork_seconds", forkSeconds.stream().map(Sample::brief).collect(Collectors.joining(" ")))
                .put("compiling", compiling)
                .put(
                        "times",
                        timings.stream()
                                .map(timing -> (timing.finished() ? "" : STOPPED) + brief(timing.seconds()))
                                .collect(Collectors.joining(" ")));
    }

    /** Returns a time with three digits. */
    public static String brief(double seconds) {
        return String.format(Locale.ROOT, "%.3g", seconds);
    }
}
