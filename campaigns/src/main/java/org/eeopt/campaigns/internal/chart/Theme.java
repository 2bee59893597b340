package org.eeopt.campaigns.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.math.MathContext;

/** The sizes, fonts and colours that all charts share. At a column's width of 3.5 inches, text is 7 to 8 points. */
final class Theme {
    static final int WIDTH = 560;
    static final int HEIGHT = 460;
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);
    static final Font SMALL_FONT = FONT.deriveFont(16f);
    static final Color GRID = new Color(0xE0E0E0);

    // From the colour-blind safe palette of Okabe and Ito.
    static final Color BLUE = new Color(0x0072B2);
    static final Color VERMILION = new Color(0xD55E00);
    static final Color GREEN = new Color(0x009E73);
    static final Color PURPLE = new Color(0xCC79A7);

    private static final int LONGEST_LINE = 150;

    private Theme() {}

    /** Returns a stroke, which is solid if no lengths of dashes and gaps are given. */
    static BasicStroke stroke(float width, float... dashes) {
        return dashes.length == 0
                ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                : new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    /** Returns a tick's label, free of rounding noise and of the locale. */
    static String tickLabel(double value) {
        return new BigDecimal(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }

    /** Returns the label of a power of ten, such as 10³. */
    static String decadeLabel(double value) {
        StringBuilder label = new StringBuilder("10");
        Long.toString(Math.round(Math.log10(value)))
                .chars()
                .forEach(c -> label.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return label.toString();
    }

    static double width(Graphics2D graphics, String text, Font font) {
        return font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    /** Returns the text on one line, without as much of its middle as it takes to fit a width. */
    static String shorten(Graphics2D graphics, String text, Font font, double width) {
        String shown = shorten(text, LONGEST_LINE);
        for (int length = LONGEST_LINE - 1; length > 2 && width(graphics, shown, font) > width; length--) {
            shown = shorten(text, length);
        }
        return shown;
    }

    /** Returns the text on one line of at most so many characters. Names often differ at their end, so that stays. */
    private static String shorten(String text, int length) {
        int[] points = text.replaceAll("\\p{Cntrl}", " ").codePoints().toArray();
        if (points.length <= length) {
            return new String(points, 0, points.length);
        }
        int tail = (length - 1) / 3;
        return new String(points, 0, length - 1 - tail) + "…" + new String(points, points.length - tail, tail);
    }

    /** Paints text as outlines, so that it needs no font where it is viewed. It is centred on (x, y), and turned. */
    static void centre(Graphics2D graphics, String text, Font font, double x, double y, double radians) {
        TextLayout layout = new TextLayout(text, font, graphics.getFontRenderContext());
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(radians);
        place.translate(-layout.getAdvance() / 2, 0.35 * font.getSize2D());
        graphics.fill(layout.getOutline(place));
    }
}
