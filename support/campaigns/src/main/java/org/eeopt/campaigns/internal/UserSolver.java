package org.eeopt.campaigns.internal;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.jspecify.annotations.Nullable;

/**
 * A user's solver, as commands and campaigns run it. It learns of the time limit as it does of Ctrl-C, by an interrupt.
 * A crash, or a point that breaks a constraint, becomes a failed answer, which no mean counts as a result.
 *
 * @param timeLimit for each solve, or null
 */
public record UserSolver(Solver solver, @Nullable Duration timeLimit) implements Solver {
    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public Solution solve(Problem problem) {
        problem.validate();
        if (timeLimit == null) {
            return checked(problem);
        }
        // On a thread of its own, the limit's interrupt cannot be mistaken for the caller's.
        CompletableFuture<Solution> answer = new CompletableFuture<>();
        Thread worker = new Thread(() -> {
            try {
                answer.complete(checked(problem));
            } catch (RuntimeException | Error e) {
                answer.completeExceptionally(e);
            }
        });
        worker.setDaemon(true);
        worker.start();
        try {
            TimeUnit.NANOSECONDS.timedJoin(worker, timeLimit.toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        worker.interrupt();
        try {
            return answer.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Solution checked(Problem problem) {
        try {
            Solution solution = Objects.requireNonNull(solver.solve(problem), "it returned null");
            List<String> broken = solution.hasPoint()
                    ? problem.withBeams(solution.beamformers()).violations(solution.powers())
                    : List.of();
            return broken.isEmpty()
                    ? solution
                    : failed(problem, "returned powers that break " + String.join("; ", broken));
        } catch (InvalidProblemException | UnsupportedProblemException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            String place = Stream.of(e.getStackTrace())
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            return failed(problem, "threw " + e + place);
        }
    }

    private Solution failed(Problem problem, String what) {
        return Solution.builder(problem, name()).message(name() + " " + what).build(Status.FAILED);
    }

    /** Returns the jar or the folder that the solver came from, if that is a local file. */
    public Optional<Path> code() {
        try {
            CodeSource source = solver.getClass().getProtectionDomain().getCodeSource();
            return source == null || source.getLocation() == null
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | RuntimeException noLocalFile) {
            return Optional.empty();
        }
    }
}
