package org.eeopt.charts.internal;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished picture: a plot under a title and some lines of notes. It needs no display and no installed font.
 *
 * @param title what the picture shows
 * @param notes how it was made, one short line each
 * @param plot the plot
 */
public record Chart(String title, List<String> notes, Drawing plot) {
    private static final int LINE_HEIGHT = 20;

    /** Returns this chart with one more line of notes. */
    public Chart withNote(String note) {
        List<String> longer = new ArrayList<>(notes);
        longer.add(note);
        return new Chart(title, longer, plot);
    }

    /** Writes name.png, name.svg and name.pdf into a folder. The vector files hold their text as outlines. */
    public void write(Path folder, String name) throws IOException {
        for (String format : List.of("png", "svg", "pdf")) {
            writeAs(format, folder.resolve(name + "." + format));
        }
    }

    /** Writes one file, whatever its name, in the format png, svg or pdf. */
    public void writeAs(String format, Path file) throws IOException {
        Canvas canvas = paint();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            switch (format) {
                case "png" -> Png.write(canvas, out);
                case "svg" -> out.write(Svg.of(canvas).getBytes(StandardCharsets.UTF_8));
                case "pdf" -> Pdf.write(canvas, title, out);
                default -> throw new IllegalArgumentException("there is no chart format " + format);
            }
        }
    }

    Canvas paint() {
        Canvas canvas = new Canvas();
        canvas.fill(new Rectangle2D.Double(0, 0, Theme.WIDTH, Theme.HEIGHT), Color.WHITE);
        int y = 16;
        line(canvas, title, Type.TITLE, y);
        for (String note : notes) {
            y += LINE_HEIGHT;
            line(canvas, note, Type.SMALL, y);
        }
        y += LINE_HEIGHT / 2;
        canvas.lower(y);
        plot.paint(canvas, Theme.WIDTH, Theme.HEIGHT - y);
        return canvas;
    }

    private static void line(Canvas canvas, String text, Type type, int y) {
        type.centre(canvas, type.shorten(text, Theme.WIDTH - 6), Theme.WIDTH / 2.0, y, 0);
    }
}
