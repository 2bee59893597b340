package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** Breaks solve --out in the ways that machines do, and compares the second run with an unbroken one. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ResumableBatchTest {
    private static final int COUNT = 300;
    private static final String FIELDS = " --objective sum-rate --noise 0.01 --max-power 1";

    @TempDir
    Path folder;

    private Path input;

    private static String problem(int links, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, links)
                .mapToObj(row -> Arrays.toString(
                        random.doubles(links).map(share -> -Math.log(share)).toArray()))
                .collect(Collectors.joining(",", "{\"gains\": [", "]}\n"));
    }

    /** The second problem is bad, so a resumed run has an error and an exit code to repeat. */
    @BeforeEach
    void writeInput() throws IOException {
        input = Files.writeString(
                folder.resolve("in.jsonl"),
                IntStream.range(0, COUNT)
                        .mapToObj(n -> n == 1 ? "{\"gains\": [[-1]]}\n" : problem(2 + n % 2, n))
                        .collect(Collectors.joining()));
    }

    private String command(String out) {
        return "solve " + input + FIELDS + " --out " + folder.resolve(out);
    }

    private Path journal(String out) {
        return folder.resolve("." + out + ".journal");
    }

    private long finished(String out) throws IOException {
        String text = Files.exists(journal(out)) ? Files.readString(journal(out)) : "";
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> line.split("\t")[2].equals("true"))
                .count();
    }

    /** Returns an output's content, without its timings. */
    private Object content(String out) throws IOException {
        Path file = folder.resolve(out);
        Map<String, String> arrays = new TreeMap<>();
        if (out.endsWith("npz")) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                for (String name : List.of("status", "value", "bound", "nodes", "powers", "rates")) {
                    arrays.put(
                            name,
                            Arrays.toString(zip.getInputStream(zip.getEntry(name + ".npy"))
                                    .readAllBytes()));
                }
            }
            return arrays;
        }
        if (out.endsWith("mat")) {
            try (MatFile mat = Mat5.readFromFile(file.toFile())) {
                for (String name : List.of("value", "bound", "nodes", "powers", "rates")) {
                    Matrix matrix = mat.getMatrix(name);
                    arrays.put(
                            name,
                            Arrays.toString(IntStream.range(0, matrix.getNumElements())
                                    .mapToDouble(matrix::getDouble)
                                    .toArray()));
                }
            }
            return arrays;
        }
        return Files.readString(file).replaceAll("\"seconds\":[^,]*|,[-.\\dE]+(?=,,,,,\\d)| +\\d+\\.\\d{3} ", "");
    }

    /** Prepares a run in which a write past 40 blocks ends halfway and fails, as on a full disk. */
    private ProcessBuilder onSmallDisk(String command) {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        return Child.of(folder, command, "/bin/sh", "-c", "ulimit -f 40 && exec \"$@\"", "sh");
    }

    /** Returns standard error. */
    private List<String> fillDisk(String command) throws IOException, InterruptedException {
        return end(onSmallDisk(command).start());
    }

    private static List<String> end(Process child) throws IOException, InterruptedException {
        try (BufferedReader err = child.errorReader(StandardCharsets.UTF_8)) {
            List<String> lines = err.lines().toList();
            assertThat(child.waitFor()).isNotZero();
            return lines;
        } finally {
            child.destroyForcibly();
        }
    }

    /** Starts a batch whose second problem cannot end, and waits until the two others are kept. */
    private Process stuck(String command) throws IOException, InterruptedException {
        Files.writeString(input, problem(2, 1) + problem(60, 2) + problem(2, 3));
        Process child = Child.of(folder, command + " --threads 2").start();
        while (child.isAlive() && finished("out.csv") < 2) {
            Thread.sleep(2);
        }
        return child;
    }

    /** Other tests resume the formats that the short run skips here. */
    static Stream<String> afterAFullDiskTheSameCommandDoesOnlyTheRest() {
        return Effort.oneIn(2, List.of("txt", "jsonl", "npz", "csv", "mat"));
    }

    @ParameterizedTest
    @MethodSource
    void afterAFullDiskTheSameCommandDoesOnlyTheRest(String extension) throws IOException, InterruptedException {
        String out = "out." + extension;
        Run unbroken = Run.of("", command("whole." + extension));
        assertThat(fillDisk(command(out)))
                .hasSize(2)
                .last()
                .asString()
                .contains(out, "cannot be written", "the finished answers are kept");
        assertThat(folder.resolve(out)).doesNotExist();
        long kept = finished(out);
        assertThat(kept).isBetween(2L, COUNT - 1L);

        Run resumed = Run.of("", command(out) + " --threads 3");
        assertThat(resumed.err()).contains("Already done: " + kept).endsWith(unbroken.err());
        assertThat(resumed.exitCode()).isEqualTo(unbroken.exitCode()).isEqualTo(2);
        assertThat(content(out)).isEqualTo(content("whole." + extension));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.jsonl", out, "whole." + extension);
    }

    @Test
    void aKeptAnswerIsNotSolvedAgainButADamagedOneIs() throws IOException, InterruptedException {
        fillDisk(command("out.jsonl") + " --threads 1");
        long kept = finished("out.jsonl");
        String third = Files.readAllLines(journal("out.jsonl")).get(2);
        try (RandomAccessFile file = new RandomAccessFile(journal("out.jsonl").toFile(), "rw")) {
            file.seek(100);
            file.write('!');
        }
        assertThat(Run.of("", command("out.jsonl")).err()).contains("Already done: " + (kept - 1));
        // The time of a solve never repeats.
        assertThat(Files.readAllLines(folder.resolve("out.jsonl")))
                .hasSize(COUNT)
                .element(2)
                .matches(line -> third.contains(line));
    }

    static Stream<String> changedInputsOrFlagsStartAfresh() {
        return Effort.oneIn(2, List.of("", " --format json", " --tolerance 1e-3"));
    }

    @ParameterizedTest
    @MethodSource
    void changedInputsOrFlagsStartAfresh(String flags) throws IOException, InterruptedException {
        fillDisk(command("out.csv"));
        if (flags.isEmpty()) {
            Files.writeString(input, Files.readString(input).replaceFirst("\\[\\[0", "[[9"));
        }
        assertThat(Run.of("", command("out.csv") + flags).err()).contains("afresh");
        Run.of("", command("whole.csv") + flags);
        assertThat(content("out.csv")).isEqualTo(content("whole.csv"));
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"1, '', Already done", "2, '', afresh", "1, ' --transpose', afresh"})
    @Tag("long")
    void aStackResumesUnlessASwitchOrItsProblemOnStandardInputChanges(int noise, String flag, String expected)
            throws IOException, InterruptedException {
        Path gains = Files.writeString(folder.resolve("g.csv"), "3,1,0,7\n".repeat(COUNT));
        String command = "solve - --gains " + gains + " --stack-layout flat --out " + folder.resolve("out.csv");
        String shared = "{\"objective\": \"sum-rate\", \"maxPower\": 1, \"noise\": ";
        Files.writeString(input, shared + "1}");
        end(onSmallDisk(command).redirectInput(input.toFile()).start());
        assertThat(Run.of(shared + noise + "}", command + flag).err()).contains(expected);
    }

    @Test
    void aBatchOnStandardInputKeepsNothingAndClearsWhatWasKept() throws IOException, InterruptedException {
        fillDisk(command("out.csv"));
        Run run = Run.of(problem(2, 1).repeat(3), "solve -" + FIELDS + " --out " + folder.resolve("out.csv"));
        assertThat(run.err()).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("out.csv"))).hasSize(4);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void certificatesResumeWithTheirAnswers() throws IOException, InterruptedException {
        Files.writeString(
                input, IntStream.range(0, 200).mapToObj(n -> problem(2, n)).collect(Collectors.joining()));
        String command = command("out.csv") + " --certificate " + folder.resolve("out.cert");
        fillDisk(command);
        assertThat(Run.of("", command).err()).contains("Already done");
        Run.of("", command("whole.csv") + " --certificate " + folder.resolve("whole.cert"));
        assertThat(content("out.csv")).isEqualTo(content("whole.csv"));
        assertThat(folder.resolve("out.cert")).hasSameBinaryContentAs(folder.resolve("whole.cert"));
        Run verified = Run.of("", "verify " + input + " " + folder.resolve("out.cert") + FIELDS);
        assertThat(verified.exitCode()).as(verified.err()).isZero();
        assertThat(folder.toFile().list()).hasSize(5);
    }

    @Test
    void aRunHoldsItsFileUntilItIsKilledAndKeepsAnswersThatEndedOutOfTurn() throws IOException, InterruptedException {
        String command = command("out.csv") + " --solver mmp --time-limit 1e4";
        Process child = stuck(command);
        try {
            Run second = Run.of("", command);
            assertThat(second.exitCode()).isEqualTo(2);
            assertThat(second.err()).contains("another run is writing this file");
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertThat(finished("out.csv")).isGreaterThanOrEqualTo(2);
        assertThat(Run.of("", command("out.csv") + " --solver full-power").exitCode())
                .isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.jsonl", "out.csv");
    }

    @Test
    void ctrlCWritesTheAnswersSoFarButOneThatWasCutShortIsNotFinished() throws IOException, InterruptedException {
        String command = command("out.csv") + " --solver mmp";
        Process child = stuck(command);
        assumeTrue(child.supportsNormalTermination());
        child.toHandle().destroy();
        assertThat(end(child)).last().asString().contains("the first 3 answers", "same command");
        assertThat(child.exitValue()).isEqualTo(143);
        assertThat(Files.readAllLines(folder.resolve("out.csv")).stream().map(line -> line.split(",")[0]))
                .containsExactly("status", "optimal", "limit", "optimal");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.jsonl", "out.csv", ".out.csv.journal");

        Process again = Child.of(folder, command).start();
        try (BufferedReader err = again.errorReader(StandardCharsets.UTF_8)) {
            assertThat(err.readLine()).endsWith("Already done: 2");
        } finally {
            again.destroyForcibly().waitFor();
        }
    }

    @Test
    void anAnswerAtTheMemoryLimitIsNotFinished() throws IOException, InterruptedException {
        Files.writeString(input, problem(60, 2) + Files.readString(input));
        ProcessBuilder small = onSmallDisk(command("out.csv") + " --solver mmp --threads 1");
        end(Child.withHeap("24m", small).start());
        assertThat(Files.readAllLines(journal("out.csv")).get(0)).contains(":0\tfalse\t", "memory limit");
    }
}
