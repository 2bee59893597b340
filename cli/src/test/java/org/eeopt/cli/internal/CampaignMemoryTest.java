package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A solve that ended at the memory limit has its row, and every later run does it again. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CampaignMemoryTest {
    private Campaigns here;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        here = new Campaigns(folder);
        here.file("'scenario': 'rayleigh', 'parameters': {'links': 16, 'noise': 0.01}, 'objective': 'sum-rate',"
                + " 'solvers': ['mmp'], 'limits': {'absTolerance': 0.01}, 'drops': 3");
    }

    private String run(String heap, String options) throws IOException, InterruptedException {
        Process child = Child.withHeap(heap, Child.of(here.root(), "campaign study.json --out out" + options))
                .redirectErrorStream(true)
                .start();
        try {
            String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(child.waitFor()).as(said).isZero();
            return said;
        } finally {
            child.destroyForcibly();
        }
    }

    private List<String> merged() throws IOException {
        Run merge = Run.of("", "merge " + here.root().resolve("out"));
        assertThat(merge.exitCode()).as(merge.err()).isZero();
        return here.rows("out/solves.csv").stream()
                .map(row -> row.get("status"))
                .toList();
    }

    @Test
    @Tag("long")
    void moreMemoryTurnsTheRowsOptimalAlsoThroughAMerge() throws IOException, InterruptedException {
        assertThat(run("24m", " --shard 1/2")).contains("ended at the memory limit", "-Xmx");
        run("24m", " --shard 2/2");
        assertThat(merged()).containsExactly("limit", "limit", "limit");
        // These are the fields that 0.1.0 stores too.
        assertThat(Files.readAllLines(here.root().resolve("out/records/0.tsv")))
                .allMatch(line -> line.matches("\\w{8}\t\\d\tlimit\t.*\tthe memory limit was reached"));

        assertThat(run("512m", " --shard 2/2")).contains("Already done: 0.");
        assertThat(merged()).contains("optimal", "limit");
        assertThat(run("512m", "")).doesNotContain("Already done: 0.", "Already done: 3.", "memory");
        assertThat(merged()).containsExactly("optimal", "optimal", "optimal");
        assertThat(run("24m", "")).contains("Already done: 3.");
    }
}
