package org.eeopt.reproduce.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Checksums;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.files.internal.Draft;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.setup.Setup;

/** Puts an exhibit's CSV file and side files into a folder, and learns which they are. */
final class DataFiles {
    private DataFiles() {}

    /** Writes the files, and returns each one's checksum by its path within the folder. */
    static Map<String, String> write(Exhibit exhibit, Table data, Setup setup, Path folder) throws IOException {
        Path stage = Files.createTempDirectory("eeopt");
        try {
            data.write(stage.resolve(exhibit.name() + ".csv"));
            exhibit.extras(data, setup, stage);
            Map<String, String> checksums = new TreeMap<>();
            for (Path file : deepestFirst(stage)) {
                if (Files.isRegularFile(file)) {
                    String name = stage.relativize(file).toString().replace('\\', '/');
                    Path target = folder.resolve(name);
                    Files.createDirectories(Objects.requireNonNull(target.getParent()));
                    Draft.write(target, draft -> Files.write(draft, Files.readAllBytes(file)));
                    checksums.put(name, Checksums.sha256(file));
                }
            }
            return checksums;
        } finally {
            for (Path file : deepestFirst(stage)) {
                Files.delete(file);
            }
        }
    }

    /** Deletes the side files of an earlier run that were not made again, unless someone has edited them. */
    static void removeOutdated(Map<String, String> before, Map<String, String> after, Path folder) throws IOException {
        for (Map.Entry<String, String> old : before.entrySet()) {
            Path file = folder.resolve(old.getKey());
            if (!after.containsKey(old.getKey())
                    && Files.isRegularFile(file)
                    && Checksums.sha256(file).equals(old.getValue())) {
                Files.delete(file);
            }
        }
    }

    private static List<Path> deepestFirst(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
