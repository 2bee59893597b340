package org.eeopt.campaigns.internal.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;

/**
 * A plot whose horizontal axis has words at whole numbers, in place of its own labels. They slant if they are crowded,
 * and some are left out if that is not enough.
 *
 * @param plot the plot, which has no horizontal axis of its own
 * @param title the axis's title
 * @param first where the first word stands
 * @param words the words
 */
record Marks(Plot plot, String title, int first, List<String> words) implements Drawing {
    private static final int LINE = 22;
    private static final int WIDEST = 120;
    private static final int ROOM = 420;

    @Override
    public void paint(Graphics2D graphics, int width, int height) {
        int room = Math.max(WIDEST, ROOM / words.size() - LINE / 2);
        List<String> shown = words.stream()
                .map(word -> Theme.shorten(graphics, word, Theme.SMALL_FONT, room))
                .toList();
        double widest = shown.stream()
                .mapToDouble(word -> Theme.width(graphics, word, Theme.SMALL_FONT))
                .max()
                .orElse(0);
        boolean slant = widest > 2 * LINE && (widest + LINE / 2.0) * words.size() > ROOM;
        int floor = height - (title.isEmpty() ? 0 : 2 * LINE) - (slant ? (int) (0.71 * widest) : 0);
        plot.paint(graphics, width, floor);
        double pitch = plot.screenX(first + 1) - plot.screenX(first);
        int every = (int) Math.ceil((slant ? LINE : widest + LINE / 2.0) / pitch);
        graphics.setColor(Color.BLACK);
        graphics.setStroke(Theme.stroke(0.8f));
        for (int index = 0; index < shown.size(); index++) {
            String word = shown.get(index);
            if (Math.floorMod(first + index, every) == 0 && !word.isEmpty()) {
                double x = plot.screenX(first + index);
                double back = slant ? 0.35 * Theme.width(graphics, word, Theme.SMALL_FONT) : 0;
                graphics.draw(new Line2D.Double(x, floor - 12, x, floor - 7));
                Theme.centre(graphics, word, Theme.SMALL_FONT, x - back, floor + 4 + back, slant ? -Math.PI / 4 : 0);
            }
        }
        if (!title.isEmpty()) {
            double middle = plot.screenX(first + (words.size() - 1) / 2.0);
            Theme.centre(graphics, title, Theme.FONT, middle, height - 0.7 * LINE, 0);
        }
    }
}
