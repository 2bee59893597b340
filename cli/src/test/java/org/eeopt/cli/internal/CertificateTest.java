package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
    private static final String GEE =
            "{\"objective\": \"gee\", \"noise\": 0.1, \"maxPower\": [1, 2, 3], \"circuitPower\": 4,"
                    + " \"selfInterference\": 0.2, \"gains\": [[9, 1, 2], [1, 8, 1], [2, 1, 7]]}\n";
    private static final String SUM_RATE = GEE.replace("\"gee\"", "\"sum-rate\", \"weights\": [1, 1.1, 1.2]");

    private Path file;

    @BeforeEach
    void open(@TempDir Path folder) {
        file = folder.resolve("proof.cert");
    }

    private Run solve(String problems, String options) {
        return Run.of(problems, ("solve - --format json --certificate " + file + " " + options).strip());
    }

    private Run verify(String problems) {
        return Run.of(problems, "verify - " + file);
    }

    private List<String> certificate(String problem) throws IOException {
        Run run = solve(problem, "");
        assertThat(run.exitCode()).as(run.err()).isZero();
        return new ArrayList<>(Files.readAllLines(file));
    }

    private void assertRejected(String problem, List<String> lines, String reason) throws IOException {
        Files.write(file, lines);
        Run run = verify(problem);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("is rejected: line", reason).hasLineCount(1);
    }

    private static List<String> with(List<String> lines, String name, Object value) {
        return lines.stream()
                .map(line -> line.startsWith(name + " ") ? name + " " + value : line)
                .toList();
    }

    static Stream<String> problems() {
        return Stream.of(GEE, SUM_RATE);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theAnswersBoundIsVerified(String problem) throws IOException {
        JsonNode answer = solve(problem, "").answers().get(0);
        assertThat(answer.get("status").asText()).isEqualTo("optimal");
        assertThat(Files.readString(file))
                .startsWith("eeopt-certificate 1\n")
                .contains("\nsplit ", "\ntrim ", "\nbox\n")
                .doesNotContain("fit", " with ");
        Run run = verify(problem);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("verified", " to " + answer.get("bound").asDouble());
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aChangedClaimIsRejected(String problem) throws IOException {
        JsonNode answer = solve(problem, "").answers().get(0);
        List<String> lines = Files.readAllLines(file);
        double value = answer.get("value").asDouble();
        assertRejected(problem, with(lines, "bound", value * 0.999), "below the value");
        assertRejected(problem, with(lines, "bound", value * (1 + 1e-5)), "not proved");
        assertRejected(problem, with(lines, "bound", value * 1.001), "tolerance");
        assertRejected(problem, with(lines, "bound", "NaN"), "finite");
        assertRejected(problem, with(lines, "value", value * 1.00001), "the powers give");
        assertRejected(problem, with(lines, "powers", "1 2 3.1"), "above its limit");
        assertRejected(problem, with(lines, "eeopt-certificate", 3), "newer");
    }

    /** The strongest lie: worse powers with their true value, and a bound just over that. */
    @Test
    void aPointThatIsNotOptimalCannotBorrowThePartition() throws IOException {
        List<String> lines = certificate(GEE);
        double worse = Math.log(1 + 9 / 0.3) / Math.log(2) / 13;
        assertRejected(
                GEE,
                with(with(with(lines, "powers", "1 0 0"), "value", worse), "bound", worse * 1.00005),
                "not proved");
    }

    @Test
    void anyMissingBoxOrSplitIsRejected() throws IOException {
        List<String> lines = certificate(GEE);
        for (int n = 1; n < lines.size(); n += 1 + lines.size() / 60) {
            if (!lines.get(n).startsWith("trim")) {
                List<String> fewer = new ArrayList<>(lines);
                fewer.remove(n);
                assertRejected(GEE, fewer, "");
            }
        }
        lines.remove(lines.size() - 2);
        assertRejected(GEE, lines, "a box is missing");
    }

    @Test
    void aSlabThatHoldsTheOptimumIsRejected() throws IOException {
        List<String> lines = new ArrayList<>(certificate(GEE).stream()
                .takeWhile(line -> !line.matches("(trim|split) .*"))
                .toList());
        lines.addAll(List.of("trim 0 < 0 1 < 0 2 < 0", "box", "end"));
        assertRejected(GEE, lines, "not proved on the slab");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[9, | [8.9999, | gains",
                "0.1 | 0.11 | noise",
                "2, 3] | 2, 2] | maxPower",
                "gee | sum-rate | objective"
            })
    void anotherProblemIsRejected(String old, String changed, String field) throws IOException {
        assertRejected(GEE.replace(old, changed), certificate(GEE), "another problem, which differs in its " + field);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "examples/two-antennas.json | channel vectors",
                "examples/beamforming.json | channel vectors",
                "examples/two-links.json --objective wmee | not wmee",
                "examples/two-links.json --min-sum-rate 1 | minSumRate",
                "examples/class-b-amplifier.json | affine",
                "examples/two-links.json --solver brb | certified"
            })
    void otherProblemsAreRefusedAndNoFileIsTouched(String arguments, String cause) throws IOException {
        List<String> before = certificate(GEE);
        Run run = Run.of("", "solve ../" + arguments + " --certificate " + file);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(Files.readAllLines(file)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--node-limit 5", "--time-limit 0", "--tolerance 1e-13"})
    void aLimitLeavesAnAnswerAndNoCertificate(String limit) throws IOException {
        Run run = solve(GEE, limit);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.answers().get(0).get("status").asText()).isEqualTo("limit");
        assertThat(file.getParent()).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\r\n"})
    void otherLineEndsAreReadAndCounted(String end) throws IOException {
        List<String> lines = certificate(GEE);
        Files.writeString(file, String.join(end, lines));
        assertThat(verify(GEE).exitCode()).isZero();
        assertThat(verify(GEE.replace("0.1", "0.11")).err()).contains("line 4:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.4e-12", "3e-12", "5e-12", "1e-11"})
    void theFinestTolerancesLeaveRoomForTheCheckersRounding(String tolerance) {
        String problem = GEE.replace("[1, 2, 3]", "1").replaceAll("\\[\\[.*]]", "[[9]]");
        assertThat(solve(problem, "--tolerance " + tolerance).exitCode()).isZero();
        assertThat(verify(problem).exitCode()).isZero();
    }

    /** The value is about 1e-320, where a double has three digits. */
    @Test
    void whatTheCheckerRejectsIsNeitherWrittenNorCalledOptimal() throws IOException {
        String problem = "{\"objective\": \"sum-rate\", \"gains\": [[1]], \"noise\": 1, \"maxPower\": 1,"
                + " \"weights\": [1e-160], \"bandwidth\": 1e-160}";
        Run run = solve(problem, "--tolerance 0.1");
        assertThat(run.exitCode()).isNotZero();
        assertThat(run.out()).doesNotContain("optimal");
        assertThat(file.getParent()).isEmptyDirectory();
    }

    @Test
    void aBatchKeepsItsOrderAroundAProblemWithoutACertificate() {
        String batch = GEE + GEE.replace("gee", "wmee") + SUM_RATE;
        assertThat(solve(batch, "").exitCode()).isEqualTo(2);
        Run run = verify(batch);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).hasLineCount(2);
        assertThat(run.err()).contains("line 2", "has no certificate");
        assertThat(verify(GEE).err()).contains("goes on after the last problem");
    }

    @Test
    void badlyScaledAndDegenerateProblemsAreVerified() {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder batch = new StringBuilder();
        int count = Integer.getInteger("eeopt.certificates", 300);
        for (int n = 0; n < count; n++) {
            int links = random.nextInt(1, 4);
            double unit = Math.pow(10, random.nextDouble(-15, 15));
            double snr = Math.pow(10, random.nextDouble(-12, 9));
            double[][] gains = new double[links][];
            Arrays.setAll(gains, k -> wild(random, links, snr, true));
            Problem problem = Problem.maximize(
                            random.nextBoolean() ? Objective.gee() : Objective.sumRate(wild(random, links, 1, true)))
                    .over(ScalarNetwork.of(gains, wild(random, links, unit, false))
                            .withSelfInterference(wild(random, links, random.nextInt(2) * Math.min(1, snr), true))
                            .withBandwidth(Math.pow(10, random.nextDouble(-15, 15))))
                    .withMaxPower(wild(random, links, unit, true))
                    .withPowerModel(PowerModel.affine(wild(random, links, 1, true), wild(random, links, unit, false)));
            batch.append(ProblemFiles.toJson(problem)).append('\n');
        }
        assertThat(solve(batch.toString(), "--node-limit 1e6").exitCode()).isZero();
        Run run = verify(batch.toString());
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).hasLineCount(count);
    }

    private static double[] wild(SplittableRandom random, int count, double centre, boolean mayBeZero) {
        return DoubleStream.generate(
                        () -> mayBeZero && random.nextInt(8) == 0 ? 0 : centre * Math.pow(10, random.nextDouble(-3, 3)))
                .limit(count)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gee --noise 1 --amplifier-inefficiency 15 --circuit-power 0.125", "sum-rate --noise 0.01"})
    void thePublicSetIsVerifiedAtEightLinks(String objective) {
        String reference = System.getProperty("eeopt.reference", "");
        assumeFalse(reference.isEmpty(), "set eeopt.reference to the folder with the published channels and optima");
        String problems = "--gains " + Path.of(reference, "channels.npy") + " --links 8 --objective " + objective
                + " --max-power 1 ";
        assertThat(Run.of("", "solve " + problems + "--certificate " + file).exitCode())
                .isZero();
        Run run = Run.of("", "verify " + problems + file);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out().lines()).hasSize(100).allMatch(line -> line.contains("verified"));
    }
}
