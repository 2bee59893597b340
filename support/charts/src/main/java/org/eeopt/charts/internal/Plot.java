package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A plot with two axes, built up by its methods. Later series are painted over earlier ones, and a point that is not a
 * number breaks its line. The chart libraries measure their text with Java's font system, which {@link Glyphs} avoids.
 */
public final class Plot implements Drawing {
    /** A cloud keeps one point in each cell of a raster this fine, whose cells are smaller than its specks. */
    private static final int CLOUD_CELLS = 250;

    private static final int INSET = 8;

    private final String xTitle;
    private final String yTitle;
    private final Legend legend;
    private final List<double[]> across = new ArrayList<>();
    private final List<double[]> up = new ArrayList<>();
    private final List<BiConsumer<Canvas, Frame>> layers = new ArrayList<>();
    private final List<Key.Entry> entries = new ArrayList<>();
    private Scale.Spacing xSpacing = Scale.Spacing.LINEAR;
    private Scale.Spacing ySpacing = Scale.Spacing.LINEAR;
    private List<String> rowNames = List.of();
    private double floor = Double.NEGATIVE_INFINITY;
    private boolean cornered;

    /** Where the legend stands. */
    public enum Legend {
        /** In the upper right corner. */
        TOP_RIGHT,
        /** In the upper left corner. */
        TOP_LEFT,
        /** In the lower left corner. */
        BOTTOM_LEFT,
        /** In the lower right corner. */
        BOTTOM_RIGHT,
        /** Beside the plot, for curves that leave no corner free. */
        BESIDE,
        /** Under the plot. */
        BELOW,
        /** Nowhere. */
        NONE
    }

    /** Creates an empty plot. Each axis title should name its unit. */
    public Plot(String xTitle, String yTitle, Legend legend) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        this.legend = legend;
    }

    /** Makes the horizontal axis logarithmic. */
    public Plot logarithmicX() {
        xSpacing = Scale.Spacing.DECADES;
        return this;
    }

    /** Makes the horizontal axis logarithmic from 1 on, with a place for 0 before that. */
    public Plot countingX() {
        xSpacing = Scale.Spacing.COUNTS;
        return this;
    }

    /** Makes the vertical axis logarithmic. */
    public Plot logarithmicY() {
        ySpacing = Scale.Spacing.DECADES;
        return this;
    }

    /** Makes the horizontal axis logarithmic, with labels at powers of two. */
    public Plot doublingX() {
        xSpacing = Scale.Spacing.DOUBLINGS;
        return this;
    }

    /** Labels the horizontal axis at whole numbers only. */
    public Plot wholeX() {
        xSpacing = Scale.Spacing.WHOLE;
        return this;
    }

    /** Labels the vertical axis with names, which stand at 0, 1 and so on. */
    public Plot namedY(List<String> names) {
        rowNames = names;
        return spanning(new double[0], new double[] {-0.4, names.size() - 0.6});
    }

    /** Starts the vertical axis at zero. */
    public Plot fromZero() {
        floor = 0;
        return spanning(new double[0], new double[] {0});
    }

    /** Puts the origin in the corner, for linear axes and values that are not negative. */
    public Plot fromOrigin() {
        cornered = true;
        return spanning(new double[] {0}, new double[] {0});
    }

    /** Makes the axes reach these values. */
    public Plot spanning(double[] x, double[] y) {
        across.add(x);
        up.add(y);
        return this;
    }

    /** Adds a line with a symbol at each point. */
    public Plot curve(String name, Pen pen, double[] x, double[] y) {
        return add(new Key.Entry(name, pen, true, true), x, y);
    }

    /** Adds a line without symbols. */
    public Plot line(String name, Pen pen, double[] x, double[] y) {
        // The inner points of a level stretch only make vector files large.
        int[] corners = IntStream.range(0, y.length)
                .filter(i -> i == 0 || i == y.length - 1 || y[i] != y[i - 1] || y[i] != y[i + 1])
                .toArray();
        return add(new Key.Entry(name, pen, true, false), pick(x, corners), pick(y, corners));
    }

    /** Adds symbols without a line. */
    public Plot points(String name, Pen pen, double[] x, double[] y) {
        return add(new Key.Entry(name, pen, false, true), x, y);
    }

    /** Adds symbols that have no entry in the legend. */
    public Plot marks(Pen pen, double[] x, double[] y) {
        return draw(new Key.Entry("", pen, false, true), x, y);
    }

    /** Adds a thin level line, such as an interval, which has no entry in the legend. */
    public Plot bar(Pen pen, double from, double to, double y) {
        return draw(new Key.Entry("", pen.fine(), true, false), new double[] {from, to}, new double[] {y, y});
    }

    /** Adds an upright line through the whole plot, with its name along its foot. One at no finite x is left out. */
    public Plot upright(String name, Pen pen, double x) {
        if (Double.isFinite(x)) {
            layers.add((canvas, frame) -> frame.paintUpright(canvas, name, pen, x));
        }
        return spanning(new double[] {x}, new double[0]);
    }

    /** Adds thousands of points as specks. Those that others would hide are left out, to keep vector files small. */
    public Plot cloud(String name, double[] x, double[] y) {
        double xCell = span(x) / CLOUD_CELLS;
        double yCell = span(y) / CLOUD_CELLS;
        Set<Long> taken = new HashSet<>();
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> taken.add(Math.round(x[i] / xCell) * 2 * CLOUD_CELLS + Math.round(y[i] / yCell)))
                .toArray();
        return points(name, Pen.CLOUD, pick(x, shown), pick(y, shown));
    }

    /**
     * Shades y ± halfWidth in a pen's colour, with no entry in the legend. Points whose half-width is NaN are left out.
     * It lies behind the series that are added after it.
     */
    public Plot band(Pen pen, double[] x, double[] y, double[] halfWidth) {
        int[] known = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(y[i] + halfWidth[i]))
                .toArray();
        if (known.length < 2) {
            return this;
        }
        return between(
                pen,
                pick(x, known),
                Arrays.stream(known).mapToDouble(i -> y[i] - halfWidth[i]).toArray(),
                Arrays.stream(known).mapToDouble(i -> y[i] + halfWidth[i]).toArray());
    }

    /** Shades the area between two curves. For a single point, that is a bar. */
    public Plot between(Pen pen, double[] x, double[] low, double[] high) {
        double[] outlineX = new double[2 * x.length];
        double[] outlineY = new double[outlineX.length];
        for (int i = 0; i < x.length; i++) {
            int back = outlineX.length - 1 - i;
            outlineX[i] = x[i];
            outlineX[back] = x[i];
            outlineY[i] = high[i];
            outlineY[back] = low[i];
        }
        layers.add((canvas, frame) -> {
            Path2D outline = path(frame, outlineX, outlineY);
            if (x.length == 1) {
                canvas.draw(outline, pen.color, Theme.stroke(1.4f));
            } else {
                canvas.fill(outline, pen.shade());
            }
        });
        return spanning(outlineX, outlineY);
    }

    /** Shades all that lies below and to the left of a boundary, which runs from the lower right to the upper left. */
    public Plot region(Pen pen, double[] x, double[] y) {
        layers.add((canvas, frame) -> {
            Rectangle2D box = frame.box();
            Path2D outline = path(frame, x, y);
            outline.lineTo(box.getMinX(), frame.y(y[y.length - 1]));
            outline.lineTo(box.getMinX(), box.getMaxY());
            outline.lineTo(frame.x(x[0]), box.getMaxY());
            canvas.fill(outline, pen.shade());
        });
        return spanning(x, y);
    }

    @Override
    public void paint(Canvas canvas, int width, int height) {
        paint(canvas, width, height, Frame.Foot.LABELS, 0);
    }

    /** Paints the plot, and returns its frame. */
    Frame paint(Canvas canvas, int width, int height, Frame.Foot foot, double labelRoom) {
        Key key = new Key(entries);
        Scale xScale = new Scale(xSpacing, values(across));
        Scale yScale = new Scale(ySpacing, values(up).map(y -> Math.max(floor, y))).named(rowNames);
        if (cornered) {
            xScale.startAtZero();
            yScale.startAtZero();
        }
        Frame frame = new Frame(
                xScale,
                yScale,
                width - (legend == Legend.BESIDE ? key.boxWidth() + INSET : 0),
                height - (legend == Legend.BELOW ? key.paintBelow(canvas, width, height) : 0),
                foot,
                labelRoom);
        frame.paintVertical(canvas, yTitle);
        frame.paintHorizontal(canvas, xTitle);
        layers.forEach(layer -> layer.accept(canvas, frame));
        Rectangle2D box = frame.box();
        canvas.draw(box, Color.BLACK, Frame.RULE);
        double left = box.getMinX() + INSET;
        double right = box.getMaxX() - INSET - key.boxWidth();
        double top = box.getMinY() + INSET;
        double bottom = box.getMaxY() - INSET - key.boxHeight();
        switch (legend) {
            case TOP_RIGHT -> key.paintBox(canvas, right, top);
            case TOP_LEFT -> key.paintBox(canvas, left, top);
            case BOTTOM_LEFT -> key.paintBox(canvas, left, bottom);
            case BOTTOM_RIGHT -> key.paintBox(canvas, right, bottom);
            case BESIDE -> key.paintBox(canvas, box.getMaxX() + 1.5 * INSET, (top + bottom) / 2);
            case BELOW, NONE -> {}
        }
        return frame;
    }

    private Plot add(Key.Entry entry, double[] x, double[] y) {
        entries.add(entry);
        return draw(entry, x, y);
    }

    private Plot draw(Key.Entry entry, double[] x, double[] y) {
        Pen pen = entry.pen();
        layers.add((canvas, frame) -> {
            if (entry.line()) {
                canvas.draw(path(frame, x, y), pen.color, pen.stroke);
            }
            for (int i = 0; entry.symbol() && i < x.length; i++) {
                if (Double.isFinite(frame.x(x[i]) + frame.y(y[i]))) {
                    pen.symbol.paint(canvas, pen.color, frame.x(x[i]), frame.y(Math.max(floor, y[i])));
                }
            }
        });
        return spanning(x, y);
    }

    private Path2D path(Frame frame, double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            double right = frame.x(x[i]);
            double down = frame.y(Math.max(floor, y[i]));
            boolean shown = Double.isFinite(right + down);
            if (shown && joined) {
                path.lineTo(right, down);
            } else if (shown) {
                path.moveTo(right, down);
            }
            joined = shown;
        }
        return path;
    }

    private static DoubleStream values(List<double[]> series) {
        return series.stream().flatMapToDouble(Arrays::stream);
    }

    private static double span(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
