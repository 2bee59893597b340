package org.eeopt.reproduce.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.reproduce.internal.exhibits.CoupledDrop;
import org.eeopt.reproduce.internal.exhibits.Finding;
import org.eeopt.reproduce.internal.exhibits.NonconvexityWitness;
import org.eeopt.reproduce.internal.setup.Setup;

/** Claim 4, on the region of three LTE users in Fig. 2. */
final class ConvexityClaims {
    private static final int THINNING = 5;
    private static final double MEGA = 1e6;
    private static final String NONE = "no witness was found.";

    private ConvexityClaims() {}

    /** The least relative lead of several WSEE optima over a dent's floor, each by its own weights. */
    record Lead(double least, int solves, long unfinished) {}

    static List<Claim> of(Setup setup) {
        CoupledDrop drop = CoupledDrop.find(setup, 3);
        Solver solver = setup.certified();
        DropSurvey<NonconvexityWitness.Search> survey = DropSurvey.run(
                setup,
                "claim 4",
                setup.lte().withLinks(3),
                drop.index(),
                THINNING,
                p -> NonconvexityWitness.search(p, solver));
        Optional<NonconvexityWitness> dent = survey.shown().dent();
        Claim shape = survey.example(
                "4a",
                "The region of three users is not convex.",
                dent.map(ConvexityClaims::witness).orElse(NONE),
                "It holds if the midpoint of two of 15 boundary points lies over 0.1% beyond a proved WMEE bound."
                        + " Other dents may exist, so the share errs low.",
                search -> search.dent().isPresent());
        String measured = NONE;
        if (dent.isPresent()) {
            Lead lead = lead(drop.problem(), solver, dent.get());
            measured = DropSurvey.words(
                    "the midpoint leads the boundary point %s Mbit/J by at least %.1f%% for every user. WSEE solves"
                            + " with %d sets of weights (%d unfinished) all lead that point, by %.1f%% or more.",
                    mega(dent.get().floor()),
                    100 * dent.get().hidden(),
                    lead.solves(),
                    lead.unfinished(),
                    100 * lead.least());
        }
        Claim hull = survey.example(
                "4b",
                "WSEE misses parts of the boundary that WMEE reaches.",
                measured,
                "It holds if the midpoint of 4a leads a WMEE optimum by over 0.1% for every user. Any weighted sum"
                        + " then prefers one of the two ends to that boundary point.",
                NonconvexityWitness.Search::hidesAPoint);
        return List.of(shape, hull);
    }

    /** Solves WSEE for weights spread around the dent, in units of its midpoint. */
    static Lead lead(Problem problem, Solver solver, NonconvexityWitness dent) {
        List<Solution> solves = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (double[] direction : NonconvexityWitness.lattice(1)) {
            double[] weights = new double[direction.length];
            double atFloor = 0;
            for (int k = 0; k < weights.length; k++) {
                weights[k] = direction[k] / dent.midpoint(k);
                atFloor += weights[k] * dent.floor().get(k);
            }
            Solution solve = solver.solve(problem.withObjective(Objective.wsee(weights)));
            solves.add(solve);
            least = Math.min(least, Outcome.of(solve).value() / atFloor - 1);
        }
        return new Lead(least, solves.size(), Finding.countUnfinished(solves));
    }

    private static String witness(NonconvexityWitness dent) {
        return DropSurvey.words(
                "%s and %s Mbit/J are achievable, but no powers give every user more than %.1f%% of their midpoint.",
                mega(dent.first()), mega(dent.second()), Math.ceil(1000 * dent.bound()) / 10);
    }

    private static String mega(List<Double> point) {
        return point.stream()
                .map(efficiency -> DropSurvey.words("%.4g", efficiency / MEGA))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
