package org.eeopt.reproduce.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.files.internal.Draft;

/** The README.md of a folder of results. It is made from the folder's files alone, and skips what is not there. */
public final class ResultsReadme {
    private static final List<String> CAPTIONS = List.of(
            "The region of the two users' efficiencies in one LTE drop, chosen for its strong interference",
            "The region of three users' efficiencies in one LTE drop, chosen for its strong interference",
            "The bounds of branch-reduce-and-bound (BRB) in one massive MIMO drop, K = 2",
            "The bounds of BRB in one massive MIMO drop, K = 3",
            "The mean GEE against Pmax in the massive MIMO scenario, K = 2",
            "The mean GEE against Pmax in the massive MIMO scenario, K = 3",
            "The mean GEE against Pmax in the massive MIMO scenario, K = 8");

    private final Path folder;
    private final Markdown page = new Markdown();

    private ResultsReadme(Path folder) {
        this.folder = folder;
    }

    /** Writes README.md in this folder. */
    public static void write(Path folder) throws IOException {
        String text;
        try {
            text = new ResultsReadme(folder).text();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("a CSV file in " + folder + " is damaged: " + e.getMessage(), e);
        }
        Draft.write(folder.resolve("README.md"), draft -> Files.writeString(draft, text));
    }

    private String text() throws IOException {
        page.block("# Reproduction report").block("""
                An independent check of A. Zappone, E. Björnson, L. Sanguinetti and E. Jorswieck, "Globally Optimal
                Energy-Efficient Power Control and Receiver Design in Wireless Networks", IEEE Transactions on Signal
                Processing, 2017. We compare with its text, its captions and Table I: our copy has no figures.

                A *drop* is one random network of K users, each with the power limit Pmax. The GEE is the network's sum
                rate over the power that it consumes. This page is generated from the CSV files beside it.""");
        if (has("manifest.json")) {
            page.block("[manifest.json](manifest.json) records every parameter, the seed, the version and checksums.");
        }
        Optional<ClaimSections> claims = read("claims").map(ClaimSections::new);
        claims.ifPresent(sections -> sections.summary(page));
        figures();
        read("table1").ifPresent(data -> StudySections.iterations(page, data));
        claims.ifPresent(sections -> sections.details(page));
        read("gap").ifPresent(data -> StudySections.gap(page, data, has("gap.png")));
        read("sensitivity").ifPresent(data -> StudySections.sensitivity(page, data));
        return page.toString();
    }

    private void figures() throws IOException {
        boolean first = true;
        for (int number = 1; number <= CAPTIONS.size(); number++) {
            String name = "fig" + number;
            Optional<Table> data = read(name);
            if (data.isEmpty()) {
                continue;
            }
            if (first) {
                page.block("## Figures");
                first = false;
            }
            if (has(name + ".png")) {
                page.block("![Fig. " + number + "](" + name + ".png)");
            }
            List<String> links = List.of("csv", "svg", "pdf").stream()
                    .filter(type -> has(name + "." + type))
                    .map(type -> "[" + type + "](" + name + "." + type + ")")
                    .toList();
            page.block("**Fig. " + number + ".** " + CAPTIONS.get(number - 1) + " (" + String.join(", ", links) + ").");
            StudySections.unfinished(page, data.get());
        }
    }

    private boolean has(String file) {
        return Files.isRegularFile(folder.resolve(file));
    }

    private Optional<Table> read(String name) throws IOException {
        return has(name + ".csv") ? Optional.of(Table.read(folder.resolve(name + ".csv"))) : Optional.empty();
    }
}
