package org.eeopt.charts.internal;

/** Something that can paint itself. */
public interface Drawing {
    /** Paints the area from (0, 0) to (width, height). */
    void paint(Canvas canvas, int width, int height);

    /** Returns the height of a chart that shows it. */
    default int pageHeight() {
        return Theme.HEIGHT;
    }
}
