package org.eeopt.monotonic.internal.certified.concave;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.PowerLawModel;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.Numerics;

/**
 * A product as a concave program in y = log x:
 *
 * <pre>
 * maximize    f = Σ w_k (log R_k − log C_k)
 * subject to  1 − Γ_k / SINR_k ≥ 0  for every link, with Γ_k = 0 if it has no minimum rate,
 *             1 − g·x ≥ 0           for every power limit and linear constraint,
 *             1 − l_k / x_k ≥ 0     for every minimum power.
 * </pre>
 *
 * <p>s_k = log SINR_k is y_k less a log-sum-exp, so it is concave. Both log R_k = log log(1 + e^s) and 1 − Γ e^(−s) are
 * concave and increasing in s. The consumption C_k = Ψ + m e^(ny) is log-convex for every exponent n, and g·x is
 * convex.
 *
 * <p>That is WPEE. The product of the rates has C_k = 1, and that of the SINRs also has SINR_k in place of R_k.
 *
 * <p>A cap makes log R_k the least of that and a constant, which is concave too. See {@link Corner}.
 *
 * <p>A link with no weight, minimum rate or minimum power can only do harm, and is left out. The weights are divided by
 * a power of two, so that the largest is near 1.
 */
final class LogProgram {
    /** A minimum power is lowered to this, so that a link whose power is fixed leaves an interior. */
    private static final double HIGHEST_MINIMUM = 1 - 1e-9;

    final ScaledProblem problem;
    final Coupling coupling;
    final int size;
    /** The score in one unit of f. */
    final double unit;

    final double[] weights;
    final double[] exponents;
    /** The logarithm of each link's highest rate, which is +∞ without a cap that can be reached. */
    final double[] logCaps;

    /** Γ, rounded down. */
    final double[] targets;
    /** Each l. */
    final double[] lowest;

    /** The links that have a minimum power. */
    final int[] lifted;

    /** Each g: first the power limits, then the linear constraints. */
    final double[][] budgets;

    /** Creates the program of a problem in which some link has a weight, and each such link can have a rate. */
    LogProgram(ScaledProblem problem, ScaledConstraints limits) {
        this.problem = problem;
        coupling = new Coupling(
                problem.kernel(), k -> problem.weight(k) > 0 || limits.minRate(k) > 0 || problem.lowest(k) > 0);
        size = coupling.size();
        unit = Math.scalb(
                1.0, Math.getExponent(links().mapToDouble(problem::weight).max().orElseThrow()));
        weights = links().mapToDouble(k -> problem.weight(k) / unit).toArray();
        exponents = links().mapToDouble(k -> problem.divisor() instanceof PowerLawModel law ? law.exponent(k) : 1)
                .toArray();
        logCaps = links().mapToDouble(k -> problem.isCapped()
                        ? Math.log(Math.log1p(problem.kernel().maxSinr(k)))
                        : Double.POSITIVE_INFINITY)
                .toArray();
        targets = links().mapToDouble(k -> Math.expm1(limits.minRate(k) * (1 - 8 * Numerics.EPSILON)))
                .toArray();
        lowest = links().mapToDouble(k -> Math.min(problem.lowest(k), HIGHEST_MINIMUM))
                .toArray();
        lifted = IntStream.range(0, size).filter(k -> lowest[k] > 0).toArray();
        budgets = Stream.concat(
                        IntStream.range(0, size).mapToObj(this::powerLimit),
                        limits.budgets().stream().map(coupling::select))
                .toArray(double[][]::new);
    }

    private IntStream links() {
        return IntStream.range(0, size).map(coupling::link);
    }

    private double[] powerLimit(int link) {
        double[] row = new double[size];
        Arrays.setAll(row, k -> k == link ? 1 : 0);
        return row;
    }

    /** Returns the number of constraints. Each link's rate comes first, then the budgets, then the minimum powers. */
    int rows() {
        return firstMinimum() + lifted.length;
    }

    /** Returns the row of the first minimum power. */
    int firstMinimum() {
        return size + budgets.length;
    }

    /** Returns whether a link has a minimum rate or a minimum power. */
    boolean mustSend(int k) {
        return targets[k] > 0 || lowest[k] > 0;
    }

    /** Returns R_k at a SINR, or that SINR if it stands for R_k. */
    double earned(double sinr) {
        return problem.formula().isOfSinrs() ? sinr : Numerics.log1p(sinr);
    }

    /** Returns C_k(x). */
    double consumed(int k, double x) {
        return problem.consumed(coupling.link(k), x);
    }
}
