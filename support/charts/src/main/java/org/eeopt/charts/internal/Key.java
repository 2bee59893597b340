package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A legend, in a box or in columns under a plot.
 *
 * @param entries what it explains
 */
public record Key(List<Entry> entries) {
    private static final int ROW = 21;
    private static final int SAMPLE = 40;
    private static final int SPACE = 8;
    private static final int WIDEST = 300;

    /** A name, in which a line break starts a new row, and whether the pen's line and its symbol are shown. */
    public record Entry(String name, Pen pen, boolean line, boolean symbol) {
        private List<String> rows() {
            return name.lines().map(row -> Type.SMALL.shorten(row, WIDEST)).toList();
        }

        private void paint(Canvas canvas, List<String> rows, double x, double top) {
            double y = top + rows.size() * ROW / 2.0;
            if (line) {
                canvas.draw(new Line2D.Double(x, y, x + SAMPLE, y), pen.color, pen.stroke);
            }
            if (symbol) {
                pen.symbol.paint(canvas, pen.color, x + SAMPLE / 2.0, y);
            }
            for (int row = 0; row < rows.size(); row++) {
                Type.SMALL.start(canvas, rows.get(row), x + SAMPLE + SPACE, top + (row + 0.5) * ROW);
            }
        }
    }

    double boxWidth() {
        return SAMPLE + 3 * SPACE + widest(entries.stream().map(Entry::rows).toList());
    }

    double boxHeight() {
        return SPACE + ROW * entries.stream().mapToInt(e -> e.rows().size()).sum();
    }

    /** Paints the legend in a box with this upper left corner. */
    void paintBox(Canvas canvas, double left, double top) {
        Rectangle2D box = new Rectangle2D.Double(left, top, boxWidth(), boxHeight());
        canvas.fill(box, Color.WHITE);
        canvas.draw(box, Color.LIGHT_GRAY, Frame.RULE);
        double y = top + SPACE / 2.0;
        for (Entry entry : entries) {
            entry.paint(canvas, entry.rows(), left + SPACE, y);
            y += ROW * entry.rows().size();
        }
    }

    /** Paints the legend at the bottom of an area, where it hides no curve, and returns the height that it takes. */
    public int paintBelow(Canvas canvas, int width, int height) {
        List<List<String>> shown = entries.stream()
                .map(entry -> List.of(Type.SMALL.shorten(entry.name, width - SAMPLE - 4 * SPACE)))
                .toList();
        double column = SAMPLE + 3 * SPACE + widest(shown);
        int rows = (entries.size() - 1) / Math.max(1, (int) (width / column)) + 1;
        int columns = (entries.size() - 1) / rows + 1;
        int taken = rows * ROW + SPACE;
        for (int index = 0; index < entries.size(); index++) {
            int top = height - taken + index / columns * ROW;
            double x = (width - columns * column) / 2 + (index % columns) * column + SPACE;
            entries.get(index).paint(canvas, shown.get(index), x, top);
        }
        return taken;
    }

    private static double widest(List<List<String>> names) {
        return names.stream()
                .flatMap(List::stream)
                .mapToDouble(Type.SMALL::width)
                .max()
                .orElse(0);
    }
}
