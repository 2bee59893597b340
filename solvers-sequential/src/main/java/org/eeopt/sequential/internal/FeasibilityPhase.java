package org.eeopt.sequential.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.numerics.internal.convex.KktNewton;
import org.eeopt.numerics.internal.convex.Program;
import org.jspecify.annotations.Nullable;

/** Looks for a feasible point, by raising the least of the constraints' margins until it is positive. */
final class FeasibilityPhase {
    private static final double ENOUGH = 1e-6;
    private static final int ROUNDS = 4;
    private static final int RESTARTS = 4;

    private final FeasibleSet region;
    private final Budget budget;

    private FeasibilityPhase(FeasibleSet region, Budget budget) {
        this.region = region;
        this.budget = budget;
    }

    /** Returns the start if it is feasible, or else a feasible point found from it, or null. */
    static double @Nullable [] find(FeasibleSet region, double[] start, Budget budget) {
        if (region.empty) {
            return null;
        }
        return region.contains(start) ? start : new FeasibilityPhase(region, budget).search(start);
    }

    private double @Nullable [] search(double[] start) {
        List<double[]> starts = new ArrayList<>();
        starts.add(start);
        double[] floor = new double[start.length];
        if (region.problem.network() instanceof ScalarNetwork scalar) {
            floor = MinimumRateStart.find(region, scalar);
            if (floor == null) {
                return null;
            }
        }
        starts.add(floor);
        if (hasLocalMaxima()) {
            addRestarts(starts, floor);
        }
        for (double[] from : starts) {
            double[] found = climb(from);
            if (found != null || budget.expired()) {
                return found;
            }
        }
        return null;
    }

    /** Returns false if the constraints are linear or each link's own rate, on a built-in network. */
    private boolean hasLocalMaxima() {
        Network network = region.problem.network();
        return !region.customs.isEmpty()
                || !(network instanceof SinrNetwork || network instanceof ErgodicNetwork)
                || region.minima.stream().anyMatch(minimum -> minimum.link() == Inequality.Rate.ALL);
    }

    /** Adds the links that do best alone, as the sum rate peaks there under strong interference, and random points. */
    private void addRestarts(List<double[]> starts, double[] floor) {
        double[][] alone = new double[floor.length][];
        double[] rates = new double[floor.length];
        for (int k = 0; k < alone.length; k++) {
            alone[k] = floor.clone();
            alone[k][k] = 1;
            rates[k] = region.problem.network().rate(k, region.watts(alone[k]));
        }
        IntStream.range(0, alone.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -rates[k]))
                .limit(RESTARTS)
                .forEach(k -> starts.add(alone[k]));
        SplittableRandom random = new SplittableRandom(0);
        for (int n = 0; n < RESTARTS; n++) {
            starts.add(Multistart.draw(random, floor.length));
        }
    }

    private double @Nullable [] climb(double[] from) {
        double load = region.load(from);
        double[] x = from.clone();
        if (load > 1) {
            Arrays.setAll(x, k -> from[k] / load * (1 - ENOUGH));
        }
        // A custom margin is scaled where the round starts, and may be far smaller where it ends.
        int rounds = region.customs.isEmpty() ? 1 : ROUNDS;
        for (int round = 0; round < rounds && !region.contains(x); round++) {
            Program margins = region.margins(x, 0);
            Program logarithms = y -> new LogMargins(margins.at(y), region.minima.size());
            x = KktNewton.raise(logarithms, x, ENOUGH, budget);
        }
        return region.contains(x) ? x : null;
    }
}
