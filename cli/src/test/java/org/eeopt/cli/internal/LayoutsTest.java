package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Per-link arrays, units per hertz and doubtful numbers. The networks have no interference, and so closed forms. */
class LayoutsTest {
    private static final String BASE = " --objective sum-rate --noise 0.1 --max-power 1";
    private static final String STACK = "--gains @g.npy --objective sum-rate ";
    private static final String PAIR =
            "{'objective': 'sum-rate', 'gains': [[3, 0], [0, 15]], 'noise': 1, 'maxPower': 1}\n";

    @TempDir
    Path folder;

    /** Three networks of two links, whose direct gains are 3 and 15, 1 and 7, and 15 and 3. */
    @BeforeEach
    void writeStack() throws IOException {
        npy("g.npy", "3, 2, 2", "3 0 0 15  1 0 0 7  15 0 0 3");
    }

    private void npy(String name, String shape, String numbers) throws IOException {
        NpyFiles.write(folder.resolve(name), "f8", shape, NpyFiles.numbers(numbers));
    }

    private Run run(String input, String arguments) {
        return Run.of(
                input.replace('\'', '"'),
                arguments.replace("@", folder + "/").replace("#", "src/test/resources/layouts/"));
    }

    private Run run(String arguments) {
        return run("", arguments);
    }

    private static void assertValues(Run run, String expected) throws IOException {
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.answers().stream()
                        .mapToDouble(answer -> answer.get("value").asDouble())
                        .toArray())
                .containsExactly(NpyFiles.numbers(expected), within(1e-5));
    }

    private static void assertColumn(String csv, String name, String expected) {
        int index = List.of(csv.lines().findFirst().orElseThrow().split(",")).indexOf(name);
        assertThat(csv.lines()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                        .toArray())
                .containsExactly(NpyFiles.numbers(expected), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evaluate --gains #stack-last.mat:H --powers #stack-last.mat:P | 3.584963 3.491853 4.392317
            solve --gains #stack-last.mat:H --weights #stack-last.mat:W   | 6.339850 6.918863 4.392317
            solve --gains #one-network.mat --stack-axis last              | 3.337604
            solve --gains #one-network.mat --stack-axis 2                 | 3.337604
            """)
    void matlabsLayoutsAreRead(String command, String values) throws IOException {
        assertValues(run(command + BASE + " --tolerance 1e-7 --format json"), values);
    }

    @Test
    void lossesThatAreReadAsGainsGetAWarningThatNamesTheFlag() throws IOException {
        String command = "solve --gains #path-loss-db.csv --db --objective sum-rate --tolerance 1e-7 --format json";
        String radio = " --noise -100dBm --max-power 23dBm";
        assertThat(run(command + radio).err()).contains("warning", "--path-loss");
        assertThat(run(command + " --noise 1 --max-power 1").err()).contains("warning", "--path-loss");
        Run right = run(command + radio + " --path-loss");
        assertValues(right, "13.99186");
        assertThat(right.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            95 97 99          | --db --noise -100dBm | far above 0 dB
            95 97 99          | --noise -100dBm      | far above 0 dB
            -95 -97 -99       | --db --noise 1       | below -60 dB
            -35 -37 -39       | --db --noise -174dBm | above 150 dB
            -95 -97 -99       | --db --noise -100dBm |
            0.001 1.2 9       | --noise 0.01         |
            0.001 1.2 9       | --noise 1            |
            95 40 110         | --db --noise 1       |
            """)
    void implausibleNumbersGetOneWarningForAllNetworks(String gains, String flags, String warning) throws IOException {
        npy("a.npy", "3, 1, 1", gains);
        List<String> warnings = run("solve --gains @a.npy --objective sum-rate --max-power 1 " + flags)
                .err()
                .lines()
                .filter(line -> !line.startsWith("eeopt: reading"))
                .toList();
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(line -> line.contains(warning));
    }

    @Test
    void noExampleIsImplausible() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            assertThat(files.map(Path::toString).filter(name -> name.matches("(?!.*campaign).*\\.jsonl?")))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(
                                    run("solve --solver full-power " + name).err())
                            .doesNotContain("implausible"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,      | 2 3         |           | 16 11 14
            1, 2    | 2 3         |           | 16 11 14
            2, 1    | 2 3         |           | 16 11 14
            1, 1    | 2           |           | 12 8 12
            3, 2    | 1 2 3 4 5 6 |           | 10 15 32
            2, 3    | 1 3 5 2 4 6 |           | 10 15 32
            2, 1, 3 | 1 3 5 2 4 6 |           | 10 15 32
            3, 2    | 1 2 3 4 5 6 | --links 1 | 2 3 20
            2, 3    | 1 3 5 2 4 6 | --links 1 | 2 3 20
            3,      | 1 3 5       | --links 1 | 2 3 20
            2,      | 2 3         | --links 1 | 4 2 8
            """)
    void weightsComeInEveryShape(String shape, String numbers, String flags, String values) throws IOException {
        npy("w.npy", shape, numbers);
        String more = flags == null ? "" : " " + flags;
        assertValues(run("solve " + STACK + "--noise 1 --max-power 1 --format json --weights @w.npy" + more), values);
    }

    /** A list gives each network alone the values that the array gives it in the stack. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --noise 1 --max-power 4 --circuit-power 1 --weights ?
            solve --max-power 4 --circuit-power 1 --noise ?
            solve --noise 1 --circuit-power 9 --max-power ?
            solve --noise 1 --max-power 4 --circuit-power ?
            solve --noise 1 --max-power 4 --circuit-power 1 --amplifier-inefficiency ?
            solve --noise 1 --max-power 4 --circuit-power 1 --self-interference ?
            solve --noise 1 --max-power 9 --circuit-power 0.01 --min-rate ?
            solve --noise 1 --max-power 4 --circuit-power 1 --interference ?:0.1
            solve --noise 1 --max-power 4 --circuit-power 1 --power-law ?:?
            solve --noise 1 --max-power 4 --circuit-power 1 --solver sequential --node-limit 1 --start ?
            evaluate --noise 1 --max-power 4 --circuit-power 1 --powers ?
            compare --noise 1 --max-power 4 --circuit-power 1 --solvers sequential --node-limit 1 --start ?
            """)
    void everyPerLinkFlagTakesAnArray(String command) throws IOException {
        Files.writeString(folder.resolve("v.csv"), "0.5,1.5,2.5\n0.7,1.1,0.2\n");
        String[] lists = {"0.5,0.7", "1.5,1.1", "2.5,0.2"};
        String rest = " --objective wsee --format json --gains @g.npy";
        Run stack = run(command.replace("?", "@v.csv") + rest);
        assertThat(stack.exitCode()).as(stack.err()).isZero();
        for (int n = 0; n < lists.length; n++) {
            assertThat(stack.answers().get(n).get("value").asDouble())
                    .isPositive()
                    .isEqualTo(run(command.replace("?", lists[n]) + rest)
                            .answers()
                            .get(n)
                            .get("value")
                            .asDouble());
        }
    }

    @Test
    void aSquareArrayHasItsNetworksInRowsUnlessAFlagSaysOtherwise() throws IOException {
        npy("two.npy", "2, 2, 2", "3 1 0 0 0 0 15 7");
        npy("w.npy", "2, 2", "1 2 3 4");
        String command = "solve --objective sum-rate --noise 1 --max-power 1 --format json --weights @w.npy --gains ";
        Run rows = run(command + "@two.npy --stack-axis last");
        assertValues(rows, "10 15");
        assertThat(rows.err()).containsOnlyOnce("warning").contains("--networks-in");
        Run columns = run(command + "@two.npy --stack-axis last --networks-in columns");
        assertValues(columns, "14 14");
        assertThat(columns.err()).doesNotContain("warning");
        assertThat(run(command + "@two.npy").err()).doesNotContain("warning");
    }

    @Test
    void problemFilesTakeArraysToo() throws IOException {
        npy("w.npy", "2, 3", "1 3 5 2 4 6");
        String command = "solve - --format json --weights @w.npy";
        assertValues(run(PAIR.repeat(3), command), "10 22 34");
        assertThat(run(PAIR.repeat(2), command).err()).contains("2 in all, but has 3");
        assertThat(run(PAIR.repeat(4), command).err()).contains("ends after 3");
    }

    @Test
    void aBadValueFailsOnlyItsNetworkAndAnArrayIsNeverOverwritten() throws IOException {
        Files.writeString(folder.resolve("n.csv"), "-1,1\nNaN,1\n1,1\n");
        String command = "solve " + STACK + "--max-power 1 --noise @n.csv";
        assertThat(run(command + " --format json").answers())
                .extracting(answer -> answer.get("status").asText())
                .containsExactly("failed", "failed", "optimal");
        assertThat(run(command + " --out @n.csv").err()).contains("is an input");
        assertThat(run("solve " + STACK + "--max-power 1 --noise 1 --start @n.csv --out @n.csv")
                        .err())
                .contains("is an input");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --noise 1 --max-power 1 --weights @four.npy | 3 in all, but has 4
            --noise 1 --max-power 1 --weights @three.npy | a value for each of 2 links
            --noise 1 --max-power 1 --weights @spoilt.csv | numbers from line 2
            --noise 1 --max-power 1 --weights @g.npy    | takes K values, or K for each network
            --noise 1 --max-power 1 --weights @none.mat:W | no such file
            --noise 1 --max-power 1 --networks-in last  | Use one of rows, columns
            --noise 1 --max-power 1 --path-loss --amplitudes | cannot be given with --path-loss
            --noise -174dBm/Hz --max-power 1            | --bandwidth: is required, since "-174dBm/Hz" is per hertz
            --noise 1 --max-power 1 --min-rate 1bit/s/Hz | --bandwidth: is required
            --noise 1 --max-power 1W/Hz --bandwidth 1   | cannot have the unit
            --power-law 1:2                             | --noise: is required. So are --max-power and --circuit-power
            --noise -174dBm/Hz                          | is per hertz. So is --max-power
            """)
    void badInputGetsOneMessage(String flags, String message) throws IOException {
        npy("four.npy", "4, 2", "1 1 1 1 1 1 1 1");
        npy("three.npy", "3,", "1 1 1");
        Files.writeString(folder.resolve("spoilt.csv"), "about 1.5\n2.25\n");
        Run run = run("solve " + STACK + flags);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void unitsPerHertzTakeTheBandwidthFromFileOrFlag() throws IOException {
        String file = PAIR.replace("'noise': 1", "'noise': '20 dBm/Hz', 'bandwidth': 10");
        assertValues(run(file, "solve - --format json"), "60");
        assertValues(run(file, "solve - --format json --noise 100mW/Hz,0.5W/Hz"), "40");
        assertValues(
                run(file, "solve - --format json --tolerance 1e-7 --objective min-power --min-rate 1bit/s/Hz"), "0.4");
        assertValues(run(PAIR, "solve - --format json --noise -20dBW/Hz --bandwidth 100"), "600");
    }

    @Test
    void sweepsFollowTheBandwidth() {
        // At 30 Hz the noise is 3 W, and the rates are 1 and log2(6) bit/s/Hz.
        assertColumn(
                run(PAIR, "sweep - --noise 0.1W/Hz --vary bandwidth --values 10,30")
                        .out(),
                "value",
                "60 107.5489");
        String noise = run(PAIR, "sweep - --bandwidth 10 --vary noise --from 20dBm/Hz --to 30dBm/Hz --points 2")
                .out();
        assertColumn(noise, "value", "60 17.0044");
        assertThat(noise).contains("noise,20.0,dBm/Hz");
        String rates = "sweep - --objective min-power --bandwidth 10 --vary min-rate --values 1bit/s/Hz,2bit/s/Hz";
        assertColumn(run(PAIR, rates).out(), "value", "0.4 1.2");
    }

    @Test
    void aCampaignTakesLossesDensitiesAndArraysAndNoticesAChangedArray() throws IOException {
        npy("loss.npy", "3, 1, 1", "0 10 20");
        npy("p.npy", "3,", "1 30 700");
        Files.writeString(folder.resolve("c.json"), """
                {"gains": {"file": "loss.npy", "pathLoss": true}, "objective": "sum-rate", "solvers": ["full-power"],
                 "parameters": {"noise": "0.1 W/Hz", "bandwidth": 10, "maxPower": "p.npy"}}""");
        Run first = run("campaign @c.json --out @study");
        assertThat(first.exitCode()).as(first.err()).isZero();
        assertColumn(Files.readString(folder.resolve("study/solves.csv")), "value", "10 20 30");
        npy("p.npy", "3,", "1 30 701");
        assertThat(run("campaign @c.json --out @study").err()).contains("differs in");
    }

    @Test
    void aScenariosRatesPerHertzUseItsBandwidth() throws IOException {
        Files.writeString(folder.resolve("c.json"), """
                {"scenario": "lte", "drops": 1, "grid": {"minRate": ["0.5 bit/s/Hz"]}}""");
        assertThat(run("campaign @c.json --problem 0")
                        .answers()
                        .get(0)
                        .at("/constraints/0/rate")
                        .asDouble())
                .isEqualTo(90_000);
    }

    @ParameterizedTest
    @CsvSource({"solve --gains big.npy", "evaluate big.json --powers 1"})
    @Tag("long")
    void twoThousandLinksFitIn256Megabytes(String command) throws IOException, InterruptedException {
        int links = 2000;
        if (command.contains("npy")) {
            double[] gains = new double[links * links];
            Arrays.fill(gains, 0.25);
            NpyFiles.write(folder.resolve("big.npy"), "f8", links + ", " + links, gains);
        } else {
            String row = "[" + "0.25,".repeat(links - 1) + "0.25]";
            Files.writeString(
                    folder.resolve("big.json"), "{\"gains\": [" + (row + ",\n").repeat(links - 1) + row + "]}");
        }
        Path out = folder.resolve("out.json");
        Process child = Child.of(folder, command + BASE + " --solver full-power --format json")
                .redirectOutput(out.toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        double rate = Math.log1p(0.25 / (0.1 + 0.25 * (links - 1))) / Math.log(2);
        assertValues(
                new Run(child.waitFor(), Files.readString(out), Files.readString(folder.resolve("err"))),
                String.valueOf(links * rate));
    }
}
