package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.files.internal.arrays.ArrayOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands with beams that a solver chose. */
class BeamOptimumTest {
    private static final String EXAMPLE = "../examples/beamforming.json";
    private static final String FLAGS = " " + EXAMPLE + " --format json --tolerance 1e-2";
    private static final double NOISE = Math.pow(10, -14.8);

    private final JsonNode channels =
            new ObjectMapper().readTree(new File(EXAMPLE)).get("transmitChannels");

    @TempDir
    Path folder;

    BeamOptimumTest() throws IOException {}

    /** Returns |h_kiᴴ b_i|² p_i. */
    private double received(JsonNode answer, int k, int i) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < 4; n++) {
            double hRe = channels.get("re").get(k).get(i).get(n).asDouble();
            double hIm = channels.get("im").get(k).get(i).get(n).asDouble();
            double bRe = answer.at("/beamformers/re").get(i).get(n).asDouble();
            double bIm = answer.at("/beamformers/im").get(i).get(n).asDouble();
            re += hRe * bRe + hIm * bIm;
            im += hRe * bIm - hIm * bRe;
        }
        return (re * re + im * im) * answer.get("powers").get(i).asDouble();
    }

    private double objective(String name, JsonNode answer) {
        double[] rates = new double[3];
        double[] consumed = new double[3];
        for (int k = 0; k < 3; k++) {
            double disturbance = NOISE + received(answer, k, (k + 1) % 3) + received(answer, k, (k + 2) % 3);
            rates[k] = 180e3 * Math.log1p(received(answer, k, k) / disturbance) / Math.log(2);
            consumed[k] = 4 * answer.get("powers").get(k).asDouble() + 0.1;
        }
        return switch (name) {
            case "gee" -> Arrays.stream(rates).sum() / Arrays.stream(consumed).sum();
            case "wmee" ->
                IntStream.range(0, 3)
                        .mapToDouble(k -> rates[k] / consumed[k])
                        .min()
                        .orElseThrow();
            default -> Arrays.stream(rates).sum();
        };
    }

    private static JsonNode answer(String arguments) throws IOException {
        Run run = Run.of("", arguments);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gee", "wmee", "sum-rate"})
    void printedPowersAndBeamsGiveThePrintedValue(String name) throws IOException {
        JsonNode answer = answer("solve" + FLAGS + " --objective " + name);
        assertThat(answer.get("status").asText()).isEqualTo("optimal");
        assertThat(answer.get("value").asDouble()).isCloseTo(objective(name, answer), withinPercentage(1e-8));
        for (int k = 0; k < 3; k++) {
            assertThat(vector(answer.get("beamformers"), "/" + k).normSquared()).isCloseTo(1, within(1e-12));
            assertThat(answer.get("powers").get(k).asDouble()).isBetween(0.0, 0.1 + 1e-15);
        }
    }

    private static ComplexVector vector(JsonNode parts, String place) {
        ObjectMapper json = new ObjectMapper();
        return ComplexVector.of(
                json.convertValue(parts.at("/re" + place), double[].class),
                json.convertValue(parts.at("/im" + place), double[].class));
    }

    @Test
    void optimalPowersHaveAGapUnlessTheirBeamsComeAlong() throws IOException {
        Path best = folder.resolve("best.npz");
        assertThat(Run.of("", "solve " + EXAMPLE + " --tolerance 1e-2 --out " + best)
                        .exitCode())
                .isZero();
        String command = "evaluate" + FLAGS + " --powers " + best + ":powers";
        assertThat(answer(command + " --beams " + best + ":beamformers")
                        .get("gap")
                        .asDouble())
                .isLessThan(1e-9);
        assertThat(answer(command).get("gap").asDouble()).isGreaterThan(0.05);
    }

    @Test
    void compareJudgesEachSolverWithItsOwnBeams() throws IOException {
        List<JsonNode> rows = Run.of("", "compare" + FLAGS + " --solvers certified,full-power")
                .answers();
        double bound = rows.get(0).get("bound").asDouble();
        assertThat(rows)
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.get("gapBound").asDouble())
                        .isCloseTo(1 - row.get("value").asDouble() / bound, within(1e-12)));
    }

    /** By symmetry, the middle point has full power along mirrored beams (cos a, sin a) and (sin a, cos a). */
    @Test
    void paretoChoosesTheBeams() {
        String problem = """
                {"objective": "gee", "noise": 1, "maxPower": 1, "amplifierInefficiency": 0, "circuitPower": 1,
                 "transmitChannels": {"re": [[[1, 1], [1, 0]], [[0, 1], [1, 1]]],
                                      "im": [[[0, 0], [0, 0]], [[0, 0], [0, 0]]]}}""";
        List<String> lines =
                Run.of(problem, "pareto - --points 3").out().lines().toList();
        assertThat(lines).hasSize(4).first().asString().endsWith(",beamformers");
        double best = IntStream.rangeClosed(0, 10_000)
                .mapToDouble(step -> step * Math.PI / 40_000)
                .map(angle -> (1 + Math.sin(2 * angle)) / (1 + Math.pow(Math.sin(angle), 2)))
                .max()
                .orElseThrow();
        String[] middle = lines.get(2).split(",", -1);
        assertThat(Math.min(Double.parseDouble(middle[1]), Double.parseDouble(middle[2])))
                .isCloseTo(Math.log1p(best) / Math.log(2), withinPercentage(0.05));
    }

    @Test
    void campaignJudgesAnotherObjectivesPointWithItsBeams() throws IOException {
        ArrayOutput array = new ArrayOutput();
        for (int k = 0; k < 3; k++) {
            String row = "/" + k + "/";
            array.add(
                    "H",
                    IntStream.range(0, 3)
                            .mapToObj(i -> vector(channels, row + i))
                            .toList());
        }
        array.writeNpz(folder.resolve("h.npz"));
        Path file = Files.writeString(folder.resolve("study.json"), """
                {"transmitChannels": "h.npz", "limits": {"tolerance": 1e-2},
                 "parameters": {"noise": "-118 dBm", "maxPower": "20 dBm", "circuitPower": "20 dBm",
                                "amplifierInefficiency": 4, "bandwidth": "180 kHz"},
                 "solvers": [{"solver": "certified", "objective": "sum-rate"}]}""");
        assertThat(Run.of("", "campaign " + file + " --out " + folder.resolve("study"))
                        .exitCode())
                .isZero();
        List<String> lines = Files.readAllLines(folder.resolve("study/summary.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf("mean");
        assertThat(Double.parseDouble(lines.get(1).split(",", -1)[column]))
                .isCloseTo(objective("gee", answer("solve" + FLAGS + " --objective sum-rate")), withinPercentage(1e-4));
    }
}
