package org.eeopt.sequential.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.TabulatedPowerModel;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Admission;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.PerLink;
import org.eeopt.core.internal.SinrCaps;
import org.eeopt.core.internal.SinrGaps;
import org.jspecify.annotations.Nullable;

/** One solve: a {@link SequentialRun} from each start that can be made feasible, and the best of their answers. */
public final class Multistart {
    /** Random powers are uniform in dB over this many decades below their limits. */
    private static final double DECADES = 4;

    private static final List<Kind> OBJECTIVES = List.of(
            Kind.GEE,
            Kind.WMEE,
            Kind.SUM_RATE,
            Kind.WSEE,
            Kind.WPEE,
            Kind.MIN_POWER,
            Kind.MAX_MIN_RATE,
            Kind.MAX_MIN_SINR,
            Kind.RATE_PRODUCT,
            Kind.SINR_PRODUCT);

    private Multistart() {}

    /** Refuses a problem of power control that lies outside the method's assumptions. */
    public static void admit(Problem problem, String solver) {
        Admission.require(OBJECTIVES, problem, solver);
        Admission.require(Assumption.CONCAVE, problem, solver);
        if (problem.objective().kind().isEfficiency() && !(problem.powerModel() instanceof SmoothPowerModel)) {
            throw new UnsupportedProblemException(
                    solver,
                    problem.powerModel() instanceof TabulatedPowerModel
                            ? "a tabulated power model has corners, where the method has no tangent to take,"
                                    + " unlike a smooth model such as a power law"
                            : "the power model is not a SmoothPowerModel, so it gives no slope and does not state"
                                    + " whether it is convex or concave");
        }
    }

    /** Solves a valid problem that lies within the method's assumptions, and answers under this solver's name. */
    public static Solution solve(Problem problem, String solver, RunOptions settings, Budget budget) {
        Stages stages = new Stages(SinrGaps.folded(SinrCaps.lifted(problem)));
        double[] first = stages.scaled(powers(problem, settings.start()));
        SplittableRandom random = new SplittableRandom(settings.seed());
        SequentialRun best = null;
        for (int n = 0; n < settings.starts() && (n == 0 || !budget.expired()); n++) {
            SequentialRun run = stages.run(n == 0 ? first : draw(random, first.length), settings, budget);
            if (run != null) {
                best = best == null || run.beats(best) ? run : best;
            }
        }
        Solution.Builder answer = Solution.builder(problem, solver).seconds(budget.seconds());
        return best == null
                ? withoutPoint(answer, problem, settings, budget)
                : best.answer(answer, SinrGaps.logFactor(problem));
    }

    /** Completes the answer of a solve that found no feasible point. */
    public static Solution withoutPoint(Solution.Builder answer, Problem problem, RunOptions settings, Budget budget) {
        if (budget.reason() != null) {
            return answer.message(budget.reason() + " before a feasible point was found")
                    .build(Status.LIMIT);
        }
        List<String> broken = problem.violations(powers(problem, settings.start()));
        return answer.message("no feasible point was found, which does not prove that there is none."
                        + " A global solver can decide that. The start breaks "
                        + broken.stream().findFirst().orElse("a constraint")
                        + (broken.size() > 1 ? " and " + (broken.size() - 1) + " more" : ""))
                .build(Status.FAILED);
    }

    /** Returns a random x. */
    public static double[] draw(SplittableRandom random, int links) {
        double[] x = new double[links];
        Arrays.setAll(x, k -> Math.pow(10, -DECADES * random.nextDouble()));
        return x;
    }

    /** Returns the first start in W. */
    public static double[] powers(Problem problem, @Nullable PerLink start) {
        double[] limits = problem.maxPower();
        if (start == null) {
            return limits;
        }
        double[] minima = problem.minPower();
        double[] powers = start.fit(limits.length).toArray(limits.length);
        for (int k = 0; k < limits.length; k++) {
            if (powers[k] > limits[k] * (1 + Constraint.TOLERANCE)) {
                throw new InvalidProblemException(
                        "start[" + k + "]", "is " + powers[k] + " W, above the link's limit of " + limits[k] + " W");
            }
            powers[k] = Math.min(Math.max(powers[k], minima[k]), limits[k]);
        }
        return powers;
    }
}
