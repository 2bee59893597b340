package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/**
 * Sets one line of text as outlines, so that it needs no font where it is viewed. At a column's width of 3.5 inches,
 * text is 7 to 8 points.
 *
 * @param size the height of a line's type
 * @param bold whether the outlines are thickened
 */
record Type(double size, boolean bold) {
    static final Type NORMAL = new Type(17, false);
    static final Type SMALL = new Type(16, false);
    static final Type TITLE = new Type(17, true);

    private static final int LONGEST_LINE = 150;

    double width(String text) {
        return size * text.codePoints().mapToDouble(c -> Glyphs.of(c).advance()).sum();
    }

    /** Returns the text on one line, without as much of its middle as it takes to fit a width. */
    String shorten(String text, double width) {
        String shown = keep(text, LONGEST_LINE);
        for (int length = LONGEST_LINE - 1; length > 2 && width(shown) > width; length--) {
            shown = keep(text, length);
        }
        return shown;
    }

    /** Returns the text on one line of at most so many characters. Names often differ at their end, so that stays. */
    private static String keep(String text, int length) {
        int[] points = text.replaceAll("\\p{Cntrl}", " ").codePoints().toArray();
        if (points.length <= length) {
            return new String(points, 0, points.length);
        }
        int tail = (length - 1) / 3;
        return new String(points, 0, length - 1 - tail) + "…" + new String(points, points.length - tail, tail);
    }

    /** Paints text that starts at x, and whose middle is at the height y. */
    void start(Canvas canvas, String text, double x, double y) {
        centre(canvas, text, x + width(text) / 2, y, 0);
    }

    /** Paints text that is centred on (x, y), and turned. */
    void centre(Canvas canvas, String text, double x, double y, double radians) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(radians);
        place.translate(-width(text) / 2, 0.35 * size);
        place.scale(size, size);
        Path2D outline = new Path2D.Double();
        text.codePoints().mapToObj(Glyphs::of).forEach(glyph -> {
            outline.append(glyph.outline().getPathIterator(place), false);
            place.translate(glyph.advance(), 0);
        });
        canvas.fill(outline, Color.BLACK);
        if (bold) {
            canvas.draw(outline, Color.BLACK, Theme.stroke(0.6f));
        }
    }
}
