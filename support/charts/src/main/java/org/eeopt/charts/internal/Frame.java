package org.eeopt.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The box of a plot, with its grid, ticks and labels, and the map from data into it. */
final class Frame {
    static final BasicStroke RULE = Theme.stroke(0.8f);
    static final int TICK = 5;

    private static final int LINE = 22;
    private static final int PADDING = 12;

    private final Scale across;
    private final Scale up;
    private final List<Scale.Tick> levels;
    private final Rectangle2D box;

    /** Fits a frame into an area, with or without room for the labels of the horizontal axis. */
    Frame(Scale across, Scale up, double width, double height, boolean labelled) {
        this.across = across;
        this.up = up;
        double bottom = height - PADDING - (labelled ? 2 * LINE : 0);
        levels = up.ticks((bottom - PADDING) / 38);
        double left = PADDING + LINE + 2 * TICK + widest(levels);
        box = new Rectangle2D.Double(left, PADDING, width - PADDING - left, bottom - PADDING);
    }

    Rectangle2D box() {
        return box;
    }

    double x(double value) {
        return box.getMinX() + across.share(value) * box.getWidth();
    }

    double y(double value) {
        return box.getMaxY() - up.share(value) * box.getHeight();
    }

    void paintVertical(Canvas canvas, String title) {
        for (Scale.Tick tick : levels) {
            double y = box.getMaxY() - tick.share() * box.getHeight();
            canvas.draw(new Line2D.Double(box.getMinX(), y, box.getMaxX(), y), Theme.GRID, RULE);
            canvas.draw(new Line2D.Double(box.getMinX() - TICK, y, box.getMinX(), y), Color.BLACK, RULE);
            Type.SMALL.start(canvas, tick.label(), box.getMinX() - 1.6 * TICK - Type.SMALL.width(tick.label()), y);
        }
        String shown = Type.NORMAL.shorten(title, box.getHeight() + 2 * PADDING);
        Type.NORMAL.centre(canvas, shown, PADDING + LINE / 3.0, box.getCenterY(), -Math.PI / 2);
    }

    void paintHorizontal(Canvas canvas, String title) {
        double pitch = Math.max(42, widest(across.ticks(box.getWidth() / 42)) + PADDING);
        for (Scale.Tick tick : across.ticks(box.getWidth() / pitch)) {
            double x = box.getMinX() + tick.share() * box.getWidth();
            canvas.draw(new Line2D.Double(x, box.getMinY(), x, box.getMaxY()), Theme.GRID, RULE);
            paintTick(canvas, x);
            double limit = box.getMaxX() + PADDING - 1 - Type.SMALL.width(tick.label()) / 2;
            Type.SMALL.centre(canvas, tick.label(), Math.min(x, limit), box.getMaxY() + TICK + LINE / 2.0, 0);
        }
        String shown = Type.NORMAL.shorten(title, box.getWidth() + PADDING);
        Type.NORMAL.centre(canvas, shown, box.getCenterX(), box.getMaxY() + TICK + 1.6 * LINE, 0);
    }

    /** Paints a tick under the box. */
    void paintTick(Canvas canvas, double x) {
        canvas.draw(new Line2D.Double(x, box.getMaxY(), x, box.getMaxY() + TICK), Color.BLACK, RULE);
    }

    private static double widest(List<Scale.Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Type.SMALL.width(tick.label()))
                .max()
                .orElse(0);
    }
}
