package org.eeopt.files.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemEntryTest {
    private static final String START = "{\"objective\": \"sum-rate\", \"gains\": 3, \"noise\": 1,";

    @Test
    void overridesLeaveTheEntryAsItWas() {
        ProblemEntry entry = new ProblemEntry("c.json", 2, START + "\n\"maxPower\": -1}");
        List<FieldOverride> power = List.of(new FieldOverride("maxPower", "sweep", "2 W"));
        assertThat(entry.with("point 1", power).problem().maxPower()).containsExactly(2);
        assertThatThrownBy(entry::problem).hasMessageStartingWith("c.json, line 3: maxPower");
        assertThatThrownBy(() -> new JsonSyntax("c.json", 1, "campaign").parse("[]"))
                .hasMessageContaining("a campaign must be");
    }

    @Test
    void aBatchReportsABadProblemInItsTurn(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("b.jsonl"), List.of(START + "\"maxPower\": 2}", START, START + "\"maxPower\": 5}"));
        List<String> seen = new ArrayList<>();
        ProblemFiles.readEach(file, problem -> seen.add(problem.maxPower()[0] + " W"), error -> seen.add("bad"));
        assertThat(seen).containsExactly("2.0 W", "bad", "5.0 W");
    }
}
