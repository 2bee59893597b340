package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** A marker with a size of its own. Open symbols let a smaller one at the same place show through. */
final class Symbol {
    private final Shape shape;
    private final boolean filled;

    private Symbol(Shape shape, boolean filled) {
        this.shape = shape;
        this.filled = filled;
    }

    static Symbol circle(double radius, boolean filled) {
        return new Symbol(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), filled);
    }

    static Symbol square(double radius, boolean filled) {
        return new Symbol(new Rectangle2D.Double(-radius, -radius, 2 * radius, 2 * radius), filled);
    }

    static Symbol triangle(double radius) {
        Path2D path = new Path2D.Double();
        path.moveTo(0, -radius);
        path.lineTo(0.87 * radius, radius / 2);
        path.lineTo(-0.87 * radius, radius / 2);
        path.closePath();
        return new Symbol(path, false);
    }

    static Symbol cross(double radius) {
        Path2D path = new Path2D.Double();
        path.moveTo(-radius, -radius);
        path.lineTo(radius, radius);
        path.moveTo(-radius, radius);
        path.lineTo(radius, -radius);
        return new Symbol(path, false);
    }

    void paint(Canvas canvas, Color color, double x, double y) {
        Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
        if (filled) {
            canvas.fill(placed, color);
        } else {
            canvas.draw(placed, color, Theme.stroke(1.6f));
        }
    }
}
