package org.eeopt.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;

/** The sizes, colours and labels that all charts share. */
final class Theme {
    static final int WIDTH = 560;
    static final int HEIGHT = 460;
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
}
