package org.eeopt.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.RayleighScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksCommandTest {
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    private int run(String flags) {
        String[] words = flags.split(" ");
        String[] arguments = Arrays.copyOf(words, words.length + 1);
        arguments[words.length] = "--out=" + folder;
        return BenchmarksCommand.commandLine()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(arguments);
    }

    private static double meanNodes(int links, int drops) {
        double sum = 0;
        for (int index = 0; index < drops; index++) {
            sum += new CertifiedSolver()
                    .solve(new RayleighScenario().withLinks(links).drop(1, index))
                    .nodes();
        }
        return sum / drops;
    }

    @Test
    void jmhCountsTheSolversOwnNodes() throws IOException {
        assertThat(run("--short --only objectives/rayleigh/gee/certified"))
                .as("%s", said)
                .isZero();
        Table table = Table.read(folder.resolve("objectives.csv"));
        assertThat(table.size()).isOne();
        // On a busy machine a solve may hit its time limit, and then has fewer nodes.
        double expected = meanNodes(4, 5);
        double least = table.numbers("unfinished")[0] == 0 ? expected - 1e-6 : 0;
        assertThat(table.numbers("nodes")[0]).isBetween(least, expected + 1e-6);
        assertThat(table.numbers("bytes")[0]).isPositive();
        assertThat(Files.readString(folder.resolve("machine.txt")))
                .contains("cores: ")
                .doesNotContain(folder.toString());
    }

    @Test
    void aTargetReportsItsNodesAndKeepsOtherRows() throws IOException {
        new ResultsFolder(folder)
                .update(
                        "targets",
                        List.of(
                                new Row().put("series", "other").put("measure", "kept"),
                                new Row().put("series", "rayleigh/gee/100").put("measure", "stale")));
        assertThat(run("--targets --drops 2 --only rayleigh/gee/100"))
                .as("%s", said)
                .isZero();
        Table table = Table.read(folder.resolve("targets.csv"));
        assertThat(table.texts("measure")).contains("kept").doesNotContain("stale");
        assertThat(table.where("measure", "nodes").numbers("value")).containsExactly(meanNodes(100, 2));
    }

    @Test
    void chartsAreDrawnFromTheTableAlone() throws IOException {
        Table table = Table.of(List.of(2, 4).stream()
                .map(links -> new Row()
                        .put("series", "s")
                        .put("workload", "lte")
                        .put("objective", "gee")
                        .put("solver", "mmp")
                        .put("links", links)
                        .put("tolerance", 0.01)
                        .put("problems", 5)
                        .put("seconds", 0.01 * links)
                        .put("nodes", links - 2)
                        .put("limit_seconds", 0.1)
                        .put("unfinished", links / 4))
                .toList());
        SuiteCharts.write(Series.SCALING, table, folder);
        assertThat(folder.resolve("time-lte-gee.png")).isNotEmptyFile();
        assertThat(folder.resolve("nodes-lte-gee.svg")).isNotEmptyFile();
    }

    @Test
    void badFlagsAreNamedAndWriteNothing() {
        assertThat(run("--only nothing")).isEqualTo(2);
        assertThat(run("--stack missing.h5")).isEqualTo(1);
        assertThat(run("--targets --only public")).isEqualTo(2);
        assertThat(said.toString()).contains("matches no series", "missing.h5: no such file", "needs a --stack");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void seriesHaveDistinctNamesAndFeasibleConstraints() {
        assertThat(Series.all(20).stream().map(Series::name)).doesNotHaveDuplicates();
        Problem problem = Workload.constrain(
                Workload.LTE.problems(Objective.Kind.GEE, 3, 1, "").get(0));
        assertThat(problem.violations(new double[] {0.0025, 0.0025, 0.0025})).isEmpty();
        assertThat(problem.violations(problem.maxPower())).isNotEmpty();
    }

    @Test
    void kernelsComputeWhatTheirReferencesDo() {
        NumericsBenchmark numerics = new NumericsBenchmark();
        assertThat(numerics.log1p()).isCloseTo(numerics.log1pReference(), within(1e-10));
        assertThat(numerics.linearProgram()).isCloseTo(numerics.linearProgramReference(), within(1e-7));
        KernelBenchmark kernels = new KernelBenchmark();
        kernels.workload = Workload.LTE;
        kernels.prepare();
        assertThat(kernels.rates()[3] * 180e3 / Math.log(2)).isCloseTo(kernels.ratesReference()[3], within(1e-6));
        assertThat(kernels.bound()).isNotNegative();
    }
}
