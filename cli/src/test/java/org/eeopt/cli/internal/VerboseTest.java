package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The log of a search, its start, and what it adds to an answer. */
class VerboseTest {
    /** Link 1 alone is best, with log₂(1 + 7) = 3. */
    private static final String PROBLEM =
            "{\"objective\":\"sum-rate\",\"gains\":[[3,5],[5,7]],\"noise\":1,\"maxPower\":1}\n";

    @Test
    void theLogEndsWhereTheAnswerStands() throws IOException {
        Run run = Run.of(PROBLEM, "solve - --verbose --tolerance 1e-3 --format json");
        JsonNode answer = run.answers().get(0);
        String method = answer.get("method").textValue();
        assertThat(answer.get("gap").doubleValue())
                .isCloseTo(answer.get("bound").asDouble() / 3 - 1, within(1e-12));
        assertThat(run.err())
                .contains("sum-rate, links 2, constraints 0, tolerance 1.0e-03")
                .containsPattern(
                        " 3\\.000000 +3\\.00\\d+ +\\S+%  " + method + "\n +method +seconds +nodes +improvements\n");
    }

    @Test
    void eachProblemOfABatchHasItsOwnBlock() {
        String log = Run.of(PROBLEM.repeat(20), "solve - --verbose --threads 4").err();
        assertThat(log.split("\n\n"))
                .hasSize(20)
                .allSatisfy(block ->
                        assertThat(block).startsWith("standard input, line ").containsOnlyOnce("improvements"));
    }

    @Test
    void otherSolversSayThatTheyHaveNoLog() throws IOException {
        Run run = Run.of(PROBLEM, "solve - --verbose --solver full-power --format json");
        assertThat(run.err()).hasLineCount(1).contains("only the solver certified has a log");
        assertThat(run.answers().get(0).get("gap").isNull()).isTrue();
        assertThat(run.answers().get(0).get("method").isNull()).isTrue();
        assertThat(Run.of(PROBLEM, "compare - --verbose").err())
                .contains("improvements")
                .doesNotContain("warning");
    }

    @Test
    void certifiedTakesAStartFromAListOrAFile(@TempDir Path folder) throws IOException {
        // There is no time to search. The start has the middle link alone, with log₂(1 + 7) = 3.
        String problem = PROBLEM.replace("[[3,5],[5,7]]", "[[3,5,5],[5,7,5],[5,5,3]]");
        Path file = Files.writeString(folder.resolve("start.csv"), "0,1,0\n");
        for (String start : List.of("0,1,0", file.toString())) {
            Run run = Run.of(problem, "solve - --format json --time-limit 0 --start " + start);
            assertThat(run.answers().get(0).get("value").asDouble()).isCloseTo(3, within(1e-12));
            assertThat(run.err()).doesNotContain("ignored");
        }
        assertThat(Run.of(problem, "solve - --start 1,1").exitCode()).isEqualTo(2);
    }

    @Test
    void newColumnsComeLast() {
        assertThat(Run.of(PROBLEM, "solve - --format csv").out()).contains(",message,beamformers,gap,method,sinrs\n");
    }
}
