package org.eeopt.monotonic.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polyblock's vertices, in a tree that halves a box along each axis in turn. A cell knows the highest bound and the
 * highest of each coordinate within it, so neither the best vertex nor those above a point take a pass over all.
 */
final class VertexTree {
    private static final int LEAF_SIZE = 24;
    private static final int MOST_DEPTH = 300;

    private final Box box;
    private final double[] low;
    private final double[] high;
    private final Cell root;
    private long size;

    /** Creates an empty tree for vertices in this box. */
    VertexTree(Box box) {
        this.box = box;
        this.low = box.lower.clone();
        this.high = box.upper.clone();
        this.root = new Cell(low.length);
    }

    long size() {
        return size;
    }

    /** Returns the highest bound, or −∞ if there is no vertex. */
    double bound() {
        return root.best == null ? Double.NEGATIVE_INFINITY : root.best.bound;
    }

    @Nullable
    Vertex best() {
        return root.best;
    }

    void add(Vertex vertex) {
        System.arraycopy(box.lower, 0, low, 0, low.length);
        System.arraycopy(box.upper, 0, high, 0, low.length);
        Cell cell = root;
        int depth = 0;
        cell.include(vertex.x, vertex);
        while (cell.left != null && cell.right != null) {
            boolean left = vertex.x[cell.axis] < cell.middle;
            (left ? high : low)[cell.axis] = cell.middle;
            cell = left ? cell.left : cell.right;
            cell.include(vertex.x, vertex);
            depth++;
        }
        cell.vertices.add(vertex);
        size++;
        if (cell.vertices.size() > LEAF_SIZE && depth < MOST_DEPTH) {
            int axis = depth % low.length;
            cell.split(axis, low[axis] + (high[axis] - low[axis]) / 2);
        }
    }

    /** Removes and returns the vertices with no coordinate below that of y. */
    List<Vertex> removeAbove(double[] y) {
        List<Vertex> removed = new ArrayList<>();
        root.removeAbove(y, removed);
        size -= removed.size();
        return removed;
    }

    /** Either a leaf with vertices, or two halves. */
    private static final class Cell {
        private final double[] top;
        private List<Vertex> vertices = new ArrayList<>();
        private @Nullable Vertex best;
        private @Nullable Cell left;
        private @Nullable Cell right;
        private int axis;
        private double middle;

        Cell(int dimension) {
            this.top = new double[dimension];
            Arrays.fill(top, Double.NEGATIVE_INFINITY);
        }

        void include(double[] corner, @Nullable Vertex candidate) {
            for (int i = 0; i < top.length; i++) {
                top[i] = corner[i] > top[i] ? corner[i] : top[i];
            }
            if (best == null || (candidate != null && candidate.bound > best.bound)) {
                best = candidate;
            }
        }

        void split(int along, double at) {
            Cell first = new Cell(top.length);
            Cell second = new Cell(top.length);
            for (Vertex vertex : vertices) {
                Cell half = vertex.x[along] < at ? first : second;
                half.vertices.add(vertex);
                half.include(vertex.x, vertex);
            }
            vertices = List.of();
            left = first;
            right = second;
            axis = along;
            middle = at;
        }

        void removeAbove(double[] y, List<Vertex> removed) {
            if (!Vertex.covers(top, y)) {
                return;
            }
            int before = removed.size();
            if (left != null && right != null) {
                left.removeAbove(y, removed);
                right.removeAbove(y, removed);
            }
            for (int n = vertices.size() - 1; n >= 0; n--) {
                if (Vertex.covers(vertices.get(n).x, y)) {
                    removed.add(vertices.remove(n));
                }
            }
            if (removed.size() > before) {
                refresh();
            }
        }

        private void refresh() {
            Arrays.fill(top, Double.NEGATIVE_INFINITY);
            best = null;
            if (left != null && right != null) {
                include(left.top, left.best);
                include(right.top, right.best);
                if (best == null) {
                    left = null;
                    right = null;
                    vertices = new ArrayList<>();
                }
            }
            for (Vertex vertex : vertices) {
                include(vertex.x, vertex);
            }
        }
    }
}
