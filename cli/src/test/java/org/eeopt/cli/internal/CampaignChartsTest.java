package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.folder.CampaignCharts;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.charts.internal.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignChartsTest {
    @TempDir
    Path folder;

    private Run run(String fields) throws IOException {
        String json = "{'scenario': 'lte', 'parameters': {'links': 2}, " + fields + "}";
        Files.writeString(folder.resolve("c.json"), json.replace('\'', '"'));
        Run run = Run.of("", "campaign " + folder.resolve("c.json") + " --out " + folder.resolve("out"));
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private List<String> pictures() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(".*\\.(png|svg|draft)"))
                    .sorted()
                    .toList();
        }
    }

    private Map<String, Supplier<Chart>> charts() throws IOException {
        return new CampaignCharts(
                        Campaign.read(folder.resolve("c.json")), Table.read(folder.resolve("out/summary.csv")))
                .charts();
    }

    @Test
    void withoutABoundThereIsNoGapChartAndStaleChartsGo() throws IOException {
        run("'solvers': ['full-power'], 'drops': 1");
        assertThat(charts().get("value").get().notes()).containsExactly("One drop, so no intervals");
        for (String name : List.of("gap.png", "value-2.svg", "value-mine.png")) {
            Files.writeString(folder.resolve("out").resolve(name), "old");
        }
        run("'solvers': ['full-power'], 'drops': 2");
        assertThat(pictures()).containsExactly("value-mine.png", "value.png", "value.svg");
    }

    @Test
    void objectivesNeverShareAChartAndTitlesStayText() throws IOException {
        Run run = run("'title': '<script>&', 'drops': 2, 'solvers': [{'solver': 'certified', 'name': 'uneven'}],"
                + " 'grid': {'maxPower': ['1 mW', '1 W'], 'objective': ['gee', 'sum-rate', 'wmee']}");
        assertThat(run.err()).doesNotContain("warning");
        assertThat(pictures()).hasSize(12).contains("gap-3.png", "value-1.svg");
        assertThat(charts().get("value-2").get().notes()).contains("objective = sum-rate");
        assertThat(folder.resolve("out/value-1.svg")).content().doesNotContain("<script");
    }

    @Test
    void pointsWithNothingSolvedAreCountedAndEmptyChartsAreLeftOut() throws IOException {
        Run run = run("'drops': 2, 'grid': {'minRate': [1e-3, 1e12, 1], 'bandwidth': [1e-9, 1e5]}");
        assertThat(run.err()).doesNotContain("warning");
        assertThat(pictures()).containsExactly("gap-2.png", "gap-2.svg", "value-2.png", "value-2.svg");
        assertThat(charts().get("value-2").get().notes()).contains("Left out: 2 of 6 solves without a feasible point");
    }

    @Test
    void aProductThatOverflowsIsDrawnByItsLogarithm() throws IOException {
        Run run = run("'drops': 2, 'objective': 'wpee', 'weights': 100, 'solvers': ['full-power']");
        assertThat(run.err()).doesNotContain("warning");
        assertThat(pictures()).containsExactly("value.png", "value.svg");
    }

    @Test
    void theNumberOfChartsIsCapped() throws IOException {
        Run run = run("'drops': 1, 'solvers': ['certified']"
                + ", 'grid': {'maxPower': {'from': 1, 'to': 26, 'step': 1},"
                + " 'minRate': {'from': 1e12, 'to': 25e12, 'step': 1e12}}");
        assertThat(run.err()).contains("only the first 24 of 25 charts");
    }

    @Test
    void aChartThatCannotBeWrittenIsOnlyAWarning() throws IOException {
        run("'drops': 1");
        Files.delete(folder.resolve("out/value.png"));
        Files.createDirectories(folder.resolve("out/value.png/in-the-way"));
        assertThat(run("'drops': 2").err()).contains("the chart value, and perhaps others, could not be drawn");
        assertThat(Table.read(folder.resolve("out/summary.csv")).texts("drops")).containsExactly("2");
        assertThat(folder.resolve("out/gap.png")).isNotEmptyFile();
    }
}
