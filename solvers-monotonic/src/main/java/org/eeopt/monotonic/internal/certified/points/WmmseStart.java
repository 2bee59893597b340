package org.eeopt.monotonic.internal.certified.points;

import java.util.Arrays;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Explorer;
import org.eeopt.sequential.internal.WmmseIteration;

/**
 * Climbs once from where the first iterations of WMMSE lead. That method lowers all powers gradually, and so reaches
 * other peaks than best responses do. It is too quick for the {@link IteratedSearch} to catch up with by chance.
 */
public final class WmmseStart implements Explorer {
    private static final int ITERATIONS = 25;

    /** With fewer links, the whole tree takes about as long. */
    private static final int FEWEST_LINKS = 10;

    private final ScaledProblem problem;
    private final Climber climber;
    private final Budget budget;

    /** Prepares the climb, on a problem that this {@link #suits}. */
    public WmmseStart(ScaledProblem problem, Climber climber, Budget budget) {
        this.problem = problem;
        this.climber = climber;
        this.budget = budget;
    }

    /**
     * Returns whether a problem with continuous powers is the sum rate on gains, without constraints, and not small.
     */
    public static boolean suits(ScaledProblem problem) {
        return problem.isSumRate() && problem.isUnconstrainedOnGains() && problem.links() >= FEWEST_LINKS;
    }

    @Override
    public double step() {
        WmmseIteration method = new WmmseIteration(
                problem.original(), (ScalarNetwork) problem.original().network());
        for (int n = 0; n < ITERATIONS && !budget.expired(); n++) {
            method.receive();
            method.transmit();
        }
        double[] x = method.powers();
        Arrays.setAll(x, k -> x[k] > 0 ? x[k] / problem.maxPower(k) : 0);
        climber.polish(x);
        return Double.POSITIVE_INFINITY;
    }
}
