package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fields sinrGap and powerLevels, in files, flags, certificates and campaigns. */
class GapsAndLevelsTest {
    private static final String ONE_LINK = "'gains': 30";
    private static final String TWO_LINKS = "'gains': [[9, 1], [2, 8]]";

    @TempDir
    Path folder;

    private static String problem(String fields) {
        return ("{'objective': 'sum-rate', 'noise': 1, 'maxPower': 1, " + fields + "}\n").replace('\'', '"');
    }

    private static double value(String fields, String flags) throws IOException {
        Run run = Run.of(problem(fields), ("solve - --format json " + flags).strip());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().get(0).get("value").asDouble();
    }

    /** Each form is one link with the gain 900, so that a gap of 10 and a level of 0.7 leave log₂ 64. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'gains': 900",
                "'gainSamples': [[[900]], [[900]]]",
                "'gainIntervals': {'lowest': 900, 'highest': 1000}",
                "'channels': {'re': [[[18, 0]]], 'im': [[[0, 24]]]}",
                "'channelSamples': {'re': [[[[18, 0]]]], 'im': [[[[0, 24]]]]}",
                "'transmitChannels': {'re': [[[18, 0]]], 'im': [[[0, 24]]]}"
            })
    void everyFormReadsAndWritesBothFields(String network) throws IOException {
        String both = network + ", 'sinrGap': '10 dB', 'powerLevels': [0.7, 0]";
        assertThat(value(both, "--solver full-power")).isCloseTo(6, within(1e-12));
        assertThat(value(network, "--solver full-power --sinr-gap 10dB --power-levels [0,0.7]"))
                .isCloseTo(6, within(1e-12));
        assertThat(value(both, "--sinr-gap 60 --power-levels any")).isCloseTo(4, withinPercentage(0.01));

        Problem again = ProblemFiles.read(rewritten(both));
        assertThat(again.powerLevels()).containsExactly(0, 0.7);
        assertThat(again.value(new double[] {0.7})).isCloseTo(6, within(1e-12));
        assertThat(Files.readString(rewritten(network))).doesNotContain("sinrGap", "powerLevels");
    }

    private Path rewritten(String fields) throws IOException {
        Path out = folder.resolve("out.json");
        ProblemFiles.write(out, ProblemFiles.read(Files.writeString(folder.resolve("in.json"), problem(fields))));
        return out;
    }

    @Test
    void samplesWithDifferentGapsAreNotWritten() throws IOException {
        ScalarNetwork one = ScalarNetwork.of(new double[][] {{1}}, 1);
        Problem mixed =
                ProblemFiles.read(rewritten(ONE_LINK)).withNetwork(ErgodicNetwork.of(List.of(one, one.withSinrGap(2))));

        assertThatThrownBy(() -> ProblemFiles.write(folder.resolve("mixed.json"), mixed))
                .hasMessageContaining("sinrGap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            , 'sinrGap': 0           |                          | sinrGap: must be positive
            , 'sinrGap': [1, 2, 3]   |                          | sinrGap: has 3 values
            , 'powerLevels': []      |                          | powerLevels: is empty
            , 'powerLevels': [0, 2]  |                          | powerLevels[1]: is a share
            , 'powerLevels': [0, 1]  | --solver sequential      | cannot keep to powerLevels
            ""                       | --sinr-gap 1,-2          | --sinr-gap[1]: must be positive
            ""                       | --sinr-gap 3dBm          | --sinr-gap:
            ""                       | --power-levels 0,1W      | --power-levels[1]:
            ""                       | --power-levels 0,,1      | --power-levels[1]:
            ""                       | --power-levels 0,50      | --power-levels[1]: is a share
            """)
    void badInputIsNamed(String fields, String flags, String message) {
        Run run = Run.of(problem(TWO_LINKS + fields), flags == null ? "solve -" : "solve - " + flags);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void gapsComeFromAnArrayAndFollowTheKeptLinks() throws IOException {
        Path gains = NpyFiles.write(folder.resolve("g.npy"), "f8", "1, 2, 2", 30, 1, 1, 5);
        Path gaps = NpyFiles.write(folder.resolve("gaps.npy"), "f8", "2,", 2, 7);
        Run run = Run.of(
                "",
                "solve --objective sum-rate --noise 1 --max-power 1 --format json --links 1 --gains " + gains
                        + " --sinr-gap " + gaps);

        assertThat(run.answers().get(0).get("value").asDouble()).isCloseTo(4, withinPercentage(0.01));
    }

    @Test
    void aCertificateHoldsOnlyForItsOwnGapsAndLevels() {
        Path gapped = folder.resolve("gapped.cert");
        Path plain = folder.resolve("plain.cert");
        String input = problem(TWO_LINKS);
        assertThat(Run.of(input, "solve - --sinr-gap 3,0.7 --certificate " + gapped)
                        .out())
                .contains("optimal");
        assertThat(Run.of(input, "solve - --certificate " + plain).out()).contains("optimal");

        assertThat(Run.of(input, "verify - " + gapped + " --sinr-gap 3,0.7").exitCode())
                .isZero();
        for (String other : List.of(gapped + "", gapped + " --sinr-gap 3", plain + " --sinr-gap 3,0.7")) {
            Run run = Run.of(input, "verify - " + other);
            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.err()).contains("differs in its sinrGap");
        }
        Run run = Run.of(input, "verify - " + plain + " --power-levels 0,1");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("differs in its powerLevels");
    }

    @Test
    void evaluateNamesPowersOffTheLevels() {
        String input = problem(TWO_LINKS + ", 'powerLevels': [0, 0.1, 1]");
        String command = "evaluate - --solver full-power --format json --powers ";

        assertThat(Run.of(input, command + "0.1,1").out()).doesNotContain("powerLevels");
        Run off = Run.of(input, command + "0,0.5");
        assertThat(off.out()).contains("powerLevels of link 1").doesNotContain("link 0");
        assertThat(off.err()).doesNotContain("float32");
        assertThat(Run.of(input, command + "0," + (double) 0.1f).err()).contains("float32");
    }

    /** A total of 0.9 W leaves room for one link at half its limit. */
    @Test
    void theStudyCommandsKeepToLevels() {
        String input = problem(TWO_LINKS + ", 'circuitPower': 1, 'powerLevels': [0, 0.5, 1]");
        Run pareto = Run.of(input, "pareto - --points 5");
        assertThat(pareto.err()).contains("with powerLevels");
        assertThat(pareto.out().lines().skip(1))
                .hasSize(5)
                .allSatisfy(row ->
                        assertThat(List.of(row.split(",", -1)).subList(3, 5)).isSubsetOf("0.5", "1.0"));

        assertThat(Run.of(input, "compare - --format csv").out())
                .contains("certified,optimal", "sequential,refused", "full-power,feasible");

        String row = Run.of(input, "sweep - --vary total-power --values 0.9")
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(Math.pow(2, Double.parseDouble(row.split(",", -1)[3]))).isCloseTo(1 + 9 * 0.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"--power-levels 0,1 | brb", "--max-sinr 2 | certified", "--max-sinr 2 | sequential"})
    void whatRulesOutAChoiceOfBeamsPointsToFixedBeams(String flag, String solver) {
        String command = "solve ../examples/beamforming.json " + flag + " --solver ";

        assertThat(Run.of("", command + solver).err()).contains("matched").doesNotContain("use certified");
        assertThat(Run.of("", command + "matched").exitCode()).isZero();
    }

    @Test
    void aSweepVariesTheGapInDecibels() {
        Run run = Run.of(problem("'gains': 1500"), "sweep - --vary sinr-gap --from 0dB --to 20dB --points 3");
        String[] last = run.out().lines().toList().get(3).split(",", -1);

        assertThat(last).startsWith("sinr-gap", "20.0", "dB");
        assertThat(Double.parseDouble(last[3])).isCloseTo(4, withinPercentage(0.01));
    }

    @Test
    void aCampaignOnAChannelFileHasBothOnItsGrid() throws IOException {
        NpyFiles.write(folder.resolve("g.npy"), "f8", "1, 1, 1", 30);
        Campaigns campaigns = new Campaigns(folder);
        campaigns.summary(
                "'gains': 'g.npy', 'objective': 'sum-rate', 'parameters': {'noise': 1, 'maxPower': 1},"
                        + " 'grid': {'sinrGap': [2, 10], 'powerLevels': [[0, 0.2], 'any']}, 'solvers': ['full-power']",
                "out");
        List<CSVRecord> rows = campaigns.rows("out/summary.csv");

        assertThat(rows).extracting(row -> row.get("powerLevels")).containsExactly("0,0.2", "any", "0,0.2", "any");
        assertThat(rows.stream()
                        .mapToDouble(row -> Math.pow(2, Double.parseDouble(row.get("mean"))))
                        .toArray())
                .containsExactly(new double[] {4, 16, 1.6, 4}, within(1e-9));
    }

    /** With one link, a gap of 4 at half the limit gives the rate of an eighth of the limit. */
    @ParameterizedTest
    @ValueSource(strings = {"rayleigh", "lte", "downlink"})
    void aCampaignGivesBothToAnyScenario(String scenario) throws IOException {
        Campaigns campaigns = new Campaigns(folder);
        String shared = "'scenario': '" + scenario + "', 'objective': 'sum-rate', 'drops': 2, 'solvers': 'full-power',"
                + " 'parameters': {'links': 1, 'maxPower': ";
        campaigns.summary(shared + "8, 'sinrGap': 4}, 'powerLevels': [0, 0.5]", "both");
        campaigns.summary(shared + "1}", "none");

        assertThat(Double.parseDouble(campaigns.rows("both/summary.csv").get(0).get("mean")))
                .isCloseTo(
                        Double.parseDouble(
                                campaigns.rows("none/summary.csv").get(0).get("mean")),
                        withinPercentage(1e-9));
    }

    @Test
    void aScenarioKeepsItsOwnUnlessTheCampaignSaysOtherwise() throws IOException {
        Campaigns campaigns = new Campaigns(folder);
        String d2d = "'scenario': 'd2d', 'drops': 1, 'solvers': 'full-power', 'parameters': {'links': 2";

        assertThat(campaigns.run(d2d + "}", "own --problem 0").out()).contains("sinrGap", "powerLevels");
        assertThat(campaigns
                        .run(d2d + ", 'sinrGap': '0 dB', 'powerLevels': 'any'}", "lifted --problem 0")
                        .out())
                .contains("gains")
                .doesNotContain("sinrGap", "powerLevels");
    }

    @Test
    void oneSetOfLevelsIsNoGridAxis() throws IOException {
        Run run = new Campaigns(folder).run("'scenario': 'lte', 'drops': 1, 'grid': {'powerLevels': [0, 1]}", "out");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("grid.powerLevels[0]: must be a whole set of levels");
    }

    @Test
    void levelsThatLookLikeWattsGetAWarning() {
        String command = "solve ../examples/two-links.json --power-levels ";

        assertThat(Run.of("", command + "0,0.01").err()).contains("not watts");
        assertThat(Run.of("", command + "0,0.01,1").err()).isEmpty();
    }

    @Test
    void aGapToAnUnprovedValueGetsAWarning() {
        String command = "evaluate ../examples/two-links.json --powers 10mW --solver ";

        assertThat(Run.of("", command + "full-power").err()).contains("full-power proves no optimum");
        assertThat(Run.of("", command + "certified").err()).isEmpty();
    }
}
