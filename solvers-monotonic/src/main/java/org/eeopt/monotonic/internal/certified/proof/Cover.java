package org.eeopt.monotonic.internal.certified.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Prover;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Witness;
import org.jspecify.annotations.Nullable;

/** Walks a {@link Prover}'s tree depth first, and writes each step as it is taken. */
final class Cover implements Witness {
    private final Prover prover;
    private final CertificateText text;

    /** The corners of the box that is on top of the checker's stack. */
    private double[] box = {};

    private boolean closed;
    private double @Nullable [] gap;

    Cover(Prover prover, CertificateText text) {
        this.prover = prover;
        this.text = text;
    }

    /** Writes the tree at an incumbent's threshold. Returns null, or else why it could not be finished. */
    @Nullable
    String write(Incumbent incumbent, Budget budget) {
        Relaxation relaxation = prover.relaxation(incumbent, this);
        double[] root = prover.root(relaxation);
        box = prover.corners(root);
        if (prover.format() > 1) {
            Arrays.setAll(box, n -> 2 * n < box.length ? 0 : Double.POSITIVE_INFINITY);
            fit(root);
        }
        ArrayDeque<double[]> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            if (!budget.takeNode()) {
                return budget.reason();
            }
            double[] node = open.pop();
            box = prover.corners(node);
            closed = false;
            gap = null;
            boolean dropped = relaxation.examine(node) == Relaxation.CLOSED;
            double[] other = node.clone();
            if (dropped ? !closed : !relaxation.split(node, other)) {
                return "rounding errors keep a box from being bounded";
            } else if (!dropped) {
                boolean lowerFirst = split(node, other);
                open.push(lowerFirst ? other : node);
                open.push(lowerFirst ? node : other);
            }
        }
        return null;
    }

    /** Writes the split into two parts, and returns whether the first is the lower. */
    private boolean split(double[] first, double[] second) {
        double[] one = prover.corners(first);
        double[] other = prover.corners(second);
        int edges = one.length / 2;
        int edge = Arrays.mismatch(one, other) % edges;
        boolean lowerFirst = one[edge] < other[edge] || one[edges + edge] < other[edges + edge];
        double[] lower = lowerFirst ? one : other;
        double[] upper = lowerFirst ? other : one;
        text.split(edge, gap == null ? lower[edges + edge] : upper[edge]);
        if (gap != null) {
            box[edges + edge] = upper[edge];
            text.cuts("trim", box, lower, gap);
        }
        return lowerFirst;
    }

    @Override
    public void fit(double[] node) {
        cut("fit", node);
    }

    @Override
    public void trim(double[] node, double... numbers) {
        cut("trim", node, numbers);
    }

    private void cut(String name, double[] node, double... numbers) {
        double[] after = prover.corners(node);
        text.cuts(name, box, after, numbers);
        box = after;
    }

    @Override
    public void close(double... numbers) {
        closed = true;
        text.box(numbers);
    }

    @Override
    public void gap(double... numbers) {
        gap = numbers;
    }
}
