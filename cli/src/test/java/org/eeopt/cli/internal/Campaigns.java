package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Campaign files and folders within a test's folder. */
public record Campaigns(Path root) {
    /** Three points and three solvers: nine solves in each drop. */
    static final String SMALL = "'scenario': 'lte', 'parameters': {'links': 3}, 'seed': 5,"
            + " 'grid': {'maxPower': ['-40 dBW', '-25 dBW', '-10 dBW']},"
            + " 'solvers': ['certified', 'sequential', 'full-power']";

    /** Writes a campaign file from its fields, in which ' stands for a double quote. */
    Path file(String fields) throws IOException {
        return Files.writeString(root.resolve("study.json"), "{" + fields.replace('\'', '"') + "}");
    }

    /** Runs a campaign into the folder that the options begin with. */
    Run run(String fields, String options) throws IOException {
        return Run.of("", "campaign " + file(fields) + " --out " + root + File.separator + options);
    }

    /** Runs a campaign that must succeed, and returns its summary. */
    public String summary(String fields, String options) throws IOException {
        Run run = run(fields, options);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Files.readString(root.resolve(options.split(" ")[0]).resolve("summary.csv"));
    }

    public List<CSVRecord> rows(String file) throws IOException {
        try (CSVParser parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(root.resolve(file)))) {
            return parser.getRecords();
        }
    }

    /** Returns the bytes of every file in a folder, as text that loses none. */
    Map<Path, String> contents(String folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
