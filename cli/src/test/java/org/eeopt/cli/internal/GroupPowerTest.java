package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupPowerTest {
    /** Three links that do not interfere. */
    private static final String APART = """
            {"objective": "sum-rate", "gains": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "noise": 1, "maxPower": 7}""";

    @TempDir
    Path folder;

    private static String with(String links, double limit) {
        return APART.replace(
                "}",
                ", \"constraints\": [{\"type\": \"groupPower\", \"links\": " + links + ", \"limit\": " + limit + "}]}");
    }

    private static double value(Run run) throws IOException {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().get(0).get("value").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"certified", "sequential", "mmp", "brb"})
    void aGroupSharesItsLimit(String solver) throws IOException {
        // The group sends 1 W and 1 W, and the other link 7 W.
        assertThat(value(Run.of(with("[2, 0]", 2), "solve - --format json --solver " + solver)))
                .isCloseTo(1 + 3 + 1, within(6e-3));
    }

    @Test
    void flagsRepeatAndReplaceTheGroupsOfTheFile() throws IOException {
        String flags = "solve - --format json --group-power 0,1:6W --group-power 2:0";
        assertThat(value(Run.of(with("0", 0), flags))).isCloseTo(2 + 2, within(5e-3));
        assertThat(value(Run.of(with("0", 0), "solve - --format json"))).isCloseTo(3 + 3, within(7e-3));
    }

    @Test
    void conflictsAndViolationsNameIt() throws IOException {
        JsonNode answer = Run.of(with("[0, 1]", 1.9), "solve - --format json --min-rate 1,1,0")
                .answers()
                .get(0);
        assertThat(answer.get("conflicts").toString()).contains("\"constraints[0]: groupPower\"");
        assertThat(Run.of(with("[0, 1]", 1.9), "evaluate - --format json --powers 1,1,0")
                        .out())
                .contains("constraints[0]: groupPower");
        assertThat(Run.of(with("[0, 1]", 1.9), "evaluate - --format json --powers 1,0,7")
                        .out())
                .contains("\"feasible\"")
                .doesNotContain("groupPower");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,3 | count from 0 to 2 in this network, but include 3",
                "1,-1 | count from 0, but include -1",
                "1,0,1 | must differ, but include 1 twice",
                "'' | must list at least one link",
                "0,1.5 | a whole number from 0, but is",
                "0,1e10 | a whole number from 0, but is"
            })
    void badLinksAreNamed(String links, String reason) {
        Run file = Run.of(with("[" + links + "]", 1), "solve -");
        Run flag = Run.of(APART, "solve - --group-power " + links + ":1W");
        assertThat(file.err()).contains("constraints[0].links", reason);
        assertThat(flag.err()).contains("--group-power links", reason);
        assertThat(new int[] {file.exitCode(), flag.exitCode()}).containsOnly(2);
    }

    @Test
    void aWrittenGroupIsReadBack() throws IOException {
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(new double[3][3], 1))
                .withMaxPower(1)
                .subjectTo(Constraint.groupPower(new int[] {2, 0}, 0.25));
        Path file = Files.writeString(folder.resolve("p.json"), ProblemFiles.toJson(problem));
        Constraint.GroupPower read =
                (Constraint.GroupPower) ProblemFiles.read(file).constraints().get(0);
        assertThat(read.links()).containsExactly(2, 0);
        assertThat(read.limit()).isEqualTo(0.25);
    }

    @Test
    void sweepsAndCampaignsKeepIt() throws IOException {
        Run sweep = Run.of(with("[0, 1]", 0), "sweep - --vary max-power --values 1,3");
        assertThat(sweep.out().lines().skip(1).map(row -> Math.round(1e6 * Double.parseDouble(row.split(",")[3]))))
                .as(sweep.err())
                .containsExactly(1_000_000L, 2_000_000L);
        Path file = Files.writeString(folder.resolve("c.json"), """
                {"scenario": "gaussian", "parameters": {"links": 2}, "drops": 1, "solvers": ["certified"],
                 "constraints": [{"type": "groupPower", "links": [0, 1], "limit": "0 W"}]}""");
        Run campaign = Run.of("", "campaign " + file + " --out " + folder.resolve("out"));
        assertThat(campaign.exitCode()).as(campaign.err()).isZero();
        assertThat(Files.readString(folder.resolve("out/solves.csv"))).containsPattern(",optimal,0(\\.0)?,");
    }
}
