package org.eeopt.monotonic.internal.certified.linear;

import java.util.Arrays;
import java.util.Set;
import org.eeopt.core.Objective;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.Numerics;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Technique;
import org.jspecify.annotations.Nullable;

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
 */
public final class LinearRelaxation implements Relaxation {
    private static final int REFINEMENTS = 4;
    private static final int ROUNDS = 3;
    private static final double WORTH_ANOTHER_ROUND = 0.6;

    /** An edge this short, relative to its ends, is not split: rounding already outweighs its error. */
    private static final double THINNEST = 1e-11;

    /** After this many vertices that rounding keeps it from excluding, a tree stops trying to get below them. */
    private static final int MIRAGES = 32;

    private final ScaledConstraints limits;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Score score;
    private final RateCuts network;
    private final Goal goal;
    private final BoxProgram master;
    private final ConstraintRows constraints;
    private final @Nullable SinrTargets targets;
    private final Repair repair;
    private final double[] floor;
    private final int links;
    private final boolean anchored;
    private final boolean levelOnly;
    private final double[] costKnees;
    private final double[] scratch;
    private final double[] trueRates;
    private final double[] linkErrors;
    private final double[] blame;
    private double constant;
    private int mirages;

    /** A bound that has been conceded, so that no box below it can improve the answer's. */
    private double givenUp = Double.NEGATIVE_INFINITY;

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
        anchored = problem.kind() == Objective.Kind.SUM_RATE
                && !off.contains(Technique.FULL_POWER)
                && problem.gainsFromScale()
                && limits.customs().isEmpty();
        levelOnly = MaxMinTrials.covers(problem, limits);
        score = new Score(problem);
        network = problem.rateCuts();
        goal = switch (problem.kind()) {
            case GEE, SUM_RATE, MIN_POWER -> new SumGoal(problem);
            case WMEE -> new MinGoal(problem, limits.minSumRate());
            case WSEE -> new RatioSumGoal(problem, network);
            case WPEE -> new LogSumGoal(problem, network);
        };
        master = new BoxProgram(
                problem,
                goal.ownVariables(),
                (REFINEMENTS + 2) * (5 * links + problem.inequalities().size()),
                budget);
        constraints = new ConstraintRows(problem, limits, master);
        targets = problem.hasKernel() ? new SinrTargets(problem.kernel(), master) : null;
        repair = new Repair(problem, limits, network, incumbent, budget);
        costKnees = new double[links];
        Arrays.setAll(costKnees, problem::costKnee);
        scratch = new double[links];
        trueRates = new double[links];
        linkErrors = new double[links];
        blame = new double[links];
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
            if (!enclose() || (anchored && limits.leavesRoomAbove(master.high, master.roundoff))) {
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
            if (contested && goal.demand(master, threshold, best - threshold) && !enclose()) {
                return CLOSED;
            }
            double surplus = solve(reference, contested);
            if (surplus == Double.NEGATIVE_INFINITY || (contested && surplus <= 0)) {
                return CLOSED;
            }
            double proved = goal.bound(reference, surplus + master.roundoff * Math.abs(surplus));
            bound = Math.min(bound, Math.nextUp(proved));
            if (bound <= givenUp) {
                return CLOSED;
            }
            assignBlame(contested ? surplus : Math.abs(best));
            for (int k = 0; k < links; k++) {
                scratch[k] = Math.min(master.high[k] - master.low[k], network.knee(k));
            }
            repair.offer(master.x, scratch);
            if (givesUp(bound)) {
                return CLOSED;
            }
            double kept = shrink(node, contested ? -constant : Double.NEGATIVE_INFINITY);
            if (kept < 0) {
                return CLOSED;
            }
            if (kept > WORTH_ANOTHER_ROUND) {
                break;
            }
        }
        return bound;
    }

    /** Shrinks the box, encloses the rates on it, and returns false if no point of it can have the needed ones. */
    private boolean enclose() {
        if ((targets != null && !targets.tighten()) || !constraints.tighten()) {
            return false;
        }
        network.enclose(master.low, master.high);
        for (int k = 0; k < links; k++) {
            master.most[k] = network.most(k);
            master.least[k] = Math.max(master.needed[k], Math.min(network.least(k), master.most[k]));
            if (master.least[k] > master.most[k]) {
                return false;
            }
        }
        return true;
    }

    /** Builds and solves the program, adding cuts at its vertex while they pay. Returns the bound on the surplus. */
    private double solve(double threshold, boolean contested) {
        constant = goal.open(master, threshold);
        constraints.open();
        if (targets != null) {
            targets.addRows();
        }
        for (int k = 0; k < links; k++) {
            master.x[k] = middle(k, master.low[k], master.high[k]);
            master.rates[k] = Double.POSITIVE_INFINITY;
        }
        double surplus = Double.POSITIVE_INFINITY;
        for (int refinement = 0; refinement <= REFINEMENTS; refinement++) {
            cutRates();
            constraints.cut(master.x);
            goal.refine(master, refinement > 0);
            double previous = surplus;
            double bound = master.program.solve();
            surplus = Math.min(surplus, bound == Double.NEGATIVE_INFINITY ? bound : constant + bound);
            master.read();
            if (bound == Double.NEGATIVE_INFINITY
                    || (contested && surplus <= 0)
                    || previous - surplus < 0.2 * Math.abs(surplus)
                    || budget.expired()) {
                break;
            }
        }
        return surplus;
    }

    /** Adds each cut that the vertex violates. */
    private void cutRates() {
        for (int k = 0; k < links && !budget.expired(); k++) {
            for (int family = 0; family < network.families() && master.most[k] > master.least[k]; family++) {
                double base = network.cut(family, k, master.x, scratch);
                if (base + master.rise(scratch) < master.rates[k] - 1e-6 * (master.most[k] - master.least[k])) {
                    for (int i = 0; i < links; i++) {
                        master.program.term(i, -scratch[i]);
                    }
                    master.program.term(master.rate(k), 1);
                    master.program.atMost(base - master.least[k], k);
                }
            }
        }
    }

    private void assignBlame(double surplus) {
        Arrays.fill(blame, 0);
        for (int k = 0; k < links; k++) {
            double multiplier = master.program.multiplier(k) + master.program.upperMultiplier(master.rate(k));
            trueRates[k] = network.rate(k, master.x);
            linkErrors[k] = multiplier * (master.rates[k] - trueRates[k])
                    + (targets == null ? 0 : targets.error(k, trueRates[k]));
        }
        goal.blame(master, trueRates, linkErrors, blame);
        for (int k = 0; k < links; k++) {
            if (linkErrors[k] > 0 && !budget.expired()) {
                network.suspects(k, master.x, scratch);
                Numerics.share(linkErrors[k], scratch, blame);
            }
        }

        constraints.blame(surplus, blame);
    }

    /**
     * Returns whether a {@link #mirage} ends the work on this box, after telling the incumbent what is left unproved.
     */
    private boolean givesUp(double bound) {
        double mirage = mirage();
        if (!(mirage > incumbent.threshold() && constraints.allow(master.x))) {
            return false;
        }
        // A step that is sized by the box is too coarse for a power that lies many decades below its edge.
        repair.offer(master.x, new double[links]);
        if (!levelOnly && bound <= incumbent.thresholdAt(mirage)) {
            incumbent.concede(bound);
            givenUp = ++mirages > MIRAGES ? Math.max(givenUp, bound) : givenUp;
            return true;
        }
        if (levelOnly && ++mirages > MIRAGES) {
            incumbent.abandon();
            return true;
        }
        return false;
    }

    /**
     * Returns the score of a vertex that misses a minimum rate only by what rounding can hide, and otherwise −∞. No
     * split can exclude such a point. So if it beats every feasible point that was found near it, the gap stays open.
     */
    private double mirage() {
        double shortfall = 0;
        double sum = 0;
        for (int k = 0; k < links; k++) {
            shortfall = limits.minRate(k) > 0 ? Math.max(shortfall, 1 - trueRates[k] / limits.minRate(k)) : shortfall;
            sum += trueRates[k];
        }
        shortfall = limits.minSumRate() > 0 ? Math.max(shortfall, 1 - sum / limits.minSumRate()) : shortfall;
        boolean hidden = shortfall > 0 && shortfall <= 8 * master.roundoff;
        return hidden ? score.of(master.x, trueRates) : Double.NEGATIVE_INFINITY;
    }

    /** Writes the shrunk box to the node. Returns the least share kept of any edge, or −1 if nothing is left. */
    private double shrink(double[] node, double objectiveFloor) {
        double leastKept = 1;
        for (int j = 0; j < links; j++) {
            double width = master.high[j] - master.low[j];
            boolean probed = width > 0 && !budget.expired();
            double below = probed ? master.program.room(j, false, objectiveFloor) : 0;
            double above = probed ? master.program.room(j, true, objectiveFloor) : 0;
            if (below + above > 1) {
                return -1;
            }
            node[j] = Math.max(master.low[j], Math.nextDown(master.low[j] + below * width));
            node[links + j] = Math.min(master.high[j], Math.nextUp(master.high[j] - above * width));
            leastKept = Math.min(leastKept, 1 - below - above);
        }
        return leastKept;
    }

    @Override
    public boolean split(double[] first, double[] second) {
        int chosen = -1;
        double worst = 0;
        for (int j = 0; j < links; j++) {
            double width = first[links + j] - first[j];
            double relative = width / (first[links + j] + Math.min(1, network.knee(j)));
            // Blame follows the edge as it shrinks. The small second term decides when nothing is blamed.
            double claim = blame[j] * (width / (master.high[j] - master.low[j])) + Double.MIN_NORMAL * relative;
            if (width > THINNEST * first[links + j] && width > 1e-100 && claim >= worst) {
                chosen = j;
                worst = claim;
            }
        }
        if (chosen < 0) {
            return false;
        }
        Relaxation.cut(
                first, second, chosen, links, middle(chosen, first[chosen], first[links + chosen]), master.x[chosen]);
        return true;
    }

    private double middle(int link, double from, double to) {
        double knee = Math.min(network.knee(link), costKnees[link]);
        // A link that needs a rate lives on a logarithmic scale all the way down.
        return Numerics.middle(from, to, master.needed[link] > 0 && from > 0 ? Math.min(from, knee) : knee);
    }
}
