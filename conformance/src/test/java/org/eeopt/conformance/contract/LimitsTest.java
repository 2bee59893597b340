package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eeopt.conformance.contract.Shape.Radio;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.GlobalSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.monotonic.internal.certified.proof.CertificateSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.sequential.SchedulingSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every solver stops at its time limit, at its node limit and when interrupted, and its bound still holds. */
class LimitsTest {
    private static final Duration NEVER = Duration.ofDays(1);

    /** Ends a solve that ignores what should have stopped it, with a message that fails the test. */
    private static final long BACKSTOP = 2_000_000;

    /** One way of solving, on a problem that takes it several steps. */
    private record Method(String name, Problem problem, BiFunction<Duration, Long, Function<Problem, Solution>> with) {
        Solution solve(Duration time, long nodes) {
            return with.apply(time, nodes).apply(problem);
        }

        Method on(Problem other) {
            return new Method(name, other, with);
        }

        boolean isGlobal() {
            return Stream.of("certified", "brb", "polyblock", "mmp").anyMatch(name::startsWith);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static Problem problem(Radio radio, Kind kind, int links) {
        return Shape.ORDINARY.problem(radio, kind, links, 0);
    }

    private static <S extends GlobalSolver<S>> Method global(String detail, S solver, Problem problem) {
        return new Method(
                solver.name() + detail,
                problem,
                (time, nodes) -> solver.withTimeLimit(time).withNodeLimit(nodes)::solve);
    }

    private static Method fixedBeams(FixedBeamSolver.Beams rule) {
        return new Method(
                rule.name(),
                problem(Radio.BEAMS, Kind.WMEE, 4),
                (time, nodes) -> new FixedBeamSolver(
                        rule, new CertifiedSolver().withTimeLimit(time).withNodeLimit(nodes))::solve);
    }

    private static Method sequential(String detail, Problem problem) {
        return new Method(
                "sequential" + detail,
                problem,
                (time, nodes) -> new SequentialSolver().withTimeLimit(time).withIterationLimit(nodes)::solve);
    }

    static Stream<Method> methods() {
        CertifiedSolver certified = new CertifiedSolver();
        Problem gee = problem(Radio.GAINS, Kind.GEE, 5);
        Problem beams = problem(Radio.BEAMS, Kind.GEE, 3);
        Problem wmee = problem(Radio.GAINS, Kind.WMEE, 3);
        double nearlyFull = 0.99 * Formulas.sum(wmee.network().rates(wmee.maxPower()));
        return Stream.concat(
                Stream.of(
                        global(", priced tree", certified, gee),
                        global(", priced tree under LMMSE", certified, problem(Radio.LMMSE, Kind.WSEE, 4)),
                        global(", fixed point", certified, wmee),
                        global(", concave program", certified, problem(Radio.GAINS, Kind.WPEE, 4)),
                        global(", linear relaxation", certified, gee.subjectTo(Constraint.minRate(0.5))),
                        global(", levels", certified, wmee.subjectTo(Constraint.minSumRate(nearlyFull))),
                        global(", ergodic", certified, problem(Radio.ERGODIC, Kind.GEE, 3)),
                        global(", beams", certified, beams),
                        global(
                                ", power levels",
                                certified,
                                problem(Radio.GAINS, Kind.WPEE, 5)
                                        .withPowerLevels(0.001, 0.01, 0.03, 0.1, 0.3, 0.6, 1)),
                        new Method(
                                "certified, with a certificate",
                                gee,
                                (time, nodes) -> given -> CertificateSearch.solve(
                                        given, new Settings(Double.NaN, Double.NaN, time, nodes), line -> {})),
                        global("", new BrbSolver(), gee),
                        global("", new PolyblockSolver(), gee),
                        global("", new MmpSolver(), gee),
                        global(", beams", new BrbSolver(), beams),
                        global(", beams", new PolyblockSolver(), beams),
                        sequential("", gee),
                        sequential(", beams", beams),
                        new Method(
                                "wmmse",
                                problem(Radio.GAINS, Kind.SUM_RATE, 5),
                                (time, nodes) ->
                                        new WmmseSolver().withTimeLimit(time).withIterationLimit(nodes)::solve),
                        new Method(
                                "fplinq",
                                problem(Radio.GAINS, Kind.SUM_RATE, 5),
                                (time, nodes) -> new SchedulingSolver(SchedulingSolver.Rule.FPLINQ)
                                        .withTimeLimit(time)
                                        .withIterationLimit(nodes)::solve)),
                Arrays.stream(FixedBeamSolver.Beams.values()).map(LimitsTest::fixedBeams));
    }

    @AfterEach
    void clearTheFlag() {
        Thread.interrupted();
    }

    /** The bound must lie above a point that an unhindered search finds, and the point below that search's bound. */
    private static void assertStopped(Method method, Solution answer, String why) {
        Thread.interrupted();
        assertThat(answer.status()).isEqualTo(Status.LIMIT);
        assertThat(answer.message().orElseThrow()).containsPattern(why);
        assertThat(answer.hasBound()).isEqualTo(method.isGlobal());
        Problem problem = method.problem;
        Solution known = new CertifiedSolver()
                .withNodeLimit(problem.links() > 5 ? 1 : BACKSTOP)
                .solve(problem);
        if (method.isGlobal() && known.hasPoint()) {
            assertThat(answer.bound()).isFinite().isGreaterThanOrEqualTo(known.value());
        }
        if (answer.hasPoint()) {
            assertThat(answer.value()).isLessThanOrEqualTo(known.bound());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aTimeLimitOfZeroStopsAtOnce(Method method) {
        Solution answer = method.solve(Duration.ZERO, BACKSTOP);

        assertThat(answer.nodes()).isLessThanOrEqualTo(1);
        assertStopped(method, answer, "time limit");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anEarlierInterruptStopsAtOnceAndStaysSet(Method method) {
        Thread.currentThread().interrupt();
        Solution answer = method.solve(NEVER, BACKSTOP);

        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        assertThat(answer.nodes()).isLessThanOrEqualTo(1);
        assertStopped(method, answer, "interrupted");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aNodeLimitIsNeverPassed(Method method) {
        for (long limit = 1; limit <= 2; limit++) {
            Solution answer = method.solve(NEVER, limit);

            assertThat(method.isGlobal() ? answer.nodes() : Math.min(answer.iterations(), answer.nodes()))
                    .isLessThanOrEqualTo(limit);
            assertStopped(method, answer, "(node|iteration) limit");
        }
    }

    /** Searches that would run far beyond the backstop. */
    static Stream<Method> endless() {
        Problem gee = problem(Radio.GAINS, Kind.GEE, 40);
        Problem beams = problem(Radio.BEAMS, Kind.SUM_RATE, 12);
        return Stream.of(
                global(", priced tree", new CertifiedSolver(), problem(Radio.LMMSE, Kind.WSEE, 30)),
                global(", on two threads", new CertifiedSolver().withThreads(2), problem(Radio.GAINS, Kind.WSEE, 60)),
                global(", linear relaxation", new CertifiedSolver(), problem(Radio.ERGODIC, Kind.WSEE, 16)),
                global(", beams", new CertifiedSolver(), beams),
                global("", new BrbSolver(), gee),
                global("", new PolyblockSolver(), gee),
                global("", new MmpSolver(), gee),
                global(", beams", new BrbSolver(), beams),
                fixedBeams(FixedBeamSolver.Beams.MATCHED).on(problem(Radio.BEAMS, Kind.SUM_RATE, 100)));
    }

    @ParameterizedTest
    @MethodSource("endless")
    void aTimeLimitStopsALongSearch(Method method) {
        assertStopped(method, method.solve(Duration.ofMillis(50), BACKSTOP), "time limit");
    }

    @ParameterizedTest
    @MethodSource("endless")
    void anotherThreadCanInterruptALongSearch(Method method) throws Exception {
        FutureTask<Solution> task = new FutureTask<>(() -> {
            Solution answer = method.solve(NEVER, BACKSTOP);
            assertThat(Thread.currentThread().isInterrupted()).isTrue();
            return answer;
        });
        Thread worker = new Thread(task);
        worker.start();
        worker.join(50);
        worker.interrupt();

        assertStopped(method, task.get(), "interrupted");
    }

    /** A constraint that always holds, counts its calls, and interrupts the thread at one of them. */
    private static Constraint tripwire(AtomicLong calls, long at) {
        return Constraint.custom(
                "tripwire",
                ConstraintFunction.of(
                        powers -> {
                            if (calls.incrementAndGet() == at) {
                                Thread.currentThread().interrupt();
                            }
                            return 2;
                        },
                        powers -> 1,
                        Assumption.INCREASING,
                        Assumption.CONCAVE));
    }

    /** One step of each of these evaluates the constraints K times or more, so it must not be run to its end. */
    static Stream<Method> large() {
        Problem base = problem(Radio.GAINS, Kind.GEE, 60);
        Problem problem =
                base.subjectTo(Constraint.minRate(Arrays.stream(base.network().rates(base.maxPower()))
                        .map(rate -> 0.9 * rate)
                        .toArray()));
        return Stream.of(
                global("", new CertifiedSolver(), problem),
                global("", new BrbSolver(), problem),
                global("", new PolyblockSolver(), problem),
                global("", new MmpSolver(), problem));
    }

    @ParameterizedTest
    @MethodSource("large")
    void littleWorkFollowsAnInterruptInTheMiddleOfAStep(Method method) {
        for (long at : new long[] {3, 20}) {
            AtomicLong calls = new AtomicLong();
            Solution answer =
                    method.on(method.problem.subjectTo(tripwire(calls, at))).solve(NEVER, BACKSTOP);

            assertThat(Thread.currentThread().isInterrupted()).isTrue();
            assertThat(calls.get() - at).isLessThan(30);
            assertStopped(method, answer, "interrupted");
        }
    }

    @Test
    void theSequentialSolverStopsInTheMiddle() {
        Method method = sequential("", problem(Radio.GAINS, Kind.GEE, 5));
        AtomicLong whole = new AtomicLong();
        method.on(method.problem.subjectTo(tripwire(whole, 0))).solve(NEVER, BACKSTOP);
        AtomicLong calls = new AtomicLong();

        Solution answer = method.on(method.problem.subjectTo(tripwire(calls, whole.get() / 4)))
                .solve(NEVER, BACKSTOP);

        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        assertThat(calls.get()).isLessThan(whole.get() / 2);
        assertStopped(method, answer, "interrupted");
    }

    @Test
    void aCertificateStopsAtTheNextBox() {
        Method method = global("", new CertifiedSolver(), problem(Radio.GAINS, Kind.GEE, 5));
        AtomicLong lines = new AtomicLong();

        Solution answer = CertificateSearch.solve(method.problem, Settings.DEFAULT, line -> {
            if (lines.incrementAndGet() == 30) {
                Thread.currentThread().interrupt();
            }
        });

        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        assertThat(lines.get()).isLessThan(80);
        assertStopped(method, answer, "no certificate, since interrupted");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void threadsThatShareASolverAndAProblemGetTheSameAnswer(Method method) throws Exception {
        Function<Problem, Solution> shared = method.with.apply(NEVER, 40L);
        Callable<Solution> solve = () -> shared.apply(method.problem);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            List<Future<Solution>> together = pool.invokeAll(List.of(solve, solve, solve));
            Solution alone = solve.call();
            for (Future<Solution> answer : together) {
                assertThat(answer.get().powers()).isEqualTo(alone.powers());
                assertThat(answer.get().nodes()).isEqualTo(alone.nodes());
                assertThat(answer.get().status()).isEqualTo(alone.status());
            }
        } finally {
            pool.shutdown();
        }
    }
}
