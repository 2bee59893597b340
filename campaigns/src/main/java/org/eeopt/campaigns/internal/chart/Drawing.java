package org.eeopt.campaigns.internal.chart;

import java.awt.Graphics2D;

/** Something that can paint itself, on a bitmap or in a vector format alike. */
public interface Drawing {
    /** Paints the area from (0, 0) to (width, height). */
    void paint(Graphics2D graphics, int width, int height);
}
