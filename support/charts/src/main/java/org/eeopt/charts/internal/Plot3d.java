package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Curves and surfaces in the positive octant, in parallel projection. The viewer faces the origin, in front of three
 * ruled walls, and each axis is scaled to its own range.
 */
public final class Plot3d implements Drawing {
    private final List<String> titles;
    private final List<BiConsumer<Canvas, View>> layers = new ArrayList<>();
    private final List<Key.Entry> entries = new ArrayList<>();
    private final double[] greatest = new double[3];

    /** Creates an empty plot. Each axis title should name its unit. */
    public Plot3d(String xTitle, String yTitle, String zTitle) {
        titles = List.of(xTitle, yTitle, zTitle);
    }

    /** Adds a line with a symbol at each point. */
    public Plot3d curve(Pen pen, double[] x, double[] y, double[] z) {
        return draw(
                pen,
                IntStream.range(0, x.length)
                        .mapToObj(i -> new double[] {x[i], y[i], z[i]})
                        .toList());
    }

    /** Adds a point, or several on a line, with an entry in the legend. */
    public Plot3d named(String name, Pen pen, List<double[]> points) {
        entries.add(new Key.Entry(name, pen, points.size() > 1, true));
        return draw(pen, points);
    }

    /** Adds the shaded {@link Surface} through lines of equally many points. */
    public Plot3d surface(List<List<double[]>> lines) {
        lines.forEach(this::reach);
        layers.add(new Surface(lines)::paint);
        return this;
    }

    private Plot3d draw(Pen pen, List<double[]> points) {
        reach(points);
        layers.add((canvas, view) -> {
            points.stream().map(view::project).forEach(at -> pen.symbol.paint(canvas, pen.color, at.getX(), at.getY()));
            canvas.draw(view.path(points), pen.color, pen.stroke);
        });
        return this;
    }

    private void reach(List<double[]> points) {
        points.forEach(point -> Arrays.setAll(greatest, axis -> Math.max(greatest[axis], point[axis])));
    }

    @Override
    public int pageHeight() {
        return entries.isEmpty() ? Theme.HEIGHT : Theme.HEIGHT * 6 / 5;
    }

    @Override
    public void paint(Canvas canvas, int width, int height) {
        int legend = entries.isEmpty() ? 0 : new Key(entries).paintBelow(canvas, width, height);
        View view = new View(width, height - legend, greatest);
        for (int axis = 0; axis < 3; axis++) {
            paintRules(canvas, view, axis);
        }
        // Each axis is labelled along an outer edge: the two front edges of the floor, and the left wall's upright.
        paintAxis(canvas, view, 0, 1, 0.72, 0.69);
        paintAxis(canvas, view, 1, 0, -0.4, 0.95);
        paintAxis(canvas, view, 2, 0, -1, 0);
        layers.forEach(layer -> layer.accept(canvas, view));
    }

    /** Rules the two walls that contain an axis, at each of its ticks. */
    private static void paintRules(Canvas canvas, View view, int axis) {
        for (int tick = 0; tick <= view.ticks[axis]; tick++) {
            Color color = tick == 0 ? Color.GRAY : Theme.GRID;
            Point2D foot = view.onEdge(axis, tick, axis);
            canvas.draw(new Line2D.Double(foot, view.onEdge(axis, tick, (axis + 1) % 3)), color, Frame.RULE);
            canvas.draw(new Line2D.Double(foot, view.onEdge(axis, tick, (axis + 2) % 3)), color, Frame.RULE);
        }
    }

    /** Paints an axis on the edge at the far end of another, with its text moved outward along (dx, dy). */
    private void paintAxis(Canvas canvas, View view, int axis, int far, double dx, double dy) {
        Point2D from = view.onEdge(axis, 0, far);
        Point2D to = view.onEdge(axis, view.ticks[axis], far);
        canvas.draw(new Line2D.Double(from, to), Color.BLACK, Frame.RULE);
        for (int tick = 0; tick <= view.ticks[axis]; tick++) {
            Point2D at = view.onEdge(axis, tick, far);
            canvas.draw(
                    new Line2D.Double(at.getX(), at.getY(), at.getX() + 5 * dx, at.getY() + 5 * dy),
                    Color.BLACK,
                    Frame.RULE);
            String label = Theme.tickLabel(tick * view.step[axis]);
            Type.SMALL.centre(canvas, label, at.getX() + 24 * dx, at.getY() + 17 * dy, 0);
        }
        Type.NORMAL.centre(
                canvas,
                titles.get(axis),
                (from.getX() + to.getX()) / 2 + 58 * dx,
                (from.getY() + to.getY()) / 2 + 44 * dy,
                Math.atan((to.getY() - from.getY()) / (to.getX() - from.getX())));
    }
}
