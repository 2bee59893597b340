package org.eeopt.files.internal.json;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import org.eeopt.files.internal.ProblemLimits;
import org.eeopt.files.internal.TextInput;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/**
 * Streams the problems of a file, holding one at a time. A name that ends in .json holds one problem, and one that ends
 * in .jsonl or .ndjson holds one on each line. Under any other name, the first two lines decide. Not thread-safe.
 */
public final class ProblemReader implements Closeable {
    private final Reader input;
    private final char[] buffer = new char[1 << 14];
    private final String source;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final boolean batch;
    private long linesRead;
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean ended;

    private record Line(long number, BoundedText text) {}

    private ProblemReader(InputStream bytes, String source) throws IOException {
        this.input = new ShortLines(TextInput.decode(bytes), source, ProblemLimits.CHARACTERS);
        this.source = source;
        Line first = readLine();
        if (first == null) {
            throw new ProblemFileException(source, "is empty");
        }
        ahead.add(first);
        // Indented JSON under a batch's name would otherwise get an error for each of its lines.
        boolean indented = first.text().start().strip().matches("[{\\[]");
        this.batch = (isBatchName(source) && !indented) || (!hasExtension(source, ".json") && looksLikeBatch(first));
    }

    /**
     * Opens a file.
     *
     * @throws ProblemFileException if it is empty
     */
    public static ProblemReader open(Path file) throws IOException {
        return open(Files.newInputStream(file), file.toString());
    }

    /** Opens a stream, which this reader then owns. Messages call it by this name. */
    public static ProblemReader open(InputStream bytes, String name) throws IOException {
        try {
            return new ProblemReader(bytes, name);
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /** Returns whether the input has one problem on each line, rather than one in all. */
    public boolean isBatch() {
        return batch;
    }

    /** Returns the next problem's text, or nothing at the end. Blank lines are skipped. */
    public Optional<ProblemEntry> next() throws IOException {
        Line first = ended ? null : nextLine();
        if (first == null) {
            return Optional.empty();
        }
        BoundedText text = first.text();
        long last = first.number();
        while (!batch && !ended) {
            Line line = text.hasTooManyValues() ? null : nextLine();
            if (line == null) {
                ended = true;
            } else {
                if (text.length() + (line.number() - last) + line.text().length() > ProblemLimits.CHARACTERS) {
                    throw ShortLines.tooLong(source, ProblemLimits.CHARACTERS);
                }
                for (; last < line.number(); last++) {
                    text.append('\n');
                }
                text.take(line.text());
            }
        }
        return Optional.of(new ProblemEntry(source, first.number(), text::text));
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** Returns whether a file of this name holds one problem on each line. */
    public static boolean isBatchName(String name) {
        return hasExtension(name, ".jsonl") || hasExtension(name, ".ndjson");
    }

    private static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** A batch has a whole problem on its first line or, if that one is broken, starts another on its second. */
    private boolean looksLikeBatch(Line first) throws IOException {
        if (new ProblemEntry(source, first.number(), first.text()::text).isWellFormed()) {
            return true;
        }
        Line second = readLine();
        if (second == null) {
            return false;
        }
        ahead.add(second);
        return second.text().start().startsWith("{")
                && !first.text().start().strip().startsWith("[");
    }

    private @Nullable Line nextLine() throws IOException {
        return ahead.isEmpty() ? readLine() : ahead.remove();
    }

    /** Returns the next line that is not blank. Joined files can have a byte-order mark on any line. */
    private @Nullable Line readLine() throws IOException {
        BoundedText text = new BoundedText();
        while (position < limit || fill()) {
            char c = buffer[position++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\r' && c != '\n') {
                if (c != '\uFEFF') {
                    text.append(c);
                }
            } else if (!secondHalf) {
                linesRead++;
                if (!text.isBlank()) {
                    return new Line(linesRead, text);
                }
                text = new BoundedText();
            }
        }
        return text.isBlank() ? null : new Line(linesRead + 1, text);
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = limit < 0 ? limit : input.read(buffer);
        return limit > 0;
    }
}
