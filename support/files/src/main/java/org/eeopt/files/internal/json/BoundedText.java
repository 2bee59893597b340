package org.eeopt.files.internal.json;

import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eeopt.files.internal.ProblemLimits;
import org.eeopt.scenarios.files.ProblemFileException;

/**
 * JSON text that counts its values as it grows, and lets go of itself once they pass the limit. It is kept in pieces,
 * so that it takes no more memory than its characters do until it is known to fit.
 */
final class BoundedText {
    private static final int PIECE = 1 << 14;

    private final List<String> pieces = new ArrayList<>();
    private final StringBuilder tail = new StringBuilder();
    private long length;
    private boolean blank = true;
    private boolean quoted;
    private boolean escaped;
    private boolean opened;

    /** The root, one for each comma, and one for the first item of each list or object. */
    private int values = 1;

    void append(char c) {
        length++;
        if (hasTooManyValues()) {
            return;
        }
        blank = blank && Character.isWhitespace(c);
        count(c);
        tail.append(c);
        if (hasTooManyValues()) {
            pieces.subList(Math.min(1, pieces.size()), pieces.size()).clear();
        } else if (tail.length() == PIECE) {
            pieces.add(tail.toString());
            tail.setLength(0);
        }
    }

    /** Moves a line to the end of this text. The line is of no use afterwards. */
    void take(BoundedText line) {
        if (line.hasTooManyValues()) {
            values = line.values;
        }
        for (int i = 0; i < line.pieces.size(); i++) {
            append(line.pieces.set(i, ""));
        }
        append(line.tail);
    }

    private void append(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            append(text.charAt(i));
        }
    }

    private void count(char c) {
        if (quoted) {
            quoted = c != '\n' && (escaped || c != '"');
            escaped = !escaped && c == '\\';
        } else if (c > ' ') {
            if (c == ',' || (opened && c != ']' && c != '}')) {
                values++;
            }
            opened = c == '[' || c == '{';
            quoted = c == '"';
        }
    }

    boolean hasTooManyValues() {
        return values > ProblemLimits.VALUES;
    }

    boolean isBlank() {
        return blank;
    }

    long length() {
        return length;
    }

    /** Returns the first few thousand characters. */
    String start() {
        return pieces.isEmpty() ? tail.toString() : pieces.get(0);
    }

    /** Returns the whole text, without a copy of it, or refuses it under the name of this place. */
    Reader text(String place) {
        if (hasTooManyValues()) {
            throw new ProblemFileException(
                    place, "the problem has more values than the limit of " + ProblemLimits.VALUES);
        }
        List<String> all = new ArrayList<>(pieces);
        all.add(tail.toString());
        return new Pieces(all.iterator());
    }

    private static final class Pieces extends Reader {
        private final Iterator<String> rest;
        private String piece = "";
        private int position;

        Pieces(Iterator<String> rest) {
            this.rest = rest;
        }

        @Override
        public int read(char[] buffer, int offset, int length) {
            while (position == piece.length()) {
                if (!rest.hasNext()) {
                    return -1;
                }
                piece = rest.next();
                position = 0;
            }
            int count = Math.min(length, piece.length() - position);
            piece.getChars(position, position + count, buffer, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {
            // The pieces are only memory.
        }
    }
}
