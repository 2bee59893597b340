package org.eeopt.sequential.internal;

import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Inequality;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.MMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The least powers that meet each link's minimum rate under the SINR (5). With the SINR targets γ, they solve
 *
 * <pre>(α_k − γ_k φ_k) p_k − γ_k Σ β_{i,k} p_i = γ_k σ_k²</pre>
 *
 * <p>No entry off the diagonal is positive. So powers that meet the rates exist exactly when this is an
 * {@link MMatrix}, and all of them lie above this solution. If it breaks a power limit or a linear constraint, so do
 * they. A link stays at its minimum power until that no longer gives it its rate, and only then gets its equation.
 */
final class MinimumRateStart {
    /** Shares by which the rates are raised. Room is welcome, and the last uses a part of the tolerance. */
    private static final double[] MARGINS = {1e-3, 1e-7, 0, -2e-10};

    private MinimumRateStart() {}

    /** Returns x within the box and the linear constraints that meets each link's minimum rate, or null. */
    static double @Nullable [] find(FeasibleSet region, ScalarNetwork network) {
        double[] rates = new double[network.links()];
        for (Inequality.Rate minimum : region.minima) {
            if (minimum.link() != Inequality.Rate.ALL) {
                double unit = region.unit * network.prelog(minimum.link());
                rates[minimum.link()] = Math.max(rates[minimum.link()], minimum.rate() / unit);
            }
        }
        for (double margin : MARGINS) {
            double[] powers = solve(network, rates, 1 + margin, region.minPower);
            if (powers != null && fits(region, powers)) {
                return region.scaled(powers);
            }
        }
        return null;
    }

    private static boolean fits(FeasibleSet region, double[] powers) {
        for (int k = 0; k < powers.length; k++) {
            if (!(powers[k] <= region.maxPower[k])) {
                return false;
            }
        }
        double[] x = region.scaled(powers);
        return region.load(x) <= 1;
    }

    private static double @Nullable [] solve(ScalarNetwork network, double[] rates, double factor, double[] minPower) {
        int links = rates.length;
        double[][] rows = Dense.zeros(links, links);
        double[] needs = new double[links];
        for (int k = 0; k < links; k++) {
            double target = Math.expm1(factor * rates[k]);
            for (int i = 0; i < links; i++) {
                rows[k][i] = -target * network.gain(k, i);
            }
            rows[k][k] = network.gain(k, k) - target * network.selfInterference(k);
            needs[k] = target * network.noise(k);
        }
        double[] powers = minPower.clone();
        boolean[] raised = new boolean[links];
        while (raiseMore(rows, needs, powers, raised)) {
            double[][] system = Dense.zeros(links, links);
            for (int k = 0; k < links; k++) {
                system[k][k] = 1;
                system[k] = raised[k] ? rows[k].clone() : system[k];
                powers[k] = raised[k] ? needs[k] : minPower[k];
            }
            if (!MMatrix.solve(system, powers)) {
                return null;
            }
        }
        return powers;
    }

    /** Marks the links that lack their rates at these powers, and returns whether any is new. */
    private static boolean raiseMore(double[][] rows, double[] needs, double[] powers, boolean[] raised) {
        boolean more = false;
        for (int k = 0; k < powers.length; k++) {
            if (!raised[k] && needs[k] > 0 && !(Dense.dot(rows[k], powers) >= needs[k])) {
                raised[k] = true;
                more = true;
            }
        }
        return more;
    }
}
