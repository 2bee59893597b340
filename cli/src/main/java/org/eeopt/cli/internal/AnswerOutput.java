package org.eeopt.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.scenarios.internal.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where answers go, and in which format. */
final class AnswerOutput {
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
                    "Write the answers here. The extension gives the format: .txt, .json, .jsonl, .csv, .npz or .mat.")
    @Nullable
    Path file;

    /** Refuses bad flags before any work is done. */
    void check(List<Path> inputs) {
        if (file != null) {
            OutputFiles.check(file, inputs);
        }
        if (!isArrays()) {
            layout();
        } else if (file == null) {
            throw new InvalidProblemException("--format", kind() + " is a binary format, so it needs --out FILE");
        }
    }

    /** Gives the producer a sink for its answers. Returns false, after a message, if standard output failed. */
    boolean write(Terminal terminal, List<Path> inputs, boolean batch, IoConsumer<AnswerSink> producer) {
        if (file != null && isArrays()) {
            OutputFiles.write(file, inputs, draft -> fill(new ArraySink(draft, kind().equals("mat")), producer));
            return true;
        }
        Format layout = layout();
        if (file != null) {
            OutputFiles.write(file, inputs, draft -> {
                try (Writer out = Files.newBufferedWriter(draft)) {
                    fill((answer, number) -> out.write(layout.lines(answer, number, batch)), producer);
                }
            });
            return true;
        }
        try {
            fill((answer, number) -> print(terminal, layout.lines(answer, number, batch)), producer);
            return true;
        } catch (IOException e) {
            terminal.error(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private static void fill(AnswerSink sink, IoConsumer<AnswerSink> producer) throws IOException {
        producer.accept(sink);
        sink.finish();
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
