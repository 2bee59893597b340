package org.eeopt.campaigns.internal.folder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.spec.GridAxis;
import org.eeopt.charts.internal.Axis;
import org.eeopt.charts.internal.Canvas;
import org.eeopt.charts.internal.Drawing;
import org.eeopt.charts.internal.Key;
import org.eeopt.charts.internal.Marks;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;

/**
 * Means with their intervals, along one axis of a grid. Numbers get curves in bands, and words get symbols with bars.
 *
 * @param axis what runs across
 * @param curves the curves, of which at least one has a mean
 * @param quantity the name of the means
 * @param unit their unit, or empty
 */
record MeansPlot(GridAxis axis, List<Curve> curves, String quantity, String unit) implements Drawing {
    private static final int MOST_SYMBOLS = 30;
    private static final double WIDE_ACROSS = 100;
    private static final double WIDE_UP = 1000;

    /** One solver's figures at each of the axis's values. NaN stands for none. */
    static final class Curve {
        private final String name;
        private final double[] mean;
        private final double[] halfWidth;

        Curve(String name, double[] mean, double[] halfWidth) {
            this.name = name;
            this.mean = mean;
            this.halfWidth = halfWidth;
        }
    }

    @Override
    public void paint(Canvas canvas, int width, int height) {
        Key key = new Key(IntStream.range(0, curves.size())
                .mapToObj(index -> new Key.Entry(curves.get(index).name, pen(index), true, true))
                .toList());
        plot().paint(canvas, width, height - key.paintBelow(canvas, width, height));
    }

    private Pen pen(int curve) {
        return axis.isNumeric() && axis.cells().size() > MOST_SYMBOLS
                ? Pen.of(curve).bare()
                : Pen.of(curve);
    }

    /** Returns whether the means are positive and so far apart that a linear axis would hide the small ones. */
    private boolean isLogarithmicUp() {
        DoubleSummaryStatistics means = range(0);
        return !unit.equals("%") && means.getMin() > 0 && means.getMax() >= WIDE_UP * means.getMin();
    }

    /** Returns whether the axis's values span decades, and lie more evenly on a logarithmic scale. */
    private boolean isLogarithmicAcross() {
        double[] x = Arrays.stream(positions()).sorted().toArray();
        double last = x[x.length - 1];
        return axis.isNumeric()
                && !axis.unit().startsWith("dB")
                && x[0] > 0
                && last >= WIDE_ACROSS * x[0]
                && x[(x.length - 1) / 2] < last / 4;
    }

    private double[] positions() {
        return IntStream.range(0, axis.cells().size())
                .mapToDouble(
                        i -> axis.isNumeric() ? Double.parseDouble(axis.cells().get(i)) : i)
                .toArray();
    }

    /** Returns the range of the means, each moved by so many half-widths. */
    private DoubleSummaryStatistics range(int side) {
        return curves.stream()
                .flatMapToDouble(curve -> IntStream.range(0, curve.mean.length)
                        .mapToDouble(i ->
                                curve.mean[i] + (Double.isFinite(curve.halfWidth[i]) ? side * curve.halfWidth[i] : 0)))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private Drawing plot() {
        boolean logUp = isLogarithmicUp();
        boolean logAcross = isLogarithmicAcross();
        double least = range(0).getMin();
        // An interval of a few drops can dwarf the means, and is cut where the quantity itself ends.
        double most = unit.equals("%") ? Math.min(100, range(1).getMax()) : range(1).getMax();
        Axis across = Axis.fixed(axis.name(), axis.unit(), logAcross ? new double[0] : positions());
        Axis up = logUp || unit.equals("%")
                ? Axis.fixed(quantity, unit, logUp ? new double[0] : new double[] {most})
                : Axis.of(quantity, unit, least, most);
        double bottom = logUp
                ? Math.pow(10, Math.floor(Math.log10(least)))
                : least < 0 ? range(-1).getMin() : 0;
        double top = most > bottom ? most : bottom + up.factor();
        double[] x = across.scale(positions());
        DoubleSummaryStatistics span = Arrays.stream(x).summaryStatistics();
        Plot plot = new Plot(across.title(), up.title(), Plot.Legend.NONE);
        if (logUp) {
            plot.logarithmicY();
        }
        if (logAcross) {
            plot.logarithmicX();
        }
        double margin = axis.isNumeric() ? 0 : 0.5;
        plot.spanning(
                new double[] {span.getMin() - margin, span.getMax() + margin}, up.scale(new double[] {bottom, top}));
        int[] order = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .mapToInt(i -> i)
                .toArray();
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            double aside = axis.isNumeric() ? 0 : (index - (curves.size() - 1) / 2.0) * 0.6 / curves.size();
            double[] at = each(order, i -> x[i] + aside);
            double[] mean = up.scale(each(order, i -> curve.mean[i]));
            double[] low = up.scale(each(order, i -> Math.max(bottom, curve.mean[i] - curve.halfWidth[i])));
            double[] high = up.scale(each(order, i -> Math.min(top, curve.mean[i] + curve.halfWidth[i])));
            intervals(plot, pen(index), at, low, high);
            if (Arrays.stream(mean).noneMatch(Double::isFinite)) {
                continue;
            }
            if (axis.isNumeric()) {
                plot.curve("curve " + index, pen(index), at, mean);
            } else {
                plot.points("curve " + index, pen(index), at, mean);
            }
        }
        return axis.isNumeric() ? plot : new Marks(plot, across.title(), axis.cells());
    }

    /** Shades each stretch of neighbours that have intervals. A point that stands alone gets a bar. */
    private void intervals(Plot plot, Pen pen, double[] x, double[] low, double[] high) {
        int start = 0;
        while (start < x.length) {
            int end = start + 1;
            if (Double.isFinite(low[start])) {
                while (axis.isNumeric() && end < x.length && Double.isFinite(low[end])) {
                    end++;
                }
                plot.between(
                        pen,
                        Arrays.copyOfRange(x, start, end),
                        Arrays.copyOfRange(low, start, end),
                        Arrays.copyOfRange(high, start, end));
            }
            start = end;
        }
    }

    private static double[] each(int[] order, IntToDoubleFunction value) {
        return Arrays.stream(order).mapToDouble(value).toArray();
    }
}
