package org.eeopt.monotonic.internal.certified.linear;

import java.util.Arrays;
import java.util.Set;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.numerics.internal.Numerics;

/**
 * Bounds a box [l, u] of powers by a linear program over the powers and the rates. A node holds l and then u.
 *
 * <p>Each rate lies under its {@link RateCuts}, and the objective and the constraints add their own rows. The program's
 * multipliers weigh each link's harm by what it costs the objective and the constraints together, so the bound stays of
 * second order where constraints are active. They also shrink the box, and say which error matters most for branching.
 *
 * <p>One box of a large problem is much work, so each step ends early once the budget is spent. Fewer rows and pivots
 * only weaken the bound.
 *
 * <p>For the sum rate under the paper's models and the built-in constraints, raising all powers in proportion does no
 * harm until a power limit or a linear constraint is reached. So a box that reaches neither is dropped. What it holds
 * is matched elsewhere, unless it is silence, which is offered at the root.
 *
 * <p>Under power levels that rule fails, and neither a repaired vertex nor a mirage is a point of the problem. So there
 * {@link #examine} only bounds and shrinks a box, once, and the caller finds the points and splits.
 */
public final class LinearRelaxation implements Relaxation {
    private static final int ROUNDS = 3;
    private static final double WORTH_ANOTHER_ROUND = 0.6;

    private final ScaledConstraints limits;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Score score;
    private final RateCuts network;
    private final Goal goal;
    private final BoxProgram master;
    private final Tightening tightening;
    private final CuttingPlanes planes;
    private final Branching branching;
    private final Repair repair;
    private final Mirages mirages;
    private final double[] floor;
    private final int links;
    private final boolean continuous;
    private final boolean anchored;
    private final double[] scratch;

    /**
     * Creates the relaxation.
     *
     * @param floor a point that lies below every feasible one
     */
    public LinearRelaxation(
            ScaledProblem problem, double[] floor, Incumbent incumbent, Set<Technique> off, Budget budget) {
        this.budget = budget;
        this.limits = new ScaledConstraints(problem);
        this.incumbent = incumbent;
        this.floor = floor;
        links = problem.links();
        continuous = problem.original().powerLevels().length == 0;
        anchored = continuous
                && problem.isSumRate()
                && !off.contains(Technique.FULL_POWER)
                && problem.gainsFromScale()
                && limits.customs().isEmpty();
        score = new Score(problem);
        network = problem.rateCuts();
        goal = Goal.of(problem.formula()).create(problem, limits, network);
        master = new BoxProgram(
                problem,
                goal.ownVariables(),
                (CuttingPlanes.REFINEMENTS + 2)
                        * (5 * links + problem.inequalities().size()),
                budget);
        ConstraintRows constraints = new ConstraintRows(problem, limits, master);
        tightening = new Tightening(master, network, constraints, budget);
        planes = new CuttingPlanes(master, network, goal, constraints, budget);
        branching = new Branching(problem, master, network, goal, constraints, budget);
        repair = new Repair(problem, limits, network, incumbent, budget);
        mirages = new Mirages(problem, limits, master, constraints, repair, incumbent);
        scratch = new double[links];
    }

    @Override
    public double[] root() {
        double[] node = Arrays.copyOf(floor, 2 * links);
        for (int k = 0; k < links; k++) {
            node[links + k] = limits.ceiling(k);
        }
        double[] high = Arrays.copyOfRange(node, links, 2 * links);
        repair.offer(floor, high);
        repair.offer(high, high);
        return node;
    }

    @Override
    public double examine(double[] node) {
        double bound = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            System.arraycopy(node, 0, master.low, 0, links);
            System.arraycopy(node, links, master.high, 0, links);
            for (int k = 0; k < links; k++) {
                master.needed[k] = limits.minRate(k) * (1 - 4 * Numerics.EPSILON);
            }
            if (!tightening.enclose() || (anchored && limits.leavesRoomAbove(master.high, master.roundoff))) {
                return CLOSED;
            }
            double best = score.of(master.low, master.most);
            best += score.noise(best);
            bound = Math.min(bound, best);
            double threshold = incumbent.threshold();
            if (bound <= threshold) {
                return CLOSED;
            }

            if (budget.expired()) {
                break;
            }
            // With no point to beat, the program still gives a bound and a vertex, but closes only an infeasible box.
            boolean contested = threshold > Score.LOG_ZERO;
            double reference = contested ? threshold : 0;
            if (contested && goal.demand(master, threshold, best - threshold) && !tightening.enclose()) {
                return CLOSED;
            }
            double surplus = planes.solve(reference, contested, branching);
            if (surplus == Double.NEGATIVE_INFINITY || (contested && surplus <= 0)) {
                return CLOSED;
            }
            double proved = goal.bound(reference, surplus + master.roundoff * Math.abs(surplus));
            bound = Math.min(bound, Math.nextUp(proved));
            if (mirages.covered(bound)) {
                return CLOSED;
            }
            double[] trueRates = branching.assignBlame(contested ? surplus : Math.abs(best));
            if (continuous && endsAtVertex(bound, trueRates)) {
                return CLOSED;
            }
            double kept = tightening.shrink(node, contested ? -planes.constant() : Double.NEGATIVE_INFINITY);
            if (kept < 0) {
                return CLOSED;
            }
            if (kept > WORTH_ANOTHER_ROUND || !continuous) {
                break;
            }
        }
        return bound;
    }

    /** Offers a feasible point near the vertex, and returns whether the box is then given up. */
    private boolean endsAtVertex(double bound, double[] trueRates) {
        for (int k = 0; k < links; k++) {
            scratch[k] = Math.min(master.high[k] - master.low[k], network.knee(k));
        }
        repair.offer(master.x, scratch);
        return mirages.givesUp(bound, trueRates);
    }

    /** Returns a link's power at the last vertex. */
    public double vertex(int link) {
        return master.x[link];
    }

    /** Returns how much of the error at the last vertex is laid on a link's edge. */
    public double blame(int link) {
        return branching.blame(link);
    }

    @Override
    public boolean split(double[] first, double[] second) {
        return branching.split(first, second);
    }
}
