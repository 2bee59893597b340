package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CanonicalSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.GlobalSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver promises, on every objective, model and constraint. A new solver joins {@link #solvers}. */
class SolverContractTest {
    private static final List<Case> CASES = Cases.all();
    private static final double ROUNDING = 1e-11;

    /** A solver's point may miss a constraint by 1e-9, and gain this much from it. */
    private static final double GAIN_FROM_TOLERANCE = 1e-7;

    static Stream<Case> cases() {
        return Effort.oneIn(7, CASES);
    }

    static Stream<Case> discreteCases() {
        return Effort.oneIn(7, Cases.discrete());
    }

    static Stream<Case> liftedCases() {
        return Stream.concat(Effort.oneIn(11, CASES), Effort.oneIn(23, Cases.discrete()));
    }

    private static List<Solver> solvers(double tolerance) {
        return List.of(
                new CertifiedSolver().withTolerance(tolerance).withNodeLimit(1_000_000),
                new BrbSolver().withTolerance(tolerance).withNodeLimit(40),
                new PolyblockSolver().withTolerance(tolerance).withNodeLimit(40),
                new MmpSolver().withTolerance(tolerance).withNodeLimit(3000),
                new SequentialSolver(),
                new WmmseSolver(),
                new FullPowerSolver());
    }

    /** Returns the words by which the sequential solver may refuse a case, or none if it must take it. */
    private static List<String> objections(Case test) {
        List<String> words = new ArrayList<>();
        if (test.model().network() instanceof Model.Distorting
                || test.rules().stream().anyMatch(rule -> rule.kind() == Rule.Kind.PRODUCT)) {
            words.add("Assumption 4");
        }
        if (!test.consumption().isSmooth()) {
            words.add("power model");
        }
        return words;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everySolverKeepsItsPromises(Case test) {
        Problem problem = test.problem();
        List<String> objections = objections(test);
        // What is not smooth and concave has only first-order bounds.
        double tolerance = objections.isEmpty() ? 1e-4 : 1e-3;
        List<Solution> answers = new ArrayList<>();
        List<Executable> checks = new ArrayList<>();
        for (Solver solver : solvers(tolerance)) {
            if (solver instanceof SequentialSolver && !objections.isEmpty()) {
                checks.add(() -> assertRefuses(solver, problem, objections.toArray(String[]::new)));
            } else if (solver instanceof CanonicalSolver && test.objective().compareTo(Objective.Kind.MIN_POWER) > 0) {
                checks.add(() -> assertRefuses(solver, problem, test.objective().label()));
            } else if (solver instanceof MmpSolver && !(problem.network() instanceof SinrNetwork)) {
                checks.add(() -> assertRefuses(solver, problem, "SINR models"));
            } else if (solver instanceof WmmseSolver && !suitsWmmse(problem)) {
                checks.add(() -> assertRefuses(solver, problem, "covers only", "maxSinr"));
            } else {
                checks.add(() -> {
                    Solution answer = solver.solve(problem);
                    answers.add(answer);
                    checkStatus(solver, answer, tolerance);
                    checkPoint(test, answer);
                });
            }
        }
        Optional<Point> best = test.best();
        checks.add(() -> answers.forEach(answer -> checkProof(test, answer, best, answers)));
        Assertions.assertAll(test.toString(), checks);
    }

    /** Here the grid is every point, so the answer must equal enumeration. */
    @ParameterizedTest
    @MethodSource("discreteCases")
    void everySolverKeepsToLevelsOrRefuses(Case test) {
        Problem problem = test.problem();
        for (Solver solver : solvers(1e-9)) {
            if (!(solver instanceof CertifiedSolver || solver instanceof FullPowerSolver)) {
                assertRefuses(solver, problem, "powerLevels");
                continue;
            }
            Solution answer = solver.solve(problem);
            checkStatus(solver, answer, 1e-9);
            checkPoint(test, answer);
            checkProof(test, answer, test.best(), List.of(answer));
            if (answer.hasPoint()) {
                assertThat(test.grid())
                        .as(answer.toString())
                        .anyMatch(point -> Arrays.equals(point.powers(), answer.powers()));
            }
        }
    }

    /** The minimum powers lie on the grid, or between two levels. */
    @ParameterizedTest
    @MethodSource("liftedCases")
    void everySolverKeepsToMinimumPowersOrRefuses(Case whole) {
        double[] minPower = whole.model().maxPower();
        Arrays.setAll(minPower, k -> minPower[k] * Math.pow(k == 1 ? 0.5 : 0.25, 2));
        Case test = whole.above(minPower);
        Problem problem = test.problem().withMinPower(minPower);
        boolean smooth = objections(test).isEmpty();
        double tolerance = smooth ? 1e-4 : 1e-3;
        List<Solution> answers = new ArrayList<>();
        for (Solver solver : solvers(tolerance)) {
            if (!(solver instanceof CertifiedSolver
                    || solver instanceof FullPowerSolver
                    || solver instanceof SequentialSolver)) {
                assertRefuses(solver, problem, "minPower");
            } else if (!(solver instanceof SequentialSolver) || (smooth && test.levels().length == 0)) {
                Solution answer = solver.solve(problem);
                answers.add(answer);
                checkStatus(solver, answer, tolerance);
                checkPoint(test, answer);
                for (int k = 0; k < minPower.length && answer.hasPoint(); k++) {
                    assertThat(answer.powers()[k]).as(answer.toString()).isGreaterThanOrEqualTo(minPower[k]);
                }
            }
        }
        answers.forEach(answer -> checkProof(test, answer, test.best(), answers));
    }

    /** Networks this small are split only if the search of the whole is switched off. */
    @ParameterizedTest
    @MethodSource("org.eeopt.conformance.contract.Cases#apart")
    void boundsFromPartsHold(Case test) {
        Tuning parts = new Tuning(1, Set.of(Technique.WHOLE, Technique.LOCAL_SEARCH));
        Solution answer =
                new CertifiedSearch("parts", test.problem(), new Settings(1e-5, 0, null, 100_000), parts).solve();
        checkPoint(test, answer);
        checkProof(test, answer, test.best(), List.of(new CertifiedSolver().solve(test.problem())));
    }

    /** A good first point would hide a bound that is too low. */
    @ParameterizedTest
    @CsvSource({"priced, CHORDS", "chords, POWER_BOXES", "ratios, BOXES_BEFORE_RATIOS"})
    void boundsUnderConstraintsHoldWithoutLocalSearch(String method, Technique off) {
        Set<Rule.Kind> kinds =
                Set.of(Rule.Kind.MIN_RATE, Rule.Kind.TOTAL_POWER, Rule.Kind.GROUP_POWER, Rule.Kind.INTERFERENCE);
        Tuning bare = new Tuning(1, Set.of(off, Technique.LOCAL_SEARCH));
        int reached = 0;
        for (Case test : CASES) {
            if (test.rules().size() == 1
                    && kinds.contains(test.rules().get(0).kind())
                    && test.consumption() == Consumption.AFFINE
                    && test.model().network() instanceof SinrNetwork) {
                Settings settings = new Settings(1e-5, 0, null, 2000);
                Solution answer = new CertifiedSearch("bare", test.problem(), settings, bare).solve();
                checkPoint(test, answer);
                checkProof(test, answer, test.best(), List.of(new CertifiedSolver().solve(test.problem())));
                reached += answer.method().orElseThrow().equals(method) ? 1 : 0;
            }
        }
        assertThat(reached).isGreaterThan(12);
    }

    private static boolean suitsWmmse(Problem problem) {
        return problem.objective().kind() == Objective.Kind.SUM_RATE
                && problem.constraints().isEmpty()
                && problem.network() instanceof ScalarNetwork network
                && network.selfInterference(0) == 0;
    }

    private static void checkStatus(Solver solver, Solution answer, double tolerance) {
        List<Status> allowed = List.of(Status.FEASIBLE, Status.FAILED);
        if (solver instanceof CertifiedSolver) {
            allowed = List.of(Status.OPTIMAL, Status.INFEASIBLE);
        } else if (solver instanceof GlobalSolver) {
            allowed = List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.LIMIT);
        } else if (solver instanceof SequentialSolver) {
            allowed = List.of(Status.STATIONARY, Status.FEASIBLE, Status.LIMIT, Status.FAILED);
        } else if (solver instanceof WmmseSolver) {
            allowed = List.of(Status.STATIONARY, Status.LIMIT);
        }
        String name = answer.toString();
        assertThat(answer.status()).as(name).isIn(allowed);
        if (answer.problem().constraints().isEmpty()) {
            assertThat(answer.hasPoint()).as("a point from " + name).isTrue();
        }
        if (answer.status() != Status.INFEASIBLE) {
            assertThat(answer.hasBound()).as("a bound from " + name).isEqualTo(solver instanceof GlobalSolver);
        }
        if (answer.status() == Status.OPTIMAL) {
            assertThat(answer.bound())
                    .as(name)
                    .isCloseTo(answer.value(), within((tolerance + ROUNDING) * answer.value()));
        }
    }

    private static void checkPoint(Case test, Solution answer) {
        if (!answer.hasPoint()) {
            return;
        }
        Point point = test.model().at(answer.powers());
        String name = answer + " at " + point;
        for (int k = 0; k < point.powers().length; k++) {
            assertThat(point.powers()[k]).as(name).isBetween(0.0, test.model().maxPower()[k]);
            assertThat(answer.rates()[k]).as(name).isCloseTo(point.rates()[k], within(1e-7));
        }
        assertThat(answer.hasSinrs() ? answer.sinrs() : new double[0])
                .as(name)
                .containsExactly(point.sinrs(), within(1e-9));
        assertThat(test.allows(point, Constraint.TOLERANCE + ROUNDING))
                .as("feasibility of " + name)
                .isTrue();
        double value = test.value(point);
        assertThat(answer.value()).as(name).isCloseTo(value, within(1e-9 * value + 1e-12));
    }

    /** Holds a bound, or a claim of infeasibility, against the grid and against every solver's point. */
    private static void checkProof(Case test, Solution answer, Optional<Point> best, List<Solution> answers) {
        List<Solution> rivals = answers.stream().filter(Solution::hasPoint).toList();
        if (answer.status() == Status.INFEASIBLE) {
            assertThat(best).as("a feasible grid point against " + answer).isEmpty();
            assertThat(rivals).as("feasible points against " + answer).isEmpty();
            checkConflicts(test, answer);
        } else if (answer.hasBound()) {
            double bound = test.merit(answer.bound());
            best.ifPresent(point -> assertThat(test.merit(test.value(point)))
                    .as("the grid point " + point + " against " + answer)
                    .isLessThanOrEqualTo(bound + ROUNDING * Math.abs(bound)));
            rivals.forEach(rival -> assertThat(test.merit(rival.value()))
                    .as(rival + " against " + answer)
                    .isLessThanOrEqualTo(bound + GAIN_FROM_TOLERANCE * Math.abs(bound)));
        }
    }

    /** Every grid point must break one of the constraints that are said to conflict. */
    private static void checkConflicts(Case test, Solution answer) {
        if (!answer.conflicts().isEmpty()) {
            for (int n = 0; n < test.grid().size(); n += test.levels().length > 0 ? 1 : 13) {
                assertThat(answer.problem().violations(test.grid().get(n).powers()))
                        .as("the conflicts of " + answer)
                        .containsAnyElementsOf(answer.conflicts());
            }
        }
    }

    @Test
    void constraintsBiteAndSomeCannotBeMet() {
        List<Case> single =
                CASES.stream().filter(test -> test.rules().size() == 1).toList();
        for (Rule.Kind kind : Rule.Kind.values()) {
            assertThat(single.stream()
                            .filter(test -> test.rules().get(0).kind() == kind)
                            .filter(Cases::bites))
                    .as(kind.toString())
                    .hasSizeGreaterThan(kind == Rule.Kind.MIN_SINR ? 20 : 35);
        }
        assertThat(CASES.stream().filter(test -> test.best().isEmpty())).hasSize(3 * (8 * 8 + 4 * 2));
    }

    @Test
    void globalSolversRefuseWhatIsNotStatedToIncrease() {
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(Model.all(2).get(0).network())
                .withMaxPower(0.1);
        Problem network = problem.withNetwork(new Model.Distorting(new double[][] {{1e-13}}, Set.of()));
        Problem constraint = problem.subjectTo(Constraint.custom(
                "dome", ConstraintFunction.of(p -> 1 - p[0] * p[0], p -> 0, Assumption.CONCAVE)));
        for (Solver solver : solvers(1e-4)) {
            if (solver instanceof GlobalSolver) {
                assertRefuses(solver, network, "Assumption 3");
                assertRefuses(solver, constraint, "constraint dome does not state that c⁺ and c⁻ are increasing");
            }
        }
    }

    private static void assertRefuses(Solver solver, Problem problem, String... anyOf) {
        assertThatThrownBy(() -> solver.solve(problem))
                .isInstanceOf(UnsupportedProblemException.class)
                .message()
                .contains(solver.name())
                .containsAnyOf(anyOf);
    }
}
