package org.eeopt.campaigns.internal.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A plot with two axes, built up by its methods. Later series are painted over earlier ones. */
public final class Plot implements Drawing {
    /** A cloud keeps one point in each cell of a raster this fine, whose cells are smaller than its specks. */
    private static final int CLOUD_CELLS = 250;

    /** The opacity of a band, out of 255: light enough for four to overlap behind their curves. */
    private static final int BAND_ALPHA = 45;

    private final XYChart chart = new XYChart(Theme.WIDTH, Theme.HEIGHT);
    private boolean doubling;
    private int bands;

    /** Where the legend stands. */
    public enum Legend {
        /** In the upper right corner. */
        TOP_RIGHT(LegendPosition.InsideNE),
        /** In the upper left corner. */
        TOP_LEFT(LegendPosition.InsideNW),
        /** In the lower left corner. */
        BOTTOM_LEFT(LegendPosition.InsideSW),
        /** In the lower right corner. */
        BOTTOM_RIGHT(LegendPosition.InsideSE),
        /** Beside the plot, for curves that leave no corner free. */
        BESIDE(LegendPosition.OutsideE);

        private final LegendPosition position;

        Legend(LegendPosition position) {
            this.position = position;
        }
    }

    /** Creates an empty plot. Each axis title should name its unit. */
    public Plot(String xTitle, String yTitle, Legend legend) {
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE)
                .setChartTitleVisible(false)
                .setChartPadding(12)
                .setPlotBorderColor(Color.GRAY)
                .setPlotContentSize(0.94)
                .setLegendPosition(legend.position)
                .setLegendFont(Theme.SMALL_FONT)
                .setLegendBorderColor(Theme.GRID)
                .setLegendPadding(7)
                .setLegendSeriesLineLength(40)
                .setMarkerSize(14);
        style.setAxisTitleFont(Theme.FONT)
                .setAxisTickLabelsFont(Theme.SMALL_FONT)
                .setPlotGridLinesColor(Theme.GRID)
                .setPlotGridLinesStroke(Theme.stroke(0.8f))
                .setXAxisTickMarkSpacingHint(55)
                .setYAxisTickMarkSpacingHint(50)
                .setXAxisTickLabelsFormattingFunction(Theme::tickLabel)
                .setYAxisTickLabelsFormattingFunction(Theme::tickLabel);
    }

    /** Makes the horizontal axis logarithmic. */
    public Plot logarithmicX() {
        chart.getStyler()
                .setXAxisLogarithmic(true)
                .setXAxisLogarithmicDecadeOnly(true)
                .setXAxisTickLabelsFormattingFunction(Theme::decadeLabel);
        return this;
    }

    /** Makes the vertical axis logarithmic. */
    public Plot logarithmicY() {
        chart.getStyler()
                .setYAxisLogarithmic(true)
                .setYAxisLogarithmicDecadeOnly(true)
                .setYAxisTickLabelsFormattingFunction(Theme::decadeLabel);
        return this;
    }

    /** Makes the horizontal axis logarithmic, with labels at powers of two. Call it before adding a series. */
    public Plot doublingX() {
        doubling = true;
        chart.getStyler()
                .setXAxisTickMarkSpacingHint(40)
                .setXAxisTickLabelsFormattingFunction(x -> Theme.tickLabel(Math.pow(2, x)));
        return this;
    }

    /** Starts the vertical axis at zero. */
    public Plot fromZero() {
        chart.getStyler().setYAxisMin(0.0);
        return this;
    }

    /** Leaves the legend out. */
    Plot withoutLegend() {
        chart.getStyler().setLegendVisible(false);
        return this;
    }

    /** Leaves out the horizontal axis's labels, title and grid. */
    Plot withoutAxisX() {
        chart.getStyler()
                .setXAxisTicksVisible(false)
                .setXAxisTitleVisible(false)
                .setPlotGridVerticalLinesVisible(false);
        return this;
    }

    /** Returns where a value of the horizontal axis was last painted. */
    double screenX(double x) {
        return chart.getScreenXFromChart(x);
    }

    /** Makes the axes reach from the first of two unseen points to the second, with ticks at round numbers. */
    Plot spanning(double[] x, double[] y) {
        add("corners", Pen.FIRST, x, y)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.NONE)
                .setShowInLegend(false);
        return roundTicks(x, y);
    }

    /** Widens the legend's margin, so that no name touches its box. */
    Plot roomyLegend() {
        chart.getStyler().setLegendPadding(12);
        return this;
    }

    /**
     * Keeps the ticks at round numbers for a series of these points. XChart puts ticks at the data wherever they are
     * evenly spaced, so this adds an unseen point that breaks the spacing.
     */
    Plot roundTicks(double[] x, double[] y) {
        int last = x.length - 1;
        double share = 1 / Math.PI;
        double[] unevenX = {x[0] + share * (x[last] - x[0])};
        double[] unevenY = {y[0] + share * (y[last] - y[0])};
        add("uneven", Pen.FIRST, unevenX, unevenY).setMarker(SeriesMarkers.NONE).setShowInLegend(false);
        return this;
    }

    /** Adds a line with a symbol at each point. */
    public Plot curve(String name, Pen pen, double[] x, double[] y) {
        add(name, pen, x, y);
        return this;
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
    Plot between(Pen pen, double[] x, double[] low, double[] high) {
        double[] outlineX = new double[2 * x.length];
        double[] outlineY = new double[outlineX.length];
        for (int i = 0; i < x.length; i++) {
            int back = outlineX.length - 1 - i;
            outlineX[i] = x[i];
            outlineX[back] = x[i];
            outlineY[i] = high[i];
            outlineY[back] = low[i];
        }
        XYSeries series = add("band " + bands++, pen, outlineX, outlineY);
        if (x.length == 1) {
            series.setMarker(SeriesMarkers.NONE)
                    .setLineStyle(Theme.stroke(1.4f))
                    .setShowInLegend(false);
            return this;
        }
        series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea).setMarker(SeriesMarkers.NONE);
        series.setLineStyle(SeriesLines.NONE).setShowInLegend(false);
        series.setFillColor(new Color(pen.color.getRed(), pen.color.getGreen(), pen.color.getBlue(), BAND_ALPHA));
        return this;
    }

    /** Adds a line without symbols. */
    public Plot line(String name, Pen pen, double[] x, double[] y) {
        // Dashes start anew at each point, so the inner points of a level stretch would make it look solid.
        int[] corners = IntStream.range(0, y.length)
                .filter(i -> i == 0 || i == y.length - 1 || y[i] != y[i - 1] || y[i] != y[i + 1])
                .toArray();
        add(name, pen, pick(x, corners), pick(y, corners)).setMarker(SeriesMarkers.NONE);
        return this;
    }

    /** Adds symbols without a line. */
    public Plot points(String name, Pen pen, double[] x, double[] y) {
        add(name, pen, x, y).setLineStyle(SeriesLines.NONE);
        return this;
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

    @Override
    public void paint(Graphics2D graphics, int width, int height) {
        chart.paint(graphics, width, height);
    }

    private XYSeries add(String name, Pen pen, double[] x, double[] y) {
        XYSeries series = chart.addSeries(
                name,
                doubling ? Arrays.stream(x).map(v -> Math.log(v) / Math.log(2)).toArray() : x,
                y);
        series.setMarker(pen.marker).setMarkerColor(pen.color);
        series.setLineStyle(pen.stroke).setLineColor(pen.color);
        return series;
    }

    private static double span(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
