package org.eeopt.sequential;

import org.eeopt.core.internal.Checks;
import org.eeopt.sequential.internal.Termination;

/** When the sequential method ends. Rules are immutable. */
public final class StoppingRule {
    final Termination termination;

    private StoppingRule(Termination termination) {
        this.termination = termination;
    }

    /** Returns the default rule: {@link #convergence(double)} with a threshold of 1e-6. */
    public static StoppingRule convergence() {
        return convergence(Termination.STATIONARY_RESIDUAL);
    }

    /**
     * Returns the rule that ends when the original problem's KKT residual ≤ threshold. The residual has no unit. For
     * the objective f, it is the largest over the links of
     *
     * <pre>|∂f/∂p_i| · min(room_i / f, 1 / size_i)</pre>
     *
     * <p>where room_i is how far p_i may move uphill, and size_i is the sum of the absolute values of the terms of
     * ∂f/∂p_i. With constraints, and for WMEE in its epigraph form (53), it is the same measure on the Lagrangian, and
     * complementary slackness.
     *
     * <p>Under this rule each iteration ends with safeguarded Newton steps, which the paper does not have. A threshold
     * above the default ends the run sooner, but the answer is {@code STATIONARY} only if it meets the default too.
     */
    public static StoppingRule convergence(double threshold) {
        return new StoppingRule(new Termination(true, Checks.positive("threshold", threshold)));
    }

    /**
     * Returns the rule that ends when (f_j − f_{j−1})² ≤ threshold · f_j². Table I uses 1e-4.
     *
     * <p>The iteration is the paper's, with no acceleration. Every approximate problem counts, so the count is 1 when
     * the start is already stationary. Slow progress meets this rule too, so the answer is {@code STATIONARY} only if
     * its KKT residual is at most 1e-6, and {@code FEASIBLE} otherwise.
     */
    public static StoppingRule squaredRelativeChange(double threshold) {
        return new StoppingRule(new Termination(false, Checks.nonNegative("threshold", threshold)));
    }

    @Override
    public String toString() {
        return (termination.byResidual() ? "KKT residual ≤ " : "squared relative change ≤ ") + termination.threshold();
    }
}
