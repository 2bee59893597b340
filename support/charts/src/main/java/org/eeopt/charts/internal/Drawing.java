package org.eeopt.charts.internal;

/** Something that can paint itself. */
public interface Drawing {
    /** Paints the area from (0, 0) to (width, height). */
    void paint(Canvas canvas, int width, int height);
}
