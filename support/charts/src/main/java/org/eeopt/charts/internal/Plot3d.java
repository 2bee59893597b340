package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Curves in the positive octant, in parallel projection. The viewer faces the origin, in front of three ruled walls,
 * and each axis is scaled to its own range.
 */
public final class Plot3d implements Drawing {
    // Where each axis's unit vector lands, in shares of the picture's width and height, and where the origin does.
    private static final double[] ACROSS = {-0.30, 0.46, 0};
    private static final double[] DOWN = {0.24, 0.14, -0.47};
    private static final Point2D ORIGIN = new Point2D.Double(0.44, 0.50);

    private final List<String> titles;
    private final List<Curve> curves = new ArrayList<>();
    private final double[] greatest = new double[3];

    /** Creates an empty plot. Each axis title should name its unit. */
    public Plot3d(String xTitle, String yTitle, String zTitle) {
        titles = List.of(xTitle, yTitle, zTitle);
    }

    private record Curve(Pen pen, List<double[]> points) {}

    /** Adds a line with a symbol at each point. */
    public Plot3d curve(Pen pen, double[] x, double[] y, double[] z) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            double[] point = {x[i], y[i], z[i]};
            Arrays.setAll(greatest, axis -> Math.max(greatest[axis], point[axis]));
            points.add(point);
        }
        curves.add(new Curve(pen, points));
        return this;
    }

    @Override
    public void paint(Canvas canvas, int width, int height) {
        View view = new View(width, height, greatest);
        for (int axis = 0; axis < 3; axis++) {
            paintRules(canvas, view, axis);
        }
        // Each axis is labelled along an outer edge: the two front edges of the floor, and the left wall's upright.
        paintAxis(canvas, view, 0, 1, 0.72, 0.69);
        paintAxis(canvas, view, 1, 0, -0.4, 0.95);
        paintAxis(canvas, view, 2, 0, -1, 0);
        for (Curve curve : curves) {
            Path2D path = new Path2D.Double();
            for (double[] point : curve.points) {
                Point2D at = view.project(point);
                if (path.getCurrentPoint() == null) {
                    path.moveTo(at.getX(), at.getY());
                }
                path.lineTo(at.getX(), at.getY());
                curve.pen.symbol.paint(canvas, curve.pen.color, at.getX(), at.getY());
            }
            canvas.draw(path, curve.pen.color, curve.pen.stroke);
        }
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

    /** The axes' ticks, and the map from data to the picture. */
    private static final class View {
        private final int width;
        private final int height;
        private final double[] step = new double[3];
        private final int[] ticks = new int[3];

        View(int width, int height, double[] greatest) {
            this.width = width;
            this.height = height;
            for (int axis = 0; axis < 3; axis++) {
                step[axis] = Scale.roundUp(greatest[axis] > 0 ? greatest[axis] / 5 : 1);
                ticks[axis] = Math.max(1, (int) Math.ceil(greatest[axis] / step[axis]));
            }
        }

        /** Returns the place of a tick, moved to the far end of another axis. If that is its own, it stays. */
        Point2D onEdge(int axis, int tick, int far) {
            double[] point = new double[3];
            point[far] = ticks[far] * step[far];
            point[axis] = tick * step[axis];
            return project(point);
        }

        Point2D project(double[] point) {
            double x = ORIGIN.getX();
            double y = ORIGIN.getY();
            for (int axis = 0; axis < 3; axis++) {
                double share = point[axis] / (ticks[axis] * step[axis]);
                x += share * ACROSS[axis];
                y += share * DOWN[axis];
            }
            return new Point2D.Double(x * width, y * height);
        }
    }
}
