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
import java.util.stream.Stream;

/**
 * A finished picture: a plot under a title and some lines of notes. It needs no display and no installed font. A PDF
 * goes into a paper, above a caption, so it has neither the title nor the subtitles.
 *
 * @param title what the picture shows
 * @param subtitles what else a caption would say, one short line each
 * @param notes what must stay with the plot, such as a warning, one short line each
 * @param plot the plot
 */
public record Chart(String title, List<String> subtitles, List<String> notes, Drawing plot) {
    private static final int LINE_HEIGHT = 20;

    /** Creates a chart without subtitles. */
    public Chart(String title, List<String> notes, Drawing plot) {
        this(title, List.of(), notes, plot);
    }

    /** Returns a chart without notes, whose caption says all that is needed. */
    public static Chart captioned(Drawing plot, String title, String... subtitles) {
        return new Chart(title, List.of(subtitles), List.of(), plot);
    }

    /** Returns this chart with one more line of notes. */
    public Chart withNote(String note) {
        List<String> longer = new ArrayList<>(notes);
        longer.add(note);
        return new Chart(title, subtitles, longer, plot);
    }

    /** Writes name.png, name.svg and name.pdf into a folder. The vector files hold their text as outlines. */
    public void write(Path folder, String name) throws IOException {
        for (String format : List.of("png", "svg", "pdf")) {
            writeAs(format, folder.resolve(name + "." + format));
        }
    }

    /** Writes one file, whatever its name, in the format png, svg or pdf. */
    public void writeAs(String format, Path file) throws IOException {
        Canvas canvas = paint(!format.equals("pdf"));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            switch (format) {
                case "png" -> Png.write(canvas, out);
                case "svg" -> out.write(Svg.of(canvas).getBytes(StandardCharsets.UTF_8));
                case "pdf" -> Pdf.write(canvas, out);
                default -> throw new IllegalArgumentException("there is no chart format " + format);
            }
        }
    }

    Canvas paint(boolean titled) {
        Canvas canvas = new Canvas(plot.pageHeight());
        canvas.fill(new Rectangle2D.Double(0, 0, Theme.WIDTH, canvas.height()), Color.WHITE);
        int y = -4;
        if (titled) {
            y += LINE_HEIGHT;
            line(canvas, title, Type.TITLE, y);
        }
        for (String text : Stream.concat(titled ? subtitles.stream() : Stream.empty(), notes.stream())
                .toList()) {
            y += LINE_HEIGHT;
            line(canvas, text, Type.SMALL, y);
        }
        y += LINE_HEIGHT / 2;
        canvas.lower(y);
        plot.paint(canvas, Theme.WIDTH, canvas.height() - y);
        return canvas;
    }

    private static void line(Canvas canvas, String text, Type type, int y) {
        type.centre(canvas, type.shorten(text, Theme.WIDTH - 6), Theme.WIDTH / 2.0, y, 0);
    }
}
