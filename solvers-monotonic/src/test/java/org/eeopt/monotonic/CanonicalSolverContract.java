package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eeopt.monotonic.internal.paper.SmallProblems.constrained;
import static org.eeopt.monotonic.internal.paper.SmallProblems.gridMaximum;
import static org.eeopt.monotonic.internal.paper.SmallProblems.problem;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What both of the paper's global solvers must do. */
abstract class CanonicalSolverContract {
    final CanonicalSolver<?> solver;
    private final Problem gee = problem(Model.PLAIN, Kind.GEE, 2, 7);

    CanonicalSolverContract(CanonicalSolver<?> solver) {
        this.solver = solver.withNodeLimit(200_000);
    }

    @ParameterizedTest
    @MethodSource(SmallProblems.SOME)
    void enclosesAGridsOptimumOnTwoLinks(Model model, Kind kind) {
        Problem problem = problem(model, kind, 2, 8);
        assertAgreesWithGrid(problem, 0.05, 80);
        assertAgreesWithGrid(constrained(problem), kind == Kind.MIN_POWER ? 0.1 : 0.05, 80);
    }

    void assertAgreesWithGrid(Problem problem, double tolerance, int steps) {
        Solution found = solver.withTolerance(tolerance).solve(problem);
        double sign = problem.objective().kind().isMinimized() ? -1 : 1;
        double grid = gridMaximum(
                p -> problem.violations(p).isEmpty() ? sign * problem.value(p) : Double.NEGATIVE_INFINITY,
                problem.maxPower(),
                steps);
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(problem.violations(found.powers())).isEmpty();
        assertThat(grid).isFinite().isLessThanOrEqualTo(sign * found.bound());
        assertThat(sign * found.bound() - sign * found.value()).isBetween(0.0, tolerance * found.value());
        assertThat(sign * found.value()).isGreaterThanOrEqualTo(grid - 1e-3 * Math.abs(grid));
        assertThat(found.trace().stream().map(value -> sign * value).toList())
                .isSorted()
                .hasSize((int) found.iterations() + 1);
    }

    /** Both rates are 1 bit/s where p = 1 + p/2, and no smaller powers reach them. */
    @Test
    void minPowerMatchesTheClosedForm() {
        Solution found = solver.withTolerance(0.05).solve(symmetric(Objective.minPower(), 100));
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.value()).isCloseTo(4, withinPercentage(0.01));
        assertThat(found.bound()).isBetween(3.79, 4.0);
    }

    @Test
    void aTinyFeasibleSetIsFound() {
        Problem problem = symmetric(Objective.gee(), 2 + 1e-6);
        Solution found = solver.withNodeLimit(100).solve(problem);
        assertThat(problem.violations(found.powers())).isEmpty();
        assertThat(found.bound()).isGreaterThanOrEqualTo(2.0 / 6);
    }

    @ParameterizedTest
    @MethodSource("org.eeopt.monotonic.internal.paper.SmallProblems#kinds")
    void infeasibilityIsProvedAndExplained(Kind kind) {
        Problem problem =
                symmetric(Objective.of(kind), 10).subjectTo(Constraint.minSumRate(0.1), Constraint.totalPower(2.5));
        Solution found = solver.solve(problem);
        assertThat(found.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(found.conflicts())
                .containsExactly(
                        "constraints[0]: minRate of link 0",
                        "constraints[0]: minRate of link 1",
                        "constraints[2]: totalPower");

        Solution stopped =
                solver.withNodeLimit(1).solve(symmetric(Objective.of(kind), 10).subjectTo(Constraint.totalPower(3.99)));
        assertThat(stopped.status()).isEqualTo(Status.LIMIT);
        assertThat(stopped.hasPoint()).isFalse();
    }

    @Test
    void aRateOutOfReachIsNamedAlone() {
        Solution found = solver.withNodeLimit(1).solve(gee.subjectTo(Constraint.minRate(1e-3, 50)));
        assertThat(found.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solver.solve(found.problem()).conflicts()).containsExactly("constraints[0]: minRate of link 1");
    }

    private static Problem symmetric(Objective objective, double maxPower) {
        return Problem.optimize(objective)
                .over(ScalarNetwork.of(new double[][] {{1, 0.5}, {0.5, 1}}, 1))
                .withMaxPower(maxPower)
                .withPowerModel(PowerModel.affine(1, 1))
                .subjectTo(Constraint.minRate(1));
    }

    /** Without interference each link reaches B / (e ln 2) by itself. */
    @ParameterizedTest
    @CsvSource({"60, 45.5", "0.3, 0.02", "2, 0", "0, 0"})
    void wpeeTakesRealExponentsAndSurvivesOverflow(double first, double second) {
        Problem problem = Problem.maximize(Objective.wpee(first, second))
                .over(ScalarNetwork.of(new double[][] {{1, 0}, {0, 1}}, 1).withBandwidth(1e7))
                .withMaxPower(5)
                .withPowerModel(PowerModel.affine(1, 1));
        double optimum = (first + second) * Math.log(1e7 / Math.E / Math.log(2));
        double tolerance = Math.expm1(0.05 * (first + second));
        Solution found = solver.withTolerance(tolerance).solve(problem);
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.logValue()).isBetween(optimum - 1e-6, optimum + 1e-9);
        assertThat(found.logBound()).isBetween(optimum, found.logValue() + Math.log1p(tolerance));
    }

    @ParameterizedTest
    @MethodSource("org.eeopt.monotonic.internal.paper.SmallProblems#kinds")
    void manyLinksStopAtTheTimeLimitWithAValidBound(Kind kind) {
        Problem problem = problem(Model.PLAIN, kind, 40, 3).subjectTo(Constraint.minSumRate(1));
        Solution found = solver.withTimeLimit(Duration.ofMillis(100)).solve(problem);
        double sign = kind.isMinimized() ? -1 : 1;
        assertThat(found.message().orElseThrow()).contains("time limit");
        assertThat(sign * found.bound()).isGreaterThanOrEqualTo(sign * problem.value(problem.maxPower()));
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
    @MethodSource(SmallProblems.SOME)
    void theListenerSeesBoundsCloseOnTheSubproblemsOptimum(Model model, Kind kind) {
        Problem problem = problem(model, kind, 2, 10);
        FractionalProgram program = FractionalProgram.of(problem);
        List<Double> lowers = new ArrayList<>();
        List<Double> uppers = new ArrayList<>();
        SubproblemResult result = solver.withTolerance(0.2)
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
        assertThat(result.bound())
                .isGreaterThanOrEqualTo(gridMaximum(p -> program.auxiliary(p, 0.9), problem.maxPower(), 60))
                .isLessThanOrEqualTo(value + 0.2 * Math.max(0.9 * idle, Math.abs(value)));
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
        assertThat(found.bound()).isLessThan(1.1 * found.value());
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
                gee.subjectTo(Constraint.totalPower(0)),
                gee.withObjective(Objective.minPower()),
                gee.withObjective(Objective.wpee(0.5, 2)).withMaxPower(1, 0).subjectTo(Constraint.minSumRate(0.1)),
                gee.withObjective(Objective.wsee(0, 0)),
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
        assertThat(found.nodes()).isLessThan(110_000);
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
