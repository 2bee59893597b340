package org.eeopt.reproduce.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.reproduce.internal.claims.Agreement;
import org.eeopt.reproduce.internal.claims.Claim;
import org.eeopt.reproduce.internal.claims.ClaimsTable;
import org.eeopt.reproduce.internal.claims.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Path COMMITTED = Path.of("..", "results");

    @TempDir
    Path folder;

    private static Claim claim(
            String id, String paper, Verdict verdict, Agreement number, Agreement trend, long unfinished) {
        return new Claim(id, paper, "|x| = 1.", verdict, number, trend, "Small.", 1, 0, 2, unfinished);
    }

    @Test
    void anEmptyFolderHasNoSectionsAndNoLinks() throws IOException {
        assertThat(page("README.md")).startsWith("# Reproduction report").doesNotContain("##", "](");
        assertThat(folder.toFile().list()).containsExactly("README.md");
    }

    @Test
    void verdictsComeFirstAndPartsShareALine() throws IOException {
        Agreement agrees = new Agreement("agrees", Double.NaN);
        ClaimsTable.tabulate(List.of(
                        claim(
                                "1",
                                "Rare.",
                                Verdict.REPRODUCED,
                                Agreement.NONE,
                                new Agreement("agrees in 32% of drops", 0.32),
                                0),
                        claim("9@K2", "It holds. Setting: K = 2.", Verdict.REPRODUCED, agrees, agrees, 0),
                        claim(
                                "9@K3",
                                "It holds. Setting: K = 3.",
                                Verdict.NOT_REPRODUCED,
                                new Agreement("differs by a factor of 9.0", 9),
                                agrees,
                                3)))
                .write(folder.resolve("claims.csv"));
        Files.writeString(folder.resolve("fig5.csv"), "pmax_dbw\n-50\n");
        Files.writeString(folder.resolve("fig5.png"), "");
        assertThat(page("README.md"))
                .containsSubsequence(
                        "Of 1 claims with a number, 1 differ",
                        "Of all 2, 0 differ in trend, and 1 hold in under 90% of drops.",
                        "| reproduced, but holds in 32% of all drops |",
                        "It holds. | agrees at K = 2; **differs** by a factor of 9.0 at K = 3 |"
                                + " agrees | reproduced at K = 2;",
                        "![Fig. 5](fig5.png)")
                .doesNotContain("fig6", "fig5.pdf", "## Table I", "Small.", "gap.md");
        assertThat(page("claims.md"))
                .contains(
                        "| K = 2. | \\|x\\| = 1. | agrees | agrees | reproduced |",
                        "Unfinished solves: 3.",
                        "**Rule:** Small.");
    }

    @Test
    void claimsWithoutNumberAndTrendKeepTheirVerdicts() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), """
                claim,paper,measured,verdict,rule,estimate,low,high,unfinished
                2,It holds.,Yes.,reproduced,Small.,1,0,2,0
                """);
        assertThat(page("README.md")).contains("It holds. | reproduced |").doesNotContain("Number");
        assertThat(page("claims.md")).contains("**Verdict:** reproduced.");
    }

    @Test
    void theStudiesBecomePages() throws IOException {
        Files.writeString(
                folder.resolve("gap.csv"),
                "scenario,links,strength_db,rule,drops,share_optimal,share_optimal_low,share_optimal_high,mean_gap,"
                        + "mean_gap_ci95,median_gap,p90_gap,p99_gap,max_gap,worst_drop,worst_file,unfinished\n"
                        + "lte,2,10,table1,50,0.5,0.4,0.6,0.01,0.002,0,0.02,0.03,0.25,7,worst/a.json,0\n");
        Files.writeString(folder.resolve("sensitivity.csv"), """
                variant,claim,verdict,estimate,low,high,drops,unfinished
                baseline,10@K2,reproduced,-34.51,-35,-34,200,0
                as-printed,10@K2,not reproduced,,,,200,0
                """);
        assertThat(page("gap.md"))
                .contains("## LTE, under Table I's rule")
                .contains("| 50.0% (40.0% to 60.0%) | 1.00% ± 0.20 | 0.00% | 2.00% | 3.00% | [25.00%](worst/a.json) |");
        assertThat(page("sensitivity.md"))
                .contains("| baseline | as-printed |", "| K = 2 | **-34.5** | –, not reproduced |");
    }

    @Test
    void aDamagedFileIsReportedAndTheOldPageStays() throws IOException {
        String before = page("README.md");
        Files.writeString(folder.resolve("claims.csv"), "id\n1\n");
        assertThatThrownBy(() -> Report.write(folder, List.of()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("no column claim");
        assertThat(Files.readString(folder.resolve("README.md"))).isEqualTo(before);
    }

    @Test
    void theCommittedPagesFollowFromTheirTablesAndTheFirstIsShort() throws IOException {
        try (Stream<Path> files = Files.list(COMMITTED)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        for (String name : List.of("README.md", "claims.md", "brb.md", "fitted.md", "gap.md", "sensitivity.md")) {
            Files.delete(folder.resolve(name));
            assertThat(page(name))
                    .isEqualTo(Files.readString(COMMITTED.resolve(name)))
                    .doesNotContain("@");
        }
        assertThat(page("README.md").split("\\s+")).hasSizeLessThanOrEqualTo(1500);
    }

    private String page(String name) throws IOException {
        Report.write(folder, List.of());
        return Files.readString(folder.resolve(name));
    }
}
