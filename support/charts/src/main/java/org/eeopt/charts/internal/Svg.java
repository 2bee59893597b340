package org.eeopt.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.Locale;

/** Writes a picture as SVG paths. Batik's generator would start Java's font system, even for a picture without text. */
final class Svg {
    private Svg() {}

    static String of(Canvas canvas) {
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\""
                        + " stroke-linejoin=\"round\">\n",
                Theme.WIDTH,
                canvas.height()));
        for (Canvas.Mark mark : canvas.marks()) {
            BasicStroke stroke = mark.stroke();
            svg.append("<path")
                    .append(stroke == null ? paint("fill", mark.color()) : paint("stroke", mark.color()) + pen(stroke))
                    .append(attribute("d", outline(mark.shape())))
                    .append("/>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String paint(String what, Color color) {
        return attribute(what, String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xFFFFFF))
                + (color.getAlpha() == 255 ? "" : attribute(what + "-opacity", number(color.getAlpha() / 255.0)));
    }

    private static String pen(BasicStroke stroke) {
        float[] dashes = stroke.getDashArray();
        return attribute("fill", "none")
                + attribute("stroke-width", number(stroke.getLineWidth()))
                + (dashes == null ? "" : attribute("stroke-dasharray", numbers(dashes, dashes.length)));
    }

    private static String outline(Shape shape) {
        StringBuilder path = new StringBuilder();
        float[] points = new float[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            path.append(
                    switch (segments.currentSegment(points)) {
                        case PathIterator.SEG_MOVETO -> "M" + numbers(points, 2);
                        case PathIterator.SEG_LINETO -> "L" + numbers(points, 2);
                        case PathIterator.SEG_QUADTO -> "Q" + numbers(points, 4);
                        case PathIterator.SEG_CUBICTO -> "C" + numbers(points, 6);
                        default -> "Z";
                    });
        }
        return path.toString();
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String numbers(float[] values, int count) {
        StringBuilder text = new StringBuilder(number(values[0]));
        for (int i = 1; i < count; i++) {
            text.append(' ').append(number(values[i]));
        }
        return text.toString();
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
