package org.eeopt.campaigns.internal.study;

import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.core.Problem;

/**
 * Several methods on the same problems: every drop, at every point of a grid. Each solve depends on its number alone,
 * so it does not matter where or in which order they run.
 *
 * @param points the points of the grid
 * @param problems gives each problem
 * @param methods the methods
 */
public record Study(int points, Problems problems, List<Method> methods) {
    /** A study's problems. Threads share it. */
    @FunctionalInterface
    public interface Problems {
        /**
         * Returns one drop at one point of the grid.
         *
         * @throws UncheckedIOException if its file cannot be read now, which stops the run and is not recorded
         */
        Problem at(long drop, int point);
    }

    /** Returns how the problems and solves are numbered. */
    public Numbering numbering() {
        return new Numbering(points, methods.size());
    }

    /** Returns the problem that a solve's solver gets. */
    public Problem posed(long solve) {
        Numbering numbering = numbering();
        return methods.get(numbering.method(solve)).posed(problem(numbering.problem(solve)));
    }

    private Problem problem(long number) {
        return problems.at(numbering().drop(number), numbering().point(number));
    }

    /** Solves so many units on a runner's threads, which call the sink as each solve ends. */
    public void run(ParallelRunner runner, String label, long count, Iterator<Unit> units, Consumer<SolveRecord> sink) {
        runner.forEach(label, count, units, unit -> solve(unit, sink));
    }

    /**
     * Solves a unit on this thread. A solve that throws is recorded as failed.
     *
     * @throws CancellationException if the thread is interrupted. A solve that was cut short leaves no record.
     */
    public void solve(Unit unit, Consumer<SolveRecord> sink) {
        Problem problem = null;
        for (int index = 0; index < methods.size(); index++) {
            if (!unit.wants(index)) {
                continue;
            }
            long solve = numbering().solve(unit.problem(), index);
            Method method = methods.get(index);
            SolveRecord result;
            try {
                problem = problem == null ? problem(unit.problem()) : problem;
                result = SolveRecord.of(solve, problem, method.solver().solve(method.posed(problem)));
            } catch (UncheckedIOException unreadable) {
                throw unreadable;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                result = SolveRecord.of(solve, e);
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            sink.accept(result);
        }
    }
}
