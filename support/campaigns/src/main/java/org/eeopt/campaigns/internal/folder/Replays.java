package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.spec.CampaignSolver;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.files.internal.Draft;
import org.eeopt.scenarios.files.ProblemFiles;

/** The problem files of a folder's failed solves. */
final class Replays {
    /** A baseline can fail on every drop, and shared file systems suffer from a million small files. */
    private static final int MOST = 1000;

    private final Path folder;
    private final Set<String> names = new HashSet<>();

    Replays(Path campaignFolder) throws IOException {
        folder = campaignFolder.resolve("failed");
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.map(file -> String.valueOf(file.getFileName()))
                        .filter(name -> name.matches("\\d+\\.json"))
                        .forEach(names::add);
            }
        }
    }

    /** Saves a solve's problem. A network that is not valid has none, and its record says why. */
    void save(long solve, Study study) throws IOException {
        String name = solve + ".json";
        if (wants(name)) {
            String json;
            try {
                json = ProblemFiles.toJson(study.posed(solve)) + "\n";
            } catch (RuntimeException | OutOfMemoryError noProblem) {
                return;
            }
            add(name, draft -> Files.writeString(draft, json));
        }
    }

    void copyFrom(Replays other) throws IOException {
        for (String name : new TreeSet<>(other.names)) {
            if (wants(name)) {
                add(name, draft -> Files.write(draft, Files.readAllBytes(other.folder.resolve(name))));
            }
        }
    }

    private boolean wants(String name) {
        return names.size() < MOST && !names.contains(name);
    }

    private void add(String name, Draft.Content content) throws IOException {
        Files.createDirectories(folder);
        Draft.write(folder.resolve(name), content);
        names.add(name);
    }

    /** Returns the command that repeats a solve within the campaign's folder, or an empty text if it has no file. */
    String command(long solve, CampaignSolver solver) {
        return names.contains(solve + ".json") ? "eeopt solve failed/" + solve + ".json " + solver.flags() : "";
    }
}
