package org.eeopt.monotonic.internal.certified.beams;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.monotonic.internal.certified.Conflicts;
import org.eeopt.monotonic.internal.certified.Methods;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Conclusion;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Monitor;
import org.eeopt.monotonic.internal.search.Refinement;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tree;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.numerics.internal.Numerics;

/** One run of the certified solver on a problem with a choice of beams: searches, and words the answer. */
public final class BeamSearch {
    /** The objectives that it covers. */
    static final List<Kind> OBJECTIVES =
            List.of(Kind.GEE, Kind.WMEE, Kind.SUM_RATE, Kind.MIN_POWER, Kind.MAX_MIN_RATE, Kind.MAX_MIN_SINR);

    private static final int DIVE = 2;
    private static final int ALONE_NODES = 200;
    private static final int REFINING_NODES = 1000;

    /** Newton's method on the multipliers cannot be relied on to close a smaller relative gap. */
    private static final double FINEST_GAP = 1e-10;

    private final Problem problem;
    private final BeamformingNetwork network;
    private final Budget budget;
    private final Tolerance tolerance;
    private final Tuning tuning;
    private final ScaledProblem scaled;

    /** Starts the clock for a valid problem that {@link #admit} takes. */
    public BeamSearch(Problem problem, Settings settings, Tuning tuning) {
        this.problem = problem;
        this.budget = settings.startBudget();
        this.tolerance = settings.tolerance();
        this.tuning = tuning;
        Problem folded = SinrGaps.folded(problem);
        BeamformingNetwork given = (BeamformingNetwork) folded.network();
        network = given.withBeams(BeamProblems.matched(given));
        scaled = new ScaledProblem(folded.withNetwork(network.fixedBeams()));
    }

    /** Refuses a problem that this search does not cover, and says so if duality would but for its power limits. */
    public static void admit(Problem problem, String solver) {
        Formula formula = Formula.of(problem);
        if (BeamProblems.isDownlink(problem.network()) && formula.isLogarithmic() && !formula.isEfficiency()) {
            throw new UnsupportedProblemException(
                    solver,
                    problem.objective().kind().label() + " is supported with downlinkChannels only where totalPower is"
                            + " the sole limit on the powers. Drop the others, or use sequential");
        }
        BeamProblems.admit(problem, OBJECTIVES, solver);
    }

    /** Solves the problem. */
    public Solution solve(String solver) {
        Score score = new Score(scaled);
        Monitor monitor = new Monitor(tuning.listener(), score, budget);
        Incumbent incumbent = new Refinement(score, tolerance, FINEST_GAP, REFINING_NODES)
                .run(BeamPoints.length(network), budget, best -> run(best, monitor));
        double[] point = incumbent.point();
        Solution.Builder answer = Solution.builder(problem, solver);
        Solution found = point == null
                ? null
                : answer.powers(scaled.powers(Arrays.copyOf(point, scaled.links())), BeamPoints.beams(network, point))
                        .build(Status.FEASIBLE);
        return Conclusion.of(answer, found, score, incumbent, tolerance, budget, monitor, this::conflicts);
    }

    private void run(Incumbent incumbent, Monitor monitor) {
        monitor.start("beams", incumbent);
        BeamModel model = new BeamModel(scaled, network);
        BeamPoints points = new BeamPoints(model, incumbent);
        if (tuning.start() != null) {
            points.offer(scaled.shares(tuning.start()));
        }
        points.polish(network.beams(), budget);
        if (incumbent.value() == Double.NEGATIVE_INFINITY) {
            Incumbent first = firstPoint(scaled.inequalities(), budget);
            double[] point = first.point();
            if (first.bound() == Double.NEGATIVE_INFINITY) {
                return;
            } else if (point != null) {
                points.adopt(point);
            }
        }
        if (model.size() == 0 || model.isWorthless()) {
            incumbent.concede(0);
            return;
        }
        if (Balancing.covers(model.formula())) {
            new Balancing(model, incumbent, budget).search(some -> firstPoint(some, budget));
            return;
        }
        Tree tree = tree(model, incumbent, budget);
        if (!tuning.off().contains(Technique.LOCAL_SEARCH)) {
            tree.reporting(model.size(), BeamClimber.exploration(model, incumbent, budget)::earn);
        }
        tree.search();
        double[] best = incumbent.point();
        if (best != null) {
            points.polish(BeamPoints.beams(network, best), budget);
            if (incumbent.bound() > incumbent.threshold() && !budget.expired()) {
                incumbent.cap(withoutInterference(incumbent));
            }
        }
    }

    /**
     * Returns the bound of power control with every link's matched gain and no interference, which no beams can beat.
     * It serves where signals are so faint that the Lagrangian's 1 + γ has no digits left for γ.
     */
    private double withoutInterference(Incumbent incumbent) {
        int links = network.links();
        double[][] gains = new double[links][links];
        double[] noise = new double[links];
        for (int k = 0; k < links; k++) {
            gains[k][k] = network.channel(k, k).normSquared() * (1 + 8 * network.antennas() * Numerics.EPSILON);
            noise[k] = network.noise(k);
        }
        Problem alone =
                scaled.original().withNetwork(ScalarNetwork.of(gains, noise).withBandwidth(network.bandwidth()));
        Incumbent relaxed = new Incumbent(links, incumbent::thresholdAt);
        Methods.search(new ScaledProblem(alone), Tuning.DEFAULT, budget.aside(ALONE_NODES))
                .run(relaxed);
        return relaxed.bound();
    }

    private Tree tree(BeamModel model, Incumbent incumbent, Budget limit) {
        InterferenceRelaxation relaxation = new InterferenceRelaxation(model, incumbent, limit);
        incumbent.cap(relaxation.roughBound());
        return new Tree(
                limit,
                DIVE,
                tuning.threads(),
                relaxation,
                () -> new InterferenceRelaxation(model, incumbent, limit),
                incumbent);
    }

    /** Searches for any feasible point, by way of the least power. That is a convex problem, and takes one node. */
    private Incumbent firstPoint(List<Inequality> inequalities, Budget limit) {
        Problem leastPower = scaled.original().withObjective(Objective.minPower());
        BeamModel model = new BeamModel(new ScaledProblem(leastPower, inequalities), network);
        Incumbent first = new Incumbent(BeamPoints.length(network), score -> Double.POSITIVE_INFINITY);
        if (model.asksTheImpossible()) {
            return first;
        } else if (model.size() == 0) {
            new BeamPoints(model, first).offer(new double[network.links()]);
        } else {
            tree(model, first, limit).search();
        }
        return first;
    }

    private List<String> conflicts() {
        return Conflicts.of(
                scaled.inequalities(),
                budget,
                some -> firstPoint(some, budget.aside(1)).bound() == Double.NEGATIVE_INFINITY);
    }
}
