package org.eeopt.reproduce.internal.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.TableComparison;
import org.eeopt.files.internal.Draft;
import org.eeopt.scenarios.files.ProblemFileException;

/** The folder of the benchmarks' tables, and of all that is made from them. */
record FieldFolder(Path folder, List<Benchmark> benchmarks) {
    private static final String SUMMARY = "summary.csv";

    Table read(Benchmark benchmark) throws IOException {
        Path file = benchmark.table(folder);
        Table table = Table.read(file);
        int first = Benchmark.COLUMNS.size();
        if (table.size() == 0
                || table.columns().size() <= first
                || !table.columns().subList(0, first).equals(Benchmark.COLUMNS)) {
            throw new ProblemFileException(
                    file.toString(),
                    "must have rows, and the columns " + String.join(",", Benchmark.COLUMNS) + " before the solvers'");
        }
        return table;
    }

    private Table summary() throws IOException {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (Benchmark benchmark : benchmarks) {
            if (Files.exists(benchmark.table(folder))) {
                tables.put(benchmark.name(), read(benchmark));
            }
        }
        if (tables.isEmpty()) {
            throw new ProblemFileException(folder.toString(), "has no benchmark's table yet");
        }
        return FieldSummary.of(tables);
    }

    /** Writes the summary, the page and the chart, for the benchmarks that have a table. */
    void summarize() throws IOException {
        Table summary = summary();
        Map<String, String> titles = benchmarks.stream()
                .collect(Collectors.toMap(Benchmark::name, own -> own.campaign().title()));
        Draft.write(folder.resolve(SUMMARY), summary::write);
        Draft.write(folder.resolve("README.md"), draft -> Files.writeString(draft, FieldPage.text(summary, titles)));
        if (summary.size() > summary.groups("benchmark").size()) {
            FieldPage.chart(summary).write(folder, "gap");
        }
    }

    /** Returns how the stored summary differs from that of the stored tables. */
    List<String> summaryDifferences() throws IOException {
        Table fresh = summary();
        return TableComparison.differences(Table.read(folder.resolve(SUMMARY)), fresh);
    }
}
