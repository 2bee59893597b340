package org.eeopt.monotonic.internal.paper;

import java.util.List;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.search.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The polyblock algorithm of Tuy (2000). A polyblock is the union of the boxes below its vertices, and this one holds
 * every feasible point that beats the best value. So the highest objective at a vertex is a bound at any stop.
 *
 * <p>An iteration projects the best vertex onto the boundary of S, and cuts off all that lies above a point y just
 * outside it. Each vertex v above y gives way to the n vertices that have one coordinate lowered to that of y. A new
 * vertex is dropped if it is outside S_c, cannot beat the best value, or is dominated by another.
 */
public final class Polyblock implements CanonicalMethod {
    private static final int MOST_REDUCTIONS = 40;

    private final Memory memory;

    /** Creates the algorithm, with the vertices limited by the heap. */
    public Polyblock() {
        this(Memory.HEAP);
    }

    Polyblock(Memory memory) {
        this.memory = memory;
    }

    @Override
    public MonotonicSolution maximize(CanonicalSearch search) {
        Box box = firstBox(search);
        if (box == null) {
            search.report(Double.NEGATIVE_INFINITY);
            return search.finish(null);
        }
        // A vertex's two headers, its bound and coordinates, and its share of the tree's cells.
        try (Memory.Lease lease = memory.lease(12L * box.upper.length + 96)) {
            VertexTree vertices = new VertexTree(box);
            vertices.add(new Vertex(box.upper, box.bound));
            search.report(box.bound);
            return search.finish(iterate(search, new Projection(search, box), vertices, lease));
        }
    }

    /** Returns [0, b], reduced for as long as an edge loses enough, or null if it holds no wanted point. */
    private static @Nullable Box firstBox(CanonicalSearch search) {
        double[] corner = search.corner();
        Box box = new Box(new double[corner.length], corner, search.ceiling(corner));
        search.offer(box.lower);
        boolean shrinking = search.budget().takeNode();
        // A relaxed form's vertices each cost an inner solve, and may have 2K coordinates, so slow passes still pay.
        boolean patient = search.problem() instanceof RelaxedForm;
        double kept = patient ? 0.99 : 0.9;
        for (int pass = 0; shrinking && pass < (patient ? 10 : 1) * MOST_REDUCTIONS; pass++) {
            Box reduced = Reduction.reduce(box, search);
            if (reduced == null) {
                return null;
            }
            shrinking = false;
            for (int i = 0; i < corner.length; i++) {
                shrinking |= reduced.upper[i] - reduced.lower[i] < kept * (box.upper[i] - box.lower[i]);
            }
            box = reduced;
            search.offer(box.lower);
            search.offer(box.upper);
        }
        return box;
    }

    /** Iterates to the end, and returns the limit that stopped it, if any. */
    private static @Nullable String iterate(
            CanonicalSearch search, Projection projection, VertexTree vertices, Memory.Lease lease) {
        for (Vertex best = vertices.best(); best != null && !search.closed(); best = vertices.best()) {
            if (search.limit() != null || !search.budget().takeNode()) {
                return search.limit();
            }
            double[] y = projection.cutBelow(best.x);
            if (y == null) {
                search.offer(best.x);
                search.report(best.bound);
                return search.closed() ? null : search.budget().expired() ? search.limit() : CanonicalSearch.TOO_FINE;
            }
            if (!cut(y, search, vertices, lease)) {
                // The vertices are incomplete now, so the last bound reported stands.
                return search.limit();
            }
            search.report(vertices.bound());
        }
        return null;
    }

    /** Cuts off all points at or above y, or returns false if the time or the memory ran out on the way. */
    static boolean cut(double[] y, CanonicalSearch search, VertexTree vertices, Memory.Lease lease) {
        List<Vertex> above = vertices.removeAbove(y);
        above.removeIf(vertex -> !search.wants(vertex.bound));
        for (Vertex vertex : above) {
            if (!lease.covers(vertices.size() + y.length)) {
                search.budget().stop(Memory.FULL);
            }
            if (search.budget().expired()) {
                return false;
            }
            replace(vertex, y, above, search, vertices);
        }
        return true;
    }

    private static void replace(
            Vertex vertex, double[] y, List<Vertex> above, CanonicalSearch search, VertexTree vertices) {
        for (int i = 0; i < y.length; i++) {
            if (vertex.x[i] == y[i]) {
                // The cut only touches this vertex's box.
                vertices.add(vertex);
                return;
            }
        }
        boolean[] dominated = dominated(vertex, above);
        for (int i = 0; i < y.length; i++) {
            if (!dominated[i] && y[i] > Double.NEGATIVE_INFINITY) {
                double[] x = vertex.x.clone();
                x[i] = y[i];
                double bound = Math.min(vertex.bound, search.ceiling(x));
                if (search.wants(bound) && search.problem().inConormalSet(x)) {
                    vertices.add(new Vertex(x, bound));
                }
            }
        }
    }

    /**
     * Marks each i for which another vertex w above y falls short of v in coordinate i alone. Lowering that coordinate
     * in both then leaves v under w. Of two that agree in all the others, the lower one's stays, so one always does.
     */
    private static boolean[] dominated(Vertex vertex, List<Vertex> above) {
        boolean[] dominated = new boolean[vertex.x.length];
        for (Vertex other : above) {
            int shortfalls = 0;
            int last = 0;
            for (int i = 0; i < dominated.length && shortfalls < 2; i++) {
                if (other.x[i] < vertex.x[i]) {
                    shortfalls++;
                    last = i;
                }
            }
            dominated[last] |= shortfalls == 1;
        }
        return dominated;
    }
}
