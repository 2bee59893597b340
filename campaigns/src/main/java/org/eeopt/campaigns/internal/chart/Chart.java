package org.eeopt.campaigns.internal.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;

/**
 * A finished picture: a plot under a title and some lines of notes. It needs a font, but no display.
 *
 * @param title what the picture shows
 * @param notes how it was made, one short line each
 * @param plot the plot
 */
public record Chart(String title, List<String> notes, Drawing plot) {
    /** Pixels for each unit of length, which gives 400 dots an inch at a column's width. */
    private static final double PNG_SCALE = 2.5;

    /** Points for each unit of length, which makes the page a column's width of 3.5 inches. */
    private static final float PDF_SCALE = 3.5f * 72 / Theme.WIDTH;

    private static final int LINE_HEIGHT = 20;

    /** Returns this chart with one more line of notes. */
    public Chart withNote(String note) {
        List<String> longer = new ArrayList<>(notes);
        longer.add(note);
        return new Chart(title, longer, plot);
    }

    /** Writes name.png, name.svg and name.pdf into a folder. The vector files hold their text as outlines. */
    public void write(Path folder, String name) throws IOException {
        writePng(folder.resolve(name + ".png"));
        writeSvg(folder.resolve(name + ".svg"));
        writePdf(folder.resolve(name + ".pdf"));
    }

    /** Writes one file, whatever its name, in the format png, svg or pdf. */
    public void writeAs(String format, Path file) throws IOException {
        switch (format) {
            case "png" -> writePng(file);
            case "svg" -> writeSvg(file);
            case "pdf" -> writePdf(file);
            default -> throw new IllegalArgumentException("there is no chart format " + format);
        }
    }

    private void writePdf(Path file) throws IOException {
        try (PDDocument document = new PDDocument()) {
            // The default identifier comes from the clock, and would make the same chart a different file.
            document.setDocumentId(0L);
            document.getDocumentInformation().setTitle(title);
            PDPage page = new PDPage(new PDRectangle(PDF_SCALE * Theme.WIDTH, PDF_SCALE * Theme.HEIGHT));
            document.addPage(page);
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, Theme.WIDTH, Theme.HEIGHT);
            paint(graphics);
            graphics.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(PDF_SCALE, PDF_SCALE));
                content.drawForm(graphics.getXFormObject());
            }
            try (OutputStream out = Files.newOutputStream(file)) {
                document.save(out);
            }
        }
    }

    private void writePng(Path file) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) (PNG_SCALE * Theme.WIDTH), (int) (PNG_SCALE * Theme.HEIGHT), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        paint(graphics);
        graphics.dispose();
        // ImageIO's default cache is a temporary file, which it cannot make after Ctrl-C.
        try (OutputStream out = Files.newOutputStream(file);
                MemoryCacheImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", cached);
        }
    }

    private void writeSvg(Path file) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
        } catch (ParserConfigurationException e) {
            throw new IOException("cannot create an SVG document", e);
        }
        context.setPrecision(2);
        SVGGraphics2D graphics = new SVGGraphics2D(context, true);
        graphics.setSVGCanvasSize(new Dimension(Theme.WIDTH, Theme.HEIGHT));
        paint(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + Theme.WIDTH + " " + Theme.HEIGHT);
        try (Writer out = Files.newBufferedWriter(file)) {
            graphics.stream(root, out);
        }
    }

    private static void line(Graphics2D graphics, String text, Font font, int y) {
        Theme.centre(graphics, Theme.shorten(graphics, text, font, Theme.WIDTH - 6), font, Theme.WIDTH / 2.0, y, 0);
    }

    private void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, Theme.WIDTH, Theme.HEIGHT);
        graphics.setColor(Color.BLACK);
        int y = 16;
        line(graphics, title, Theme.FONT.deriveFont(Font.BOLD, 16f), y);
        for (String note : notes) {
            y += LINE_HEIGHT;
            line(graphics, note, Theme.SMALL_FONT, y);
        }
        y += LINE_HEIGHT / 2;
        graphics.translate(0, y);
        plot.paint(graphics, Theme.WIDTH, Theme.HEIGHT - y);
    }
}
