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

    /** Paints text as outlines, so that it needs no font where it is viewed. It is centred on (x, y), and turned. */
    static void centre(Graphics2D graphics, String text, Font font, double x, double y, double radians) {
        TextLayout layout = new TextLayout(text, font, graphics.getFontRenderContext());
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(radians);
        place.translate(-layout.getAdvance() / 2, 0.35 * font.getSize2D());
        graphics.fill(layout.getOutline(place));
    }
}
