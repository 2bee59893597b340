package org.eeopt.cli.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Sinrs;
import org.jspecify.annotations.Nullable;

/**
 * A user's powers beside a solver's solution.
 *
 * @param broken the limits and constraints that the powers break
 * @param best the solver's value, if it found a point
 * @param sinrs those under the powers, if the network has SINRs
 */
public record Judgement(
        List<String> broken,
        Figure value,
        @Nullable Figure best,
        @Nullable Figure bound,
        @Nullable List<Double> sinrs) {
    /** Judges powers, along beams if there are any, on a solution's problem. */
    public static Judgement of(double[] powers, List<ComplexVector> beams, Solution optimum) {
        Problem problem = optimum.problem().withBeams(beams);
        return new Judgement(
                problem.violations(powers),
                Figure.of(optimum, problem.value(powers), problem.logValue(powers)),
                optimum.hasPoint() ? Figure.value(optimum) : null,
                optimum.hasBound() ? Figure.bound(optimum) : null,
                optimum.hasSinrs()
                        ? Arrays.stream(Sinrs.of(problem.network(), powers))
                                .boxed()
                                .toList()
                        : null);
    }

    /** Returns a warning if the solver ended by its own rule, with a point that may be far from the optimum. */
    public static Optional<String> caveat(Solution optimum) {
        return optimum.status() == Status.FEASIBLE || optimum.status() == Status.STATIONARY
                ? Optional.of(optimum.solver() + " proves no optimum, so a gap is only to its own value")
                : Optional.empty();
    }

    /** Returns advice on infeasible powers that single precision may have made so. */
    public static List<String> roundingHints(double[] watts, Problem problem) {
        List<String> hints = new ArrayList<>();
        String slight = " by no more than rounding to float32 can. ";
        String clip = "Convert to double precision, and then clip";
        if (isJustOverALimit(problem.minPower(), watts)) {
            hints.add("a power misses its minPower" + slight + clip);
        }
        if (isJustOverALimit(watts, problem.maxPower())) {
            hints.add("a power exceeds its limit" + slight + clip);
        }
        if (isJustOffALevel(watts, problem)) {
            hints.add("a power misses its level" + slight + "Multiply the level by the limit in double precision");
        }
        return hints;
    }

    private static boolean isJustOverALimit(double[] watts, double[] limits) {
        return IntStream.range(0, watts.length)
                .mapToDouble(k -> watts[k] / limits[k] - 1)
                .anyMatch(excess -> excess > Constraint.TOLERANCE && excess <= Math.ulp(1f));
    }

    /** The level, the limit and their product may each have been rounded. */
    private static boolean isJustOffALevel(double[] watts, Problem problem) {
        double[] limits = problem.maxPower();
        return Arrays.stream(problem.powerLevels())
                .flatMap(level ->
                        IntStream.range(0, watts.length).mapToDouble(k -> Math.abs(watts[k] / (level * limits[k]) - 1)))
                .anyMatch(miss -> miss > Constraint.TOLERANCE && miss <= 2 * Math.ulp(1f));
    }
}
