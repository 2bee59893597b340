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
    private final Foot foot;
    private final List<Scale.Tick> levels;
    private final Rectangle2D box;

    /** What stands under the box. */
    enum Foot {
        /** The horizontal axis's ticks, labels and title. */
        LABELS,
        /** Its ticks, with no labels since another panel follows. */
        TICKS,
        /** Nothing, and the box has no upright grid. */
        NONE
    }

    /** Fits a frame into an area, with at least this much room for the labels of the vertical axis. */
    Frame(Scale across, Scale up, double width, double height, Foot foot, double labelRoom) {
        this.across = across;
        this.up = up;
        this.foot = foot;
        double bottom = height - PADDING - (foot == Foot.LABELS ? 2 * LINE : 0);
        double parts = (bottom - PADDING) / 38;
        up.endAtTick(parts);
        levels = up.ticks(parts);
        double left = PADDING + LINE + 2 * TICK + Math.max(labelRoom, widest(levels));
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
        if (foot == Foot.NONE) {
            return;
        }
        double pitch = Math.max(42, widest(across.ticks(box.getWidth() / 42)) + PADDING);
        for (Scale.Tick tick : across.ticks(box.getWidth() / pitch)) {
            double x = box.getMinX() + tick.share() * box.getWidth();
            canvas.draw(new Line2D.Double(x, box.getMinY(), x, box.getMaxY()), Theme.GRID, RULE);
            paintTick(canvas, x);
            if (foot == Foot.LABELS) {
                double limit = box.getMaxX() + PADDING - 4 - Type.SMALL.width(tick.label()) / 2;
                Type.SMALL.centre(canvas, tick.label(), Math.min(x, limit), box.getMaxY() + TICK + LINE / 2.0, 0);
            }
        }
        if (foot == Foot.LABELS) {
            String shown = Type.NORMAL.shorten(title, box.getWidth() + PADDING);
            Type.NORMAL.centre(canvas, shown, box.getCenterX(), box.getMaxY() + TICK + 1.6 * LINE, 0);
        }
    }

    /** Paints a line from the bottom of the box to its top, with a name on its left. */
    void paintUpright(Canvas canvas, String name, Pen pen, double value) {
        double x = x(value);
        canvas.draw(new Line2D.Double(x, box.getMinY(), x, box.getMaxY()), pen.color, pen.stroke);
        String shown = Type.SMALL.shorten(name, box.getHeight() - PADDING);
        double middle = box.getMaxY() - (PADDING + Type.SMALL.width(shown)) / 2;
        Type.SMALL.centre(canvas, shown, x - 0.6 * LINE, middle, -Math.PI / 2);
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
