package org.eeopt.charts.internal;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The outlines of Liberation Sans, which PDFBox carries under the SIL Open Font License. FontBox reads them, because
 * Java's own font system does not start on a machine without fonts, even to load one from a file.
 */
final class Glyphs {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String RAISED = "0123456789−";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ₐₘₓ";
    private static final String LOWERED = "0123456789amx";

    /** The first of Unicode's 26 italic capitals for mathematics. */
    private static final int ITALIC_A = 0x1D434;

    private static final double SLANT = 0.21;
    private static final double SMALL = 0.7;
    private static final TrueTypeFont FONT = load();
    private static final Map<Integer, Glyph> KNOWN = new HashMap<>();

    private Glyphs() {}

    /** A character at size 1, with its baseline at y = 0 and y pointing down. */
    record Glyph(Shape outline, double advance) {
        Glyph scaled(double size, double drop) {
            return new Glyph(
                    new AffineTransform(size, 0, 0, size, 0, drop).createTransformedShape(outline), size * advance);
        }
    }

    static synchronized Glyph of(int character) {
        return KNOWN.computeIfAbsent(character, Glyphs::make);
    }

    /** The font lacks most raised, lowered and italic characters, so they are made from the plain ones. */
    private static Glyph make(int character) {
        int raised = SUPERSCRIPTS.indexOf(character);
        int lowered = SUBSCRIPTS.indexOf(character);
        if (raised >= 0) {
            return read(RAISED.charAt(raised)).scaled(SMALL, -0.38);
        } else if (lowered >= 0) {
            return read(LOWERED.charAt(lowered)).scaled(SMALL, 0.18);
        } else if (character >= ITALIC_A && character <= ITALIC_A + 'Z' - 'A') {
            Glyph upright = read('A' + character - ITALIC_A);
            AffineTransform slant = new AffineTransform(1, 0, -SLANT, 1, -SLANT / 4, 0);
            return new Glyph(slant.createTransformedShape(upright.outline), upright.advance);
        }
        return read(character);
    }

    private static Glyph read(int character) {
        try {
            int id = FONT.getUnicodeCmapLookup().getGlyphId(character);
            Optional<Glyph> other = id == 0 ? installed(character) : Optional.empty();
            if (other.isPresent()) {
                return other.get();
            }
            GlyphData data = FONT.getGlyph().getGlyph(id);
            double unit = 1.0 / FONT.getUnitsPerEm();
            Shape outline = data == null ? new Path2D.Double() : data.getPath();
            return new Glyph(
                    new Path2D.Double(outline, AffineTransform.getScaleInstance(unit, -unit)),
                    unit * FONT.getAdvanceWidth(id));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asks the machine's fonts for a character of a user's label that is not Latin, Greek or Cyrillic. */
    private static Optional<Glyph> installed(int character) {
        int size = 1000;
        try {
            GlyphVector glyph = new Font(Font.SANS_SERIF, Font.PLAIN, size)
                    .createGlyphVector(new FontRenderContext(null, true, true), Character.toString(character));
            return Optional.of(
                    new Glyph(glyph.getOutline(), glyph.getLogicalBounds().getWidth()).scaled(1.0 / size, 0));
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return Optional.empty();
        }
    }

    private static TrueTypeFont load() {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE), FILE)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
