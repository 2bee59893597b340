package org.eeopt.monotonic.internal.certified.priced;

import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a box to the part that can hold a global optimum, by the first-order conditions, under (2) and (5).
 *
 * <p>At an optimum, each link's power is its best response to a marginal price: w_j R_j′(x_j) equals the cost of its
 * power plus the harm that it does, or x_j is at the end of its range that the difference points to. On a box, that
 * price and the link's interference n lie in intervals, so its best response does too, and the edge is cut down to
 * that. Narrower edges give narrower intervals, so the step is repeated.
 *
 * <p>A bound on the objective sums the errors of all K links, so the boxes that it cannot close around an optimum grow
 * exponentially in K. This test looks at one link at a time, and often closes them without any branching.
 *
 * <ul>
 *   <li>The harm to link k for each unit of interference is h = αx / ((n + φx)(n + (α + φ)x)). It falls with n. In x it
 *       rises up to n/ρ, where ρ² = φ(α + φ), and then falls.
 *   <li>R′ = α/D, with D = n + (α + 2φ)x + ρ²x²/n, which rises with x and is convex in n. So the best response to a
 *       level of D is least at an end of n's interval, and greatest where n is closest to ρx.
 * </ul>
 *
 * <p><b>Loads.</b> Linear constraints always have multipliers ν ≥ 0 at an optimum, which add ν g_j to link j's marginal
 * price, and are 0 unless their load is full. A link surely above its minimum earns at least that much at the margin,
 * which caps ν. One that is surely below its limit earns at most that much, which gives ν a floor. A positive floor
 * fills the load.
 *
 * <p>What this drops may beat the threshold, but is never a global optimum. So the final bound still holds: either the
 * optimum is below the threshold, or the box that holds it is never dropped.
 */
final class Stationarity {
    /** What {@link #contract} returns for a box without an optimum. */
    static final double EMPTY = -1;

    private final ScalarKernel kernel;
    private final Additive objective;
    private final int links;
    private final double margin;
    private final OwnRate own = new OwnRate();
    private final double[] roots;
    private final double[] quiet;
    private final double[] loud;
    private final double[] exposure;
    private final double[] leastHarm;
    private final double[] mostHarm;
    private final Loads loads;
    private final @Nullable InterferenceRanges ranges;
    private final double[] caps;
    private final double[] floors;

    Stationarity(ScalarKernel kernel, Additive objective, Loads loads, @Nullable InterferenceRanges ranges) {
        this.loads = loads;
        this.ranges = ranges;
        caps = new double[loads.count];
        floors = new double[loads.count];
        this.kernel = kernel;
        this.objective = objective;
        links = kernel.links();
        margin = 2 * kernel.roundoff();
        roots = new double[links];
        for (int k = 0; k < links; k++) {
            roots[k] = Math.sqrt(kernel.self(k) * (kernel.signal(k) + kernel.self(k)));
        }
        quiet = new double[links];
        loud = new double[links];
        exposure = new double[links];
        leastHarm = new double[links];
        mostHarm = new double[links];
    }

    /**
     * Shrinks a box in place, given that any optimum in it that matters has a value in [least, most].
     *
     * @return the least share kept of any edge, or {@link #EMPTY}
     */
    double contract(double[] low, double[] high, double least, double most) {
        kernel.interference(low, quiet);
        kernel.interference(high, loud);
        if (ranges != null) {
            narrow(ranges, low, high);
        }
        for (int k = 0; k < links; k++) {
            double harm = low[k] == 0 ? 0 : harm(k, low[k], loud[k]);
            harm = harm > 0 && roots[k] > 0 ? Math.min(harm, harm(k, high[k], loud[k])) : harm;
            exposure[k] = harm == 0 ? 0 : objective.weight(k, high[k]) * harm;
        }
        kernel.charge(exposure, leastHarm);
        for (int k = 0; k < links; k++) {
            double worst = roots[k] > 0 ? Numerics.clamp(quiet[k] / roots[k], low[k], high[k]) : high[k];
            exposure[k] = worst == 0 ? 0 : objective.weight(k, low[k]) * harm(k, worst, quiet[k]);
        }
        kernel.charge(exposure, mostHarm);
        if (loads.count > 0 && !chargeLoads(low, high, least, most)) {
            return EMPTY;
        }
        double kept = 1;
        for (int j = 0; j < links; j++) {
            double gain = objective.weights[j] * kernel.signal(j);
            if (gain == 0 || loads.ceilings[j] == loads.lowest[j]) {
                continue;
            }
            double from =
                    high[j] == 0 && gain <= mostHarm[j] * loud[j] ? 0 : leastResponse(j, gain, low[j], high[j], most);
            double lowest = loads.lowest[j];
            double to =
                    high[j] == lowest ? lowest : Math.max(lowest, greatestResponse(j, gain, low[j], high[j], least));
            if (from > high[j] || to < low[j]) {
                return EMPTY;
            }
            double width = high[j] - low[j];
            low[j] = from > low[j] ? from : low[j];
            high[j] = to < high[j] ? Math.max(to, low[j]) : high[j];
            if (high[j] - low[j] < kept * width) {
                kept = (high[j] - low[j]) / width;
            }
        }
        return kept;
    }

    private void narrow(InterferenceRanges added, double[] low, double[] high) {
        loads.measure(low, high);
        added.compute(low, high, high);
        for (int k = 0; k < links; k++) {
            loud[k] = Math.min(loud[k], quiet[k] + added.most[k]);
            quiet[k] = Math.min(loud[k], quiet[k] + added.least[k]);
        }
    }

    /** Adds the range of the loads' multipliers to that of each link's harm, and returns false if one is empty. */
    private boolean chargeLoads(double[] low, double[] high, double least, double most) {
        for (int m = 0; m < loads.count; m++) {
            caps[m] = high[links + m] < 1 ? 0 : Double.POSITIVE_INFINITY;
            floors[m] = 0;
        }
        for (int j = 0; j < links; j++) {
            boolean raised = low[j] > loads.lowest[j];
            double earned = raised && loads.holders[j].length > 0 ? mostEarned(j, low[j], high[j], least) : 0;
            for (int m : loads.holders[j]) {
                caps[m] = raised ? Math.min(caps[m], Math.max(0, earned) / loads.rows[m][j]) : caps[m];
            }
        }
        for (int j = 0; j < links; j++) {
            boolean spare = high[j] < loads.ceilings[j];
            double earned = spare && loads.holders[j].length > 0 ? leastEarned(j, low[j], high[j], most) : 0;
            for (int n = 0; earned > 0 && n < loads.holders[j].length; n++) {
                int m = loads.holders[j][n];
                double floor = (earned - charged(j, caps, m) * (1 + margin)) / loads.rows[m][j];
                floors[m] = floor > floors[m] ? floor : floors[m];
            }
        }
        for (int m = 0; m < loads.count; m++) {
            if (floors[m] > caps[m]) {
                return false;
            }
            low[links + m] = floors[m] > 0 ? 1 : low[links + m];
        }
        for (int j = 0; j < links; j++) {
            leastHarm[j] += charged(j, floors, -1);
            mostHarm[j] += charged(j, caps, -1);
        }
        return true;
    }

    /** Returns what these multipliers add to a link's price, leaving one load out. */
    private double charged(int j, double[] multipliers, int except) {
        double sum = 0;
        for (int m : loads.holders[j]) {
            sum += m == except ? 0 : multipliers[m] * loads.rows[m][j];
        }
        return sum;
    }

    /** Returns the most that a link earns from one more unit of power, if that is positive, before loads are paid. */
    private double mostEarned(int j, double low, double high, double value) {
        own.set(kernel.signal(j) / loud[j], kernel.self(j) / loud[j]);
        double costs = objective.leastMargin(j, leastHarm[j], own, low, high, value) / objective.weights[j];
        return objective.weight(j, low) * (slope(j, low, quiet[j], loud[j]) * (1 + margin) - costs * (1 - margin));
    }

    private double leastEarned(int j, double low, double high, double value) {
        own.set(kernel.signal(j) / quiet[j], kernel.self(j) / quiet[j]);
        double costs = objective.mostMargin(j, mostHarm[j], own, low, high, value) / objective.weights[j];
        return objective.weight(j, high) * (slope(j, high, loud[j], quiet[j]) * (1 - margin) - costs * (1 + margin));
    }

    /** Returns α/D, with one interference in D's first term and another in its last. */
    private double slope(int j, double x, double first, double last) {
        double bent = roots[j] * x;
        return kernel.signal(j) / (first + (kernel.signal(j) + 2 * kernel.self(j)) * x + bent * (bent / last));
    }

    private double greatestResponse(int j, double gain, double low, double high, double value) {
        own.set(kernel.signal(j) / loud[j], kernel.self(j) / loud[j]);
        double level = gain / objective.leastMargin(j, leastHarm[j], own, low, high, value) * (1 + margin);
        if (!(level < 1e120)) {
            return 1;
        }
        double best = roots[j] == 0 ? 0 : level * roots[j] / (kernel.signal(j) + 2 * (kernel.self(j) + roots[j]));
        return response(j, level, Numerics.clamp(best, quiet[j], loud[j]));
    }

    private double leastResponse(int j, double gain, double low, double high, double value) {
        own.set(kernel.signal(j) / quiet[j], kernel.self(j) / quiet[j]);
        double level = gain / objective.mostMargin(j, mostHarm[j], own, low, high, value) * (1 - margin);
        if (!(level > loud[j])) {
            return 0;
        }
        level = Math.min(level, 1e120);
        double response = response(j, level, loud[j]);
        return roots[j] == 0 ? response : Math.min(response, response(j, level, quiet[j]));
    }

    /** Returns the x in [0, 1] at which D comes closest to the level. */
    private double response(int j, double level, double n) {
        double excess = level - n;
        double linear = kernel.signal(j) + 2 * kernel.self(j);
        if (excess <= 0) {
            return 0;
        }
        double x = roots[j] == 0
                ? excess / linear
                : 2 * excess / (linear + Math.sqrt(linear * linear + 4 * roots[j] * roots[j] / n * excess));
        return x < 1 ? x : 1;
    }

    private double harm(int k, double x, double n) {
        double disturbance = n + kernel.self(k) * x;
        double received = kernel.signal(k) * x;
        return received / (disturbance * (disturbance + received));
    }
}
