package org.eeopt.benchmarks.internal.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.charts.internal.Chart;

/** Makes everything that follows from the tables in a folder. */
public final class Report {
    private Report() {}

    public static void write(ResultsFolder results) throws IOException {
        Optional<Table> scaling = results.read("scaling").filter(Report::hasSpread);
        if (scaling.isPresent()) {
            Reach.of(scaling.get(), results.read("minute"))
                    .write(results.folder().resolve("reach.csv"));
            write(results, SuiteCharts.scaling(scaling.get()));
            write(results, PerformanceProfile.charts(scaling.get()));
        }
        for (String suite : List.of("tolerances", "beams-links", "beams-antennas")) {
            Optional<Table> table = results.read(suite).filter(Report::hasSpread);
            if (table.isPresent()) {
                write(results, Map.of(suite, SuiteCharts.of(suite, table.get())));
            }
        }
    }

    /** A table of release 0.1.0 has only means. */
    private static boolean hasSpread(Table table) {
        return table.columns().contains("times");
    }

    private static void write(ResultsFolder results, Map<String, Chart> charts) throws IOException {
        for (Map.Entry<String, Chart> chart : charts.entrySet()) {
            for (String format : List.of("png", "svg")) {
                chart.getValue().writeAs(format, results.folder().resolve(chart.getKey() + "." + format));
            }
        }
    }
}
