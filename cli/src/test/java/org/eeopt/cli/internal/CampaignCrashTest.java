package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Breaks a campaign in the ways that machines do, and compares the second run with an unbroken one. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CampaignCrashTest {
    private static final int DROPS = Effort.of(40, 100);
    private static final int SOLVES = 9 * DROPS;
    private static final String STUDY = Campaigns.SMALL + ", 'drops': " + DROPS;
    private static final String ENDLESS = Campaigns.SMALL + ", 'drops': 1e7";
    private static final String COMMAND = "campaign study.json --out out";

    private static String unbroken;
    private Campaigns here;
    private Path records;

    @BeforeAll
    static void runUnbroken(@TempDir Path folder) throws IOException {
        unbroken = new Campaigns(folder).summary(STUDY, "out");
    }

    @BeforeEach
    void open(@TempDir Path folder) {
        here = new Campaigns(folder);
        records = folder.resolve("out/records/0.tsv");
    }

    /** Starts a run that cannot end by itself, and waits for its first records. */
    private Process underWay() throws IOException, InterruptedException {
        here.file(ENDLESS);
        Process child = Child.of(here.root(), COMMAND).start();
        while (child.isAlive() && !(Files.exists(records) && Files.size(records) > 2000)) {
            Thread.sleep(2);
        }
        return child;
    }

    /** Counts the whole records among the study's own. */
    private long saved() throws IOException {
        String text = Files.readString(records);
        return text.substring(0, text.lastIndexOf('\n'))
                .lines()
                .filter(line -> Long.parseLong(line.split("\t")[1]) < SOLVES)
                .count();
    }

    private void assertResumesFrom(long saved) throws IOException {
        assertThat(here.run(STUDY, "out").out()).contains("Solves: " + SOLVES + ". Already done: " + saved + ".");
        assertThat(here.run(STUDY, "out").out()).contains("Already done: " + SOLVES + ".");
        assertThat(Files.readString(here.root().resolve("out/summary.csv"))).isEqualTo(unbroken);
    }

    @Test
    void aRunHoldsItsFolderUntilItIsKilled() throws IOException, InterruptedException {
        Process child = underWay();
        try {
            Run second = here.run(STUDY, "out");
            assertThat(second.exitCode()).isEqualTo(2);
            assertThat(second.err()).contains("another run is writing this folder");
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertResumesFrom(saved());
    }

    @Test
    void ctrlCKeepsTheFinishedSolvesAndNoneThatWasCutShort() throws IOException, InterruptedException {
        Process child = underWay();
        try (BufferedReader err = child.errorReader(StandardCharsets.UTF_8)) {
            assumeTrue(child.supportsNormalTermination());
            child.toHandle().destroy();
            assertThat(err.lines().toList())
                    .singleElement()
                    .asString()
                    .contains("interrupted", "Run the same command again");
            assertThat(child.waitFor()).isEqualTo(143);
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertResumesFrom(saved());
    }

    @Test
    void aFullDiskStopsTheRunAndLosesNothing() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        here.file(STUDY);
        // Past this size, a write ends halfway and fails, as on a full disk.
        Process child = Child.of(here.root(), COMMAND, "/bin/sh", "-c", "ulimit -f 80 && exec \"$@\"", "sh")
                .start();
        try (BufferedReader err = child.errorReader(StandardCharsets.UTF_8)) {
            assertThat(err.lines().toList()).singleElement().asString().contains("The finished solves are kept");
            assertThat(child.waitFor()).isEqualTo(1);
        } finally {
            child.destroyForcibly();
        }
        assertThat(here.root().resolve("out/summary.csv")).doesNotExist();
        assertThat(saved()).isBetween(1L, SOLVES - 1L);
        assertResumesFrom(saved());
    }

    static Stream<Integer> aHalfWrittenRecordIsDoneAgain() {
        return Effort.oneIn(2, List.of(1, 2, 30, 100));
    }

    @ParameterizedTest
    @MethodSource
    void aHalfWrittenRecordIsDoneAgain(int lostBytes) throws IOException {
        here.summary(STUDY, "out");
        byte[] bytes = Files.readAllBytes(records);
        Files.write(records, Arrays.copyOf(bytes, bytes.length - lostBytes));
        assertResumesFrom(SOLVES - 1);
    }

    @Test
    void aRecordWithAWrongDigitOrABlockOfZerosIsDoneAgain() throws IOException {
        here.summary(STUDY, "out");
        List<String> lines = new ArrayList<>(Files.readAllLines(records));
        lines.set(7, lines.get(7).replaceFirst("\\.", "1."));
        lines.set(5 * DROPS, "\0".repeat(1 << 20));
        Files.write(records, lines);
        assertResumesFrom(SOLVES - 2);
    }
}
