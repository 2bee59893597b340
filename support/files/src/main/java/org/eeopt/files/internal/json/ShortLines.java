package org.eeopt.files.internal.json;

import java.io.IOException;
import java.io.Reader;
import org.eeopt.scenarios.files.ProblemFileException;

/** Passes text on, and fails as soon as a line is too long, which is before the line has been put together. */
final class ShortLines extends Reader {
    private final Reader text;
    private final String source;
    private final int limit;
    private int length;

    ShortLines(Reader text, String source, int limit) {
        this.text = text;
        this.source = source;
        this.limit = limit;
    }

    static ProblemFileException tooLong(String source, int limit) {
        return new ProblemFileException(
                source, "a problem's text is longer than the limit of " + limit + " characters");
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
        int count = text.read(buffer, offset, wanted);
        for (int i = offset; i < offset + count; i++) {
            length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
            if (length > limit) {
                throw tooLong(source, limit);
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
