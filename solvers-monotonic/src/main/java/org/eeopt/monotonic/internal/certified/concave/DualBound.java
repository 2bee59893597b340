package org.eeopt.monotonic.internal.certified.concave;

import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * A bound on a {@link LogProgram} from any point and any multipliers λ ≥ 0, however far they are from the optimum.
 *
 * <p>At a feasible point f ≤ L, and L is concave, so it lies under its tangent plane. That plane is maximized over the
 * points that matter. All have y ≤ 0, and they are limited from below as follows.
 *
 * <ul>
 *   <li>SINR_k ≤ x_k / n_k, so a minimum rate needs y_k ≥ log(Γ_k n_k). A minimum power needs y_k ≥ log l_k.
 *   <li>Any other link has a weight. Let A_k be R_k at the SINR 1/n_k. Then R_k ≤ min(A_k, x_k / n_k) and C_k ≥ C_k(0),
 *       so f ≤ U − Σ w_k z_k, where U = Σ w_k log(A_k / C_k(0)), and z_k ≥ 0 is how far y_k lies below log(A_k n_k). A
 *       point that beats a level v therefore has Σ w_k z_k ≤ U − v.
 * </ul>
 *
 * <p>So the plane rises by at most its rise on a box, plus U − v times the steepest of its slopes in any w_k z_k.
 *
 * <p>Under caps, L has {@link Iterate#above} in place of f. The limits from below hold for capped rates too.
 *
 * <p><b>Rounding.</b> The tangent is taken at the exact logarithm of the stored x. Each slope is widened to an interval
 * by the roundoff of its terms, and each sum is raised likewise.
 */
final class DualBound {
    private DualBound() {}

    /** Returns a number that is at least the level, and at least f at every feasible point. It may be +∞. */
    static double of(LogProgram program, Iterate at, double[] multipliers, double level) {
        // A slope is a sum over links and budgets, of products of a few factors that each carry a kernel's roundoff.
        double roundoff = 2 * program.problem.roundoff() + program.budgets.length * Numerics.EPSILON;
        double[] magnitudes = new double[program.size];
        double[] gradient = at.gradient(multipliers, magnitudes);
        double rise = Dense.dot(multipliers, at.slacks);
        double error = 0;
        for (double multiplier : multipliers) {
            error += roundoff * multiplier;
        }
        double headroom = -level + roundoff * Math.abs(level);
        double steepest = 0;
        for (int k = 0; k < program.size; k++) {
            double weight = program.weights[k];
            double noise = program.coupling.noise(k);
            double alone = program.earned(1 / noise);
            boolean floored = program.mustSend(k);
            double y = Math.log(at.x[k]);
            double lowest = Math.log(floored ? program.targets[k] : alone) + Math.log(noise);
            lowest = Math.max(lowest, Math.log(program.lowest[k]));
            double depth = Math.max(0, y - lowest) + 4096 * Numerics.EPSILON;
            double blur = roundoff * magnitudes[k] + Double.MIN_NORMAL;
            double down = Math.max(0, blur - gradient[k]);
            rise += Math.max(Math.max(0, gradient[k] + blur) * -y, down * depth);
            if (!floored) {
                steepest = Math.max(steepest, down / weight);
            }
            double idle = program.consumed(k, 0);
            headroom += weight * (Math.log(alone) - Math.log(idle) + roundoff * extent(alone, idle));
            error += weight * roundoff * (extent(at.rates[k], at.consumed[k]) + program.exponents[k]);
            error += Double.isFinite(program.logCaps[k]) ? weight * roundoff * Math.abs(program.logCaps[k]) : 0;
        }
        rise += steepest * Math.max(0, headroom);
        double bound = at.above + (rise + error) * (1 + roundoff);
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : Math.max(level, bound);
    }

    /** Returns the size of the terms of log(rate / consumed), counting 1 for the error of the arguments. */
    private static double extent(double rate, double consumed) {
        return 1 + Math.abs(Math.log(rate)) + Math.abs(Math.log(consumed));
    }
}
