package org.eeopt.reproduce.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.reproduce.internal.claims.Claim;
import org.eeopt.reproduce.internal.claims.ClaimsTable;
import org.eeopt.reproduce.internal.claims.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsReadmeTest {
    @TempDir
    Path folder;

    @Test
    void anEmptyFolderHasNoSectionsAndNoLinks() throws IOException {
        assertThat(report()).startsWith("# Reproduction report").doesNotContain("##", "](");
    }

    @Test
    void verdictsComeFirstAndPartsShareALine() throws IOException {
        ClaimsTable.tabulate(List.of(
                        new Claim("9@K2", "It holds. K = 2.", "|x| = 1.", Verdict.REPRODUCED, "Small.", 1, 0, 2, 0),
                        new Claim("9@K3", "It holds. K = 3.", "Large.", Verdict.NOT_REPRODUCED, "Small.", 9, 8, 10, 3)))
                .write(folder.resolve("claims.csv"));
        Files.writeString(folder.resolve("fig5.csv"), "pmax_dbw\n-50\n");
        Files.writeString(folder.resolve("fig5.png"), "");
        Files.writeString(folder.resolve("manifest.json"), "{}");
        assertThat(report())
                .containsSubsequence(
                        "(manifest.json)",
                        "| [9](#claim-9) | It holds. | **reproduced** (K2); **not reproduced** (K3) |",
                        "![Fig. 5](fig5.png)",
                        "| 9@K2 | K = 2. | \\|x\\| = 1. | reproduced |",
                        "Large. Unfinished solves: 3.")
                .containsOnlyOnce("**Rule:** Small.")
                .doesNotContain("fig6", "fig5.pdf", "## Table I", "## Sensitivity");
    }

    @Test
    void theStudiesBecomeTables() throws IOException {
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
        assertThat(report())
                .contains("| 50.0% (40.0% to 60.0%) | 1.00% ± 0.20 | 0.00% | 2.00% | 3.00% | [25.00%](worst/a.json) |")
                .contains("| baseline | as-printed |", "| -34.5 **R** | – N |");
    }

    @Test
    void aDamagedFileIsReportedAndTheOldPageStays() throws IOException {
        String before = report();
        Files.writeString(folder.resolve("claims.csv"), "id\n1\n");
        assertThatThrownBy(this::report).isInstanceOf(IOException.class).hasMessageContaining("no column claim");
        assertThat(Files.readString(folder.resolve("README.md"))).isEqualTo(before);
    }

    private String report() throws IOException {
        ResultsReadme.write(folder);
        return Files.readString(folder.resolve("README.md"));
    }
}
