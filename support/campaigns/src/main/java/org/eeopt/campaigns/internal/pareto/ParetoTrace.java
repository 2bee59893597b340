package org.eeopt.campaigns.internal.pareto;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.ParallelRunner;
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
public final class ParetoTrace {
    private final ParallelRunner runner;

    /** Prepares to solve directions on this runner. Stopping it keeps the best points of the solves under way. */
    public ParetoTrace(ParallelRunner runner) {
        this.runner = runner;
    }

    /**
     * Returns the boundary as arcs of this many solves, at least two, from link 0's axis to link 1's. Two links have
     * one arc. Three have as many arcs as points, which rise towards link 2's axis, and the last is that single point.
     * After a stop, it returns only the solves that had started, and no empty arc.
     *
     * @throws InvalidProblemException if there is no such boundary
     */
    public List<List<Solution>> of(Problem problem, Solver solver, int points) {
        int links = problem.links();
        if (links != 2 && links != 3) {
            throw new InvalidProblemException("the network", "must have 2 or 3 links, but has " + links);
        }
        Supplier<Solution> first = () -> solver.solve(problem.withObjective(Objective.wmee(1)));
        Solution fair = once(first).orElseGet(() -> interrupted(first));
        if (!runner.isStopped()) {
            requireBoundary(fair, solver);
        }
        Optional<ParetoBoundary> boundary = once(() -> new ParetoBoundary(problem, solver));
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

    private List<List<Solution>> arcs(ParetoBoundary boundary, int links, int points) {
        int count = links == 2 ? points : points * (points - 1) + 1;
        // Ordering the indices by their reversed bits halves the spacing again and again.
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(Integer::reverse, Integer::compareUnsigned))
                .toList();
        List<Optional<Solution>> solves = run("directions", count, place -> {
            int index = order.get(place);
            return towards(boundary, angle(index / points, points), angle(index % points, points));
        });
        Map<Integer, Map<Integer, Solution>> arcs = new TreeMap<>();
        for (int place = 0; place < solves.size(); place++) {
            int index = order.get(place);
            solves.get(place)
                    .ifPresent(solution -> arcs.computeIfAbsent(index / points, arc -> new TreeMap<>())
                            .put(index, solution));
        }
        return arcs.values().stream().map(arc -> List.copyOf(arc.values())).toList();
    }

    private static Solution towards(ParetoBoundary boundary, double rise, double turn) {
        return boundary.towards(Math.cos(rise) * Math.cos(turn), Math.cos(rise) * Math.sin(turn), Math.sin(rise));
    }

    private <T> Optional<T> once(Supplier<T> work) {
        return run("first solves", 1, only -> work.get()).stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Returns the results of the tasks that started before a stop. */
    private <T> List<Optional<T>> run(String label, int count, IntFunction<T> task) {
        return runner.untilStopped(label, count, index -> {
            try {
                return Optional.of(task.apply(index));
            } catch (IllegalArgumentException e) {
                if (runner.isStopped()) {
                    // A solve that is cut short may find no rate, which looks like a flat region.
                    return Optional.empty();
                }
                throw e;
            }
        });
    }

    private static double angle(int index, int count) {
        return Math.PI / 2 * index / (count - 1);
    }
}
