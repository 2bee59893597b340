package org.eeopt.campaigns.internal.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A legend in columns under a plot, where it hides no curve, whatever the data and the names. */
final class Key {
    private static final int ROW = 21;
    private static final int SAMPLE = 40;
    private static final int SPACE = 8;

    private Key() {}

    /** Paints the legend at the bottom of an area, and returns the height that it takes. */
    static int paint(Graphics2D graphics, List<String> names, IntFunction<Pen> pens, int width, int height) {
        int room = width - SAMPLE - 4 * SPACE;
        List<String> shown = names.stream()
                .map(name -> Theme.shorten(graphics, name, Theme.SMALL_FONT, room))
                .toList();
        double[] widths = shown.stream()
                .mapToDouble(name -> Theme.width(graphics, name, Theme.SMALL_FONT))
                .toArray();
        double column = SAMPLE + 3 * SPACE + Arrays.stream(widths).max().orElse(0);
        int rows = (names.size() - 1) / Math.max(1, (int) (width / column)) + 1;
        int columns = (names.size() - 1) / rows + 1;
        int taken = rows * ROW + SPACE;
        for (int index = 0; index < names.size(); index++) {
            int row = index / columns;
            double x = (width - columns * column) / 2 + (index % columns) * column + SPACE;
            double y = height - taken + (row + 0.5) * ROW;
            Pen pen = pens.apply(index);
            graphics.setColor(pen.color);
            graphics.setStroke(pen.stroke);
            graphics.draw(new Line2D.Double(x, y, x + SAMPLE, y));
            pen.marker.paint(graphics, x + SAMPLE / 2.0, y, 0);
            graphics.setColor(Color.BLACK);
            Theme.centre(graphics, shown.get(index), Theme.SMALL_FONT, x + SAMPLE + SPACE + widths[index] / 2, y, 0);
        }
        return taken;
    }
}
