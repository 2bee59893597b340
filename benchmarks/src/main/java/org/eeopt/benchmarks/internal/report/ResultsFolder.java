package org.eeopt.benchmarks.internal.report;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;

/** The folder of results. A run of some series replaces their rows, and keeps those of the others. */
public record ResultsFolder(Path folder) {
    private static final String KEY = "series";

    /** Returns the table in name.csv, if there is one. */
    public Optional<Table> read(String name) throws IOException {
        Path file = folder.resolve(name + ".csv");
        return Files.exists(file) ? Optional.of(Table.read(file)) : Optional.empty();
    }

    /** Puts rows into name.csv, in place of those of the same series, and returns the whole table. */
    public Table update(String name, List<Row> rows) throws IOException {
        Path file = Files.createDirectories(folder).resolve(name + ".csv");
        Table fresh = Table.of(rows);
        Table old = read(name).orElse(fresh);
        List<String> renewed = fresh.texts(KEY);
        List<Row> merged = new ArrayList<>();
        for (String series : Stream.concat(old.texts(KEY).stream(), renewed.stream())
                .distinct()
                .toList()) {
            Table part = (renewed.contains(series) ? fresh : old).where(KEY, series);
            for (int r = 0; r < part.size(); r++) {
                merged.add(part.row(r));
            }
        }
        Table table = Table.of(merged);
        table.write(file);
        return table;
    }

    /** Writes machine.txt, which holds no path and no name of a host or a user. */
    public void describeMachine() throws IOException {
        Path cpuinfo = Path.of("/proc/cpuinfo");
        String processor = (Files.isReadable(cpuinfo) ? Files.readAllLines(cpuinfo) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse("unknown");
        Runtime runtime = Runtime.getRuntime();
        Files.write(
                Files.createDirectories(folder).resolve("machine.txt"),
                List.of(
                        "processor: " + processor,
                        "cores: " + runtime.availableProcessors(),
                        "system: " + System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                        "java: " + System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
                        "heap: " + (runtime.maxMemory() >> 20) + " MiB",
                        "collectors: "
                                + ManagementFactory.getGarbageCollectorMXBeans().stream()
                                        .map(GarbageCollectorMXBean::getName)
                                        .collect(Collectors.joining(", "))));
    }
}
