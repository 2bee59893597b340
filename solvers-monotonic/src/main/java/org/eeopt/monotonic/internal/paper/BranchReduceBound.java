package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import java.util.List;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.search.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The branch-reduce-and-bound algorithm of Tuy, Al-Khayyal and Thach (2005). An iteration halves the open box with the
 * highest bound. Each half is reduced and bounded, is searched for a feasible point, and stays open if its bound
 * exceeds the best value. So every better point is always in an open box, and the highest bound holds at any stop.
 */
public final class BranchReduceBound implements CanonicalMethod {
    private final Memory memory;

    /** Creates the algorithm, with the open boxes limited by the heap. */
    public BranchReduceBound() {
        this(Memory.HEAP);
    }

    BranchReduceBound(Memory memory) {
        this.memory = memory;
    }

    @Override
    public MonotonicSolution maximize(CanonicalSearch search) {
        double[] corner = search.corner();
        try (OpenBoxes open = new OpenBoxes(memory, corner.length)) {
            Box root = new Box(new double[corner.length], corner, search.ceiling(corner));
            // Even a search with no budget at all returns a point, if the origin gives one.
            search.offer(root.lower);
            examine(root, search, open);
            search.report(open.bound());
            return search.finish(branch(search, open));
        }
    }

    /** Iterates to the end, and returns the limit that stopped it, if any. */
    private static @Nullable String branch(CanonicalSearch search, OpenBoxes open) {
        while (!open.isEmpty() && !search.closed()) {
            if (!open.makeRoom()) {
                search.budget().stop(Memory.FULL);
            }
            String limit = search.limit();
            if (limit != null) {
                return limit;
            }
            List<Box> halves = open.removeBest().bisect(search.corner(), search.branches());
            if (halves.isEmpty()) {
                return CanonicalSearch.TOO_FINE;
            }
            halves.forEach(half -> examine(half, search, open));
            search.report(open.bound());
        }
        return null;
    }

    private static void examine(Box box, CanonicalSearch search, OpenBoxes open) {
        if (!search.budget().takeNode()) {
            open.add(box);
            return;
        }
        Box reduced = Reduction.reduce(box, search);
        if (reduced == null) {
            return;
        }
        // Both corners, and the point where the diagonal leaves S.
        Bracket exit = Bracket.of(0, 1, share -> search.problem().inNormalSet(diagonal(reduced, share)));
        search.offer(reduced.lower);
        search.offer(reduced.upper);
        search.offer(diagonal(reduced, exit.inside()));
        if (search.wants(reduced.bound)) {
            open.add(reduced);
        }
    }

    private static double[] diagonal(Box box, double share) {
        double[] x = new double[box.lower.length];
        Arrays.setAll(x, i -> Math.min(box.upper[i], box.lower[i] + share * (box.upper[i] - box.lower[i])));
        return x;
    }
}
