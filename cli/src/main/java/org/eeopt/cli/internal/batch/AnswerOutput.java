package org.eeopt.cli.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.console.IoConsumer;
import org.eeopt.cli.internal.console.OutputFiles;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.output.AnswerSink;
import org.eeopt.cli.internal.output.ArraySink;
import org.eeopt.cli.internal.output.Format;
import org.eeopt.cli.internal.output.TextSink;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where answers go, and in which format. */
public final class AnswerOutput {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (the default), json or csv; with --out, also npz or mat.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "FILE",
            description =
                    "Write the answers here. The extension gives the format: .txt, .json, .jsonl, .csv, .npz or .mat."
                            + " If a batch is stopped, the same command does only the rest.")
    public @Nullable Path file;

    /** Refuses bad flags before any work is done. */
    public void check(List<Path> inputs) {
        if (file != null) {
            OutputFiles.check(file, inputs);
        }
        if (!isArrays()) {
            layout();
        } else if (file == null) {
            throw new InvalidProblemException("--format", kind() + " is a binary format, so it needs --out FILE");
        }
    }

    /**
     * Gives the producer a receiver for its answers, which keeps nothing for a later run. Returns false, after a
     * message, if standard output failed.
     */
    public boolean write(Terminal terminal, List<Path> inputs, boolean batch, IoConsumer<IoConsumer<Answer>> producer) {
        AtomicLong count = new AtomicLong();
        if (file != null) {
            OutputFiles.withDraft(file, inputs, draft -> {
                try (AnswerSink sink = open(draft.path(), batch)) {
                    producer.accept(answer -> sink.accept(sink.encode(answer, count.incrementAndGet())));
                    sink.finish();
                }
                draft.commit();
                ResumableBatch.forget(draft);
            });
            return true;
        }
        Format layout = layout();
        try {
            producer.accept(answer -> print(terminal, layout.lines(answer, count.incrementAndGet(), batch)));
            return true;
        } catch (IOException e) {
            terminal.error(String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Returns a sink that fills this file in the chosen format. */
    AnswerSink open(Path draft, boolean batch) throws IOException {
        return isArrays()
                ? new ArraySink(draft, kind().equals("mat"))
                : new TextSink(layout(), batch, Files.newBufferedWriter(draft));
    }

    /** Names the way in which the sink encodes answers. */
    public String encoding() {
        return isArrays() ? "arrays" : layout().name();
    }

    private static void print(Terminal terminal, String lines) throws IOException {
        terminal.out().print(lines);
        // This also flushes, so a program that feeds us through a pipe gets each answer at once.
        if (terminal.out().checkError()) {
            throw new IOException("cannot write to standard output");
        }
    }

    /** Returns the format that was named, or else the file's extension. */
    private String kind() {
        return Names.extension(format != null ? format : file == null ? "txt" : file.toString());
    }

    private boolean isArrays() {
        return kind().equals("npz") || kind().equals("mat");
    }

    private Format layout() {
        return Format.of(format, file, ".npz, .mat, ");
    }
}
