package org.eeopt.reproduce.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.GaussianScenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldCommandTest {
    private static final String CAMPAIGN = "{'scenario': 'gaussian', 'parameters': {'links': 4, 'powerLevels': [0, 1]},"
            + " 'solvers': ['certified', 'greedy', 'full-power'], 'drops': 30, 'limits': {'tolerance': 1e-9}}";

    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void writeACampaign() throws IOException {
        write("small", CAMPAIGN);
    }

    private void write(String name, String campaign) throws IOException {
        Files.writeString(folder.resolve(name + ".json"), campaign.replace('\'', '"'));
    }

    private int run(String flags) {
        return FieldCommand.commandLine()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(Stream.concat(Stream.of(folder.toString()), Arrays.stream(flags.split(" ")))
                        .filter(word -> !word.isEmpty())
                        .toArray(String[]::new));
    }

    @Test
    void theSummaryIsThatOfEnumeration() throws IOException {
        assertThat(run("")).as("%s", said).isZero();
        double[] optima = new double[30];
        double[] shortfalls = new double[30];
        for (int drop = 0; drop < 30; drop++) {
            Problem problem = new GaussianScenario().with("links", "4").drop(1, drop);
            for (int on = 0; on < 16; on++) {
                optima[drop] =
                        Math.max(optima[drop], problem.value(new double[] {on & 1, on >> 1 & 1, on >> 2 & 1, on >> 3}));
            }
            shortfalls[drop] = 1 - problem.value(problem.maxPower()) / optima[drop];
        }
        Table summary = Table.read(folder.resolve("summary.csv"));
        assertThat(summary.columns()).startsWith("benchmark", "solver", "mean", "bound");
        assertThat(summary.texts("solver")).containsExactly("certified", "greedy", "full-power");
        assertThat(summary.number("mean")).isCloseTo(Arrays.stream(optima).sum() / 30, within(1e-7));
        Table full = summary.where("solver", "full-power");
        assertThat(full.number("bound")).isCloseTo(summary.number("mean"), within(1e-7));
        assertThat(full.number("gap")).isCloseTo(Arrays.stream(shortfalls).sum() / 30, within(1e-7));
        assertThat(full.number("gap_max"))
                .isCloseTo(Arrays.stream(shortfalls).max().orElseThrow(), within(1e-7));
        assertThat(full.number("optimal_share"))
                .isCloseTo(Arrays.stream(shortfalls).filter(gap -> gap <= 1e-3).count() / 30.0, within(1e-7));
        assertThat(folder.resolve("README.md")).content().contains("30 of 30").doesNotContain("at least ");
        assertThat(folder.resolve("gap.png")).isNotEmptyFile();
    }

    @Test
    void dropsThatAreNotCertifiedAreSaidToBe() throws IOException {
        write(
                "small",
                "{'scenario': 'gaussian', 'drops': 2,"
                        + " 'solvers': [{'solver': 'certified', 'limits': {'nodeLimit': 2}}, 'fplinq']}");
        assertThat(run("")).as("%s", said).isZero();
        assertThat(folder.resolve("README.md")).content().contains("0 of 2", "at least ", "small *");
        Table summary = Table.read(folder.resolve("summary.csv"));
        assertThat(summary.number("bound")).isGreaterThan(1.01 * summary.number("mean"));
    }

    @Test
    void theCheckFindsAChangedRowOrSummary() throws IOException {
        run("");
        assertThat(run("--check --drops 2")).as("%s", said).isZero();
        List<String> rows = Files.readAllLines(folder.resolve("small.csv"));
        rows.set(2, rows.get(2).replaceAll(",[^,]*$", ",0.1"));
        Files.write(folder.resolve("small.csv"), rows);
        assertThat(run("--check --drops 2")).isOne();
        assertThat(said.toString()).contains("drop 1, full-power: stored 0.1", "summary: differences");
    }

    @Test
    void badInputIsNamedAndWritesNothing() throws IOException {
        assertThat(run("--drops 2")).isEqualTo(2);
        assertThat(run("--only large")).isEqualTo(2);
        write("wrong", CAMPAIGN.replace("greedy", "wmmse"));
        assertThat(run("")).isEqualTo(2);
        write("wrong", CAMPAIGN.replace("certified", "fplinq"));
        assertThat(run("")).isEqualTo(2);
        assertThat(said.toString())
                .contains("needs --out", "--only takes names from small", "powerLevels", "must be certified");
        assertThat(folder).isDirectoryNotContaining("glob:**.csv");
    }
}
