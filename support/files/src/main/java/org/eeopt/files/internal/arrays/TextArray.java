package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eeopt.scenarios.files.ProblemFileException;

/**
 * A table of numbers in text, as rows × columns. Rows stream. A column takes a pass through the file, since text is
 * stacked by rows.
 */
final class TextArray implements NumericArray {
    private final Path file;
    private final TextLayout layout;
    private TextLines lines;
    private int nextRow;

    TextArray(Path file) throws IOException {
        this.file = file;
        layout = new TextLayout(file);
        lines = new TextLines(file);
    }

    @Override
    public String description() {
        return layout.description;
    }

    @Override
    public int[] shape() {
        return new int[] {layout.rows, layout.columns};
    }

    @Override
    public boolean isComplex() {
        return layout.isComplex();
    }

    @Override
    public boolean stacksLast() {
        return false;
    }

    @Override
    public Numbers all() throws IOException {
        return read(0, layout.rows, 0, layout.columns);
    }

    @Override
    public Numbers slice(int axis, int index) throws IOException {
        Objects.checkIndex(index, shape()[axis]);
        return axis == 0 ? read(index, 1, 0, layout.columns) : read(0, layout.rows, index, 1);
    }

    boolean canBeUnpacked() {
        return (long) layout.rows * layout.columns * Double.BYTES < Integer.MAX_VALUE;
    }

    /** Returns the same table with random access. A cell that is no number becomes NaN, as in a MAT file. */
    NumericArray unpacked() throws IOException {
        int bytes = layout.rows * layout.columns * Double.BYTES;
        DoubleBuffer re = Scratch.allocate(bytes).asDoubleBuffer();
        DoubleBuffer im = Scratch.allocate(isComplex() ? bytes : 0).asDoubleBuffer();
        for (int i = 0; i < layout.rows; i++) {
            List<String> cells = row(i);
            for (int column = layout.firstColumn; column < layout.firstColumn + layout.columns; column++) {
                TextNumber number = TextLayout.number(cells.get(column), lines, column);
                re.put(isTooLarge(number, cells.get(column)) ? Double.NaN : number.re());
                if (isComplex()) {
                    im.put(number.im());
                }
            }
        }
        return new TiledArray(
                file.toString(), description(), shape(), shape(), false, re::get, isComplex() ? im::get : null);
    }

    private static boolean isTooLarge(TextNumber number, String cell) {
        return Double.isInfinite(number.re()) && TextNumber.isPlain(cell);
    }

    private Numbers read(int top, int rows, int left, int columns) throws IOException {
        int entries = ArrayLimits.entries(file.toString(), rows, columns);
        double[] re = new double[entries];
        double[] im = new double[isComplex() ? entries : 0];
        for (int i = 0; i < rows; i++) {
            List<String> cells = row(top + i);
            for (int j = 0; j < columns; j++) {
                int column = layout.firstColumn + left + j;
                TextNumber number = TextLayout.number(cells.get(column), lines, column);
                boolean nan = Double.isNaN(number.re()) || Double.isNaN(number.im());
                if (nan || isTooLarge(number, cells.get(column))) {
                    throw new ProblemFileException(
                            lines.place() + ", column " + (column + 1),
                            TextLayout.quote(cells.get(column)) + (nan ? " is not a number" : " is too large"));
                }
                re[i * columns + j] = number.re();
                if (im.length > 0) {
                    im[i * columns + j] = number.im();
                }
            }
        }
        return new Numbers(re, im);
    }

    private List<String> row(int index) throws IOException {
        if (index < nextRow) {
            lines.close();
            lines = new TextLines(file);
            nextRow = 0;
        }
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = layout.head.separator.split(line);
            if (lines.number() >= layout.firstLine && !cells.isEmpty() && nextRow++ == index) {
                if (TextNotes.strip(cells).size() == layout.firstColumn + layout.columns) {
                    return cells;
                }
                break;
            }
        }
        throw new IOException("the file changed while it was being read");
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
