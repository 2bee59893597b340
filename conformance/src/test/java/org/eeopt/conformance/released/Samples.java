package org.eeopt.conformance.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eeopt.cli.internal.Run;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/** Access to the frozen samples of the stored formats. */
final class Samples {
    /** Has a folder for each release, with what it was the first to read or write. */
    static final Path ALL = Path.of("compatibility", "samples");

    static final Path FIRST = ALL.resolve("0.1.0");
    static final Path SECOND = ALL.resolve("0.2.0");

    static final ObjectMapper JSON = new ObjectMapper();

    private Samples() {}

    /** Runs a command that must succeed. An @ stands for the folder {@link #FIRST}. */
    static Run run(String arguments) {
        Run run = Run.of("", arguments.replace("@", FIRST.toString()));
        assertThat(run.exitCode()).as("%s: %s", arguments, run.err()).isZero();
        return run;
    }

    static List<JsonNode> lines(Path file) throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            lines.add(JSON.readTree(line));
        }
        return lines;
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    /** Copies a sample folder's content, for commands that write into it. */
    static void copy(Path source, Path target) throws IOException {
        for (Path file : files(source)) {
            Path copy = target.resolve(source.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    static List<String> arrayNames(Path file) throws IOException {
        List<String> names = new ArrayList<>();
        if (file.toString().endsWith(".mat")) {
            try (MatFile mat = Mat5.readFromFile(file.toFile())) {
                mat.getEntries().forEach(entry -> names.add(entry.getName()));
            }
        } else {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                zip.stream().forEach(entry -> names.add(entry.getName().replace(".npy", "")));
            }
        }
        return names;
    }

    /** Asserts that a value has all that a stored one has, with the same numbers up to rounding. */
    static void assertHolds(String place, JsonNode now, JsonNode stored) {
        assertThat(now.getNodeType()).as(place).isEqualTo(stored.getNodeType());
        if (stored.isObject()) {
            stored.properties()
                    .forEach(field ->
                            assertHolds(place + "." + field.getKey(), now.path(field.getKey()), field.getValue()));
        } else if (stored.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(place + "[" + i + "]", now.get(i), stored.get(i));
            }
        } else if (stored.isNumber()) {
            assertClose(place, now.asDouble(), stored.asDouble(), 1e-12);
        } else {
            assertThat(now).as(place).isEqualTo(stored);
        }
    }

    static void assertClose(String place, double now, double stored, double relative) {
        assertThat(now).as(place).isCloseTo(stored, within(relative * Math.abs(stored)));
    }
}
