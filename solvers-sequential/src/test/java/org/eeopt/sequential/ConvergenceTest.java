package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConvergenceTest {
    private static final SequentialSolver SOLVER = new SequentialSolver();

    @ParameterizedTest
    @EnumSource
    void badlyScaledProblemsEndWhereNoNearbyPointIsBetter(Problems.Model model) {
        Random random = new Random(3);
        for (int n = 0; n < Effort.of(24, 90); n++) {
            Problem problem = Problems.draw(
                    random,
                    Objective.Kind.values()[n % 3],
                    model,
                    1 + random.nextInt(4),
                    Problems.spread(random, 12),
                    3 * random.nextDouble(),
                    1e-4 * Problems.spread(random, 6));
            Solution solution = SOLVER.solve(problem);
            assertThat(solution.status()).as("problem %d", n).isEqualTo(Status.STATIONARY);
            assertThat(solution.iterations()).isLessThanOrEqualTo(10);
            assertThat(solution.trace()).isSorted().startsWith(problem.value(problem.maxPower()));
            assertThat(solution.trace().get((int) solution.iterations()))
                    .isCloseTo(solution.value(), withinPercentage(1e-7));
            for (int trial = 0; trial < 20; trial++) {
                double[] nearby = solution.powers();
                for (int i = 0; i < nearby.length; i++) {
                    nearby[i] = Math.min(problem.maxPower()[i], nearby[i] * Problems.spread(random, 1e-3));
                }
                assertThat(problem.value(nearby)).isLessThanOrEqualTo(solution.value() * (1 + 1e-8));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void differencesOfTheObjectiveConfirmTheKktConditions(Problems.Model model) {
        Random random = new Random(4);
        for (int n = 0; n < 10; n++) {
            Problem problem =
                    Problems.ordinary(random, n % 2 == 0 ? Objective.Kind.GEE : Objective.Kind.SUM_RATE, model, 5);
            Solution solution = SOLVER.solve(problem);
            for (int i = 0; i < 5; i++) {
                double limit = problem.maxPower()[i];
                double[] above = solution.powers();
                double[] below = solution.powers();
                above[i] = Math.min(limit, above[i] + 1e-7);
                below[i] = Math.max(0, below[i] - 1e-7);
                double slope = (problem.value(above) - problem.value(below)) / (above[i] - below[i]);
                double room = slope > 0 ? limit - solution.powers()[i] : solution.powers()[i];
                assertThat(Math.abs(slope) * room / solution.value()).isLessThan(1e-4);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.Kind.class)
    void accelerationEndsWhereThePlainIterationDoes(Objective.Kind kind) {
        SequentialSolver plain = SOLVER.withStoppingRule(StoppingRule.squaredRelativeChange(1e-20));
        Random random = new Random(5);
        for (int n = 0; n < Effort.of(6, 20); n++) {
            Problem free = Problems.ordinary(random, kind, Problems.Model.values()[n % 2], 5);
            Problem problem = Problems.constrained(random, free, n % 5 == 0 ? 0b101 : 0, 0.3);
            assertThat(SOLVER.solve(problem).value())
                    .isCloseTo(plain.solve(problem).value(), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"MAX_MIN_SINR", "SINR_PRODUCT"})
    void differencesGiveTheAnswerOfTheClosedForms(Objective.Kind kind) {
        Random random = new Random(6);
        Problem free = Problems.ordinary(random, kind, Problems.Model.ERGODIC, 3);
        Problem problem = Problems.constrained(random, free, kind.isMinimized() ? 1 : 0, 0.3);
        Problem opaque = problem.withNetwork(new Problems.Opaque(problem.network()));
        assertThat(SOLVER.solve(opaque).value()).isCloseTo(SOLVER.solve(problem).value(), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Objective.Kind.class)
    void unitsDoNotMatter(Objective.Kind kind) {
        Solution plain = SOLVER.solve(inUnits(kind, 1, 1, 1));
        Solution scaled = SOLVER.solve(inUnits(kind, 1e-7, 1e-13, 2e7));
        assertThat(scaled.iterations()).isEqualTo(plain.iterations());
        double factor = switch (kind) {
            case SUM_RATE, MAX_MIN_RATE -> 2e7;
            case RATE_PRODUCT -> 2e7 * 2e7;
            case MAX_MIN_SINR, SINR_PRODUCT -> 1;
            case MIN_POWER -> 1e-7;
            case WPEE -> 2e14 * 2e14;
            default -> 2e14;
        };
        assertThat(scaled.value()).isCloseTo(plain.value() * factor, withinPercentage(1e-7));
    }

    private static Problem inUnits(Objective.Kind kind, double watt, double gain, double hertz) {
        double[][] gains = {{90 * gain, 40 * gain}, {25 * gain, 30 * gain}};
        return Problem.optimize(Objective.of(kind))
                .over(ScalarNetwork.of(gains, watt * gain)
                        .withSelfInterference(3 * gain)
                        .withBandwidth(hertz))
                .withMaxPower(watt)
                .withPowerModel(PowerModel.affine(2, 0.1 * watt))
                .subjectTo(Constraint.minRate(kind.isMinimized() ? hertz / 2 : 0));
    }

    @Test
    void aLargeNetworkNeedsFewIterations() {
        Solution solution = SOLVER.solve(
                Problems.ordinary(new Random(7), Objective.Kind.GEE, Problems.Model.SELF_INTERFERENCE, 200));
        assertThat(solution.status()).isEqualTo(Status.STATIONARY);
        assertThat(solution.iterations()).isLessThanOrEqualTo(10);
    }
}
