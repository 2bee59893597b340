package org.eeopt.files.internal.stacks;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.arrays.NumericArray;
import org.jspecify.annotations.Nullable;

/**
 * An array with a value for each link: K values that all networks share, or K for each network, in either order. Axes
 * of length 1 do not count. Threads may share it.
 */
public final class LinkArray implements Closeable {
    private enum Order {
        SHARED,
        ROWS,
        COLUMNS
    }

    private final String file;
    private final String label;
    private final NumericArray array;
    private final LinkLayout layout;
    private final int[] shape;

    /** The axes that are longer than 1, of which the first has the rows and the last has the columns. */
    private final int[] axes;

    private final int rows;
    private final int columns;
    private @Nullable Order order;
    private double @Nullable [] shared;

    private LinkArray(String file, String label, NumericArray array, LinkLayout layout) {
        this.file = file;
        this.label = label;
        this.array = array;
        this.layout = layout;
        int[] lengths = array.shape();
        shape = lengths;
        axes = IntStream.range(0, lengths.length)
                .filter(axis -> lengths[axis] > 1)
                .toArray();
        if (array.isComplex()) {
            throw new InvalidProblemException(file, "is complex, but " + label + " takes real numbers");
        }
        if (axes.length > 2) {
            throw StackShape.refusal(file, shape, "but " + label + " takes K values, or K for each network");
        }
        rows = axes.length == 0 ? 1 : shape[axes[0]];
        columns = axes.length == 2 ? shape[axes[1]] : 1;
        order = layout.links() == 0 ? null : orderFor(layout.kept());
    }

    /**
     * Opens FILE or FILE:name, and checks it against the networks as far as they are known.
     *
     * @param label what messages call the values
     * @param notes is told how the file is read, and warned if that is in doubt
     */
    public static LinkArray open(String file, String label, LinkLayout layout, Consumer<String> notes)
            throws IOException {
        NumericArray array = NetworkStack.array(file, true);
        try {
            LinkArray values = new LinkArray(file, label, array, layout);
            values.describe(notes);
            return values;
        } catch (RuntimeException e) {
            array.close();
            throw e;
        }
    }

    private synchronized void describe(Consumer<String> notes) {
        String reading = order == null
                ? ""
                : switch (order) {
                    case SHARED -> ", for all networks";
                    case ROWS -> ", a row for each network";
                    case COLUMNS -> ", a column for each network";
                };
        notes.accept("reading " + file + " (" + array.description() + "): " + StackShape.size(shape) + " for " + label
                + reading + "; bare numbers, so W, bit/s or a linear ratio");
        if (order == Order.ROWS && rows == columns && layout.stackedLast() && layout.networksIn() == null) {
            notes.accept("warning: " + file + ": there are as many networks as links, so each row is read as a"
                    + " network, although the channels are stacked last. If each column is one, set "
                    + layout.option() + " to columns; to confirm, set it to rows");
        }
    }

    private Order orderFor(int links) {
        if (axes.length == 0) {
            // In a column of text, a spoilt cell passes for a title or a blank line, and may leave one number.
            if (links > 1 && array.description().startsWith("text")) {
                throw wrongWidth(links);
            }
            return Order.SHARED;
        }
        boolean byRows = layout.fits(columns, links) && counts(rows);
        if (axes.length == 1 && !byRows && layout.fits(rows, links)) {
            return Order.SHARED;
        }
        boolean byColumns = axes.length == 2 && layout.fits(rows, links) && counts(columns);
        if (byRows && byColumns) {
            // K × 1 × N, as MATLAB stacks vectors, leaves no doubt.
            boolean stackOfVectors = array.stacksLast() && axes[1] > 1 && layout.networksIn() == null;
            return layout.asksForColumns() || stackOfVectors ? Order.COLUMNS : Order.ROWS;
        }
        if (byRows || byColumns) {
            return byRows ? Order.ROWS : Order.COLUMNS;
        }
        if (layout.fits(columns, links) || layout.fits(rows, links)) {
            throw wrongCount(layout.networks().orElseThrow(), layout.fits(columns, links) ? rows : columns);
        }
        throw wrongWidth(links);
    }

    private boolean counts(int networks) {
        return layout.networks().orElse(networks) == networks;
    }

    private InvalidProblemException wrongCount(long networks, int found) {
        return new InvalidProblemException(
                file, "needs values of " + label + " for each network, " + networks + " in all, but has " + found);
    }

    private InvalidProblemException wrongWidth(int links) {
        String widths = layout.links() > links ? links + " or " + layout.links() : String.valueOf(links);
        return StackShape.refusal(
                file,
                shape,
                "but " + label + " needs a value for each of " + widths + " links, or as many for each network. It was"
                        + " read as " + array.description());
    }

    /** Checks that the array can suit a problem of so many links. */
    public void checkLinks(int links) {
        orderFor(links);
    }

    /** Checks, once all networks are known, that the array has no more and no fewer. */
    public synchronized void checkCount(long networks) {
        int found = order == Order.ROWS ? rows : columns;
        if (order != null && order != Order.SHARED && found != networks) {
            throw wrongCount(networks, found);
        }
    }

    /** Returns the values of a network's first links. The first network that fits decides the order for all. */
    public synchronized double[] values(long index, int links) throws IOException {
        if (order == null) {
            order = orderFor(links);
        }
        if (axes.length > 0 && !layout.fits(order == Order.ROWS ? columns : rows, links)) {
            throw wrongWidth(links);
        }
        int networks = order == Order.ROWS ? rows : columns;
        if (order != Order.SHARED && index >= networks) {
            throw new InvalidProblemException(
                    file, "needs values of " + label + " for each network, but ends after " + networks);
        }
        double[] all = read((int) index);
        double[] kept = new double[links];
        Arrays.setAll(kept, k -> all[all.length == 1 ? 0 : k]);
        return kept;
    }

    private double[] read(int index) throws IOException {
        try {
            if (order != Order.SHARED) {
                return array.slice(axes[order == Order.ROWS ? 0 : 1], index).re;
            }
            if (shared == null) {
                shared = array.all().re;
            }
            return shared;
        } catch (IOException e) {
            throw new UnreadableArrayException(file, e);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        array.close();
    }
}
