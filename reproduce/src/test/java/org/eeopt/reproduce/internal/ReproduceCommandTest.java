package org.eeopt.reproduce.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.TableComparison;
import org.eeopt.reproduce.internal.manifest.Manifest;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.testing.internal.Effort;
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
                        "fig2.csv",
                        "fig2.png",
                        "fig2.svg",
                        "fig6.csv",
                        "fig6.png",
                        "fig6.svg",
                        "table1.csv",
                        "fig2.pdf",
                        "fig6.pdf",
                        "manifest.json",
                        "README.md");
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
        String flags = "--only fig5 --drops " + Effort.of(2, 7);
        assertThat(run(folder.resolve("a"), flags + " --threads 1")).isZero();
        assertThat(run(folder.resolve("b"), flags + " --threads 3")).isZero();
        assertThat(run(folder.resolve("c"), flags + " --seed 2")).isZero();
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
            --set drops=1.5 | drops: must be a whole number
            --set tolerance=0 | tolerance: must be from
            --set lte.bandwith=1 | Did you mean lte.bandwidth?
            --set lte.bandwidth=-1 | lte.bandwidth:
            --set lte.links=4 | each figure has its own K
            --set seed | --set
            --parameters none.json | there is no file
            --check --seed 2 | --seed cannot be used with --check
            --check --redraw | exclude each other
            --fast       | --fast
            """)
    void aBadFlagGetsOneLineAndWritesNothing(String flags, String message) {
        assertThat(run(folder.resolve("new"), flags)).isEqualTo(2);
        assertThat(err.toString()).contains(message).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPartialRunKeepsTheOtherRecordsAndEachIsCheckedWithItsOwnParameters() throws IOException {
        assertThat(run(folder, "--drops 2 --only fig5,fig6")).isZero();
        assertThat(run(folder, "--drops 3 --only fig6 --set massiveMimo.pilotNoise=0.1 --set tolerance=1e-3"))
                .isZero();
        Manifest manifest = Manifest.in(folder);
        assertThat(manifest.runOf("fig5").orElseThrow().parameters())
                .containsEntry("drops", "2")
                .containsEntry("massiveMimo.pilotNoise", "0.3");
        assertThat(manifest.runOf("fig6").orElseThrow().parameters())
                .containsEntry("drops", "3")
                .containsEntry("tolerance", "0.001");
        assertThat(folder.resolve("manifest.json")).content().doesNotContain(folder.toString());
        assertThat(folder.resolve("README.md"))
                .content()
                .contains("`tolerance` = 0.001;" + " `massiveMimo.pilotNoise` = 0.1.");
        assertThat(run(folder, "--check")).isZero();
        assertThat(run(folder, "--check --only fig7")).isEqualTo(1);

        String replay = "--parameters " + folder.resolve("manifest.json");
        assertThat(run(folder.resolve("again"), replay)).isEqualTo(2);
        assertThat(run(folder.resolve("again"), replay + " --only fig6")).isZero();
        assertThat(folder.resolve("again/fig6.csv")).hasSameBinaryContentAs(folder.resolve("fig6.csv"));
    }

    @Test
    void flagsOverrideAFileAndACheckFindsChangedDataWithoutWriting() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.json"), "{\"drops\": 9, \"massiveMimo\": {\"bandwidth\": \"1 MHz\"}}");
        assertThat(run(folder, "--only fig5 --drops 2 --parameters " + file)).isZero();
        assertThat(Manifest.in(folder).runs().get(0).parameters())
                .containsEntry("drops", "2")
                .containsEntry("massiveMimo.bandwidth", "1000000.0");
        Path csv = folder.resolve("fig5.csv");
        String changed = Files.readString(csv).replace("\n-48,", "\n-47,");
        Files.writeString(csv, changed);
        assertThat(run(folder, "--check")).isEqualTo(1);
        assertThat(out.toString())
                .contains(
                        "fig5.csv does not have the manifest's checksum",
                        "row 2, pmax_dbw: stored '-47', recomputed '-48'");
        assertThat(csv).hasContent(changed);
        assertThat(run(folder.resolve("none"), "--check")).isEqualTo(1);
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"1000,1000.09,0", "1000,1000.11,1", "0,1e-10,0", "0,1e-8,1", "'',0,1", "Infinity,1,1", "yes,no,1"})
    void cellsAgreeWithinTheStatedTolerance(String stored, String fresh, int differences) {
        assertThat(TableComparison.differences(
                        Table.of(List.of(new Table.Row().put("x", stored))),
                        Table.of(List.of(new Table.Row().put("x", fresh)))))
                .hasSize(differences);
    }

    @Test
    void redrawsTheSameFilesFromTheCsvAlone() throws IOException {
        assertThat(run(folder.resolve("a"), "--drops 3 --only fig5")).isZero();
        Path copy = Files.createDirectory(folder.resolve("b"));
        Files.copy(folder.resolve("a/fig5.csv"), copy.resolve("fig5.csv"));
        assertThat(run(copy, "--redraw")).isZero();
        assertThat(copy.resolve("README.md")).content().contains("fig5.pdf").doesNotContain("other parameters");
        for (String name : List.of("fig5.png", "fig5.svg", "fig5.pdf")) {
            assertThat(copy.resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("a").resolve(name));
        }
        Files.writeString(copy.resolve("fig5.csv"), "a,b\n1\n");
        assertThat(run(copy, "--redraw")).isEqualTo(1);
        assertThat(err.toString()).contains("row 1 does not have one cell for each column");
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
