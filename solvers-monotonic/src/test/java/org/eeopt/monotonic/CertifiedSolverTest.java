package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.Methods;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CertifiedSolverTest {
    private final CertifiedSolver solver = new CertifiedSolver().withNodeLimit(2_000_000);

    static Stream<Arguments> combinations() {
        return Arrays.stream(Model.values())
                .flatMap(model -> Arrays.stream(Objective.Kind.values())
                        .filter(kind -> !kind.isMinimized())
                        .map(kind -> Arguments.of(model, kind)));
    }

    private static Problem scalar(Objective objective, double[][] gains) {
        return Problem.maximize(objective)
                .over(ScalarNetwork.of(gains, 1))
                .withMaxPower(100)
                .withPowerModel(PowerModel.affine(1, 1));
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void noLocalSearchBeatsTheBoundOnBadlyScaledProblems(Model model, Objective.Kind kind) {
        for (int seed = 0; seed < 72; seed += Effort.of(5, 1)) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 12);
            Problem problem = wild.problem(model, kind, 1 + seed / 12 % 3);
            Solution solution = solver.solve(problem);
            assertThat(solution.status()).as("seed %d: %s", seed, solution).isEqualTo(Status.OPTIMAL);
            assertThat(solution.bound()).as("seed %d", seed).isGreaterThanOrEqualTo(randomClimb(problem, wild));
        }
    }

    private static double randomClimb(Problem problem, WildProblems wild) {
        double[] limits = problem.maxPower();
        double[] best = limits.clone();
        double value = problem.value(best);
        for (int step = 0; step < 600; step++) {
            double[] trial = step < 200 ? wild.point(new double[limits.length], limits) : best.clone();
            for (int k = 0; k < trial.length && step >= 200; k++) {
                trial[k] = Math.min(limits[k], trial[k] * wild.spread(3 * Math.pow(0.985, step - 200)));
            }
            if (problem.value(trial) > value) {
                value = problem.value(trial);
                best = trial;
            }
        }
        return value;
    }

    @Test
    void isolatedLinksMatchTheClosedForm() {
        // log₂(1 + p) / (p + 1) peaks at p = e − 1.
        for (Objective objective : new Objective[] {Objective.gee(), Objective.wmee()}) {
            Solution solution = solver.withTolerance(1e-10).solve(scalar(objective, new double[][] {{1, 0}, {0, 1}}));
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.value()).isCloseTo(1 / (Math.E * Math.log(2)), withinPercentage(1e-8));
        }
    }

    @Test
    void anOptimumOfZeroIsProved() {
        double[][] deadLink = {{1, 1}, {1, 0}};
        for (Problem problem : new Problem[] {
            scalar(Objective.wmee(), deadLink),
            scalar(Objective.wmee(0, 1), new double[][] {{1, 1}, {1, 1}}),
            scalar(Objective.sumRate(0, 1), deadLink),
            scalar(Objective.gee(), new double[2][2]),
            scalar(Objective.gee(), deadLink).withMaxPower(0)
        }) {
            Solution solution = solver.solve(problem);
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.bound()).isZero();
        }
    }

    @Test
    void interferenceLimitedFairnessConvergesThoughThePlainIterationWouldNot() {
        // With no cost of power, the fairest SINR tends to α/β = 4, and the iteration's rate to 1 − 1e-14.
        Problem problem = scalar(Objective.wmee(), new double[][] {{4e12, 1e12}, {1e12, 4e12}})
                .withPowerModel(PowerModel.affine(0, 1));
        Solution solution = solver.withTolerance(1e-9).solve(problem);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.value()).isCloseTo(Math.log(5) / Math.log(2), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void aToleranceOfZeroEndsPromptlyAndHonestly(Model model, Objective.Kind kind) {
        Solution solution = solver.withTolerance(0).solve(new WildProblems(5, 2).problem(model, kind, 3));
        assertThat(solution.status()).isEqualTo(Status.LIMIT);
        assertThat(solution.message().orElseThrow()).contains("rounding");
        assertThat(solution.bound()).isCloseTo(solution.value(), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIN_POWER")
    void limitsLeaveAValidBound(Objective.Kind kind) {
        Problem problem = new WildProblems(7, 2).problem(Model.LMMSE, kind, 7);
        double optimum = solver.withNodeLimit(3000).solve(problem).value();
        Thread.currentThread().interrupt();
        Solution interrupted = solver.solve(problem);
        assertThat(Thread.interrupted()).isTrue();
        for (Solution stopped : new Solution[] {
            interrupted,
            solver.withNodeLimit(2).solve(problem),
            solver.withTimeLimit(Duration.ZERO).solve(problem)
        }) {
            assertThat(stopped.status()).isEqualTo(Status.LIMIT);
            assertThat(stopped.nodes()).isLessThanOrEqualTo(2);
            assertThat(stopped.bound()).isGreaterThanOrEqualTo(optimum);
        }
    }

    @ParameterizedTest
    @EnumSource
    void dinkelbachOverItsSubproblemsReachesTheSameOptimum(Model model) {
        Problem problem = new WildProblems(3, 2).problem(model, Objective.Kind.GEE, 4);
        Dinkelbach.Result result =
                new Dinkelbach().maximize(FractionalProgram.of(problem), solver.subproblems(problem), 0);
        assertThat(result.converged()).isTrue();
        assertThat(result.ratio()).isCloseTo(solver.solve(problem).value(), withinPercentage(0.01));
        SubproblemResult first = solver.subproblems(problem).solve(0);
        assertThat(first.bound())
                .isCloseTo(
                        solver.solve(problem.withObjective(Objective.sumRate())).value(), withinPercentage(0.02));
    }

    @Test
    void nodesAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Problem problem = new WildProblems(1, 1).problem(Model.PLAIN, Objective.Kind.SUM_RATE, 60);
        // Loading the classes of the race allocates too.
        treesAlone(problem, 8_000);
        long before = threads.getCurrentThreadAllocatedBytes();
        treesAlone(problem, 10);
        long small = threads.getCurrentThreadAllocatedBytes() - before;
        long nodes = treesAlone(problem, 20_000);
        long extra = threads.getCurrentThreadAllocatedBytes() - before - 2 * small;
        assertThat(nodes).isEqualTo(20_000);
        // Only the stack and the pool grow: a box is 960 bytes, so one for each node would be 19 MB.
        assertThat(extra).isLessThan(1_500_000);
    }

    /** Searches without the iterated local search and the parts, whose own solves leave garbage. Returns the nodes. */
    private static long treesAlone(Problem problem, long nodes) {
        Budget budget = new Budget(null, nodes);
        Methods.search(new ScaledProblem(problem), new Tuning(1, Set.of(Technique.PARTS)), budget)
                .exploring((search, incumbent) -> List.of())
                .run(new Incumbent(problem.links(), best -> best * (1 + 1e-4)));
        return budget.nodes();
    }
}
