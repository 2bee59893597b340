package org.eeopt.campaigns.internal.folder;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eeopt.charts.internal.Chart;
import org.eeopt.files.internal.Draft;

/** A folder's charts. They only show what summary.csv holds, so whatever goes wrong with them is a warning. */
final class ChartFiles {
    private static final List<String> FORMATS = List.of("png", "svg");

    private ChartFiles() {}

    /** Removes the charts of an earlier run, which must not stand beside a new summary. */
    static void remove(Path folder, Consumer<String> notes) {
        String names = CampaignCharts.NAME.pattern() + "\\.(" + String.join("|", FORMATS) + ")";
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder, file -> String.valueOf(file.getFileName()).matches(names) && !Files.isDirectory(file))) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            notes.accept("warning: the charts of an earlier run could not be removed: " + e.getMessage());
        }
    }

    static void write(Path folder, CampaignCharts plan, Consumer<String> notes) {
        if (plan.needed() > CampaignCharts.MOST) {
            notes.accept("warning: only the first " + CampaignCharts.MOST + " of " + plan.needed()
                    + " charts of each kind are drawn. summary.csv has every point");
        }
        boolean warned = false;
        for (Map.Entry<String, Supplier<Chart>> chart : plan.charts().entrySet()) {
            if (Thread.currentThread().isInterrupted()) {
                notes.accept("warning: interrupted while drawing. Run the same command again for the charts");
                return;
            }
            try {
                for (String format : FORMATS) {
                    Draft.write(
                            folder.resolve(chart.getKey() + "." + format),
                            draft -> chart.getValue().get().writeAs(format, draft));
                }
            } catch (IOException | RuntimeException | LinkageError | VirtualMachineError | AWTError e) {
                // Without its graphics libraries, Java throws errors of all these kinds.
                if (!warned) {
                    notes.accept("warning: the chart " + chart.getKey() + ", and perhaps others, could not be drawn: "
                            + cause(e) + ". The results are complete. The same command draws"
                            + " the charts, here or on another machine, without solving again");
                }
                warned = true;
            }
        }
    }

    private static String cause(Throwable error) {
        Throwable inner = error.getCause();
        return inner == null ? String.valueOf(error.getMessage()) : cause(inner);
    }
}
