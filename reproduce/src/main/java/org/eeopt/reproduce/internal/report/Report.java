package org.eeopt.reproduce.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eeopt.files.internal.Draft;

/**
 * The report in a folder of results: README.md, and a page for each study. It is made from the folder's files alone.
 */
public final class Report {
    private Report() {}

    /**
     * Writes the pages for which there are data. If a table is damaged, all the old pages stay.
     *
     * @param changed the parameters behind the data that are not the defaults, each with its value
     */
    public static void write(Path folder, List<String> changed) throws IOException {
        Results results = new Results(folder);
        Map<String, Markdown> pages = new LinkedHashMap<>();
        try {
            results.read("claims").ifPresent(data -> pages.put("claims.md", ClaimsPage.of(data)));
            results.read("brb").ifPresent(data -> pages.put("brb.md", BrbPage.of(data)));
            results.read("fitted").ifPresent(data -> pages.put("fitted.md", FittedPage.of(data)));
            results.read("gap").ifPresent(data -> pages.put("gap.md", GapPage.of(data, results.has("gap.png"))));
            results.read("sensitivity").ifPresent(data -> pages.put("sensitivity.md", SensitivityPage.of(data)));
            pages.put("README.md", new FirstPage(results, changed).text());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("a CSV file in " + folder + " is damaged: " + e.getMessage(), e);
        }
        for (Map.Entry<String, Markdown> page : pages.entrySet()) {
            Draft.write(
                    folder.resolve(page.getKey()),
                    draft -> Files.writeString(draft, page.getValue().toString()));
        }
    }
}
