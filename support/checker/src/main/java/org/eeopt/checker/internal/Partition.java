package org.eeopt.checker.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * Walks a certificate's tree over a {@link Space}. The file gives only cuts, and this class computes every part from
 * them, so the parts cover the root whatever the file says. Each must be closed before the walk may end.
 */
final class Partition {
    /** Some 16 MB of open boxes, which is far more than a search has. A box's objects take as much as four edges. */
    private static final int MOST_OPEN_EDGES = 1 << 20;

    private final Space space;
    private final Lines lines;
    private final ArrayDeque<Box> open = new ArrayDeque<>();
    private long boxes;
    private long slabs;

    Partition(Space space, Lines lines) {
        this.space = space;
        this.lines = lines;
    }

    /** Reads the tree, and returns only if the objective is at most the level everywhere. */
    void check() throws IOException, Rejection {
        open.push(space.root());
        while (!open.isEmpty()) {
            String[] line = lines.next();
            int with = Arrays.asList(line).indexOf("with");
            String[] words = with < 0 ? line : Arrays.copyOf(line, with);
            double[] numbers = numbers(line, with < 0 ? line.length : with + 1);
            Box box = open.pop();
            switch (words.length == 0 ? "end" : words[0]) {
                case "split" -> split(words, box);
                case "trim" -> trim(words, box, numbers);
                case "fit" -> fit(words, box);
                case "box" -> close(words, box, numbers);
                case "end" -> throw lines.reject("a box is missing, so the parts do not cover all powers");
                default -> throw lines.reject("it must start with split, trim, fit, box or end");
            }
        }
    }

    private double[] numbers(String[] line, int from) throws Rejection {
        double[] numbers = new double[space.numbers()];
        if (line.length - from > numbers.length) {
            throw lines.reject("a bound takes at most " + numbers.length + " numbers here");
        }
        for (int n = from; n < line.length; n++) {
            numbers[n - from] = lines.signed(line[n]);
        }
        return numbers;
    }

    private void close(String[] words, Box box, double[] numbers) throws Rejection {
        if (words.length != 1
                || !(box.isEmpty()
                        || space.bound(box, numbers).closesBox()
                        || space.implied(box).isEmpty())) {
            throw lines.reject("the bound is not proved on this box");
        }
        boxes++;
    }

    private void split(String[] words, Box box) throws Rejection {
        if (words.length != 3) {
            throw lines.reject("a split has an edge and a value");
        } else if (open.size() * (box.edges() + 4L) > MOST_OPEN_EDGES) {
            throw lines.reject("the splits are nested too deeply");
        }
        int edge = edge(words, 1, box);
        double above = space.after(edge, lines.number(words[2]));
        Box upper = box.copy();
        upper.raise(edge, above);
        box.lower(edge, space.before(edge, above));
        open.push(upper);
        open.push(box);
    }

    private void trim(String[] words, Box box, double[] numbers) throws Rejection {
        Bound bound = box.isEmpty() ? null : space.bound(box, numbers);
        Box kept = box.copy();
        for (int n = 1; n < words.length; n += 3) {
            int edge = edge(words, n, box);
            boolean keepsAbove = keepsAbove(words, n);
            double at = lines.number(words[n + 2]);
            double from = kept.low()[edge];
            double to = kept.high()[edge];
            if (keepsAbove) {
                to = Math.min(to, space.before(edge, at));
            } else {
                from = Math.max(from, space.after(edge, at));
            }
            if (cut(kept, edge, keepsAbove, at)
                    && from <= to
                    && bound != null
                    && !bound.closesSlab(edge, from, to)
                    && !space.implied(box).isEmpty()) {
                throw lines.reject("the bound is not proved on the slab of edge " + edge);
            }
            slabs++;
        }
        open.push(kept);
    }

    /** Moves each end that is named, but no further than the space implies. */
    private void fit(String[] words, Box box) throws Rejection {
        Box implied = box.isEmpty() ? box : space.implied(box);
        for (int n = 1; n < words.length; n += 3) {
            int edge = edge(words, n, box);
            boolean keepsAbove = keepsAbove(words, n);
            double at = lines.number(words[n + 2]);
            cut(
                    box,
                    edge,
                    keepsAbove,
                    keepsAbove ? Math.min(at, implied.low()[edge]) : Math.max(at, implied.high()[edge]));
        }
        open.push(implied.isEmpty() ? box.emptied() : box);
    }

    /** Keeps what lies at or beyond a value, and returns whether an end moved. */
    private boolean cut(Box box, int edge, boolean keepsAbove, double at) {
        return keepsAbove
                ? box.raise(edge, space.after(edge, space.before(edge, at)))
                : box.lower(edge, space.before(edge, space.after(edge, at)));
    }

    private boolean keepsAbove(String[] words, int at) throws Rejection {
        if (at + 2 >= words.length || !(words[at + 1].equals(">") || words[at + 1].equals("<"))) {
            throw lines.reject("each cut has an edge, > or <, and a value");
        }
        return words[at + 1].equals(">");
    }

    private int edge(String[] words, int at, Box box) throws Rejection {
        return lines.index(lines.number(words[at]), box.edges(), "edges");
    }

    long boxes() {
        return boxes;
    }

    long slabs() {
        return slabs;
    }
}
