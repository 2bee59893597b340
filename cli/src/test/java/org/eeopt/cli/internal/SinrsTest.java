package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The objectives of fair rates and SINRs, minimum SINRs, and the SINRs of answers, on the command line. */
class SinrsTest {
    /** Two links that do not interfere, with the SINRs 3 and 15 at full power, and the rates 2 and 3. */
    private static final String APART = """
            {"objective": "max-min-sinr", "gains": [[3, 0], [0, 15]], "noise": 1, "maxPower": 1, "maxSinr": 7}""";

    @TempDir
    Path folder;

    private static JsonNode answer(String problem, String command) throws IOException {
        Run run = Run.of(problem, command + " --format json");
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().get(0);
    }

    @ParameterizedTest
    @CsvSource({"max-min-rate, 3", "max-min-sinr, 6", "rate-product, 12", "proportional-fair, 12", "sinr-product, 135"})
    void eachObjectiveIsKnownByItsName(String name, double value) throws IOException {
        JsonNode flagged = answer(APART, "solve - --weights 2,1 --objective " + name);
        JsonNode written = answer(APART.replace("max-min-sinr", name), "solve - --weights 2,1");
        for (JsonNode answer : List.of(flagged, written)) {
            assertThat(answer.get("status").asText()).isEqualTo("optimal");
            assertThat(answer.get("logValue").asDouble()).isCloseTo(Math.log(value), within(1e-4));
        }
    }

    @Test
    void everyFormOfAnswerHasTheSinrs() throws IOException {
        String full = "solve - --solver full-power --sinr-gap 2";
        assertThat(answer(APART, full).get("sinrs").toString()).isEqualTo("[3.0,15.0]");
        assertThat(Run.of(APART, full + " --format csv").out())
                .contains(",sinrs\n")
                .endsWith(",3.0 15.0\n");
        Path problem = Files.writeString(folder.resolve("p.json"), APART);
        assertThat(Run.of("", "solve " + problem).out()).contains("SINR (dB)\n", " 4.77\n");
        assertThat(answer(APART, "evaluate - --powers 1,0.5").get("sinrs").toString())
                .isEqualTo("[3.0,7.5]");
        assertThat(Run.of("", "evaluate " + problem + " --powers 1,0").out()).contains("SINRs (dB)  4.77 -\n");
        for (String name : List.of("labels.npz", "labels.mat")) {
            Path file = folder.resolve(name);
            assertThat(Run.of(APART, full + " --out " + file).exitCode()).isZero();
            JsonNode least = answer(APART, "solve - --objective min-power --max-power 2 --min-sinr " + file + ":sinrs");
            assertThat(least.get("value").asDouble()).isCloseTo(2, within(1e-9));
        }
    }

    @Test
    void beamsHaveTheSinrsOfTheAnswerAndSamplesHaveNone() throws IOException {
        String beams = """
                {"objective": "min-power", "downlinkChannels": {"re": [[1, 0], [0.6, 0.8]], "im": [[0, 0], [0, 0]]},
                 "noise": 1, "constraints": [{"type": "totalPower", "limit": 50}]}""";
        JsonNode sinrs = answer(beams, "solve - --min-sinr 2,3 --sinr-gap 2 --prelog 0.5,1")
                .get("sinrs");
        assertThat(new double[] {sinrs.get(0).asDouble(), sinrs.get(1).asDouble()})
                .containsExactly(new double[] {2, 3}, within(1e-2));
        String samples =
                "{\"objective\": \"rate-product\", \"gainSamples\": [[[1]], [[2]]], \"noise\": 1, \"maxPower\": 1}";
        assertThat(answer(samples, "solve -").get("sinrs").isNull()).isTrue();
        assertThat(Run.of(samples, "solve - --min-sinr 1").err()).contains("--min-sinr: minSinr needs SINRs");
        assertThat(Run.of(samples, "solve - --objective max-min-sinr").err())
                .contains("--objective: max-min-sinr needs SINRs");
    }

    @Test
    void conflictsViolationsAndErrorsNameTheMinimum() throws IOException {
        String expected = "[\"constraints[0]: minSinr of link 0\"]";
        assertThat(answer(APART, "solve - --min-sinr 10dB").get("conflicts").toString())
                .isEqualTo(expected);
        assertThat(answer(APART, "evaluate - --powers 1 --min-sinr 10dB")
                        .get("violations")
                        .toString())
                .isEqualTo(expected);
        assertThat(Run.of(APART, "solve - --min-sinr -1").err()).contains("--min-sinr", "negative");
        assertThat(Run.of(APART, "solve - --min-sinr 1,2,3").err()).contains("--min-sinr", "3");
    }

    @Test
    void aWrittenMinimumIsReadBack() throws IOException {
        Problem problem = Problem.maximize(Objective.sinrProduct())
                .over(ScalarNetwork.of(new double[2][2], 1))
                .withMaxPower(1)
                .subjectTo(Constraint.minSinr(0, 2.5));
        Problem read = ProblemFiles.read(Files.writeString(folder.resolve("p.json"), ProblemFiles.toJson(problem)));
        assertThat(read.objective().kind()).isEqualTo(Objective.Kind.SINR_PRODUCT);
        assertThat(((Constraint.MinSinr) read.constraints().get(0)).sinr(1)).isEqualTo(2.5);
    }

    @Test
    void sweepsAndCampaignsVaryIt() throws IOException {
        Run sweep = Run.of(APART, "sweep - --objective min-power --vary min-sinr --values 0dB,2.5");
        assertThat(sweep.out().lines().skip(1).map(row -> Math.round(1e6 * Double.parseDouble(row.split(",")[3]))))
                .as(sweep.err())
                .containsExactly(400_000L, 1_000_000L);
        Path file = Files.writeString(folder.resolve("c.json"), """
                {"scenario": "gaussian", "parameters": {"links": 2}, "drops": 1, "solvers": ["certified"],
                 "grid": {"objective": ["max-min-sinr", "proportional-fair"], "minSinr": ["-60 dB", "60 dB"]}}""");
        Run campaign = Run.of("", "campaign " + file + " --out " + folder.resolve("out"));
        assertThat(campaign.exitCode()).as(campaign.err()).isZero();
        List<String> rows = Files.readAllLines(folder.resolve("out/solves.csv"));
        assertThat(rows).filteredOn(row -> row.contains(",optimal,")).hasSize(2);
        assertThat(rows).filteredOn(row -> row.contains(",infeasible,")).hasSize(2);
    }
}
