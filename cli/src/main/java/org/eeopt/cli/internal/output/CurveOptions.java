package org.eeopt.cli.internal.output;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eeopt.cli.internal.console.OutputFiles;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a curve's CSV and chart go. */
public final class CurveOptions {
    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "FILE",
            description = "Write the CSV here. Default: standard output.")
    @Nullable
    Path output;

    @Mixin
    public ChartOptions chart = new ChartOptions();

    /** Refuses bad names before the work starts. */
    public void check(List<Path> inputs) {
        chart.check(inputs);
        if (output != null) {
            OutputFiles.check(output, inputs);
            if (output.toString().matches("(?is).*\\.(png|svg|pdf|json|jsonl|npz|mat)")) {
                throw new InvalidProblemException("--out", "is CSV, and cannot be " + Names.quote(output.toString()));
            }
        }
    }

    public void writeCsv(Terminal terminal, List<Path> inputs, Consumer<PrintWriter> rows) {
        if (output == null) {
            rows.accept(terminal.out());
        } else {
            StringWriter text = new StringWriter();
            rows.accept(new PrintWriter(text));
            OutputFiles.write(output, inputs, draft -> Files.writeString(draft, text.toString()));
        }
    }
}
