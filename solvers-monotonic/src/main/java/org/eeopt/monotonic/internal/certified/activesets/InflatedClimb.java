package org.eeopt.monotonic.internal.certified.activesets;

import java.util.Arrays;
import java.util.Random;
import org.eeopt.monotonic.internal.certified.concave.Coupling;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.BestResponse;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * Finds peaks of the {@link InflatedRates inflated sum}, and lowers knees until they are under the threshold. Nothing
 * that is proved depends on it. An instance serves one thread.
 */
final class InflatedClimb {
    private static final int SWEEPS = 60;
    private static final double STALL = 3e-3;

    /** A peak this far from the best value to the threshold would be too dear to close. */
    private static final double TOO_HIGH = 0.9;

    /** Peaks are lowered a little further, so that an inexact climb does not cost another pass. */
    private static final double LOW_ENOUGH = 0.8;

    private final Coupling coupling;
    private final Incumbent incumbent;
    private final BestResponse heuristic;
    private final int sweeps;
    private final double[] pressures;

    InflatedClimb(Search search, ScaledProblem problem, Coupling coupling, Incumbent incumbent) {
        this.coupling = coupling;
        this.incumbent = incumbent;
        sweeps = search.off().contains(Technique.LOCAL_SEARCH) ? 0 : SWEEPS;
        heuristic = new BestResponse(problem.kernel(), Additive.of(problem), incumbent, sweeps > 0, search.budget());
        pressures = new double[coupling.size()];
    }

    /** Moves x uphill by priced best responses of the links from this one on, and returns its inflated sum. */
    double climb(InflatedRates rates, double[] x, int from) {
        boolean moved = true;
        for (int sweep = 0; sweep < sweeps && moved; sweep++) {
            Arrays.setAll(pressures, k -> x[k] > 0 ? pressure(rates, k, x[k], coupling.disturbance(k, x)) : 0);
            moved = false;
            double largest = Double.MIN_NORMAL;
            for (int j = from; j < x.length; j++) {
                double price = 0;
                for (int k = from; k < x.length; k++) {
                    price += pressures[k] * coupling.gains(k)[j];
                }
                double disturbance = coupling.disturbance(j, x);
                double power = rates.response(j, disturbance, price);
                moved |= Math.abs(power - x[j]) > STALL * power;
                if (power == 0 || x[j] == 0) {
                    pressures[j] = pressure(rates, j, power, disturbance);
                }
                x[j] = power;
                largest = Math.max(largest, power);
            }
            for (int j = from; j < x.length; j++) {
                x[j] /= largest;
            }
        }
        return rates.sum(x);
    }

    private static double pressure(InflatedRates rates, int k, double power, double disturbance) {
        return rates.slope(k, power / disturbance) / disturbance;
    }

    /** Returns a copy of x in which one to three links from this one on are silenced, or given a low or a high SINR. */
    double[] kicked(double[] x, int from, Random random) {
        double[] next = x.clone();
        for (int kicks = 1 + random.nextInt(3); kicks > 0; kicks--) {
            int j = from + random.nextInt(x.length - from);
            double sinr = random.nextBoolean() ? 1.5 : 30;
            next[j] = next[j] > 0 && random.nextInt(3) > 0 ? 0 : Math.min(1, sinr * coupling.disturbance(j, next));
        }
        return next;
    }

    /**
     * Learns from a point and its inflated sum. If that sum is too high, either the incumbent improves or knees are
     * lowered, while x follows the peak.
     *
     * @return the same rates if no knee was lowered
     */
    InflatedRates deflate(InflatedRates rates, double[] x, double sum) {
        if (sum > incumbent.value() && sum - rates.inflation(x) > incumbent.value()) {
            heuristic.climb(coupling.expand(x));
        }
        InflatedRates lower = rates;
        double peak = sum;
        while (peak > ceiling(lower == rates ? TOO_HIGH : LOW_ENOUGH)) {
            heuristic.climb(coupling.expand(x));
            InflatedRates next = peak > ceiling(LOW_ENOUGH) ? lower.loweredAt(x) : lower;
            if (next == lower) {
                break;
            }
            lower = next;
            peak = climb(lower, x, 0);
        }
        return lower;
    }

    private double ceiling(double share) {
        double value = incumbent.value();
        return value + share * (incumbent.threshold() - value);
    }
}
