package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fields maxSinr and prelog, in files, flags, sweeps, certificates and campaigns. */
class CapsAndPrelogsTest {
    private static final String APART = "'gains': [[900, 0], [0, 255]]";

    @TempDir
    Path folder;

    private static String problem(String fields) {
        return ("{'objective': 'sum-rate', 'noise': 1, 'maxPower': 1, " + fields + "}\n").replace('\'', '"');
    }

    private static double[] values(String fields, String command) throws IOException {
        Run run = Run.of(problem(fields), command + " --format json");
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().stream()
                .mapToDouble(answer -> answer.get("value").asDouble())
                .toArray();
    }

    /** Each form is one link with the gain 900. The cap comes before the gap, which leaves 0.5 log₂(1 + 100 / 100). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'gains': 900",
                "'gainSamples': [[[900]], [[900]]]",
                "'channels': {'re': [[[18, 0]]], 'im': [[[0, 24]]]}",
                "'channelSamples': {'re': [[[[18, 0]]]], 'im': [[[[0, 24]]]]}",
                "'transmitChannels': {'re': [[[18, 0]]], 'im': [[[0, 24]]]}",
                "'downlinkChannels': {'re': [[18, 0]], 'im': [[0, 24]]},"
                        + " 'constraints': [{'type': 'totalPower', 'limit': 1}]"
            })
    void everyFormReadsAndWritesBothFields(String network) throws IOException {
        String both = network + ", 'sinrGap': 100, 'maxSinr': '20 dB', 'prelog': 0.5";
        assertThat(values(both, "solve -")[0]).isCloseTo(0.5, within(1e-4));
        assertThat(values(network, "solve - --solver sequential --sinr-gap 100 --max-sinr 20dB --prelog 0.5")[0])
                .isCloseTo(0.5, within(1e-6));
        assertThat(ProblemFiles.read(rewritten(both)).value(new double[] {1})).isCloseTo(0.5, within(1e-12));
        assertThat(Files.readString(rewritten(network))).doesNotContain("maxSinr", "prelog");
    }

    private Path rewritten(String fields) throws IOException {
        Path out = folder.resolve("out.json");
        ProblemFiles.write(out, ProblemFiles.read(Files.writeString(folder.resolve("in.json"), problem(fields))));
        return out;
    }

    @Test
    void aLinkWithoutACapSurvivesAFile() throws IOException {
        ScalarNetwork network = (ScalarNetwork)
                ProblemFiles.read(rewritten(APART + ", 'maxSinr': [3, 1e100]")).network();
        assertThat(List.of(network.maxSinr(0), network.maxSinr(1))).containsExactly(3.0, Double.POSITIVE_INFINITY);
    }

    @Test
    void arraysSweepsAndEvaluationsHaveThem() throws IOException {
        Path caps = Files.writeString(folder.resolve("caps.csv"), "3,7\n");
        assertThat(values(APART, "solve - --prelog 1,2 --max-sinr " + caps)[0]).isCloseTo(8, within(1e-3));
        assertThat(values(APART, "evaluate - --powers 1,1 --max-sinr 3,7")[0]).isCloseTo(5, within(1e-12));
        assertThat(Run.of(problem(APART), "sweep - --vary max-sinr --values 1,15 --solver full-power")
                        .out())
                .contains(",2.0", ",8.0");
        assertThat(Run.of(problem(APART), "sweep - --max-sinr 3 --vary prelog --values 0.75,3 --solver full-power")
                        .out())
                .contains(",3.0", ",12.0");
    }

    /** Every link of every drop reaches so low a cap. */
    @Test
    void aCampaignSetsThemOnAScenario() throws IOException {
        Path file = Files.writeString(folder.resolve("campaign.json"), """
                {"scenario": "gaussian", "parameters": {"links": 2}, "drops": 2, "solvers": ["certified"],
                 "maxSinr": 1e-9, "sinrGap": 1e-9, "grid": {"prelog": [0.125, 4]}}
                """);
        Run run = Run.of("", "campaign " + file + " --output " + folder.resolve("out"));
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(Files.readString(folder.resolve("out/summary.csv"))).contains(",0.25", ",8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            , 'maxSinr': 0         | ""                 | maxSinr: must be positive
            , 'maxSinr': [1, 2, 3] | ""                 | maxSinr: has 3 values
            , 'maxSinr': 1e-300    | ""                 | maxSinr:
            , 'prelog': [1, 0]     | ""                 | prelog[1]: must be positive
            , 'prelog': 1e20       | ""                 | prelog: must lie between
            , 'prelog': '3 dB'     | ""                 | prelog: cannot have the unit
            , 'maxSinr': 3         | --solver wmmse     | cannot keep to maxSinr
            ""                     | --max-sinr 1,-2    | --max-sinr[1]: must be positive
            ""                     | --prelog -1        | --prelog: must be positive
            """)
    void badInputIsNamed(String fields, String flags, String message) {
        Run run = Run.of(problem(APART + fields), ("solve - " + flags).strip());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxSinr", "prelog"})
    void certificatesRefuseThemByName(String field) {
        Run run = Run.of(problem(APART + ", '" + field + "': 2"), "solve - --certificate " + folder.resolve("proof"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(field + ": certificates do not cover");
    }
}
