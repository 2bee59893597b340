package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eeopt.campaigns.internal.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamBaselinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"matched", "zero-forcing", "regularized"})
    void aBaselineTakesTheToleranceAndLimits(String name) throws IOException {
        String drop =
                Run.of("", "generate downlink --set links=8 --set antennas=2").out();
        String solve = "solve - --format json --objective sum-rate --solver " + name;
        Run loose = Run.of(drop, solve + " --tolerance 0.5");
        assertThat(loose.err()).isEmpty();
        JsonNode answer = loose.answers().get(0);
        assertThat(answer.get("solver").asText()).isEqualTo(name);
        assertThat(answer.get("status").asText()).isEqualTo("feasible");
        assertThat(answer.get("bound").isNull()).isTrue();
        assertThat(answer.get("beamformers").get("re")).hasSize(8);
        assertThat(Run.of(drop, solve).answers().get(0).get("nodes").asLong())
                .isGreaterThan(answer.get("nodes").asLong());
        JsonNode stopped = Run.of(drop, solve + " --node-limit 1").answers().get(0);
        assertThat(stopped.get("status").asText()).isEqualTo("limit");
    }

    @Test
    void otherNetworksAreBadInput() {
        Run run = Run.of(Run.of("", "generate lte").out(), "solve - --solver matched");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("needs transmitChannels");
    }

    @Test
    void theExampleCampaignChartsEachBaselinesGap(@TempDir Path folder) throws IOException {
        String example = Files.readString(Path.of("..", "examples", "campaign-beams.json"));
        Path file =
                Files.writeString(folder.resolve("c.json"), example.replaceFirst("\"drops\": \\d+", "\"drops\": 3"));
        Path out = folder.resolve("out");
        assertThat(Run.of("", "campaign " + file + " --out " + out).exitCode()).isZero();
        Table summary = Table.read(out.resolve("summary.csv"));
        assertThat(summary.where("solver", "certified").numbers("optimal")).containsOnly(3);
        for (String name : new String[] {"matched", "zero-forcing", "regularized"}) {
            assertThat(summary.where("solver", name).numbers("feasible")).containsOnly(3);
            for (double gap : summary.where("solver", name).numbers("gap_bound")) {
                assertThat(gap).isStrictlyBetween(0.0, 1.0);
            }
        }
        assertThat(out.resolve("gap.png")).isNotEmptyFile();
    }
}
