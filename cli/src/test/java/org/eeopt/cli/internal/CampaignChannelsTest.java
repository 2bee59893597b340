package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.files.internal.arrays.ArrayOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignChannelsTest {
    private static final String SHARED = "'parameters': {'noise': '10 mW', 'maxPower': 1, 'circuitPower': 1}";

    @TempDir
    Path folder;

    private Path npy(String name, long seed, int... shape) throws IOException {
        String sizes = Arrays.stream(shape).mapToObj(size -> size + ",").collect(Collectors.joining());
        String header = String.format("%-117s\n", "{'descr': '<f8', 'fortran_order': False, 'shape': (" + sizes + ")}");
        int count = Arrays.stream(shape).reduce(1, Math::multiplyExact);
        ByteBuffer bytes = ByteBuffer.allocate(128 + 8 * count).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(("\223NUMPY\1\0\166\0" + header).getBytes(StandardCharsets.ISO_8859_1));
        new Random(seed).doubles(count, seed, seed + 1.0).forEach(bytes::putDouble);
        return Files.write(folder.resolve(name), bytes.array());
    }

    private Path file(String fields) throws IOException {
        return Files.writeString(folder.resolve("c.json"), ("{" + fields + "}").replace('\'', '"'));
    }

    private Run campaign(String fields) throws IOException {
        return Run.of("", "campaign " + file(fields) + " --out " + folder.resolve("out"));
    }

    private Table solves() throws IOException {
        return Table.read(folder.resolve("out/solves.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'gains': 'g.npy' | --gains @g.npy
            'gains': {'file': 'g.npy', 'db': true, 'transpose': true} | --gains @g.npy --db --transpose
            'gains': {'file': 'g.npy', 'highestGains': 'top.npy'} | --gains @g.npy --highest-gains @top.npy
            'gains': {'file': 'g.npy', 'ergodic': true} | --gains @g.npy --ergodic
            'gains': {'file': 'g.npz:G', 'amplitudes': true} | --gains @g.npz:G --amplitudes
            'gains': {'file': 'side.csv', 'stackAxis': 1} | --gains @side.csv --stack-axis 1
            'channels': {'file': 'h.npy', 'selfChannels': 's'} | --channels @h.npy --self-channels @s
            """)
    void everySolveEqualsThatOfTheSolveCommand(String source, String flags) throws IOException {
        npy("g.npy", 0, 4, 3, 3);
        npy("top.npy", 1, 4, 3, 3);
        npy("h.npy", 0, 4, 3, 3, 2);
        npy("s", 0, 4, 3, 2);
        Files.writeString(folder.resolve("side.csv"), "9.5 1 2 8 2 1\n1.5 7 1 3 6 1\n2.5 1 8 1 2 9\n");
        ArrayOutput archive = new ArrayOutput();
        for (int n = 0; n < 4; n++) {
            archive.add("G", new Random(n).doubles(9).toArray());
            archive.add("other", new double[9]);
        }
        archive.writeNpz(folder.resolve("g.npz"));
        Run run = campaign(source + ", " + SHARED + ", 'solvers': ['sequential'], 'grid': {'links': [2, 3]}");
        assertThat(run.exitCode()).as(run.err()).isZero();
        for (String links : List.of("2", "3")) {
            List<JsonNode> answers = Run.of(
                            "",
                            "solve " + flags.replace("@", folder + "/") + " --links " + links + " --objective gee"
                                    + " --noise 10mW --max-power 1W --circuit-power 1W"
                                    + " --solver sequential --format json")
                    .answers();
            double[] values = solves().where("links", links).numbers("value");
            assertThat(answers).isNotEmpty().hasSize(values.length);
            for (int drop = 0; drop < values.length; drop++) {
                assertThat(values[drop])
                        .isCloseTo(answers.get(drop).get("value").asDouble(), withinPercentage(1e-6));
            }
        }
    }

    @Test
    void aFileMayMoveButNotChange() throws IOException {
        npy("g.npy", 0, 4, 2, 2);
        assertThat(campaign("'gains': 'g.npy', 'drops': 3, " + SHARED).out()).contains("Solves: 3.");
        Files.move(folder.resolve("g.npy"), folder.resolve("12:30.npy"));
        assertThat(campaign("'gains': {'file': '12:30.npy', 'db': false}, " + SHARED)
                        .out())
                .contains("Solves: 4. Already done: 3.");
        assertThat(campaign("'gains': {'file': '12:30.npy', 'db': true}, " + SHARED)
                        .err())
                .contains("belongs to another campaign");
        npy("12:30.npy", 1, 4, 2, 2);
        Run changed = campaign("'gains': '12:30.npy', " + SHARED);
        assertThat(changed.exitCode()).isEqualTo(2);
        assertThat(changed.err()).contains("it differs in the channel file's content");
    }

    @Test
    void aBadNetworkIsOneFailedSolve() throws IOException {
        Files.writeString(folder.resolve("g.csv"), "9.5,1\n1,9\n8,NaN\n1,8\n7,1\n2,7\n");
        assertThat(campaign("'gains': 'g.csv', " + SHARED).exitCode()).isEqualTo(1);
        assertThat(solves().texts("status")).containsExactly("optimal", "failed", "optimal");
        assertThat(solves().texts("message").get(1)).contains("g.csv, network 2", "gains[0][1]");
    }

    @Test
    void threadsGetTheirOwnNetworksInAnyOrder() throws IOException {
        int count = 20_000;
        Files.write(
                folder.resolve("g.csv"),
                IntStream.range(0, count).mapToObj(n -> (n + 0.5) + ",0,0,0").toList());
        Path file = file("'gains': {'file': 'g.csv', 'stackLayout': 'flat'}, 'objective': 'sum-rate', " + SHARED);
        try (Work work = Work.open(Campaign.read(file), file::resolveSibling, note -> {})) {
            // Text is unpacked once, so no later read can go through it again.
            Files.writeString(folder.resolve("g.csv"), "");
            new Random(1)
                    .ints(300, 0, count)
                    .parallel()
                    .forEach(n -> assertThat(
                                    Math.exp(work.study().problems().at(n, 0).logValue(new double[] {1, 0})))
                            .isCloseTo(Math.log1p((n + 0.5) / 0.01) / Math.log(2), withinPercentage(1e-9)));
        }
    }

    @Test
    void aFileThatIsCutShortStopsTheRunAndFailsNoSolve() throws IOException {
        Path gains = npy("g.npy", 0, 70_000, 2, 2);
        Path file = file("'gains': 'g.npy', " + SHARED);
        try (Work work = Work.open(Campaign.read(file), file::resolveSibling, note -> {})) {
            Files.write(gains, Arrays.copyOf(Files.readAllBytes(gains), 1_500_000));
            assertThatThrownBy(() -> work.study().problems().at(40_000, 0))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("g.npy: cannot be read");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'drops': 1 | scenario: is required, unless gains or channels
            'gains': 'g.npy', 'scenario': 'lte' | gains: cannot be given with scenario
            'gains': [[1]] | gains: must be a file's path
            'gains': '' | gains: must name a file
            'gains': 'none.mat:H', @ | none.mat:H: no such file
            'gains': 'g.npy', 'drops': 5, @ | drops: is 5, but the channel file has 4 networks
            'gains': 'g.npy' | parameters.noise: is required
            'gains': 'g.npy', 'grid': {'links': [1, 3]}, @ | grid.links: is 3, but
            'gains': 'g.npy', 'grid': {'links': [1.5]}, @ | grid.links: must be a whole number
            'gains': 'g.npy', 'grid': {'bandwith': [1]}, @ | Did you mean bandwidth?
            'gains': 'g.npy', 'grid': {'bandwidth': [1, -1]}, @ | grid.bandwidth: must
            'gains': {'file': 'g.npy', 'stackAxis': 1}, @ | so gains.stackAxis 1 leaves matrices that are not
            'gains': {'file': 'g.npy', 'db': true, 'amplitudes': true} | gains.amplitudes: cannot be given with gains.db
            'channels': {'file': 'g.npy', 'db': true}, @ | channels.db
            """)
    void badInputNamesTheCampaignsField(String fields, String message) throws IOException {
        npy("g.npy", 0, 4, 2, 2);
        Run run = campaign(fields.replace("@", SHARED));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("--");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
