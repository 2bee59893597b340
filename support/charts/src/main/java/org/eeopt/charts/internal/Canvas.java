package org.eeopt.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture as a list of shapes, from back to front, with y pointing down. Text is shapes too. */
public final class Canvas {
    private final List<Mark> marks = new ArrayList<>();
    private final int height;
    private double top;

    /** A shape that is filled if it has no stroke, and else outlined. */
    record Mark(Shape shape, Color color, @Nullable BasicStroke stroke) {}

    Canvas(int height) {
        this.height = height;
    }

    int height() {
        return height;
    }

    void fill(Shape shape, Color color) {
        marks.add(new Mark(placed(shape), color, null));
    }

    void draw(Shape shape, Color color, BasicStroke stroke) {
        marks.add(new Mark(placed(shape), color, stroke));
    }

    /** Moves all later shapes down. */
    void lower(double distance) {
        top += distance;
    }

    List<Mark> marks() {
        return marks;
    }

    /** Paints the shapes, and disposes of the graphics. */
    void replay(Graphics2D graphics) {
        for (Mark mark : marks) {
            graphics.setColor(mark.color);
            if (mark.stroke == null) {
                graphics.fill(mark.shape);
            } else {
                graphics.setStroke(mark.stroke);
                graphics.draw(mark.shape);
            }
        }
        graphics.dispose();
    }

    private Shape placed(Shape shape) {
        return AffineTransform.getTranslateInstance(0, top).createTransformedShape(shape);
    }
}
