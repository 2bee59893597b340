package org.eeopt.monotonic.internal.certified.concave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.fixedpoint.FloorMethod;
import org.eeopt.monotonic.internal.certified.linear.LinearRelaxation;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Tree;
import org.eeopt.monotonic.internal.search.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductSearchTest {
    private final CertifiedSolver solver = new CertifiedSolver().withNodeLimit(100);

    /** Draws a power model, any of the constraints that keep the program concave, and sometimes wild weights. */
    private static Problem wildProblem(WildProblems wild, int links) {
        Random random = wild.random();
        Problem problem = wild.problem(Model.values()[random.nextInt(2)], Objective.Kind.WPEE, links);
        if (random.nextBoolean()) {
            problem = problem.withPowerModel(PowerModel.powerLaw(
                    (AffinePowerModel) problem.powerModel(), problem.maxPower()[0], wild.spread(1)));
        }
        if (random.nextInt(3) == 0) {
            double[] weights = wild.spread(links, 1e-2, 6);
            weights[0] *= random.nextInt(2);
            problem = problem.withObjective(Objective.wpee(weights));
        }
        if (random.nextBoolean()) {
            double[] weights = new double[links];
            Arrays.setAll(weights, problem.objective()::weight);
            problem = problem.withObjective(
                    random.nextBoolean() ? Objective.rateProduct(weights) : Objective.sinrProduct(weights));
        }
        return problem.withConstraints(wild.constraints(problem, random.nextInt(16) & ~2));
    }

    private static Incumbent incumbent(ScaledProblem scaled, double tolerance) {
        Score score = new Score(scaled);
        return new Incumbent(scaled.links(), best -> score.threshold(best, new Tolerance(tolerance, 0)));
    }

    private static double[] least(ScaledProblem scaled) {
        Search search = new Search(List.of(), scaled, Tuning.DEFAULT, Budget.unlimited());
        return new FloorMethod().run(search, new Incumbent(scaled.links(), best -> best)) ? null : search.floor();
    }

    private static Problem pair(double own, double cross) {
        return Problem.maximize(Objective.wpee())
                .over(ScalarNetwork.of(new double[][] {{own, cross}, {cross, own}}, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 1));
    }

    private static Problem rayleigh(int links) {
        Random random = new Random(links);
        double[][] gains = new double[links][links];
        for (double[] row : gains) {
            Arrays.setAll(row, i -> random.nextExponential());
        }
        return pair(1, 1).withNetwork(ScalarNetwork.of(gains, 0.01));
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    private static void assertProves(Solution solution, double logValue) {
        assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
        assertThat(logValue).isBetween(solution.logValue() - 1e-12 * (1 + Math.abs(logValue)), solution.logBound());
    }

    @Test
    void theBoundHoldsFromAnyPointWithAnyMultipliers() {
        int checked = 0;
        for (int seed = 0; seed < 400; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 12);
            ScaledProblem scaled = new ScaledProblem(wildProblem(wild, 2 + seed % 3));
            LogProgram program = new LogProgram(scaled, new ScaledConstraints(scaled));
            GapNewton method =
                    new GapNewton(program, InteriorStart.find(program, program.coupling.select(least(scaled))));
            double bound = Double.POSITIVE_INFINITY;
            for (int step = 0; step < 30 && method.step(1e-8); step++) {
                double range = wild.random().nextInt(3);
                double[] multipliers = Arrays.stream(method.multipliers())
                        .map(multiplier -> multiplier * wild.spread(range))
                        .toArray();
                bound = Math.min(bound, DualBound.of(program, method.point(), multipliers, method.point().value));
            }
            for (int sample = 0; sample < 60; sample++) {
                double range = 12 * Math.pow(0.75, sample);
                double[] x = Arrays.stream(program.coupling.expand(method.point().x))
                        .map(power -> Math.min(1, (power + 1e-30) * wild.spread(range)))
                        .toArray();
                double value = RelaxationCheck.score(scaled, x);
                assertThat(value).as("%s", wild).isLessThanOrEqualTo(program.unit * bound);
                checked += value > program.unit * bound - 1e-3 ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(4000);
    }

    @Test
    void agreesWithTheLinearTree() {
        for (int seed = 0; seed < 120; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 12);
            ScaledProblem scaled = new ScaledProblem(wildProblem(wild, 2 + seed % 2));
            Incumbent newton = incumbent(scaled, 1e-7);
            double bound = new ProductSearch(scaled, new ScaledConstraints(scaled), newton, Budget.unlimited())
                    .run(least(scaled));
            Incumbent tree = incumbent(scaled, 1e-4);
            new Tree(
                            new Budget(null, 2000),
                            8,
                            1,
                            new LinearRelaxation(scaled, least(scaled), tree, Set.of(), Budget.unlimited()),
                            () -> null,
                            tree)
                    .search();

            assertThat(bound).as("%s", wild).isBetween(tree.value() - 1e-8, newton.threshold());
            assertThat(newton.value()).as("%s", wild).isLessThanOrEqualTo(tree.bound());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-8})
    void wildProblemsNeedNoTree(double tolerance) {
        for (int seed = 0; seed < 300; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 12);
            Problem problem = wildProblem(wild, 1 + seed % 11);
            Solution solution = solver.withTolerance(tolerance).solve(problem);
            assertThat(solution.status()).as("%s: %s", wild, solution).isEqualTo(Status.OPTIMAL);
            assertThat(problem.violations(solution.powers())).isEmpty();
        }
    }

    @Test
    void twoHundredLinksTakeAFewDozenSteps() {
        Problem free = rayleigh(200);
        double[] even = new double[200];
        Arrays.fill(even, 1e-4);
        double[] rates = free.network().rates(even);
        Arrays.setAll(rates, k -> k % 2 == 0 ? 0.98 * rates[k] : 0);
        Problem limited = free.subjectTo(Constraint.minRate(rates), Constraint.totalPower(0.021));
        for (Problem problem : new Problem[] {free, limited}) {
            Solution solution = solver.withNodeLimit(50).solve(problem);
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.logValue()).isGreaterThan(problem.logValue(even));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-6, 1, 1e6, 1e12})
    void freePowerIsUsedInFullAtAnySinr(double sinr) {
        Solution solution = solver.solve(pair(2 * sinr, 1).withPowerModel(PowerModel.affine(0, 1)));
        assertProves(solution, 2 * Math.log(Math.log1p(sinr) / Math.log(2)));
        assertThat(solution.powers()).containsExactly(1, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-3, 1, 1e5})
    void anActiveBudgetIsSharedEvenly(double weight) {
        Problem problem = pair(4, 1).withObjective(Objective.wpee(weight)).subjectTo(Constraint.totalPower(0.2));
        assertProves(solver.solve(problem), 2 * weight * Math.log(log2(1 + 0.4 / 1.1) / 1.2));
    }

    @Test
    void weightsTooLargeForTheToleranceStillGetATightBound() {
        Solution solution = solver.solve(pair(2, 0).withObjective(Objective.wpee(1e200)));
        double expected = -2e200 * Math.log(Math.E * Math.log(2));
        assertThat(solution.status()).isEqualTo(Status.LIMIT);
        assertThat(solution.message().orElseThrow()).contains("rounding");
        assertThat(solution.logBound()).isBetween(expected, expected * (1 - 1e-9));
    }

    @Test
    void aLinkWithoutWeightGetsOnlyItsMinimumRate() {
        Problem problem = pair(2, 1).withObjective(Objective.wpee(1, 0));
        Solution silent = solver.solve(problem);
        assertProves(silent, -Math.log(Math.E * Math.log(2)));
        assertThat(silent.powers()[1]).isZero();

        Solution served = solver.withTolerance(1e-9).solve(problem.subjectTo(Constraint.minRate(0, 0.5)));
        assertThat(served.status()).isEqualTo(Status.OPTIMAL);
        assertThat(problem.network().rates(served.powers())[1]).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void aLinkThatCanHaveNoRateMakesTheOptimumZero() {
        for (Problem problem : new Problem[] {
            pair(0, 1), pair(2, 1).withMaxPower(1, 0), pair(2, 1).subjectTo(Constraint.totalPower(0))
        }) {
            Solution solution = solver.solve(problem);
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.bound()).isZero();
            assertThat(solution.nodes()).isZero();
        }
    }

    @Test
    void constraintsWithoutAnInteriorAreLeftToTheTree() {
        Problem problem = pair(4, 1).subjectTo(Constraint.minRate(1), Constraint.totalPower(2.0 / 3));
        Solution solution = new CertifiedSolver().solve(problem);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.logValue()).isCloseTo(2 * Math.log(0.6), within(1e-8));
    }

    @Test
    void aSumRateThatHoldsAnywayNeedsNoTree() {
        Solution free = solver.solve(rayleigh(30));
        Solution limited = solver.solve(rayleigh(30).subjectTo(Constraint.minSumRate(0.01)));
        assertThat(limited.status()).isEqualTo(Status.OPTIMAL);
        assertThat(limited.nodes()).isEqualTo(free.nodes());
    }

    @Test
    void aSearchThatIsStoppedKeepsAPointAndABound() {
        Problem problem = rayleigh(30);
        double optimum = solver.solve(problem).logValue();
        Thread.currentThread().interrupt();
        Solution interrupted = solver.solve(problem);
        assertThat(Thread.interrupted()).isTrue();
        for (Solution stopped : new Solution[] {
            interrupted,
            solver.withNodeLimit(2).solve(problem),
            solver.withTimeLimit(Duration.ofNanos(1)).solve(problem)
        }) {
            assertThat(stopped.status()).isEqualTo(Status.LIMIT);
            assertThat(stopped.logValue()).isFinite();
            assertThat(stopped.logBound()).isFinite().isGreaterThan(optimum);
        }
    }
}
