package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.core.ComplexVector;
import org.eeopt.files.internal.arrays.ArrayOutput;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on downlinkChannels. The users are orthogonal, so water-filling gives each optimum. */
class DownlinkCommandsTest {
    private static final String STACK = " --downlink-channels src/test/resources/downlink/one-bs.mat";
    private static final String GOAL = " --objective sum-rate --noise 1 --total-power 2";

    /** The gains are 2 and 1, so the water level is 1.75. */
    private static final String PAIR = " --downlink-channels @h.csv" + GOAL;

    private static final double FILLED = log2(3.5) + log2(1.75);

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("h.csv"), "1,1j,0\n0,0,1\n");
        Files.writeString(folder.resolve("columns.csv"), "1,0\n1j,0\n0,1\n");
        Files.writeString(folder.resolve("beams.csv"), "1,0,0\n0,0.6,0.8\n");
        ArrayOutput stack = new ArrayOutput();
        for (double size : new double[] {1, 2, 3}) {
            stack.add("H", List.of(real(size, 0, 0, 0), real(0, 0, size, 0)));
        }
        stack.writeNpz(folder.resolve("h.npz"));
    }

    private static ComplexVector real(double... entries) {
        return ComplexVector.of(entries, new double[entries.length]);
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    private Run run(String arguments) {
        return Run.of("", arguments.replace("@", folder + "/"));
    }

    private List<JsonNode> answers(String arguments) throws IOException {
        Run run = run(arguments + " --format json");
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers();
    }

    private void assertValues(String arguments, double... expected) throws IOException {
        assertThat(answers(arguments).stream()
                        .mapToDouble(answer -> answer.get("value").asDouble())
                        .toArray())
                .containsExactly(expected, within(1e-6));
    }

    @Test
    void aStackRunsAlongTheAxisOfItsFormat() throws IOException {
        assertValues("solve" + STACK + GOAL + " --max-power 2", 2, log2(25), log2(9));
        assertValues("solve" + STACK + GOAL, 2, log2(25), log2(9));
        assertValues("solve --downlink-channels @h.npz" + GOAL, 2, log2(25), log2(100));
        assertValues("solve --downlink-channels @h.npz --links 1" + GOAL, log2(3), log2(9), log2(19));
        // Each of these two networks has three users on one line, of whom the strongest is served.
        assertValues("solve --downlink-channels @h.npz --stack-axis 1" + GOAL, log2(19), log2(19));
    }

    @Test
    void oneMatrixMayBeTransposedOrLackItsLastAxis() throws IOException {
        assertValues("solve" + PAIR, FILLED);
        assertValues("solve" + PAIR + " --stack-axis last", FILLED);
        assertValues("solve --downlink-channels @columns.csv --transpose" + GOAL, FILLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"certified", "sequential", "matched", "zero-forcing", "regularized"})
    void solversGiveABeamForEachUser(String solver) throws IOException {
        JsonNode answer = answers("solve" + PAIR + " --solver " + solver).get(0);

        assertThat(answer.get("value").asDouble()).isCloseTo(FILLED, within(3e-4));
        assertThat(answer.at("/beamformers/re")).hasSize(2).allMatch(beam -> beam.size() == 3);
    }

    @Test
    void fullPowerSharesTheTotal() throws IOException {
        assertValues("solve" + PAIR + " --solver full-power", log2(3) + 1);
    }

    @Test
    void evaluateJudgesTheUsersBeams() throws IOException {
        JsonNode verdict =
                answers("evaluate" + PAIR + " --powers 1,1 --beams @beams.csv").get(0);

        assertThat(verdict.get("value").asDouble()).isCloseTo(log2(1 + 1 / 1.36) + log2(1.64), within(1e-12));
    }

    @Test
    void theLimitsOfASavedProblemFollowItsTotalPower() throws IOException {
        Path file = Files.writeString(folder.resolve("pair.json"), """
                {"objective": "sum-rate", "noise": 1, "constraints": {"type": "totalPower", "limit": 2},
                 "downlinkChannels": {"re": [[1, 0, 0], [0, 0, 1]], "im": [[0, 1, 0], [0, 0, 0]]}}""");
        ProblemFiles.write(file, ProblemFiles.read(file));
        ObjectMapper json = new ObjectMapper();

        assertThat(json.treeToValue(json.readTree(file.toFile()).at("/downlinkChannels/im"), double[][].class))
                .isDeepEqualTo(new double[][] {{0, 1, 0}, {0, 0, 0}});
        List<String> rows = run("sweep @pair.json --vary total-power --values 2,20")
                .out()
                .lines()
                .toList();
        int column = List.of(rows.get(0).split(",", -1)).indexOf("value");
        assertThat(Double.parseDouble(rows.get(2).split(",", -1)[column])).isCloseTo(log2(21.5 * 10.75), within(1e-3));
    }

    @Test
    void aCampaignVariesTheTotalPower() throws IOException {
        Files.writeString(folder.resolve("campaign.json"), """
                {"downlinkChannels": "h.npz", "objective": "sum-rate", "parameters": {"noise": 1},
                 "grid": {"totalPower": [2, 6]}, "solvers": ["certified"]}""");
        Run run = run("campaign @campaign.json --out @results");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("results/summary.csv")).get(2))
                .contains(String.valueOf(2 * log2(4 * 13 * 28) / 3).substring(0, 5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--objective sum-rate --noise 1 | needs the station's power as a totalPower",
                "--objective sum-rate --noise 1 --max-power 1 | needs the station's power as a totalPower",
                GOAL + " --gains @h.csv | --downlink-channels: cannot be given with --gains",
                GOAL + " --stack-axis first | takes K x N, or a stack of those",
                GOAL + " --ergodic | --ergodic: is not supported with --downlink-channels",
                GOAL + " --solver mmp | downlinkChannels",
                GOAL + " --solver wmmse | downlinkChannels"
            })
    void badInputIsNamed(String flags, String message) {
        Run run = run("solve --downlink-channels @h.csv " + flags);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
