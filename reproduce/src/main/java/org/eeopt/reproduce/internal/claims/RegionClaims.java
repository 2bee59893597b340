package org.eeopt.reproduce.internal.claims;

import java.util.Arrays;
import java.util.List;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.reproduce.internal.exhibits.CoupledDrop;
import org.eeopt.reproduce.internal.exhibits.Finding;
import org.eeopt.reproduce.internal.exhibits.GeeOptimum;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.Scenario;

/** Claims 1–3, on the region of two LTE users in Fig. 1. */
final class RegionClaims {
    private static final int DIRECTIONS = 200;
    private static final int GRID_SIDE = 200;
    private static final int GRID_THINNING = 10;
    private static final double MISS = 0.01;
    private static final double ROUNDING = 1e-9;

    /** A silent link is asked for this share of the best link's efficiency, since zero needs an infinite weight. */
    private static final double LEAST_SHARE = 1e-9;

    private static final String INSIDE = "It holds if a WMEE solve in the point's direction finds powers that raise"
            + " every user's efficiency by more than 0.1%.";

    private RegionClaims() {}

    /**
     * A grid against the WMEE optima, in every direction of Fig. 1 but the two axes.
     *
     * @param beaten the directions in which a grid point exceeds the proved bound
     * @param missed the directions in which the best grid point is over 1% short of the optimum
     * @param shortfall the largest relative shortfall
     */
    record Coverage(int beaten, int missed, double shortfall, long unfinished) implements Finding {
        boolean holds() {
            return beaten == 0 && missed > 0 && unfinished == 0;
        }
    }

    /** How deep a point lies: the relative gain that some powers give to all users at once. */
    record Depth(double gain, long unfinished) implements Finding {
        boolean inside() {
            return gain > Setup.MARGIN;
        }

        String text() {
            return DropSurvey.words("both users can gain %.2f%% at once.", 100 * Math.max(0, gain));
        }
    }

    /** The depth of the point of maximum GEE, and whether a user is silent there. */
    record GeePoint(Depth depth, boolean silent) implements Finding {
        @Override
        public long unfinished() {
            return depth.unfinished();
        }

        boolean inside() {
            return !silent && depth.inside();
        }
    }

    static List<Claim> of(Setup setup) {
        int shown = CoupledDrop.find(setup, 2).index();
        Scenario lte = setup.lte().withLinks(2);
        CertifiedSolver solver = setup.certified();
        DropSurvey<Coverage> grid =
                DropSurvey.run(setup, "claim 1", lte, shown, GRID_THINNING, p -> coverage(p, solver, GRID_SIDE));
        DropSurvey<Depth> full = DropSurvey.run(setup, "claim 2", lte, shown, 1, p -> depth(p, solver, p.maxPower()));
        DropSurvey<GeePoint> gee = DropSurvey.run(setup, "claim 3", lte, shown, 1, p -> geePoint(p, solver));
        Coverage seen = grid.shown();
        return List.of(
                grid.example(
                        "1",
                        "A grid of 40,000 powers misses parts of the Pareto boundary that WMEE traces.",
                        DropSurvey.words(
                                "of %d directions, the grid beats the WMEE bound in %d, and is over 1%% short in %d,"
                                        + " by up to %.1f%%.",
                                DIRECTIONS - 2, seen.beaten(), seen.missed(), 100 * seen.shortfall()),
                        "It holds if every WMEE solve finishes, no grid point exceeds a proved bound, and in some"
                                + " direction off the axes the best grid point is over 1% short of the WMEE optimum.",
                        Coverage::holds),
                full.example(
                        "2", "Full power lies inside the region.", full.shown().text(), INSIDE, Depth::inside),
                geeInside(gee));
    }

    /** Judges claim 3 on the drops in which both users transmit, and counts the others apart. */
    static Claim geeInside(DropSurvey<GeePoint> survey) {
        GeePoint shown = survey.shown();
        Share silent = survey.share(GeePoint::silent);
        Claim claim = survey.only(point -> !point.silent())
                .example(
                        "3",
                        "The point of maximum GEE lies inside the region.",
                        DropSurvey.words(
                                "%s A user is silent at that point in %s of %,d drops, which are left out.",
                                shown.silent()
                                        ? "a user is silent."
                                        : shown.depth().text(),
                                silent.text(),
                                survey.all().size()),
                        INSIDE + " A user with under 0.1% of the sum rate is silent. The point then lies on an axis,"
                                + " which is no witness.",
                        GeePoint::inside);
        if (!(claim.trend().size() > 0)) {
            return claim;
        }
        String remark = " without a silent user (" + Agreement.percent(silent.value()) + " have one)";
        return claim.withTrend(new Agreement(
                claim.trend().text() + remark, survey.share(GeePoint::inside).value()));
    }

    /** Compares a square grid of powers with the boundary of two links. */
    static Coverage coverage(Problem problem, Solver solver, int side) {
        double[] limit = problem.maxPower();
        double[][] grid = new double[side * side][];
        Arrays.setAll(grid, i -> {
            int row = i / side;
            return problem.efficiencies(new double[] {limit[0] * row / (side - 1), limit[1] * (i % side) / (side - 1)});
        });
        ParetoBoundary boundary = new ParetoBoundary(problem, solver);
        int beaten = 0;
        int missed = 0;
        int unfinished = 0;
        double shortfall = 0;
        for (int i = 1; i < DIRECTIONS - 1; i++) {
            double angle = Math.PI / 2 * i / (DIRECTIONS - 1);
            Solution solve = boundary.towards(StrictMath.cos(angle), StrictMath.sin(angle));
            double first = solve.problem().objective().weight(0);
            double second = solve.problem().objective().weight(1);
            double best = 0;
            for (double[] point : grid) {
                best = Math.max(best, Math.min(first * point[0], second * point[1]));
            }
            Outcome optimum = Outcome.of(solve);
            beaten += best > optimum.bound() * (1 + ROUNDING) ? 1 : 0;
            missed += best < optimum.value() * (1 - MISS) ? 1 : 0;
            unfinished += optimum.finished() ? 0 : 1;
            shortfall = Math.max(shortfall, 1 - best / optimum.value());
        }
        return new Coverage(beaten, missed, shortfall, unfinished);
    }

    /** Measures the point of these powers. The gain is achieved, so a positive one is a proof. */
    static Depth depth(Problem problem, Solver solver, double... powers) {
        double[] point = problem.efficiencies(powers);
        double least = LEAST_SHARE * Arrays.stream(point).max().orElseThrow();
        double[] weights = Arrays.stream(point).map(e -> 1 / Math.max(e, least)).toArray();
        Outcome outer = Outcome.of(solver.solve(problem.withObjective(Objective.wmee(weights))));
        return new Depth(outer.value() - 1, outer.finished() ? 0 : 1);
    }

    /** Measures the GEE optimum. If that is not found, nothing counts as gained. */
    static GeePoint geePoint(Problem problem, CertifiedSolver solver) {
        GeeOptimum optimum = GeeOptimum.of(problem, solver);
        Solution solve = optimum.solution();
        return new GeePoint(
                Outcome.isFinished(solve) ? depth(problem, solver, solve.powers()) : new Depth(0, 1),
                optimum.hasSilentUser());
    }
}
