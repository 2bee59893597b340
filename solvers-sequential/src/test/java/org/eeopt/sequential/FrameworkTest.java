package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Formula;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FrameworkTest {
    private static final SequentialSolver SOLVER = new SequentialSolver();

    @ParameterizedTest
    @EnumSource
    void everyCombinationEndsFeasibleAndStationary(Objective.Kind kind) {
        Random random = new Random(1);
        for (int n = 0; n < Effort.of(32, 64); n++) {
            Problem plain = Problems.ordinary(random, kind, Problems.model(kind, n), 1 + random.nextInt(3));
            Problem problem = Problems.constrained(random, Problems.bent(plain, 0.5 * (1 + n % 3)), n % 32, 0.1);
            Solution solution = SOLVER.solve(problem);
            assertThat(solution.status()).as("problem %d", n).isEqualTo(Status.STATIONARY);
            assertThat(solution.iterations()).isLessThanOrEqualTo(15);
            assertThat(problem.violations(solution.powers())).isEmpty();
            for (int k = 0; k < problem.links(); k++) {
                assertThat(solution.powers()[k]).isBetween(0.0, problem.maxPower()[k]);
            }
            Comparator<Double> order = kind.isMinimized() ? Comparator.reverseOrder() : Comparator.naturalOrder();
            assertThat(solution.trace()).isSortedAccordingTo(order);
            assertThat(solution.trace().get((int) solution.iterations()))
                    .isCloseTo(Formula.of(kind).isLogarithmic() ? solution.logValue() : solution.value(), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource
    void charnesCooperAgreesWithDinkelbachAtEachIteration(Problems.Model model) {
        Random random = new Random(2);
        SequentialSolver dinkelbach =
                SOLVER.withStoppingRule(StoppingRule.squaredRelativeChange(0)).withIterationLimit(2);
        for (int n = 0; n < Effort.of(4, 12); n++) {
            Problem plain = Problems.bent(Problems.ordinary(random, Objective.Kind.GEE, model, 3), 0.5 * (1 + n % 3));
            Problem problem = Problems.constrained(random, plain, n % 2 * random.nextInt(32), 0.3);
            // A barrier leaves a silent link 1e-10 of its power, whose root shows in the first iterates of exponent ½.
            boolean concave = n % 3 == 0;
            for (SequentialSolver solver :
                    concave ? List.of(SOLVER) : List.of(dinkelbach.withIterationLimit(1), dinkelbach, SOLVER)) {
                Solution transformed = solver.withFractionalMethod(FractionalMethod.CHARNES_COOPER)
                        .solve(problem);
                assertThat(transformed.value()).isCloseTo(solver.solve(problem).value(), withinPercentage(1e-4));
            }
        }
    }

    /** SINRs of 1 need 4 p₀ = 1 + p₁ and 5 p₁ = 1 + 2 p₀. */
    @Test
    void minPowerSolvesTheLinearSystem() {
        Problem problem = Problem.minimize(Objective.minPower())
                .over(ScalarNetwork.of(new double[][] {{4, 1}, {2, 5}}, 1))
                .withMaxPower(1e6);
        assertThat(SOLVER.solve(problem.subjectTo(Constraint.minRate(1))).powers())
                .containsExactly(new double[] {1 / 3.0, 1 / 3.0}, within(1e-8));
        assertThat(SOLVER.solve(problem).powers()).containsExactly(0, 0);
    }

    @Test
    void aTotalPowerIsSharedByWaterFilling() {
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(new double[][] {{1, 0, 0}, {0, 2, 0}, {0, 0, 0.1}}, 1))
                .withMaxPower(1e9)
                .subjectTo(Constraint.totalPower(2.5));
        assertThat(SOLVER.solve(problem).powers()).containsExactly(new double[] {1, 1.5, 0}, within(1e-7));
    }

    @Test
    void aProductIgnoresLinksOfNoWeightAndMayOverflow() {
        Problem problem = Problem.maximize(Objective.wpee(500, 0))
                .over(ScalarNetwork.of(new double[][] {{3, 1}, {1, 0}}, 1).withBandwidth(1e6))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(0, 1));
        Solution solution = SOLVER.solve(problem);
        assertThat(solution.status()).isEqualTo(Status.STATIONARY);
        assertThat(solution.logValue()).isCloseTo(500 * Math.log(2e6), within(1e-6));
        Solution dead = SOLVER.solve(problem.withObjective(Objective.wpee()));
        assertThat(dead.status()).isEqualTo(Status.STATIONARY);
        assertThat(dead.value()).isZero();
        assertThat(SOLVER.solve(problem.withObjective(Objective.wpee(0))).value())
                .isEqualTo(1);
    }
}
