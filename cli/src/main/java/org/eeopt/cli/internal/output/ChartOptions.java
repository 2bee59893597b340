package org.eeopt.cli.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eeopt.charts.internal.Chart;
import org.eeopt.cli.internal.console.OutputFiles;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that asks for a chart. */
public final class ChartOptions {
    @Option(names = "--chart", paramLabel = "FILE", description = "Draw a chart: .png, .svg or .pdf.")
    @Nullable
    Path file;

    /** Refuses a bad name before the work starts. */
    public void check(List<Path> inputs) {
        if (file != null) {
            format("--chart", file);
            OutputFiles.check(file, inputs);
        }
    }

    /** Draws the chart if one was asked for, or warns that there is nothing to draw. */
    public void write(Terminal terminal, List<Path> inputs, boolean hasData, Supplier<Chart> chart) {
        if (file != null && hasData) {
            draw("--chart", file, inputs, chart);
        } else if (file != null) {
            terminal.warn(file + " is not written, since there is no point to draw");
        }
    }

    /** Draws a chart into the file that this flag names, in the format of its extension. */
    public static void draw(String flag, Path target, List<Path> inputs, Supplier<Chart> chart) {
        String format = format(flag, target);
        System.setProperty("java.awt.headless", "true");
        OutputFiles.write(target, inputs, draft -> chart.get().writeAs(format, draft));
    }

    private static String format(String flag, Path target) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(png|svg|pdf)")) {
            throw new InvalidProblemException(
                    flag, "must end in .png, .svg or .pdf, but is " + Names.quote(target.toString()));
        }
        return name.substring(name.length() - 3);
    }
}
