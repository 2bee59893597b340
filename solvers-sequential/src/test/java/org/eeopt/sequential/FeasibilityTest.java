package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeasibilityTest {
    private static final SequentialSolver SOLVER = new SequentialSolver();

    private static Problem pair(Objective.Kind kind) {
        return Problem.optimize(Objective.of(kind))
                .over(ScalarNetwork.of(new double[][] {{3, 8}, {8, 7}}, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(1, 1));
    }

    private static Solution feasible(Problem problem) {
        Solution solution = SOLVER.solve(problem);
        assertThat(solution.status()).isIn(Status.STATIONARY, Status.FEASIBLE);
        assertThat(solution.iterations()).isLessThanOrEqualTo(30);
        assertThat(problem.violations(solution.powers())).isEmpty();
        return solution;
    }

    /** Each set holds a known point, and with nothing to spare, no other. */
    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "SELF_INTERFERENCE", "LMMSE"})
    void barelyFeasibleRatesAndLimitsAreFoundAtAnyScale(Problems.Model model) {
        Random random = new Random(1);
        for (int n = 0; n < 30; n++) {
            Problem plain = Problems.draw(
                    random, Objective.Kind.values()[n % 6], model, 1 + n % 5, Problems.spread(random, 6), 2, 0.1);
            feasible(Problems.constrained(random, plain, 0b1101, n < 18 ? 0 : 1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource
    void degenerateSetsEndPromptly(Objective.Kind kind) {
        Problem problem = pair(kind);
        assertThat(feasible(problem.subjectTo(Constraint.totalPower(0))).powers())
                .containsExactly(0, 0);
        assertThat(feasible(problem.withMaxPower(0).subjectTo(Constraint.totalPower(1)))
                        .powers())
                .containsExactly(0, 0);
        Problem barred = problem.subjectTo(Constraint.interference(new double[] {0, 1}, 0), Constraint.minRate(1, 0));
        assertThat(feasible(barred).powers()[1]).isZero();
        assertThat(feasible(barred).status()).isEqualTo(Status.STATIONARY);
        assertThat(feasible(problem.subjectTo(Constraint.minRate(2, 0))).powers()[0])
                .isCloseTo(1, withinPercentage(1e-6));
        feasible(problem.subjectTo(Constraint.minRate(problem.network().rates(problem.maxPower()))));
        feasible(problem.subjectTo(
                Constraint.custom("above", ConstraintFunction.of(p -> p[0], p -> 2 * p[1], Assumption.CONCAVE)),
                Constraint.custom("below", ConstraintFunction.of(p -> 2 * p[1], p -> p[0], Assumption.CONCAVE))));
        feasible(problem.subjectTo(
                Constraint.custom("off", ConstraintFunction.of(p -> 0, p -> p[0], Assumption.CONCAVE))));
        feasible(problem.subjectTo(
                Constraint.custom("tiny", ConstraintFunction.of(p -> 1e-15, p -> p[0], Assumption.CONCAVE))));
    }

    /** The first link alone reaches 2 bit/s and the second 3, and the sum rate has a valley between them. */
    @Test
    void aSumRateIsFoundBeyondALocalMaximum() {
        Problem problem = pair(Objective.Kind.MIN_POWER).subjectTo(Constraint.minSumRate(2.5));
        assertThat(SOLVER.withStart(1, 0).solve(problem).value())
                .isCloseTo((Math.pow(2, 2.5) - 1) / 7, withinPercentage(1e-5));
    }

    @Test
    void findingNoPointIsAFailureAndNoProof() {
        Problem problem = pair(Objective.Kind.GEE);
        for (Problem impossible : List.of(
                problem.subjectTo(Constraint.minRate(1)),
                problem.subjectTo(Constraint.minRate(2 + 1e-7, 0)),
                problem.subjectTo(Constraint.minSumRate(3.1)),
                problem.subjectTo(Constraint.minSumRate(1), Constraint.totalPower(0)),
                problem.withMaxPower(1, 0).subjectTo(Constraint.minRate(0.1)))) {
            for (Problem each : List.of(impossible, impossible.withNetwork(new Problems.Opaque(problem.network())))) {
                Solution solution = SOLVER.solve(each);
                assertThat(solution.status()).isEqualTo(Status.FAILED);
                assertThat(solution.hasPoint()).isFalse();
                assertThat(solution.message().orElseThrow()).contains("does not prove", "constraints[");
            }
        }
    }

    @Test
    void aLimitBeforeAFeasiblePointLeavesNone() {
        Solution solution = SOLVER.withTimeLimit(Duration.ZERO)
                .solve(pair(Objective.Kind.GEE).subjectTo(Constraint.minSumRate(2.5)));
        assertThat(solution.status()).isEqualTo(Status.LIMIT);
        assertThat(solution.hasPoint()).isFalse();
    }
}
