package org.eeopt.conformance.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eeopt.conformance.released.Samples.FIRST;
import static org.eeopt.conformance.released.Samples.JSON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVRecord;
import org.eeopt.cli.internal.Campaigns;
import org.eeopt.cli.internal.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Continues the campaign folders of each release with today's code. The first one's {@code scenario.json} has 36
 * solves, of which 12 fail by design, so its runs exit with 1. Its folder {@code unfinished} ends in the middle of the
 * 18th record.
 */
class StoredCampaignsTest {
    private static final Predicate<String> ALL = column -> true;

    /** What does not depend on the path that a solver takes. */
    private static final Predicate<String> RESULTS = column ->
            column.matches("maxPower.*|minRate|solver|drops|solved|mean|ci95|optimal|stationary|(in)?feasible|failed");

    @TempDir
    Path root;

    @BeforeEach
    void copy() throws IOException {
        Samples.copy(FIRST.resolve("campaigns"), root);
    }

    /** Runs a command, in which @ stands for the copy of the samples, and returns all that it says. */
    private String run(int exitCode, String arguments) {
        Run run = Run.of("", arguments.replace("@", root.toString()));
        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
        return run.out() + run.err();
    }

    private void assertRows(String file, String sample, int count, Predicate<String> columns, double relative)
            throws IOException {
        assertRows(FIRST, file, sample, count, columns, relative);
    }

    private void assertRows(
            Path release, String file, String sample, int count, Predicate<String> columns, double relative)
            throws IOException {
        List<CSVRecord> now = new Campaigns(root).rows(file);
        List<CSVRecord> stored = new Campaigns(release.resolve("campaigns")).rows(sample);
        assertThat(now).hasSameSizeAs(stored);
        for (int row = 0; row < count; row++) {
            for (String column :
                    stored.get(row).toMap().keySet().stream().filter(columns).toList()) {
                String place = file + ", row " + row + ", " + column;
                String today = now.get(row).get(column);
                String then = stored.get(row).get(column);
                if (then.matches("-?[\\d.]+(E-?\\d+)?")) {
                    Samples.assertClose(place, Double.parseDouble(today), Double.parseDouble(then), relative);
                } else {
                    assertThat(today).as(place).isEqualTo(then);
                }
            }
        }
    }

    @Test
    void anUnfinishedFolderResumesAndKeepsItsRecords() throws IOException {
        assertThat(run(1, "campaign @/scenario.json --out @/unfinished")).contains("Already done: 17. Failed: 12.");
        // The times are the stored ones too, so these solves were not repeated.
        assertRows("unfinished/solves.csv", "finished/solves.csv", 17, column -> !column.startsWith("gap"), 1e-12);
        assertRows("unfinished/summary.csv", "finished/summary.csv", 12, RESULTS, 1e-4);
    }

    @Test
    void aFinishedFolderGivesItsResultsFromItsRecordsAlone() throws IOException {
        Files.delete(root.resolve("finished/summary.csv"));
        Files.delete(root.resolve("finished/solves.csv"));
        assertThat(run(1, "campaign @/scenario.json --out @/finished")).contains("Already done: 36.");
        assertRows("finished/solves.csv", "finished/solves.csv", 36, ALL, 1e-12);
        assertRows("finished/summary.csv", "finished/summary.csv", 12, ALL, 1e-8);
    }

    @Test
    void aFolderWithLevelsGapsAndCapsKeepsItsRecordsAndItsMeaning() throws IOException {
        Samples.copy(Samples.SECOND.resolve("campaigns"), root.resolve("second"));
        Files.delete(root.resolve("second/finished/summary.csv"));
        assertThat(run(0, "campaign @/second/scenario.json --out @/second/finished"))
                .contains("Already done: 16.");
        assertRows(Samples.SECOND, "second/finished/summary.csv", "finished/summary.csv", 8, ALL, 1e-8);
        run(0, "campaign @/second/scenario.json --out @/fresh");
        assertRows(Samples.SECOND, "fresh/summary.csv", "finished/summary.csv", 8, RESULTS, 1e-4);
    }

    @Test
    void shardsMerge() throws IOException {
        run(1, "merge @/shards");
        assertRows("shards/summary.csv", "finished/summary.csv", 12, ALL, 1e-8);
    }

    @Test
    void aStoredShardMergesWithOneOfToday() throws IOException {
        Files.move(root.resolve("shards/shard-2-of-2"), root.resolve("lost"));
        assertThat(run(1, "campaign @/scenario.json --out @/shards --shard 1/2"))
                .contains("Already done: 18.");
        assertThat(run(1, "campaign @/scenario.json --out @/shards --shard 2/2"))
                .contains("Already done: 0.");
        run(1, "merge @/shards");
        assertRows("shards/summary.csv", "finished/summary.csv", 12, RESULTS, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "receive", "transmit"})
    void aFolderStillKnowsItsChannelFile(String name) throws IOException {
        String summary = "from-" + name + "/summary.csv";
        Files.delete(root.resolve(summary));
        assertThat(run(0, "campaign @/" + name + ".json --out @/from-" + name)).contains("Already done: 4.");
        assertRows(summary, summary, 2, ALL, 1e-8);
        run(0, "campaign @/" + name + ".json --out @/fresh");
        assertRows("fresh/summary.csv", summary, 2, RESULTS, 1e-4);
    }

    @Test
    void aFailedSolveReplaysAsStored() throws IOException {
        CSVRecord failed = new Campaigns(root).rows("finished/solves.csv").get(4);
        String replay = failed.get("replay").replace("eeopt solve ", "solve @/finished/");
        assertThat(run(1, replay)).contains("minRate of link 0");
        Samples.assertHolds(
                "solve 4",
                JSON.readTree(run(0, "campaign @/scenario.json --problem 4")),
                JSON.readTree(root.resolve("finished/failed/4.json").toFile()));
    }
}
