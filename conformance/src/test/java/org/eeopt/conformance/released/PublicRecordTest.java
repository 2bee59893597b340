package org.eeopt.conformance.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the product to the records in {@code compatibility/}. With {@code -Deeopt.record}, it adds what is new. */
class PublicRecordTest {
    private static final String HOW_TO_ADD = "mvn test -pl conformance -am -Dtest=PublicRecordTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Deeopt.record";

    @TempDir
    Path scratch;

    /** Returns how the product departs from a record. Nothing is added while a recorded line is broken. */
    private static List<String> departures(Path file, List<String> current, boolean add) throws IOException {
        List<String> recorded = Files.readAllLines(file);
        SortedSet<String> now = new TreeSet<>(current);
        List<String> departures = new ArrayList<>();
        for (int line = 0; line < recorded.size(); line++) {
            if (!now.contains(recorded.get(line))) {
                departures.add(file.getFileName() + ":" + (line + 1) + ": gone or changed: " + recorded.get(line));
            }
        }
        if (add && departures.isEmpty()) {
            Files.writeString(file, String.join("\n", now) + "\n");
        } else {
            now.stream()
                    .filter(line -> !recorded.contains(line))
                    .forEach(line -> departures.add("not recorded: " + line));
        }
        return departures;
    }

    private static void check(String name, List<String> current) throws IOException {
        Path file = Path.of("compatibility", name);
        List<String> departures = departures(file, current, Boolean.getBoolean("eeopt.record"));
        assertThat(departures)
                .withFailMessage(
                        "%s%nRestore what is gone or changed. Hide what is new, or promise it for good with%n%s",
                        String.join("\n", departures), HOW_TO_ADD)
                .isEmpty();
        assertThat(Files.readAllLines(file)).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void theJavaSignaturesAreTheRecordedOnes() throws IOException {
        check("java.txt", JavaApi.lines());
    }

    @Test
    void theCommandsAndTheirOutputAreTheRecordedOnes() throws IOException {
        check("commands.txt", CommandSurface.lines(scratch));
    }

    @Test
    void aBrokenLineIsNamedAndNeverRemoved() throws IOException {
        Path file = Files.writeString(scratch.resolve("record.txt"), "a\nb\n");
        for (boolean add : List.of(false, true)) {
            assertThat(departures(file, List.of("a", "c"), add))
                    .containsExactly("record.txt:2: gone or changed: b", "not recorded: c");
            assertThat(file).hasContent("a\nb\n");
        }
    }

    @Test
    void aNewLineFailsUntilItIsAdded() throws IOException {
        Path file = Files.writeString(scratch.resolve("record.txt"), "a\nc\n");
        assertThat(departures(file, List.of("c", "b", "a"), false)).containsExactly("not recorded: b");
        assertThat(departures(file, List.of("c", "b", "a"), true)).isEmpty();
        assertThat(file).hasContent("a\nb\nc\n");
    }
}
