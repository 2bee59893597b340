package org.eeopt.monotonic.canonical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Status;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CanonicalSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"brb", "polyblock"})
class TextbookProblemsTest {
    private static final Predicate<double[]> DISC = x -> x[0] * x[0] + x[1] * x[1] <= 1;
    private static final Predicate<double[]> ANY = x -> true;

    private final CanonicalSolver<?> solver;

    TextbookProblemsTest(String name) {
        CanonicalSolver<?> plain = name.equals("brb") ? new BrbSolver() : new PolyblockSolver();
        solver = plain.withTolerance(1e-3).withNodeLimit(200_000);
    }

    private record Textbook(
            ToDoubleFunction<double[]> f,
            Predicate<double[]> normal,
            Predicate<double[]> conormal,
            double... upperCorner)
            implements MonotonicProblem {
        @Override
        public double objective(double[] x) {
            return f.applyAsDouble(x);
        }

        @Override
        public boolean inNormalSet(double[] x) {
            return normal.test(x);
        }

        @Override
        public boolean inConormalSet(double[] x) {
            return conormal.test(x);
        }
    }

    private void assertOptimum(MonotonicProblem problem, double optimum) {
        MonotonicSolution found = solver.maximize(problem);
        double[] x = found.point().orElseThrow();
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(problem.inNormalSet(x) && problem.inConormalSet(x)).isTrue();
        assertThat(found.value()).isEqualTo(problem.objective(x)).isLessThanOrEqualTo(optimum + 1e-14);
        assertThat(found.bound()).isBetween(optimum - 1e-14, found.value() + 1e-3 * Math.abs(found.value()));
    }

    @Test
    void linearOnADisc() {
        assertOptimum(new Textbook(x -> 3 * x[0] + 4 * x[1], DISC, ANY, 2, 2), 5);
    }

    @Test
    void productOnABadlyScaledSimplex() {
        Predicate<double[]> simplex = x -> 1e9 * x[0] + 1e-9 * x[1] + x[2] <= 3;
        assertOptimum(new Textbook(x -> x[0] * x[1] * x[2], simplex, ANY, 3e-9, 3e9, 3), 1);
    }

    @Test
    void convexObjectiveWithTwoLocalMaxima() {
        assertOptimum(new Textbook(x -> x[0] * x[0] + 1.1 * x[1] * x[1], x -> x[0] + x[1] <= 1, ANY, 2, 2), 1.1);
    }

    @Test
    void activeConormalConstraint() {
        assertOptimum(new Textbook(x -> x[0] + x[1], DISC, x -> x[0] >= 0.8, 1, 1), 1.4);
    }

    @Test
    void logarithmsThatAreMinusInfinityOnTheAxes() {
        assertOptimum(new Textbook(x -> Math.log(x[0]) + Math.log(x[1]), DISC, ANY, 1, 1), Math.log(0.5));
    }

    @Test
    void disjointSetsAreInfeasible() {
        MonotonicSolution found = solver.maximize(new Textbook(x -> x[0], DISC, x -> x[0] + x[1] >= 1.42, 1, 1));
        assertThat(found.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(found.point()).isEmpty();
        assertThat(found.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aLimitBeforeAnyPointIsNotInfeasibility() {
        Textbook thin = new Textbook(x -> x[0], DISC, x -> x[0] + x[1] >= 1.4143, 1, 1);
        assertThat(solver.withNodeLimit(1).maximize(thin).status()).isEqualTo(Status.LIMIT);
    }

    @Test
    void aRelativeToleranceAtAnOptimumOfZeroEndsPromptly() {
        Textbook flat = new Textbook(x -> x[0] + x[1] - 1, x -> x[0] + x[1] <= 1, ANY, 1, 1);
        MonotonicSolution found = solver.maximize(flat);
        assertThat(found.status()).isEqualTo(Status.LIMIT);
        assertThat(found.message().orElseThrow()).contains("absolute tolerance");
        assertThat(found.nodes()).isLessThan(3000);
        assertThat(solver.withAbsoluteTolerance(1e-2).maximize(flat).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void badProblemsAreRefused() {
        assertThatThrownBy(() -> solver.maximize(new Textbook(x -> x[0], DISC, ANY, 1, -1)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("upperCorner[1]");
        assertThatThrownBy(() -> solver.maximize(new Textbook(x -> Math.sqrt(x[0] - 0.5), DISC, ANY, 1, 1)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("objective: is NaN");
    }
}
