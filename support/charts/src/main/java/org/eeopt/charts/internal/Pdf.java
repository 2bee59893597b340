package org.eeopt.charts.internal;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Writes a picture as a page of a column's width. */
final class Pdf {
    /** Points for each unit of length, which makes the page 3.5 inches wide. */
    private static final float SCALE = 3.5f * 72 / Theme.WIDTH;

    private Pdf() {}

    static void write(Canvas canvas, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            // The default identifier comes from the clock, and would make the same chart a different file.
            document.setDocumentId(0L);
            PDPage page = new PDPage(new PDRectangle(SCALE * Theme.WIDTH, SCALE * canvas.height()));
            document.addPage(page);
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, Theme.WIDTH, canvas.height());
            canvas.replay(graphics);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(SCALE, SCALE));
                content.drawForm(graphics.getXFormObject());
            }
            document.save(out);
        }
    }
}
