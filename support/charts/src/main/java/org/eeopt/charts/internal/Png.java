package org.eeopt.charts.internal;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a picture as a bitmap. */
final class Png {
    /** Pixels for each unit of length, which gives 400 dots an inch at a column's width. */
    private static final double SCALE = 2.5;

    private Png() {}

    static void write(Canvas canvas, OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) (SCALE * Theme.WIDTH), (int) (SCALE * canvas.height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(SCALE, SCALE);
        canvas.replay(graphics);
        // ImageIO's default cache is a temporary file, which it cannot make after Ctrl-C.
        try (MemoryCacheImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", cached);
        }
    }
}
