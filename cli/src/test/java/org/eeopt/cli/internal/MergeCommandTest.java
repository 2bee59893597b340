package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeCommandTest {
    private static final String STUDY = Campaigns.SMALL + ", 'drops': 8";

    private Campaigns here;

    @BeforeEach
    void open(@TempDir Path folder) {
        here = new Campaigns(folder);
    }

    private void shards(String fields, String folder, String... shards) throws IOException {
        for (String shard : shards) {
            Run run = here.run(fields, folder + " --shard " + shard);
            assertThat(run.exitCode()).as(run.err()).isZero();
        }
    }

    private Run merge(String arguments) {
        return Run.of("", "merge " + arguments.replace("@", here.root() + File.separator));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/1", "1/3 2/3 3/3", "0/4 1/4 2/4 3/4"})
    void shardsGiveTheSummaryOfOneRun(String all) throws IOException {
        shards(STUDY, "out", all.split(" "));
        assertThat(merge("@out").out()).contains("Solves: 72.");
        assertThat(Files.readString(here.root().resolve("out/summary.csv"))).isEqualTo(here.summary(STUDY, "whole"));
        assertThat(here.run(STUDY, "out").out()).contains("Already done: 72.");
    }

    @Test
    void shardsFromTwoMachinesMergeAndStayAsTheyWere() throws IOException {
        shards(STUDY, "a", "1/2");
        shards(STUDY, "b", "2/2");
        Map<Path, String> before = here.contents("a");
        assertThat(merge("@a @b/shard-2-of-2 --out @out").exitCode()).isZero();
        assertThat(Files.readString(here.root().resolve("out/summary.csv"))).isEqualTo(here.summary(STUDY, "whole"));
        assertThat(here.contents("a")).isEqualTo(before);
    }

    @Test
    void shardsTakeMoreDrops() throws IOException {
        shards(Campaigns.SMALL + ", 'drops': 4", "out", "1/2", "2/2");
        assertThat(merge("@out").out()).contains("Solves: 36.");
        assertThat(here.run(STUDY, "out --shard 1/2").out()).contains("Solves: 36. Already done: 18.");
        assertThat(merge("@out").err()).contains("unfinished shards: 2/2 (solves left: 18) in ", "shard-2-of-2");
        shards(STUDY, "out", "2/2");
        assertThat(merge("@out").exitCode()).isZero();
        assertThat(Files.readString(here.root().resolve("out/summary.csv"))).isEqualTo(here.summary(STUDY, "whole"));
    }

    @Test
    void aLabelWithFarMoreDropsIsRefusedWithoutCountingThemAll() throws IOException {
        shards(STUDY, "out", "1/2");
        Path label = here.root().resolve("out/shard-1-of-2/eeopt-campaign.json");
        Files.writeString(label, Files.readString(label).replaceFirst("\"drops\": ?8", "\"drops\": 1e12"));
        assertThat(merge("@out").err()).contains("missing shards: 2/2", "1/2 (solves left: at least");
    }

    @Test
    void missingShardsAreNamed() throws IOException {
        shards(STUDY, "out", "1/4", "3/4");
        Run run = merge("@out");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("missing shards: 2/4, 4/4");
        assertThat(here.root().resolve("out/summary.csv")).doesNotExist();
    }

    @Test
    void foreignShardsAreNamed() throws IOException {
        shards(STUDY, "a", "1/3", "2/3");
        String other = STUDY.replace("'seed': 5", "'seed': 6");
        assertThat(here.run(other, "a --shard 3/3").err()).contains("belongs to another campaign");
        shards(other, "b", "3/3");
        Run run = merge("@b @a --out @out");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("foreign shards", "shard-3-of-3 (it differs in", "seed");
        assertThat(here.root().resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5/4", "1/0", "1", "a/b", "-1/4"})
    void aBadShardIsRefused(String shard) throws IOException {
        Run run = here.run(STUDY, "out --shard=" + shard);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("--shard", "must be I/N");
    }
}
