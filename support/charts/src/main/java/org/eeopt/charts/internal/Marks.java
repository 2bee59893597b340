package org.eeopt.charts.internal;

import java.util.List;

/**
 * A plot whose horizontal axis has words at 0, 1, 2 and so on, in place of its own labels. They slant if they are
 * crowded, and some are left out if that is not enough.
 *
 * @param plot the plot
 * @param title the axis's title
 * @param words the words
 */
public record Marks(Plot plot, String title, List<String> words) implements Drawing {
    private static final int LINE = 22;
    private static final int WIDEST = 120;
    private static final int ROOM = 420;

    @Override
    public void paint(Canvas canvas, int width, int height) {
        int room = Math.max(WIDEST, ROOM / words.size() - LINE / 2);
        List<String> shown =
                words.stream().map(word -> Type.SMALL.shorten(word, room)).toList();
        double widest = shown.stream().mapToDouble(Type.SMALL::width).max().orElse(0);
        boolean slant = widest > 2 * LINE && (widest + LINE / 2.0) * words.size() > ROOM;
        int floor = height - (title.isEmpty() ? LINE : 2 * LINE) - (slant ? (int) (0.71 * widest) : 0);
        Frame frame = plot.paint(canvas, width, floor, Frame.Foot.NONE, 0);
        int every = (int) Math.ceil((slant ? LINE : widest + LINE / 2.0) / (frame.x(1) - frame.x(0)));
        for (int index = 0; index < shown.size(); index += every) {
            String word = shown.get(index);
            double back = slant ? 0.35 * Type.SMALL.width(word) : 0;
            frame.paintTick(canvas, frame.x(index));
            Type.SMALL.centre(canvas, word, frame.x(index) - back, floor + 4 + back, slant ? -Math.PI / 4 : 0);
        }
        Type.NORMAL.centre(canvas, Type.NORMAL.shorten(title, ROOM), frame.box().getCenterX(), height - 0.7 * LINE, 0);
    }
}
