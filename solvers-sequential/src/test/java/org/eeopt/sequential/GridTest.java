package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.eeopt.core.DifferentiableNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two links, against grids over the whole box. */
class GridTest {
    private static final SequentialSolver PLAIN =
            new SequentialSolver().withStoppingRule(StoppingRule.squaredRelativeChange(0));

    /** Returns the best value on a grid that is even in √p. */
    private static double gridMaximum(Problem problem, ToDoubleFunction<double[]> objective) {
        int cells = Effort.of(40, 80);
        double[] limits = problem.maxPower();
        double best = Double.NEGATIVE_INFINITY;
        for (double a = 0; a <= cells; a++) {
            for (double b = 0; b <= cells; b++) {
                double[] powers = {limits[0] * Math.pow(a / cells, 2), limits[1] * Math.pow(b / cells, 2)};
                best = Math.max(best, objective.applyAsDouble(powers));
            }
        }
        return best;
    }

    /** Returns (47a) or (52a), from the network's own formulas. */
    private static ToDoubleFunction<double[]> surrogate(Problem problem, double[] anchor) {
        DifferentiableNetwork network = (DifferentiableNetwork) problem.network();
        double[][] slopes = {network.qMinusGradient(0, anchor), network.qMinusGradient(1, anchor)};
        double[] minus = {network.qMinus(0, anchor), network.qMinus(1, anchor)};
        return p -> {
            double[] rates = new double[2];
            for (int k = 0; k < 2; k++) {
                double tangent = minus[k] + slopes[k][0] * (p[0] - anchor[0]) + slopes[k][1] * (p[1] - anchor[1]);
                rates[k] = problem.objective().weight(k) * (network.qPlus(k, p) - tangent);
            }
            double[] consumed = problem.consumed(p);
            return switch (problem.objective().kind()) {
                case GEE -> (rates[0] + rates[1]) / (consumed[0] + consumed[1]);
                case WMEE -> Math.min(rates[0] / consumed[0], rates[1] / consumed[1]);
                default -> rates[0] + rates[1];
            };
        };
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CUSTOM")
    void eachPlainIterationMaximizesItsSurrogate(Problems.Model model) {
        Random random = new Random(1);
        for (Objective.Kind kind : List.of(Objective.Kind.GEE, Objective.Kind.WMEE, Objective.Kind.SUM_RATE)) {
            Problem problem = Problems.ordinary(random, kind, model, 2);
            double[] anchor = problem.maxPower();
            for (int iteration = 1; iteration <= 4; iteration++) {
                double[] next =
                        PLAIN.withIterationLimit(iteration).solve(problem).powers();
                ToDoubleFunction<double[]> surrogate = surrogate(problem, anchor);
                assertThat(surrogate.applyAsDouble(next))
                        .isGreaterThanOrEqualTo(gridMaximum(problem, surrogate) * (1 - 1e-8));
                anchor = next;
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void efficienciesReachTheGridsMaximum(Problems.Model model) {
        Random random = new Random(2);
        for (int n = 0; n < 6; n++) {
            Problem problem =
                    Problems.ordinary(random, n % 2 == 0 ? Objective.Kind.GEE : Objective.Kind.WMEE, model, 2);
            Solution solution = new SequentialSolver().solve(problem);
            double grid = gridMaximum(problem, problem::value);
            assertThat(solution.value()).isGreaterThanOrEqualTo(grid * (1 - 1e-8));
            assertThat(solution.value()).isCloseTo(grid, withinPercentage(3));
        }
    }

    @ParameterizedTest
    @EnumSource
    void severalStartsReachTheGridsBestFeasiblePoint(Objective.Kind kind) {
        Random random = new Random(3);
        double sign = kind.isMinimized() ? -1 : 1;
        for (int n = 0; n < Effort.of(5, 10); n++) {
            Problem plain = Problems.ordinary(random, kind, Problems.model(kind, n), 2);
            Problem problem = Problems.constrained(random, Problems.bent(plain, 0.5 * (1 + n % 3)), 3 * n + 1, 0.3);
            Solution solution = new SequentialSolver().withStarts(8, 1).solve(problem);
            double grid = gridMaximum(
                    problem, p -> problem.violations(p).isEmpty() ? sign * problem.value(p) : Double.NEGATIVE_INFINITY);
            assertThat(grid).isFinite();
            assertThat(solution.status()).isEqualTo(Status.STATIONARY);
            assertThat(sign * solution.value()).isGreaterThanOrEqualTo(grid - 1e-7 * Math.abs(grid));
        }
    }
}
