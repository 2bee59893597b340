package org.eeopt.scenarios.internal.json;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import org.eeopt.scenarios.files.ProblemFileException;
import org.eeopt.scenarios.internal.ProblemLimits;
import org.eeopt.scenarios.internal.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Streams the problems of a file, holding one at a time. A name that ends in .json holds one problem, and one that ends
 * in .jsonl or .ndjson holds one on each line. Under any other name, the first two lines decide. Not thread-safe.
 */
public final class ProblemReader implements Closeable {
    private final BufferedReader input;
    private final String source;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final boolean batch;
    private long linesRead;

    private record Line(long number, String text) {}

    private ProblemReader(InputStream bytes, String source) throws IOException {
        this.input = new BufferedReader(new ShortLines(TextInput.decode(bytes), source, ProblemLimits.CHARACTERS));
        this.source = source;
        Line first = readLine();
        if (first == null) {
            throw new ProblemFileException(source, "is empty");
        }
        ahead.add(first);
        // Indented JSON under a batch's name would otherwise get an error for each of its lines.
        boolean indented = first.text().strip().matches("[{\\[]");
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
        Line first = nextLine();
        if (first == null) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(first.text());
        long last = first.number();
        for (Line line = batch ? null : nextLine(); line != null; line = nextLine()) {
            if (text.length() + (line.number() - last) + line.text().length() > ProblemLimits.CHARACTERS) {
                throw ShortLines.tooLong(source, ProblemLimits.CHARACTERS);
            }
            text.append("\n".repeat(Math.toIntExact(line.number() - last))).append(line.text());
            last = line.number();
        }
        return Optional.of(new ProblemEntry(source, first.number(), text.toString()));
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
        if (new ProblemEntry(source, first.number(), first.text()).isWellFormed()) {
            return true;
        }
        Line second = readLine();
        if (second == null) {
            return false;
        }
        ahead.add(second);
        return second.text().startsWith("{") && !first.text().strip().startsWith("[");
    }

    private @Nullable Line nextLine() throws IOException {
        return ahead.isEmpty() ? readLine() : ahead.remove();
    }

    /** Returns the next line that is not blank. Joined files can have a byte-order mark on any line. */
    private @Nullable Line readLine() throws IOException {
        for (String raw = input.readLine(); raw != null; raw = input.readLine()) {
            linesRead++;
            String text = raw.replace("\uFEFF", "");
            if (!text.isBlank()) {
                return new Line(linesRead, text);
            }
        }
        return null;
    }
}
