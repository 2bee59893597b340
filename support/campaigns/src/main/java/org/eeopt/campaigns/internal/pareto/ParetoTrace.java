package org.eeopt.campaigns.internal.pareto;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.Tasks;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;

/**
 * Traces the whole {@link ParetoBoundary} of two or three links, under a problem's constraints. Directions are solved
 * from coarse to fine, so a trace that is stopped has points all along the boundary.
 */
public final class ParetoTrace implements AutoCloseable {
    private final ExecutorService pool;
    private final Progress progress;
    private volatile boolean stopped;

    /** Prepares to solve this many directions at once. */
    public ParetoTrace(int threads, Progress progress) {
        this.pool = Executors.newFixedThreadPool(threads);
        this.progress = progress;
    }

    /**
     * Returns the boundary as arcs of this many solves, at least two, from link 0's axis to link 1's. Two links have
     * one arc. Three have as many arcs as points, which rise towards link 2's axis, and the last is that single point.
     * After {@link #stop}, it returns only the solves that had started, and no empty arc.
     *
     * @throws InvalidProblemException if there is no such boundary
     */
    public List<List<Solution>> of(Problem problem, Solver solver, int points) throws InterruptedException {
        int links = problem.links();
        if (links != 2 && links != 3) {
            throw new InvalidProblemException("the network", "must have 2 or 3 links, but has " + links);
        }
        Supplier<Solution> first = () -> solver.solve(problem.withObjective(Objective.wmee(1)));
        Solution fair = await(submit(first::get)).orElseGet(() -> interrupted(first));
        if (!stopped) {
            requireBoundary(fair, solver);
        }
        Optional<ParetoBoundary> boundary = await(submit(() -> new ParetoBoundary(problem, solver)));
        List<List<Solution>> arcs = boundary.isPresent() ? arcs(boundary.get(), links, points) : List.of();
        return arcs.isEmpty() ? List.of(List.of(fair)) : arcs;
    }

    /** Returns what a solve has at once, so that even the earliest stop leaves an answer. */
    private static Solution interrupted(Supplier<Solution> solve) {
        Thread.currentThread().interrupt();
        try {
            return solve.get();
        } finally {
            Thread.interrupted();
        }
    }

    /** Interrupts the solves under way, whose best points are kept, and starts no more. Any thread may call it. */
    public void stop() {
        stopped = true;
        close();
    }

    /** Returns whether {@link #stop} was called. */
    public boolean isStopped() {
        return stopped;
    }

    @Override
    public void close() {
        Tasks.stop(pool);
    }

    private static void requireBoundary(Solution fair, Solver solver) {
        if (fair.status() == Status.INFEASIBLE) {
            throw new InvalidProblemException(
                    "the constraints",
                    "cannot be met, so there is no boundary: " + String.join("; ", fair.conflicts()));
        }
        if (!fair.hasPoint() || !(fair.value() > 0)) {
            throw new InvalidProblemException(
                    "the boundary",
                    "needs powers that give every link a rate, but " + solver.name() + " found none"
                            + fair.message().map(why -> ": " + why).orElse(""));
        }
    }

    private List<List<Solution>> arcs(ParetoBoundary boundary, int links, int points) throws InterruptedException {
        int count = links == 2 ? points : points * (points - 1) + 1;
        // Ordering the indices by their reversed bits halves the spacing again and again.
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(Integer::reverse, Integer::compareUnsigned))
                .toList();
        List<Future<Solution>> solves = order.stream()
                .map(index ->
                        submit(() -> towards(boundary, angle(index / points, points), angle(index % points, points))))
                .toList();
        Map<Integer, Map<Integer, Solution>> arcs = new TreeMap<>();
        progress.start("directions", count);
        try {
            for (int done = 0; done < count; done++) {
                int index = order.get(done);
                await(solves.get(done))
                        .ifPresent(solution -> arcs.computeIfAbsent(index / points, arc -> new TreeMap<>())
                                .put(index, solution));
                if (!stopped) {
                    progress.update(done + 1L);
                }
            }
        } finally {
            progress.clear();
        }
        return arcs.values().stream().map(arc -> List.copyOf(arc.values())).toList();
    }

    private static Solution towards(ParetoBoundary boundary, double rise, double turn) {
        return boundary.towards(Math.cos(rise) * Math.cos(turn), Math.cos(rise) * Math.sin(turn), Math.sin(rise));
    }

    private <T> Future<T> submit(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Tasks.start(pool, task);
        return task;
    }

    /** Returns the result, or nothing if a stop came before it. */
    private <T> Optional<T> await(Future<T> task) throws InterruptedException {
        try {
            return Optional.of(task.get());
        } catch (CancellationException neverStarted) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (stopped && e.getCause() instanceof IllegalArgumentException) {
                // A solve that is cut short may find no rate, which looks like a flat region.
                return Optional.empty();
            }
            throw Tasks.cause(e);
        }
    }

    private static double angle(int index, int count) {
        return Math.PI / 2 * index / (count - 1);
    }
}
