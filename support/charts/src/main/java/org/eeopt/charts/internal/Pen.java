package org.eeopt.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;

/**
 * How one series looks. The pens differ in dashes and symbol as well as in colour, so they survive printing in grey.
 * Their symbols nest, so each stays visible where curves coincide.
 */
public final class Pen {
    /** Solid blue, with large open circles. */
    public static final Pen FIRST = new Pen(Theme.BLUE, Theme.stroke(2), Symbol.circle(7.5, false));

    /** Dashed vermilion, with crosses. */
    public static final Pen SECOND = new Pen(Theme.VERMILION, Theme.stroke(2, 8, 6), Symbol.cross(4.5));

    /** Dash-dotted green, with open triangles. */
    public static final Pen THIRD = new Pen(Theme.GREEN, Theme.stroke(1.8f, 10, 4, 2, 4), Symbol.triangle(6));

    /** Dotted black, with small filled squares. */
    public static final Pen FOURTH = new Pen(Color.BLACK, Theme.stroke(1.8f, 2, 4), Symbol.square(2.5, true));

    /** Long-dashed purple, with filled circles. */
    public static final Pen FIFTH = new Pen(Theme.PURPLE, Theme.stroke(1.8f, 14, 4), Symbol.circle(3.5, true));

    /** Light grey specks, for thousands of points behind the rest. */
    static final Pen CLOUD = new Pen(new Color(0xA8A8A8), Theme.stroke(1), Symbol.square(1, true));

    /** How many pens {@link #of} has. */
    public static final int COUNT = 10;

    /** The opacity of a shaded area, out of 255: light enough for four to overlap behind their curves. */
    private static final int SHADE_ALPHA = 45;

    final Color color;
    final BasicStroke stroke;
    final Symbol symbol;

    private Pen(Color color, BasicStroke stroke, Symbol symbol) {
        this.color = color;
        this.stroke = stroke;
        this.symbol = symbol;
    }

    /** Returns one of {@link #COUNT} pens. The later ones pair the colours with other dashes and symbols. */
    public static Pen of(int index) {
        List<Pen> pens = List.of(FIRST, SECOND, THIRD, FOURTH, FIFTH);
        Pen shape = pens.get((index + 2 * (index / pens.size())) % pens.size());
        return new Pen(pens.get(index % pens.size()).color, shape.stroke, shape.symbol);
    }

    Color shade() {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), SHADE_ALPHA);
    }

    /** Returns this pen with small dots for its symbols. */
    public Pen bare() {
        return new Pen(color, stroke, fine().symbol);
    }

    /** Returns this pen with a thin line and small dots, for points that lie close together. */
    public Pen fine() {
        return new Pen(color, Theme.stroke(1), Symbol.circle(1.7, true));
    }

    /** Returns this pen with a thin line, which is solid or has short dashes. */
    public Pen thin(boolean dashed) {
        return new Pen(color, dashed ? Theme.stroke(1.2f, 5, 4) : Theme.stroke(1.2f), symbol);
    }

    /** Returns this pen with a large open square, for a point that stands alone. */
    public Pen boxed() {
        return new Pen(color, stroke, Symbol.square(5.5, false));
    }
}
