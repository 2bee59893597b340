package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinPowerFieldTest {
    /** Link 1 earns nothing, and drowns link 0, whose SINR is 15 / (1 + 4 p₁). */
    private static final String PAIR = """
            {"objective": "sum-rate", "gains": [[15, 4], [0, 0]], "noise": 1, "maxPower": 1}""";

    @TempDir
    Path folder;

    private static String with(String minPower) {
        return PAIR.replace("}", ", \"minPower\": " + minPower + "}");
    }

    private static double value(Run run) throws IOException {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().get(0).get("value").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"certified", "sequential"})
    void filesFlagsAndArraysGiveIt(String solver) throws IOException {
        String solve = "solve - --format json --solver " + solver;
        Path array = Files.writeString(folder.resolve("least.csv"), "0,1\n");
        assertThat(value(Run.of(with("[0, \"30 dBm\"]"), solve))).isCloseTo(2, within(1e-6));
        assertThat(value(Run.of(PAIR, solve + " --min-power 0,1000mW"))).isCloseTo(2, within(1e-6));
        assertThat(value(Run.of(PAIR, solve + " --min-power " + array))).isCloseTo(2, within(1e-6));
        assertThat(value(Run.of(with("1"), solve + " --min-power 0"))).isCloseTo(4, within(1e-6));
    }

    @Test
    void levelsBelowItAreOut() throws IOException {
        assertThat(value(Run.of(with("0.01"), "solve - --format json --power-levels 0,1")))
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void evaluateNamesAPowerBelowIt() {
        assertThat(Run.of(with("0.5"), "evaluate - --format json --powers 0.5,0.4")
                        .out())
                .contains("minPower of link 1")
                .doesNotContain("minPower of link 0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--min-power 0,2 | --min-power | for link 1, above its maxPower of 1.0 W",
                "--min-power -1 | --min-power | negative",
                "--min-power 0,0,0 | --min-power | has 3 values",
                "--min-power 0.6 --power-levels 0,0.5 | --min-power | above the highest of its powerLevels",
                "--min-power 0.1 --solver mmp | mmp | minPower",
                "--min-power 0.1 --solver wmmse | wmmse | minPower"
            })
    void mistakesAreNamed(String flags, String name, String reason) {
        Run run = Run.of(PAIR, "solve - " + flags);
        assertThat(run.err()).contains(name, reason);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void certificatesRefuseIt() {
        Run run = Run.of(with("0.1"), "solve - --certificate " + folder.resolve("p.cert"));
        assertThat(run.err()).contains("minPower", "certificates");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void aChoiceOfBeamsRefusesItAndFixedBeamsKeepIt() throws IOException {
        ComplexVector first = ComplexVector.of(new double[] {1, 0}, new double[2]);
        ComplexVector none = ComplexVector.of(new double[2], new double[2]);
        String file = ProblemFiles.toJson(Problem.minimize(Objective.minPower())
                .over(BeamformingNetwork.of(new ComplexVector[][] {{first, none}, {none, first}}, 1))
                .withMinPower(0.25, 0.5)
                .withMaxPower(1));
        for (String solver : List.of("certified", "sequential")) {
            assertThat(Run.of(file, "solve - --solver " + solver).err())
                    .contains("cannot keep to minPower", "fixed beams");
        }
        assertThat(value(Run.of(file, "solve - --format json --solver matched")))
                .isEqualTo(0.75);
    }

    @Test
    void itIsWrittenOnlyWhereItIsUsed() throws IOException {
        Problem problem = ProblemFiles.read(Files.writeString(folder.resolve("p.json"), with("[0, 0.25]")));
        Path copy = Files.writeString(folder.resolve("copy.json"), ProblemFiles.toJson(problem));
        assertThat(ProblemFiles.read(copy).minPower()).containsExactly(0, 0.25);
        assertThat(ProblemFiles.toJson(problem.withMinPower(0))).doesNotContain("minPower");
    }

    @Test
    void sweepsAndCampaignsVaryIt() throws IOException {
        Run sweep = Run.of(PAIR, "sweep - --vary min-power --values 0,1");
        assertThat(sweep.out().lines().skip(1).map(row -> Math.round(1e6 * Double.parseDouble(row.split(",")[3]))))
                .as(sweep.err())
                .containsExactly(4_000_000L, 2_000_000L);

        Path file = Files.writeString(folder.resolve("c.json"), """
                {"scenario": "gaussian", "parameters": {"links": 2, "maxPower": 4}, "objective": "min-power",
                 "grid": {"minPower": [0.25, 1.5]}, "drops": 1, "solvers": ["certified"]}""");
        Run campaign = Run.of("", "campaign " + file + " --out " + folder.resolve("out"));
        assertThat(campaign.exitCode()).as(campaign.err()).isZero();
        assertThat(Files.readString(folder.resolve("out/solves.csv")))
                .contains(",optimal,0.5,")
                .containsPattern(",optimal,3(\\.0)?,");
    }
}
