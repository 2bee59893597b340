package org.eeopt.benchmarks.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eeopt.benchmarks.internal.runs.Point;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.benchmarks.internal.runs.Timing;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static Row step(String suite, String solver, int links, double... seconds) {
        List<Timing> timings = Arrays.stream(seconds)
                .mapToObj(time -> new Timing(Math.abs(time), time > 0, links, 1, 0))
                .toList();
        return new Sample(Point.of(Workload.LTE, Kind.GEE, links).by(solver), 2, timings, List.of(1.0), 0)
                .row(suite + "/lte/gee/" + solver);
    }

    /** A negative time stands for a solve that was stopped. */
    private static final List<Row> SCALING = List.of(
            step("scaling", "certified", 2, 0.1, 0.1, 0.4),
            step("scaling", "certified", 4, 0.5, 1, -2),
            step("scaling", "certified", 5, 0.5, 1.5, 1.5),
            step("scaling", "brb", 2, 0.2, 0.5, 0.1),
            step("scaling", "brb", 3, 0.1, -2, -2));

    @Test
    void theReachIsTheLargestSizeWhoseMedianIsInTime(@TempDir Path folder) throws IOException {
        ResultsFolder results = new ResultsFolder(folder);
        results.update("scaling", SCALING);
        results.update(
                "minute",
                List.of(step("minute", "certified", 8, 30, -60, 50), step("minute", "certified", 9, -60, -60)));
        Report.write(results);
        assertThat(Files.readAllLines(folder.resolve("reach.csv")))
                .containsExactly("workload,objective,solver,second,minute", "lte,gee,certified,4,8", "lte,gee,brb,2,2");
        Stream.of("time-lte-gee.png", "brb-iterations.svg", "profile.png")
                .forEach(chart -> assertThat(folder.resolve(chart)).isNotEmptyFile());
    }

    @Test
    void theProfileDividesByTheFastestAndCountsWhatWasNotMetAsUnsolved() {
        Map<String, double[]> ratios = PerformanceProfile.ratios(Table.of(SCALING));
        assertThat(ratios.get("certified")).containsExactly(1, 1, 4, 1, 1, Double.NaN);
        assertThat(Arrays.stream(ratios.get("brb")).filter(Double::isFinite).toArray())
                .containsExactly(2, 5, 1);
    }
}
