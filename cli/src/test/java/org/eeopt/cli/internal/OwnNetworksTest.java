package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnNetworksTest {
    private static final String FULL =
            " --objective sum-rate --noise 1 --max-power 1 --solver full-power --format json";

    @TempDir
    Path folder;

    private Path text(String rows) throws IOException {
        return Files.writeString(folder.resolve("g.csv"), rows.replace('/', '\n') + "\n");
    }

    private Path npy(String name, String type, String shape, String numbers) throws IOException {
        return NpyFiles.write(folder.resolve(name), type, shape, NpyFiles.numbers(numbers));
    }

    /** Checks the SINRs of all links of all answers, in order. */
    private static void assertSinrs(Run run, String expected) throws IOException {
        assertThat(run.exitCode()).as(run.err()).isZero();
        double[] sinrs = run.answers().stream()
                .flatMapToDouble(answer -> IntStream.range(
                                0, answer.get("rates").size())
                        .mapToDouble(k -> Math.pow(2, answer.get("rates").get(k).asDouble()) - 1))
                .toArray();
        assertThat(sinrs)
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8,1/3,12             | --threads 1             | 4 3     | row = receiver
            8,3/1,12             | --transpose             | 4 3     | row = transmitter
            10,0/0,20            | --db                    | 5 50    | in dB
            -10,0/0,-20          | --path-loss             | 5 50    | path losses in dB
            -10,0/0,-20          | --path-loss --db        | 5 50    | path losses in dB
            8,1/3,12             | --stack-axis last       | 4 3     | 1 network of 2 links
            -2,1/2,5             | --amplitudes            | 2 5     | amplitudes
            8,1,9/3,12,9/9,9,9   | --links 2               | 4 3     | the first 2 links
            7                    | --threads 1             | 7       | 1 network of 1 link
            8,1/3,12/2,0/0,5     | --threads 1             | 4 3 2 5 | below each other
            8,1,3,12/2,0,0,5     | --threads 1             | 4 3 2 5 | flattened
            8,2/1,0/3,0/12,5     | --stack-axis last       | 4 3 2 5 | one column
            8,1,2,0/3,12,0,5     | --stack-axis 1          | 4 3 2 5 | side by side
            2/3/4                | --stack-layout flat     | 2 3 4   | 3 networks
            8,1/3,12             | --self-interference 2,0 | 2 3     | linear
            """)
    void tableIsReadAsTheFlagsSay(String rows, String flags, String sinrs, String reading) throws IOException {
        Run run = Run.of("", "solve --gains " + text(rows) + FULL + " " + flags);
        assertSinrs(run, sinrs);
        assertThat(run.err()).hasLineCount(1).contains(reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --gains    | f8  | 2, 2, 2    | 8 1 3 12 2 0 0 5         | --threads 1       | 4 3 2 5
            --gains    | f8  | 2, 2, 2    | 8 2 1 0 3 0 12 5         | --stack-axis -1   | 4 3 2 5
            --gains    | f8  | 2, 2, 3    | 8 2 1 1 0 0 3 0 0 12 5 1 | --threads 1       | 4 3 2 5 1 1
            --gains    | c16 | 1, 1       | 3 4                      | --amplitudes      | 25
            --channels | c16 | 1, 1, 2    | 3 0 0 4                  | --threads 1       | 25
            --channels | f8  | 2, 2       | 2 1 2 5                  | --threads 1       | 2 5
            --channels | f8  | 2, 2       | 2 2 1 5                  | --transpose       | 2 5
            --channels | f8  | 2, 1, 1, 2 | 3 4 1 2                  | --threads 1       | 25 5
            --channels | f8  | 2, 1, 1    | 3 2                      | --stack-axis first | 9 4
            --channels | f8  | 2, 2       | 2 1 2 5                  | --stack-axis last | 2 5
            --transmit-channels | f8 | 2, 2 | 2 1 2 5                | --stack-axis last | 2 5
            --gains    | f8  | 2, 1, 1    | 1 7                      | --ergodic         | 3
            --channels | f8  | 2, 1, 1, 3 | 1 0 0 1 1 1.4142135623731 | --ergodic        | 2.1622776601684
            """)
    void arrayIsReadAsTheFlagsSay(String flag, String type, String shape, String numbers, String flags, String sinrs)
            throws IOException {
        assertSinrs(Run.of("", "solve " + flag + " " + npy("a.npy", type, shape, numbers) + FULL + " " + flags), sinrs);
    }

    @Test
    void secondArraysGiveSelfChannelsAndTheWorstCase() throws IOException {
        String self = " --self-channels " + npy("u.npy", "f8", "1, 1", "2");
        assertSinrs(Run.of("", "solve --channels " + text("5") + self + FULL), "5");
        String channels = "solve --channels " + npy("v.npy", "f8", "2, 1, 1, 1", "5 6") + FULL + " --self-channels ";
        assertSinrs(Run.of("", channels + npy("u.npy", "f8", "2, 1, 1", "2 1")), "5 18");
        assertThat(Run.of("", channels + npy("u.npy", "f8", "3, 1, 1", "2 1 1")).err())
                .contains("must be 1 x 1 or 2 x 1 x 1");
        String highest = " --highest-gains " + npy("h.npy", "f8", "2, 2", "99 3 5 99");
        assertSinrs(Run.of("", "solve --gains " + text("8,1/3,12") + highest + FULL), "2 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,-2/3,4    | --threads 1          | give --db
            1,2,3/4,5,6 | --threads 1          | is 2 x 3, but gains must be square
            1/2/3/4     | --threads 1          | --stack-layout blocks
            1,2/3,4     | --links 3            | --links: is 3
            1,2/3,4     | --stack-axis 2       | --stack-axis: must be one of
            1,2/3,4     | --stack-layout flat  | does not fit --stack-layout flat
            1,2/3,4     | --db --amplitudes    | give --db alone
            1,2/3,4     | --channels x         | --channels: cannot be given with --gains
            1,2/3,4     | --weights 1,2,3      | --weights: has 3
            1,2/3,4     | --min-rate 1,-1      | --min-rate rate[1]: must not be negative
            1,2/3,4     | --bandwidth 3W       | --bandwidth:
            1,2/3,4     | --interference 1,2   | --interference: must have the form
            1,2/3,4     | --power-law 1:2      | --circuit-power: is required
            """)
    void badInputNamesTheFlag(String rows, String flags, String message) throws IOException {
        Run run = Run.of("", "solve --gains " + text(rows) + FULL + " " + flags);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines().filter(line -> !line.startsWith("eeopt: reading")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void faultOfAWholeStackIsReportedOnce() throws IOException {
        Path stack = npy("a.npy", "c16", "2, 1, 1", "1 2 3 4");
        assertThat(Run.of("", "solve --gains " + stack + FULL).err())
                .hasLineCount(1)
                .contains("complex", "--amplitudes");
        assertThat(Run.of("", "solve --amplitudes --objective gee --gains " + stack)
                        .err())
                .hasLineCount(1)
                .contains("--noise: is required");
        assertThat(Run.of("", "solve --gains " + npy("b.npy", "f8", "3, 1, 1", "-90 -80 -85") + FULL)
                        .err())
                .hasLineCount(1)
                .contains("each of its first 3 networks", "--db");
        assertThat(Run.of("", "solve --gains " + npy("c.npy", "f8", "2, 1, 1", "-90 1") + FULL)
                        .answers())
                .hasSize(2);
    }

    @Test
    void badNetworkIsReportedInItsPlace() throws IOException {
        Run run = Run.of("", "solve --gains " + npy("a.npy", "f8", "3, 1, 1", "1 NaN 3") + FULL);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.answers())
                .extracting(answer -> answer.get("status").asText())
                .containsExactly("feasible", "failed", "feasible");
        assertThat(run.err()).contains("a.npy, entry [1, 0, 0]");
    }

    @Test
    void flagsOverrideAFileAndReplaceOnlyConstraintsOfTheirType() throws IOException {
        String problem = """
                {"objective": "gee", "gains": [[1]], "noise": 5, "maxPower": 1, "circuitPower": 1, "constraints":
                 [{"type": "totalPower", "limit": 0.5}, {"type": "interference", "gains": 1, "limit": 7}]}""";
        String flags = "solve - --format json --tolerance 1e-12 --objective sum-rate --noise 30dBm --max-power 20dBW";
        assertSinrs(Run.of(problem, flags), "0.5");
        assertSinrs(Run.of(problem, flags + " --total-power 3W"), "3");
        assertSinrs(Run.of(problem, flags + " --total-power 9W"), "7");
        assertSinrs(Run.of(problem, flags + " --total-power 9W --interference -10dB:0.2 --gains " + text("4")), "8");
        assertThat(Run.of(problem, flags + " --min-sum-rate 1kbit/s").out()).contains("infeasible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --circuit-power 1 --amplifier-inefficiency 3 --bandwidth 1kHz | 250
            --circuit-power 1 --power-law 4W:0.5                          | 0.3333333333333
            --power-table 0,2:1,9                                         | 0.2
            """)
    void flagsGiveThePowerModel(String flags, double efficiency) throws IOException {
        JsonNode answer = Run.of("", "solve --gains " + text("1") + FULL + " " + flags)
                .answers()
                .get(0);
        assertThat(answer.at("/efficiencies/0").asDouble()).isCloseTo(efficiency, within(1e-9));
    }

    @Test
    void outputReplacesAFileOnlyWithAnswersAndNeverAnInput() throws IOException {
        Path out = Files.writeString(folder.resolve("out.CSV"), "old");
        String solve = "solve --objective sum-rate --noise 1 --max-power 1 --gains ";
        assertThat(Run.of("", solve + text("-3") + " --out " + out).exitCode()).isEqualTo(2);
        assertThat(out).hasContent("old");
        Path gains = text("3");
        assertThat(Run.of("", solve + gains + " --out " + out).out()).isEmpty();
        assertThat(out).content().startsWith("status,value").contains("optimal,2.0");
        assertThat(Run.of("", solve + gains + ":name --out " + folder + "/./g.csv")
                        .err())
                .contains("is an input");
        assertThat(Run.of("", solve + gains + " --out " + folder + "/out.xls").err())
                .contains("--format");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.csv", "out.CSV");
    }

    @Test
    void problemFilesHaveLimits() {
        String start = "{\"objective\": \"sum-rate\", \"noise\": 1, \"gains\": ";
        assertThat(Run.of(start + "[" + "[1],".repeat(2000) + "[1]]}", "solve -")
                        .err())
                .contains("limit is 2000 links");
        assertThat(Run.of(start + "[".repeat(40), "solve -").err()).contains("nesting depth");
    }

    @ParameterizedTest
    @ValueSource(strings = {"channels.npy", "chan.h5"})
    void referenceChannelsGiveThePublishedOptima(String name) throws IOException {
        String reference = System.getProperty("eeopt.reference", "");
        assumeFalse(reference.isEmpty(), "set eeopt.reference to the folder with the published channels and optima");
        List<JsonNode> answers = Run.of(
                        "",
                        "solve --gains " + Path.of(reference, name)
                                + " --links 4 --objective sum-rate --noise 0.01 --max-power 1 --format json")
                .answers();
        assertThat(Files.readAllLines(Path.of(reference, "optima.csv")).stream()
                        .filter(line -> line.startsWith("sum-rate,4,")))
                .hasSize(100)
                .allSatisfy(line -> {
                    String[] row = line.split(",", -1);
                    assertThat(answers.get(Integer.parseInt(row[2]))
                                    .get("value")
                                    .asDouble())
                            .isCloseTo(Double.parseDouble(row[3]), within(0.0101));
                });
    }
}
