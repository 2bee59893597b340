package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eeopt.monotonic.internal.paper.SmallProblems.gridMaximum;
import static org.eeopt.monotonic.internal.paper.SmallProblems.problem;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.fractional.SubproblemSolver;
import org.eeopt.monotonic.internal.paper.SmallProblems;
import org.eeopt.monotonic.internal.paper.SmallProblems.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrbSolverTest {
    private final BrbSolver solver = new BrbSolver().withNodeLimit(500_000);
    private final Problem gee = problem(Model.PLAIN, Kind.GEE, 2, 7);

    @ParameterizedTest
    @MethodSource(SmallProblems.ALL)
    void agreesWithAGridOnTwoLinks(Model model, Kind kind) {
        assertAgreesWithGrid(problem(model, kind, 2, 8), model == Model.LMMSE ? 0.02 : 5e-3, 150);
    }

    @ParameterizedTest
    @MethodSource(SmallProblems.ALL)
    void agreesWithAGridOnThreeLinks(Model model, Kind kind) {
        double tolerance = kind == Kind.WMEE ? 0.15 : 0.05;
        assertAgreesWithGrid(problem(model, kind, 3, 9), model == Model.LMMSE ? 2.5 * tolerance : tolerance, 30);
    }

    private void assertAgreesWithGrid(Problem problem, double tolerance, int steps) {
        Solution found = solver.withTolerance(tolerance).solve(problem);
        double grid = gridMaximum(problem::value, problem.maxPower(), steps);
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.bound()).isBetween(grid, found.value() * (1 + tolerance));
        assertThat(found.value()).isCloseTo(grid, withinPercentage(100 * tolerance));
        assertThat(found.trace()).isSorted().hasSize((int) found.iterations() + 1);
        if (problem.network() instanceof SinrNetwork) {
            Solution certified = new CertifiedSolver().withTolerance(1e-7).solve(problem);
            assertThat(found.value()).isLessThanOrEqualTo(certified.bound());
            assertThat(found.bound()).isGreaterThanOrEqualTo(certified.value());
        }
    }

    /** log(1 + p) / (1 + p) peaks at p = e − 1, with the value 1/e. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1, 1e15})
    void oneLinkMatchesTheClosedFormInAnyUnit(double unit) {
        Problem problem = Problem.maximize(Objective.gee())
                .over(ScalarNetwork.of(new double[][] {{1}}, unit).withBandwidth(180e3))
                .withMaxPower(100 * unit)
                .withPowerModel(PowerModel.affine(1, unit));
        double optimum = 180e3 / Math.log(2) / Math.E / unit;
        Solution found = solver.solve(problem);
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(optimum).isBetween(found.value() * (1 - 1e-14), found.bound());
        assertThat(found.bound()).isLessThanOrEqualTo(found.value() * (1 + 1e-4));
        assertThat(found.nodes()).isLessThan(8000);
    }

    @Test
    void anAbsoluteToleranceIsInTheObjectivesUnit() {
        Solution found = solver.withAbsoluteTolerance(0.01).solve(gee);
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.bound() - found.value()).isBetween(0.001, 0.01);
    }

    @ParameterizedTest
    @MethodSource(SmallProblems.ALL)
    void theListenerSeesBoundsCloseOnTheSubproblemsOptimum(Model model, Kind kind) {
        Problem problem = problem(model, kind, 2, 10);
        FractionalProgram program = FractionalProgram.of(problem);
        List<Double> lowers = new ArrayList<>();
        List<Double> uppers = new ArrayList<>();
        SubproblemResult result = solver.withTolerance(0.05)
                .subproblems(problem, (iteration, lower, upper) -> {
                    assertThat(iteration).isEqualTo(lowers.size());
                    lowers.add(lower);
                    uppers.add(0, upper);
                })
                .solve(0.9);

        double value = program.auxiliary(result.point().orElseThrow(), 0.9);
        double idle = program.denominators(new double[2])[0];
        assertThat(result.solved()).isTrue();
        assertThat(lowers).isSorted().last().matches(last -> Math.abs(last - value) < 1e-11);
        assertThat(uppers).isSorted().first().isEqualTo(result.bound());
        assertThat(result.nodes()).isEqualTo(2L * lowers.size() - 1);
        assertThat(result.bound())
                .isGreaterThanOrEqualTo(gridMaximum(p -> program.auxiliary(p, 0.9), problem.maxPower(), 60))
                .isLessThanOrEqualTo(value + 0.05 * Math.max(0.9 * idle, Math.abs(value)));
    }

    @Test
    void eachSubproblemHasTheLimitsToItself() {
        SubproblemSolver subproblems = solver.withNodeLimit(10).subproblems(gee);
        for (int call = 0; call < 2; call++) {
            SubproblemResult result = subproblems.solve(1);
            assertThat(result.solved()).isFalse();
            assertThat(result.nodes()).isEqualTo(10);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 50, 301})
    void aNodeLimitLeavesAValidBound(long limit) {
        Solution found = solver.withNodeLimit(limit).solve(gee);
        assertStopped(found, "node limit");
        assertThat(found.nodes()).isEqualTo(limit);
    }

    @Test
    void aTimeLimitLeavesAValidBound() {
        assertStopped(solver.withTimeLimit(Duration.ZERO).solve(gee), "time limit");
    }

    @Test
    void anInterruptionLeavesAValidBoundAndTheFlag() {
        Thread.currentThread().interrupt();
        Solution found = solver.solve(gee);
        assertThat(Thread.interrupted()).isTrue();
        assertStopped(found, "interrupted");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15})
    void aToleranceTooFineForDoublesEndsPromptlyWithAGoodPoint(double tolerance) {
        Solution found = solver.withTolerance(tolerance).solve(gee);
        assertStopped(found, "rounding");
        assertThat(found.nodes()).isLessThan(15_000);
        assertThat(found.bound()).isLessThan(1.02 * found.value());
    }

    private void assertStopped(Solution found, String reason) {
        assertThat(found.status()).isEqualTo(Status.LIMIT);
        assertThat(found.message().orElseThrow()).contains(reason);
        assertThat(found.bound())
                .isGreaterThan(found.value())
                .isGreaterThan(gridMaximum(gee::value, gee.maxPower(), 100));
    }

    @Test
    void anOptimumOfExactlyZeroIsProved() {
        ScalarNetwork crossed = ScalarNetwork.of(new double[][] {{0, 1}, {1, 0}}, 1);
        for (Problem problem : List.of(
                gee.withMaxPower(0),
                gee.withNetwork(crossed),
                gee.withObjective(Objective.wmee(1, 0)),
                gee.withObjective(Objective.wmee()).withMaxPower(1, 0),
                gee.withObjective(Objective.sumRate(0, 1)).withMaxPower(1, 0))) {
            Solution found = solver.solve(problem);
            assertThat(found.status()).isEqualTo(Status.OPTIMAL);
            assertThat(found.value()).isZero();
            assertThat(found.bound()).isZero();
        }
    }

    @Test
    void aZeroThatCannotBeProvedEndsPromptly() {
        ScalarNetwork crossed = ScalarNetwork.of(new double[][] {{0, 1}, {1, 0}}, 1);
        Solution found = solver.solve(gee.withNetwork(new SmallProblems.Shifted(crossed, 1, crossed.assumptions())));
        assertThat(found.status()).isEqualTo(Status.LIMIT);
        assertThat(found.value()).isZero();
        assertThat(found.nodes()).isLessThan(3000);
    }

    @Test
    void aSilentLinkLeavesTheOthersToBeOptimized() {
        assertAgreesWithGrid(gee.withMaxPower(0, 2), 1e-3, 200);
    }

    @Test
    void badInputIsRefused() {
        Problem unstated = gee.withNetwork(new SmallProblems.Shifted(gee.network(), 0, Set.of()));
        Problem broken = gee.withPowerModel((link, p) -> p > 0.1 && p < 0.9 ? Double.NaN : 1 + p);
        assertThatThrownBy(() -> solver.solve(unstated)).isInstanceOf(UnsupportedProblemException.class);
        assertThatThrownBy(() -> solver.solve(broken)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> solver.subproblems(gee).solve(-1))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("lambda");
    }
}
