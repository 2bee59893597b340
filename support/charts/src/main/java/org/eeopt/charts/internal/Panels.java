package org.eeopt.charts.internal;

/**
 * Two plots, one above the other.
 *
 * @param upper the upper plot
 * @param lower the lower plot
 * @param shared whether both span the same horizontal range, which is then labelled once
 */
public record Panels(Plot upper, Plot lower, boolean shared) implements Drawing {
    /** Room for a label of four digits, so that both boxes start at the same place. */
    private static final double LABEL_ROOM = Type.SMALL.width("0000");

    @Override
    public int pageHeight() {
        return shared ? Theme.HEIGHT * 4 / 3 : Theme.HEIGHT * 3 / 2;
    }

    @Override
    public void paint(Canvas canvas, int width, int height) {
        int split = shared ? height / 2 : height * 2 / 3;
        upper.paint(canvas, width, split, shared ? Frame.Foot.TICKS : Frame.Foot.LABELS, LABEL_ROOM);
        canvas.lower(split);
        lower.paint(canvas, width, height - split, Frame.Foot.LABELS, LABEL_ROOM);
    }
}
