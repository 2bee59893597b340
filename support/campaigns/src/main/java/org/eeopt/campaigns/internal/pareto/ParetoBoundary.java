package org.eeopt.campaigns.internal.pareto;

import java.util.Arrays;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;

/**
 * The boundary of the region of efficiencies (EE_1, …, EE_K) that a network can reach. The WMEE optimum with weights
 * w_k = 1/d_k is the region's outermost point in the direction d.
 *
 * <p>Links may differ by orders of magnitude, and evenly spread angles would then crowd at one axis. So directions are
 * given in units of each link's best efficiency.
 */
public final class ParetoBoundary {
    /** A direction's least component, since a component of zero would need an infinite weight. */
    private static final double LEAST_COMPONENT = 1e-6;

    private final Problem problem;
    private final Solver solver;
    private final double[] best;

    /** Prepares to trace a problem's boundary with a global solver. The problem's own objective plays no part. */
    public ParetoBoundary(Problem problem, Solver solver) {
        this.problem = problem;
        this.solver = solver;
        this.best = new double[problem.links()];
        Arrays.setAll(best, k -> bestEfficiency(problem, solver, k));
    }

    /**
     * Returns the solve whose efficiencies are the boundary point in this direction. Where the boundary runs along an
     * axis, they may be a point that dominates it.
     */
    public Solution towards(double... direction) {
        double[] weights = new double[best.length];
        Arrays.setAll(weights, k -> 1 / (best[k] * Math.max(direction[k], LEAST_COMPONENT)));
        return solver.solve(problem.withObjective(Objective.wmee(weights)));
    }

    /** Returns the largest share of its own best efficiency that every link can have at once. It is 1 for a box. */
    public double commonShare() {
        double[] diagonal = new double[best.length];
        Arrays.fill(diagonal, 1);
        return Outcome.of(towards(diagonal)).value();
    }

    /** Returns a link's efficiency when next to nothing is asked of the others. It only sets a unit. */
    private static double bestEfficiency(Problem problem, Solver solver, int link) {
        double[] weights = new double[problem.links()];
        Arrays.setAll(weights, k -> k == link ? 1 : 1 / (LEAST_COMPONENT * LEAST_COMPONENT));
        double efficiency = Outcome.of(solver.solve(problem.withObjective(Objective.wmee(weights))))
                .value();
        if (!(efficiency > 0)) {
            throw new IllegalArgumentException("some link reaches no rate, so the region is flat");
        }
        return efficiency;
    }
}
