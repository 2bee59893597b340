package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.eeopt.core.ComplexVector;
import org.eeopt.files.internal.arrays.ArrayOutput;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on transmitChannels. Matched beams at full power have a closed form. */
class BeamCommandsTest {
    /** h00 = (3, 4j, 0), h01 = (1, 0, 0), h10 = (0, j, 0) and h11 = (0, 0, 2). */
    private static final String PAIR = """
            {"objective": "sum-rate", "noise": 1, "maxPower": 1, "transmitChannels": {\
            "re": [[[3, 0, 0], [1, 0, 0]], [[0, 0, 0], [0, 0, 2]]],\
            "im": [[[0, 4, 0], [0, 0, 0]], [[0, 1, 0], [0, 0, 0]]]}}
            """;

    private static final double MATCHED = log2(1 + 25) + log2(1 + 4 / 1.64);
    private static final String BASELINE = " --solver full-power";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("nulling.csv"), "2,0,0\n0,0,2j\n");
        Files.writeString(folder.resolve("columns.csv"), "1,0\n0,0\n0,1\n");
        Files.writeString(folder.resolve("half.csv"), "1,0,0\n0,0,0\n");
        ArrayOutput channels = new ArrayOutput();
        channels.add("H", List.of(vector(3, 0, 0, 0, 4, 0), vector(1, 0, 0, 0, 0, 0)));
        channels.add("H", List.of(vector(0, 0, 0, 0, 1, 0), vector(0, 0, 2, 0, 0, 0)));
        channels.writeNpz(folder.resolve("h.npz"));
    }

    private static ComplexVector vector(double... parts) {
        return ComplexVector.of(
                new double[] {parts[0], parts[1], parts[2]}, new double[] {parts[3], parts[4], parts[5]});
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    private Run run(String input, String arguments) {
        return Run.of(input, arguments.replace("@", folder + "/"));
    }

    private double value(String input, String arguments) throws IOException {
        Run run = run(input, arguments + BASELINE + " --format json");
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().get(0).get("value").asDouble();
    }

    private static List<CSVRecord> rows(String csv) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
    }

    @Test
    void everyTextFormatHasTheBeams() throws IOException {
        JsonNode answer =
                run(PAIR, "solve - --format json" + BASELINE).answers().get(0);
        assertThat(answer.get("value").asDouble()).isCloseTo(MATCHED, within(1e-12));
        assertThat(answer.at("/beamformers/re/0/0").asDouble()).isCloseTo(0.6, within(1e-15));
        assertThat(answer.at("/beamformers/im/0/1").asDouble()).isCloseTo(0.8, within(1e-15));
        assertThat(run(PAIR.replace("{", "{\n"), "solve -" + BASELINE).out())
                .contains("0   0.6000000+0.0000000j  0.0000000+0.8000000j");
        assertThat(rows(run(PAIR, "solve - --format csv" + BASELINE).out())
                        .get(0)
                        .get("beamformers"))
                .isEqualTo("(0.6+0.0j) (0.0+0.8j) (0.0+0.0j);(0.0+0.0j) (0.0+0.0j) (1.0+0.0j)");
    }

    @Test
    void savedProblemKeepsItsChannels() throws IOException {
        Path file = Files.writeString(folder.resolve("pair.json"), PAIR);
        ProblemFiles.write(file, ProblemFiles.read(file));
        ObjectMapper json = new ObjectMapper();
        assertThat(json.treeToValue(json.readTree(file.toFile()).at("/transmitChannels/im"), double[][][].class))
                .isDeepEqualTo(new double[][][] {{{0, 4, 0}, {0, 0, 0}}, {{0, 1, 0}, {0, 0, 0}}});
        assertThat(value("", "solve @pair.json")).isCloseTo(MATCHED, within(1e-12));
    }

    @Test
    void oneAntennaNeedsNoInnermostBrackets() throws IOException {
        String problem = """
                {"objective": "sum-rate", "noise": 1, "maxPower": 1,
                 "transmitChannels": {"re": [[3, 1], [0, 0]], "im": [[4, 0], [0, 2]]}}""";
        assertThat(value(problem, "solve -")).isCloseTo(log2(1 + 12.5) + log2(5), within(1e-12));
    }

    @Test
    void channelFileGivesTheSameNetwork() throws IOException {
        String flags = " --transmit-channels @h.npz --objective sum-rate --noise 1 --max-power 1";
        assertThat(value("", "solve" + flags)).isCloseTo(MATCHED, within(1e-12));
        assertThat(value("", "solve --links 1" + flags)).isCloseTo(log2(26), within(1e-12));
        assertThat(value("", "solve --transpose" + flags)).isCloseTo(log2(26) + log2(1 + 4 / 1.36), within(1e-12));
        assertThat(value("", "solve ../examples/sum-rate.json" + flags + " --weights 1"))
                .isCloseTo(MATCHED, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--channels", "--transmit-channels"})
    void weakChannelsMayComeWithWeakNoise(String flag) throws IOException {
        Files.writeString(folder.resolve("weak.json"), PAIR);
        ArrayOutput channels = new ArrayOutput();
        channels.add("H", List.of(vector(3e-11, 0, 0, 0, 4e-11, 0)));
        channels.writeNpz(folder.resolve("weak.npz"));
        assertThat(value("", "solve @weak.json --noise 1e-22 " + flag + " @weak.npz"))
                .isCloseTo(log2(26), within(1e-9));
    }

    @Test
    void campaignReadsAChannelFile() throws IOException {
        Files.writeString(folder.resolve("study.json"), """
                {"transmitChannels": "h.npz", "parameters": {"noise": 1, "maxPower": 1},
                 "objective": "sum-rate", "solvers": ["full-power"]}""");
        assertThat(run("", "campaign @study.json --out @study").exitCode()).isZero();
        CSVRecord row =
                rows(Files.readString(folder.resolve("study/summary.csv"))).get(0);
        assertThat(Double.parseDouble(row.get("mean"))).isCloseTo(MATCHED, withinPercentage(1e-4));
    }

    @Test
    void sweepSetsNoiseAndBandwidth() throws IOException {
        assertThat(swept("noise")).isCloseTo(log2(1 + 12.5) + log2(1 + 4 / 2.64), within(1e-12));
        assertThat(swept("bandwidth")).isCloseTo(2 * MATCHED, within(1e-12));
    }

    private double swept(String parameter) throws IOException {
        String csv =
                run(PAIR, "sweep - --values 2,3 --vary " + parameter + BASELINE).out();
        return Double.parseDouble(rows(csv).get(0).get("value"));
    }

    @Test
    void evaluateUsesTheGivenBeamsOrSaysThatItMatchesThem() throws IOException {
        String own = "evaluate - --powers 1 --beams @nulling.csv";
        assertThat(value(PAIR, own)).isCloseTo(log2(10) + log2(5), within(1e-12));
        assertThat(run(PAIR, own + BASELINE).err())
                .contains("scaled to unit norm")
                .doesNotContain("matched");
        assertThat(value(PAIR, "evaluate - --powers 1,0 --beams @half.csv")).isCloseTo(log2(10), within(1e-12));
        assertThat(value(PAIR, "evaluate - --powers 1")).isCloseTo(MATCHED, within(1e-12));
        assertThat(run(PAIR + PAIR, "evaluate - --powers 1" + BASELINE).err()).containsOnlyOnce("matched beams");
    }

    @Test
    void feasibilityIsJudgedUnderTheGivenBeams() throws IOException {
        String command = "evaluate - --powers 1 --min-rate 0,2 --format json" + BASELINE;
        assertThat(run(PAIR, command).answers().get(0).get("feasible").asBoolean())
                .isFalse();
        assertThat(run(PAIR, command + " --beams @nulling.csv")
                        .answers()
                        .get(0)
                        .get("feasible")
                        .asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"@best.npz", "@best.mat"})
    void writtenArraysCanBeEvaluated(String file) throws IOException {
        String batch = PAIR + PAIR.replace("[0, 4, 0]", "[0, 0, 4]");
        assertThat(run(batch, "solve - --out " + file + BASELINE).exitCode()).isZero();
        String command = "evaluate - --format json --powers 1 --beams " + file + ":beamformers" + BASELINE;
        List<JsonNode> rows = run(batch, command).answers();
        assertThat(rows.get(0).get("value").asDouble()).isCloseTo(MATCHED, within(1e-12));
        assertThat(rows.get(1).get("value").asDouble()).isCloseTo(log2(26) + log2(5), within(1e-12));
        assertThat(run(batch + PAIR, command).err()).contains("ends after 2");
        assertThat(run(PAIR, command).exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve - --self-interference 0.1                      | With transmitChannels, there is no self-interference
            solve - --solver mmp                                 | transmitChannels
            solve - --solver wmmse                               | transmitChannels
            solve - --objective wsee --circuit-power 1           | transmitChannels
            solve - --transmit-channels @h.npz --ergodic         | --ergodic: is not supported with --transmit-channels
            solve - --transmit-channels @h.npz --channels @h.npz | cannot be given with --channels
            evaluate - --powers 1 --beams @columns.csv           | but is 3 x 2. Is it transposed?
            evaluate - --powers 1 --beams @half.csv --solver full-power     | beamformers[1]: is zero
            evaluate - --powers 1 --beams @nulling.csv --channels @h.npz    | needs a problem with transmitChannels
            evaluate - --powers 1 --beams @absent.npy            | absent.npy
            """)
    void refusalNamesItsCause(String arguments, String cause) {
        Run run = run(PAIR, arguments);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("takes every problem");
    }
}
