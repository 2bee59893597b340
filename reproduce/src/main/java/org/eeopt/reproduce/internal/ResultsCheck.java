package org.eeopt.reproduce.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eeopt.campaigns.internal.Checksums;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.TableComparison;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.manifest.Manifest;
import org.eeopt.reproduce.internal.manifest.SetupParameters;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * Compares a folder's results with its manifest, and with what the code computes now. It writes no file.
 *
 * @param defaults the setup to which the manifest's parameters are applied
 * @param folder the results
 * @param out where the findings are printed
 */
record ResultsCheck(Setup defaults, Path folder, PrintWriter out) {
    /** Checks every checksum, recomputes these exhibits, and returns whether everything agrees. */
    boolean run(Manifest manifest, List<Exhibit> exhibits) throws IOException {
        boolean same = TableComparison.report(out, "checksums", checksums(manifest));
        for (Exhibit exhibit : exhibits) {
            same &= TableComparison.report(out, exhibit.name(), recompute(manifest, exhibit));
        }
        return same;
    }

    private List<String> checksums(Manifest manifest) throws IOException {
        List<String> differences = new ArrayList<>();
        Map<String, String> listed = manifest.checksums();
        for (Map.Entry<String, String> entry : listed.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            if (!Files.isRegularFile(file)) {
                differences.add(entry.getKey() + " is missing");
            } else if (!Checksums.sha256(file).equals(entry.getValue())) {
                differences.add(entry.getKey() + " does not have the manifest's checksum");
            }
        }
        for (Exhibit exhibit : Reproduction.EXHIBITS) {
            String name = exhibit.name() + ".csv";
            if (Files.exists(folder.resolve(name)) && !listed.containsKey(name)) {
                differences.add(name + " is not in the manifest");
            }
        }
        return differences;
    }

    private List<String> recompute(Manifest manifest, Exhibit exhibit) {
        Optional<Manifest.Run> run = manifest.runOf(exhibit.name());
        if (run.isEmpty()) {
            return List.of("the manifest has no record of it");
        }
        try {
            Table stored = Table.read(folder.resolve(exhibit.name() + ".csv"));
            return TableComparison.differences(
                    stored,
                    exhibit.compute(SetupParameters.apply(defaults, run.get().parameters())));
        } catch (IOException e) {
            return List.of("cannot read " + e.getMessage());
        } catch (InvalidProblemException e) {
            return List.of("the manifest's parameters do not work: " + e.getMessage());
        }
    }
}
