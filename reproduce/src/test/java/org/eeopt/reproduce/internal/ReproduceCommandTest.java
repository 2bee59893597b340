package org.eeopt.reproduce.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eeopt.campaigns.internal.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(Path target, String flags) {
        String[] args = (flags + " --out=").split(" ");
        args[args.length - 1] += target;
        return ReproduceCommand.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
    }

    private static double[] levels(int step) {
        return IntStream.rangeClosed(0, 40 / step)
                .mapToDouble(i -> -50 + step * i)
                .toArray();
    }

    @Test
    void writesTheDocumentedFiles() throws IOException {
        assertThat(run(folder, "--drops 2 --only fig2,fig6,table1")).isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "fig2.csv", "fig2.png", "fig2.svg", "fig6.csv", "fig6.png", "fig6.svg", "table1.csv");
        assertThat(ImageIO.read(folder.resolve("fig6.png").toFile()).getWidth()).isGreaterThan(1000);
        assertThat(Files.readString(folder.resolve("fig2.svg"))).contains("<svg", "viewBox");

        Table figure = Table.read(folder.resolve("fig6.csv"));
        assertThat(figure.columns()).startsWith("pmax_dbw", "monotonic", "sequential", "sum_rate", "full_power");
        assertThat(figure.numbers("pmax_dbw")).containsExactly(levels(2));
        for (Table row : figure.groups("pmax_dbw")) {
            for (String other : figure.columns().subList(2, 5)) {
                assertThat(row.numbers(other)[0])
                        .isPositive()
                        .isLessThanOrEqualTo(row.numbers("monotonic")[0] * (1 + Setup.TOLERANCE))
                        .isLessThanOrEqualTo(row.numbers("monotonic_bound")[0]);
            }
        }

        Table table = Table.read(folder.resolve("table1.csv"));
        assertThat(table.columns()).startsWith("pmax_dbw", "monotonic", "sequential");
        assertThat(table.numbers("pmax_dbw")).containsExactly(levels(5));
        assertThat(table.numbers("paper_sequential")).endsWith(8.64);
        assertThat(out.toString()).contains("Table I", "8.64");
        assertThat(err.toString()).contains("fig6: ", "No solve hit a limit");
    }

    @Test
    void dataDependOnTheSeedAndNotOnTheThreads() {
        assertThat(run(folder.resolve("a"), "--drops 7 --only fig5 --threads 1"))
                .isZero();
        assertThat(run(folder.resolve("b"), "--drops 7 --only fig5 --threads 3"))
                .isZero();
        assertThat(run(folder.resolve("c"), "--drops 7 --only fig5 --seed 2")).isZero();
        assertThat(folder.resolve("a/fig5.csv")).hasSameBinaryContentAs(folder.resolve("b/fig5.csv"));
        assertThat(folder.resolve("c/fig5.csv"))
                .content()
                .isNotEqualTo(contentOf(folder.resolve("a/fig5.csv").toFile()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --only fig8  | --only takes names from fig1
            --only ,     | --only takes names from fig1
            --drops 0    | --drops must be at least 1
            --threads -1 | --threads must be at least 1
            --seed x     | --seed
            --fast       | --fast
            """)
    void aBadFlagGetsOneLineAndWritesNothing(String flags, String message) {
        assertThat(run(folder.resolve("new"), flags)).isEqualTo(2);
        assertThat(err.toString()).contains(message).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesAFileAsTheFolder() throws IOException {
        assertThat(run(Files.createFile(folder.resolve("file")), "--quick")).isEqualTo(2);
        assertThat(err.toString()).contains("--out must be a folder");
    }

    @Test
    void aFileThatCannotBeWrittenDoesNotStopTheRest() throws IOException {
        Files.createDirectory(folder.resolve("fig5.csv"));
        assertThat(run(folder, "--drops 1 --only fig5,fig6")).isEqualTo(1);
        assertThat(err.toString()).contains("fig5: a file was not written");
        assertThat(folder.resolve("fig6.png")).isNotEmptyFile();
    }
}
