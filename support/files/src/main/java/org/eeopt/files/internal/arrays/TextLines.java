package org.eeopt.files.internal.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eeopt.files.internal.TextInput;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that are not blank, without their comments. */
final class TextLines implements Closeable {
    /** A spreadsheet's error, such as #N/A, is a cell and no comment: dropping it would drop a row unseen. */
    private static final Pattern COMMENT =
            Pattern.compile("(?:^\"?|(?<=\\s))(?:#(?!#++[,;\\t]-?\\d|N/A|NV\\b|[A-Z/0]{3,6}[!?])|//)"
                    + "|^```|^\\s*+%|(?<=\\s)%(?=\\s*+\\p{L})");

    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\t] *+| ++");

    private final Path file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long number;
    private int octaveVariables;

    TextLines(Path file) throws IOException {
        this.file = file;
        reader = TextInput.decode(Files.newInputStream(file));
    }

    /** Returns the number of the last line read, counted from 1. */
    long number() {
        return number;
    }

    /** Returns the file and the last line read, for a message. */
    String place() {
        return file + ", line " + number;
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    String next() throws IOException {
        while (readLine()) {
            String text = line.toString();
            if (text.indexOf('#') >= 0 || text.indexOf('%') >= 0 || text.indexOf('/') >= 0 || text.startsWith("`")) {
                text = withoutComment(text);
            }
            if (!text.isBlank()) {
                checkCells(text);
                return text;
            }
        }
        return null;
    }

    /** Counts whatever could separate cells, before the line is split into as many strings. */
    private void checkCells(String text) {
        if (text.length() > ArrayLimits.MAX_CELLS
                && SEPARATOR.matcher(text).results().count() > ArrayLimits.MAX_CELLS) {
            throw new ProblemFileException(
                    place(), "the line has more separators than the limit of " + ArrayLimits.MAX_CELLS);
        }
    }

    private String withoutComment(String text) {
        if (text.startsWith("# name: ")) {
            octaveVariables++;
        }
        if (octaveVariables > 0
                && (text.startsWith("# ndims: ")
                        || (text.startsWith("# type: ") && (octaveVariables > 1 || isPacked(text))))) {
            throw new ProblemFileException(
                    place(), "Octave's text format is read only with one full matrix in it: use save -v7");
        }
        Matcher comment = COMMENT.matcher(text);
        return comment.find() ? text.substring(0, comment.start()) : text;
    }

    private static boolean isPacked(String octaveType) {
        return !octaveType.strip().matches("# type: (float )?(matrix|scalar)");
    }

    private boolean readLine() throws IOException {
        line.setLength(0);
        number++;
        while (position < limit || fill()) {
            char c = buffer[position++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c >= ' ' || c == '\t') {
                append(c);
            } else if (c == '\0') {
                throw new ProblemFileException(place(), "this is neither text nor a .npy, .npz, .mat or HDF5 file");
            } else if (c == '\r' || (c == '\n' && !secondHalf)) {
                return true;
            } else if (!secondHalf) {
                append(' ');
            }
        }
        return line.length() > 0;
    }

    private void append(char c) {
        if (line.length() == ArrayLimits.MAX_LINE) {
            throw new ProblemFileException(
                    place(), "the line is longer than the limit of " + ArrayLimits.MAX_LINE + " characters");
        }
        switch (c) {
            case '\uFEFF', '\u200B' -> {}
            case '\u00A0' -> line.append(' ');
            case '\u2212' -> line.append('-');
            // East Asian keyboards type digits and signs in their full-width forms.
            default -> line.append(c > '\uFF00' && c < '\uFF5F' ? (char) (c - '\uFF01' + '!') : c);
        }
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = reader.read(buffer);
        return limit > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
