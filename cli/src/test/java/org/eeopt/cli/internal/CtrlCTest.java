package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stops each command in a JVM of its own. SIGTERM takes Ctrl-C's path, and a background job does not ignore it. */
class CtrlCTest {
    /** GEE has no use for weights. The warning about them shows that the command has reached this problem. */
    private static final String PROBLEM =
            "{\"objective\": \"gee\", \"weights\": [1, 2, 3], \"noise\": 1, \"maxPower\": 1,"
                    + " \"gains\": [[9, 1, 2], [1, 8, 1], [2, 1, 7]], \"circuitPower\": 1}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @CsvSource(
            delimiter = '|',
            value = {
                "solve - --format csv | optimal | false",
                "evaluate - --powers 0.1 --chart chart.png | gapBound | true",
                "compare - | mean gap | false",
                "sweep - --vary noise --values 1,2 --chart chart.png | noise,2 | true",
                "pareto - --points 500 --threads 1 | status,efficiency0 | false"
            })
    void aStoppedCommandStillWritesWhatItHas(String arguments, String expected, boolean draws)
            throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Process child = Child.of(folder, arguments).redirectOutput(out.toFile()).start();
        try (BufferedReader err = child.errorReader(StandardCharsets.UTF_8)) {
            assumeTrue(child.supportsNormalTermination());
            // A batch cannot end while its input is open, and a quarter of a million directions far outlast a signal.
            boolean single = arguments.startsWith("pareto");
            child.getOutputStream().write(PROBLEM.repeat(single ? 1 : 2).getBytes(StandardCharsets.UTF_8));
            child.getOutputStream().flush();
            if (single) {
                child.getOutputStream().close();
            }
            assertThat(err.readLine()).contains("warning", "weights");
            child.toHandle().destroy();
            assertThat(err.lines().toList())
                    .anyMatch(line -> line.contains("interrupted"))
                    .allMatch(line -> line.startsWith("eeopt: warning"));
            assertThat(child.waitFor()).isNotZero();
        } finally {
            child.destroyForcibly();
        }
        assertThat(Files.readString(out)).contains(expected).endsWith("\n");
        assertThat(Files.exists(folder.resolve("chart.png"))).isEqualTo(draws);
    }
}
