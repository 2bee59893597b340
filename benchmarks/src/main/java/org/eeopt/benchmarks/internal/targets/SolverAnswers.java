package org.eeopt.benchmarks.internal.targets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * One solver's answers to a list of problems.
 *
 * @param seconds the mean wall time of a call, with the checks of its input and the building of its answer
 */
record SolverAnswers(List<Solution> answers, double seconds) {
    private static final Duration WARMING_LIMIT = Duration.ofMillis(200);

    /** Warms the solver on the same problems for this long, then times whole passes over them for at least as long. */
    static SolverAnswers of(String solver, Settings settings, List<Problem> problems, double leastSeconds) {
        Function<Problem, Solution> warming = SolverVariants.named(
                solver, new Settings(settings.relative(), settings.absolute(), WARMING_LIMIT, settings.nodeLimit()));
        long start = System.nanoTime();
        List<Solution> answers = new ArrayList<>();
        for (int n = 0; secondsSince(start) < leastSeconds; n++) {
            answers = List.of(warming.apply(problems.get(n % problems.size())));
        }
        Function<Problem, Solution> method = SolverVariants.named(solver, settings);
        long passes = 0;
        start = System.nanoTime();
        while (passes == 0 || secondsSince(start) < leastSeconds) {
            answers = problems.stream().map(method).toList();
            passes++;
        }
        return new SolverAnswers(answers, secondsSince(start) / (double) (passes * problems.size()));
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) * 1e-9;
    }

    double nodes() {
        return answers.stream().mapToLong(Solution::nodes).average().orElseThrow();
    }

    /** Returns the percentage of solves that ran to their end. */
    double finished() {
        return 100.0
                * (double) answers.stream().filter(SolverVariants::finished).count()
                / answers.size();
    }

    /** Returns whether a limit cut some solve short, so that the time and the nodes are too low. */
    boolean capped() {
        return finished() < 100;
    }

    /** Throws if a point of either sample beats the other's bound: a wrong answer has no speed. */
    void checkAgainst(SolverAnswers other) {
        for (int n = 0; n < Math.min(answers.size(), other.answers.size()); n++) {
            Solution a = answers.get(n);
            Solution b = other.answers.get(n);
            if (beats(a, b) || beats(b, a)) {
                throw new IllegalStateException("problem " + n + ": " + a + " contradicts " + b);
            }
        }
    }

    private static boolean beats(Solution point, Solution proof) {
        return point.hasPoint() && proof.hasBound() && point.value() > proof.bound();
    }
}
