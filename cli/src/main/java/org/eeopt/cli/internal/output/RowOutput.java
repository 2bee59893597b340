package org.eeopt.cli.internal.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.cli.internal.console.IoConsumer;
import org.eeopt.cli.internal.console.OutputFiles;
import org.eeopt.cli.internal.console.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a command's {@link RowPrinter} go, and in which format. */
public final class RowOutput {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "FILE",
            description = "Write the rows here. The extension gives the format: .txt, .json, .jsonl or .csv.")
    @Nullable
    Path file;

    /** Returns the format, and refuses bad flags before any work is done. */
    public Format check(List<Path> inputs) {
        if (file != null) {
            OutputFiles.check(file, inputs);
        }
        return Format.of(format, file, "");
    }

    /** Gives the producer standard output, or a file that takes its place only if the producer returns with rows. */
    public void write(Terminal terminal, List<Path> inputs, IoConsumer<PrintWriter> producer) throws IOException {
        if (file == null) {
            producer.accept(terminal.out());
            return;
        }
        OutputFiles.writeIf(file, inputs, draft -> {
            PrintWriter out = new PrintWriter(Files.newBufferedWriter(draft));
            try (out) {
                producer.accept(out);
            }
            if (out.checkError()) {
                throw new IOException("a write failed. Is the disk full?");
            }
            return Files.size(draft) > 0;
        });
    }
}
