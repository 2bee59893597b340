package org.eeopt.reproduce.internal.manifest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eeopt.files.internal.Names;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * How each data file in a folder was made. Every exhibit belongs to the one run that last made it, so a partial run
 * leaves the others' records true.
 *
 * @param runs the runs, oldest first
 */
public record Manifest(List<Run> runs) {
    public static final String FILE = "manifest.json";

    /** One invocation, with the exhibits of it that still stand. */
    public record Run(SoftwareBuild build, int threads, Map<String, String> parameters, Map<String, Entry> exhibits) {
        private Run with(Map<String, Entry> others) {
            return new Run(build, threads, parameters, others);
        }

        private boolean isLike(Run other) {
            return with(Map.of()).equals(other.with(Map.of()));
        }
    }

    /** One exhibit: its computing time, and the checksum of each data file by its path within the folder. */
    public record Entry(double seconds, Map<String, String> sha256) {}

    public static Manifest read(Path file) throws IOException {
        ManifestJson.read(file);
        Manifest manifest = ManifestJson.read(file, Manifest.class);
        for (String name : manifest.checksums().keySet()) {
            if (!name.matches("\\w[\\w.+=-]*(/\\w[\\w.+=-]*)*")) {
                throw new IOException(file + " lists " + Names.quote(name) + ", which is not a file within its folder");
            }
        }
        return manifest;
    }

    /** Returns a folder's manifest, which is empty if there is none yet. */
    public static Manifest in(Path folder) throws IOException {
        return Files.exists(folder.resolve(FILE)) ? read(folder.resolve(FILE)) : new Manifest(List.of());
    }

    public void write(Path folder) throws IOException {
        ManifestJson.write(folder.resolve(FILE), this);
    }

    /** Returns the run that made an exhibit. */
    public Optional<Run> runOf(String exhibit) {
        return runs.stream().filter(run -> run.exhibits.containsKey(exhibit)).findFirst();
    }

    /** Returns the checksum of every file. */
    public Map<String, String> checksums() {
        Map<String, String> all = new TreeMap<>();
        runs.forEach(run -> run.exhibits.values().forEach(entry -> all.putAll(entry.sha256)));
        return all;
    }

    /** Returns the parameters of these exhibits, or of all if it has none of them. They must agree. */
    Map<String, String> parameters(List<String> exhibits) throws IOException {
        List<Run> chosen =
                exhibits.stream().flatMap(name -> runOf(name).stream()).toList();
        List<Map<String, String>> sets = (chosen.isEmpty() ? runs : chosen)
                .stream().map(Run::parameters).distinct().toList();
        if (sets.size() != 1) {
            throw new IOException("the manifest holds " + sets.size()
                    + " sets of parameters, not one; choose the outputs of one run with --only");
        }
        return sets.get(0);
    }

    /** Returns this manifest with no record of an exhibit. */
    public Manifest without(String exhibit) {
        List<Run> kept = new ArrayList<>();
        for (Run run : runs) {
            Map<String, Entry> rest = new LinkedHashMap<>(run.exhibits);
            rest.remove(exhibit);
            if (!rest.isEmpty()) {
                kept.add(run.with(rest));
            }
        }
        return new Manifest(kept);
    }

    /** Returns this manifest with an exhibit's new record. Runs in a row that are alike share one record. */
    public Manifest with(SoftwareBuild build, int threads, Setup setup, String exhibit, Entry entry) {
        List<Run> all = new ArrayList<>(without(exhibit).runs);
        Run run = new Run(build, threads, SetupParameters.of(setup), Map.of());
        Map<String, Entry> exhibits = new LinkedHashMap<>();
        if (!all.isEmpty() && all.get(all.size() - 1).isLike(run)) {
            exhibits.putAll(all.remove(all.size() - 1).exhibits);
        }
        exhibits.put(exhibit, entry);
        all.add(run.with(exhibits));
        return new Manifest(all);
    }
}
