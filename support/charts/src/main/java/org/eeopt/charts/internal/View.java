package org.eeopt.charts.internal;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;

/** The ticks of three axes, and the map from data to the picture. */
final class View {
    // Where each axis's unit vector lands, in shares of the picture's width and height, and where the origin does.
    private static final double[] ACROSS = {-0.30, 0.46, 0};
    private static final double[] DOWN = {0.24, 0.14, -0.47};
    private static final Point2D ORIGIN = new Point2D.Double(0.44, 0.50);

    private final int width;
    private final int height;
    final double[] step = new double[3];
    final int[] ticks = new int[3];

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

    /** Returns how far along each axis a point lies, from 0 to 1. */
    double[] shares(double[] point) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> point[axis] / (ticks[axis] * step[axis]))
                .toArray();
    }

    /** Returns the line through these points. */
    Path2D path(List<double[]> points) {
        Path2D path = new Path2D.Double();
        for (double[] point : points) {
            Point2D at = project(point);
            if (path.getCurrentPoint() == null) {
                path.moveTo(at.getX(), at.getY());
            }
            path.lineTo(at.getX(), at.getY());
        }
        return path;
    }

    Point2D project(double[] point) {
        double x = ORIGIN.getX();
        double y = ORIGIN.getY();
        double[] shares = shares(point);
        for (int axis = 0; axis < 3; axis++) {
            x += shares[axis] * ACROSS[axis];
            y += shares[axis] * DOWN[axis];
        }
        return new Point2D.Double(x * width, y * height);
    }
}
