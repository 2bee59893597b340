package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.internal.BuiltInScenarios;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignCommandTest {
    private static final String TEN = Campaigns.SMALL + ", 'drops': 10";

    private Campaigns here;

    @BeforeEach
    void open(@TempDir Path folder) {
        here = new Campaigns(folder);
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void theSummaryHasTheStatisticsOfTheSameDropsSolvedOneByOne() throws IOException {
        here.summary(TEN, "out");
        double[] best = new double[10];
        double[] full = new double[10];
        for (int drop = 0; drop < 10; drop++) {
            Problem problem = BuiltInScenarios.named("scenario", "lte")
                    .with("links", "3")
                    .with("maxPower", "-25 dBW")
                    .drop(5, drop);
            best[drop] = new CertifiedSolver().solve(problem).value();
            full[drop] = problem.value(problem.maxPower());
        }
        double mean = Arrays.stream(full).sum() / 10;
        double variance = Arrays.stream(full)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / 9;
        double gap = IntStream.range(0, 10)
                        .mapToDouble(drop -> 1 - full[drop] / best[drop])
                        .sum()
                / 10;

        CSVRecord row = here.rows("out/summary.csv").get(5);
        assertThat(row.toMap())
                .containsEntry("maxPower_dBW", "-25")
                .containsEntry("solver", "full-power")
                .containsEntry("drops", "10")
                .containsEntry("feasible", "10")
                .containsEntry("optimal", "0");
        assertThat(number(row, "mean")).isCloseTo(mean, withinPercentage(1e-6));
        // Student's t with nine degrees of freedom, at 97.5%.
        assertThat(number(row, "ci95")).isCloseTo(2.262157 * Math.sqrt(variance / 10), withinPercentage(1e-4));
        assertThat(number(row, "gap")).isCloseTo(gap, within(1e-4));
        assertThat(here.rows("out/solves.csv")).hasSize(90);
    }

    @Test
    void threadsDoNotChangeTheSummary() throws IOException {
        assertThat(here.summary(TEN, "one --threads 1")).isEqualTo(here.summary(TEN, "five --threads 5"));
    }

    @Test
    void moreDropsReuseWhatIsThereAndFewerLoseNothing() throws IOException {
        String four = Campaigns.SMALL + ", 'drops': 4, 'title': 'A first look'";
        String first = here.summary(four, "out");
        assertThat(here.run(TEN, "out").out()).contains("Solves: 90. Already done: 36.");
        assertThat(here.summary(four, "out")).isEqualTo(first);
        assertThat(here.run(TEN, "out").out()).contains("Solves: 90. Already done: 90.");
        assertThat(here.summary(TEN, "out")).isEqualTo(here.summary(TEN, "unbroken"));
    }

    @Test
    void recordsSpanSeveralFiles() throws IOException {
        String fields = "'scenario': 'rayleigh', 'parameters': {'links': 1}, 'solvers': ['full-power'],"
                + " 'grid': {'maxPower': [1, 2, 3]}, 'drops': ";
        int first = Effort.of(100, 16_000);
        here.summary(fields + first, "out");
        assertThat(here.run(fields + 17_000, "out").out()).contains("Solves: 51000. Already done: " + 3 * first + ".");
        assertThat(Files.readAllLines(here.root().resolve("out/records/1.tsv"))).hasSize(1000);
        List<CSVRecord> rows = here.rows("out/solves.csv");
        assertThat(rows).hasSize(51_000);
        assertThat(IntStream.range(0, rows.size()))
                .allMatch(i -> number(rows.get(i), "solve") == i && number(rows.get(i), "powers") == i % 3 + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'seed': 5 | 'seed': 6 | seed",
                "'links': 3 | 'links': 2 | links",
                "-40 dBW | -41 dBW | grid",
                "'sequential' | 'mmp' | solvers",
                "'seed': 5 | 'seed': 5, 'limits': {'nodeLimit': 9} | limits",
                "'seed': 5 | 'seed': 5, 'objective': 'wmee' | objective",
                "'seed': 5 | 'seed': 5, 'constraints': [{'type': 'minRate', 'rate': 1}] | constraints"
            })
    void anotherCampaignsFolderIsRefusedUntouched(String old, String changed, String field) throws IOException {
        String one = Campaigns.SMALL + ", 'drops': 1";
        here.summary(one, "out");
        Map<Path, String> before = here.contents("out");
        Run run = here.run(one.replace(old, changed), "out");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("belongs to another campaign", field);
        assertThat(here.contents("out")).isEqualTo(before);
    }

    @Test
    void aUsersOwnSummaryIsNotReplaced() throws IOException {
        Path own = Files.writeString(
                Files.createDirectory(here.root().resolve("out")).resolve("summary.csv"), "mine");
        assertThat(here.run(TEN, "out").err()).contains("is not a campaign's folder", "summary.csv");
        assertThat(own).hasContent("mine");
    }

    @Test
    void aFolderOfALaterFormatIsRefused() throws IOException {
        here.summary(TEN, "out");
        Path label = here.root().resolve("out/eeopt-campaign.json");
        Files.writeString(label, Files.readString(label).replace("\"format\":1", "\"format\":2"));
        Run run = here.run(TEN, "out");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("format", "Use a newer eeopt");
    }

    @Test
    void aFailedSolveIsRecordedWithAFileThatReplaysIt() throws IOException {
        // No powers give 1 Gbit/s, so the local method finds no start at the second point.
        String fields =
                "'scenario': 'lte', 'grid': {'minRate': [0, 1e9]}, 'solvers': ['sequential', 'certified'], 'drops': 2";
        Run run = here.run(fields, "out");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("Failed: 2.");
        List<CSVRecord> rows = here.rows("out/solves.csv");
        assertThat(rows)
                .extracting(row -> row.get("status"))
                .containsExactly(
                        "stationary",
                        "optimal",
                        "failed",
                        "infeasible",
                        "stationary",
                        "optimal",
                        "failed",
                        "infeasible");
        String replay =
                rows.get(6).get("replay").replace("eeopt ", "").replace("failed/", here.root() + "/out/failed/");
        JsonNode answer = Run.of("", replay + " --format json").answers().get(0);
        assertThat(answer.get("status").asText()).isEqualTo("failed");
        assertThat(answer.get("message").asText()).isEqualTo(rows.get(6).get("message"));
        assertThat(here.run(fields, "out").out()).contains("Already done: 8. Failed: 2.");
    }

    @Test
    void anySolvesProblemCanBePrinted() throws IOException {
        here.summary(TEN, "out");
        String problem =
                Run.of("", "campaign " + here.file(TEN) + " --problem 42").out();
        assertThat(Run.of(problem, "solve - --format json")
                        .answers()
                        .get(0)
                        .get("value")
                        .asDouble())
                .isEqualTo(number(here.rows("out/solves.csv").get(42), "value"));
    }

    @Test
    void theSecondExampleIsTheReproductionsFigure7() throws IOException {
        Run figure =
                Run.of("", "reproduce --quick --only fig7 --out " + here.root().resolve("paper"));
        assertThat(figure.exitCode()).as(figure.err()).isZero();
        List<CSVRecord> expected = here.rows("paper/fig7.csv");
        String text = Files.readString(Path.of("../examples/campaign-fig7.json"))
                .strip()
                .replace("\"drops\": 1000", "\"drops\": " + expected.get(0).get("drops"));
        here.summary(text.substring(1, text.length() - 1), "out");
        List<CSVRecord> rows = here.rows("out/summary.csv");
        assertThat(rows).hasSize(4 * expected.size());
        for (int i = 0; i < rows.size(); i++) {
            assertThat(number(rows.get(i), "mean"))
                    .isCloseTo(number(expected.get(i / 4), rows.get(i).get("solver")), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'scenario': 'lte' | drops",
                "'scenario': 'lte', 'drops': 0 | drops",
                "'scenario': 'lte', 'drops': 1.5 | drops",
                "'scenario': 'ltee', 'drops': 1 | lte",
                "'scenario': 'lte', 'drops': 1, 'solver': ['brb'] | solvers",
                "'scenario': 'lte', 'drops': 1, 'solvers': ['certifed'] | certified",
                "'scenario': 'lte', 'drops': 1, 'solvers': ['brb', 'brb'] | another name",
                "'scenario': 'lte', 'drops': 1, 'solvers': ['wmmse'] | solvers[0]",
                "'scenario': 'lte', 'drops': 1, 'parameters': {'link': 2} | links",
                "'scenario': 'lte', 'drops': 1, 'grid': {'maxPower': []} | at least one",
                "'scenario': 'lte', 'drops': 1, 'grid': {'maxPower': ['1 Hz']} | grid.maxPower",
                "'scenario': 'lte', 'drops': 1, 'grid': {'maxPower': {'from': 1, 'to': 2, 'step': -1}} | step",
                "'scenario': 'lte', 'drops': 1, 'grid': {'links': {'from': 1, 'to': 2, 'step': 1e-9}} | limit of",
                "'scenario': 'lte', 'drops': 1, 'grid': {'links': [2]}, 'parameters': {'links': 2} | Keep one",
                "'scenario': 'lte', 'drops': 1, 'objective': 'wsee', 'weights': [1, 2, 3] | weights",
                "'scenario': 'lte', 'drops': 1, 'limits': {'tolerance': -1} | limits.tolerance",
                "'scenario': 'lte', 'drops': 1, | line 1"
            })
    void aBadFileIsRefusedBeforeAnythingIsWritten(String fields, String cause) throws IOException {
        Run run = here.run(fields, "out");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("study.json", cause).hasLineCount(1);
        assertThat(here.root().resolve("out")).doesNotExist();
    }
}
