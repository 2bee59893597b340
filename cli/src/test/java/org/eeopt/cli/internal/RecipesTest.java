package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the outputs in docs/recipes.md true. Numbers may move as far as the solver's tolerance lets a point move. */
class RecipesTest {
    private static final Pattern BLOCK = Pattern.compile("```console\n\\$ eeopt (.*?)\n(.*?)```", Pattern.DOTALL);
    private static final String NUMBER = "-?\\d[\\d.]*(e[-+]\\d+)?";

    static Stream<Arguments> recipes() throws IOException {
        String page = Files.readString(Path.of("..", "docs", "recipes.md")).replaceAll(" \\\\\n +", " ");
        return BLOCK.matcher(page).results().map(block -> Arguments.of(block.group(1), block.group(2)));
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void showsWhatTheCommandPrints(String command, String shown) {
        Run run = Run.of("", command.replace("examples/", "../examples/"));
        assertThat(run.exitCode()).isZero();
        List<String> printed = words(run.out());
        List<String> expected = words(shown);
        assertThat(printed).hasSameSizeAs(expected);
        for (int n = 0; n < expected.size(); n++) {
            if (expected.get(n).matches(NUMBER)) {
                double number = Double.parseDouble(expected.get(n));
                assertThat(Double.parseDouble(printed.get(n)))
                        .isCloseTo(number, within(0.02 * Math.abs(number) + 0.02));
            } else {
                assertThat(printed.get(n)).isEqualTo(expected.get(n));
            }
        }
    }

    /** Leaves out the lines, and a batch's nodes and seconds, that tell of the search's work. */
    private static List<String> words(String output) {
        return output.lines()
                .filter(line -> !line.matches("(solver|method|gap) .*"))
                .map(line -> line.replaceFirst("(optimal +\\S+ +\\S+) +\\d+ +\\d+\\.\\d{3} ", "$1 "))
                .flatMap(line -> Stream.of(line.trim().split("[\\s%,]+")))
                .toList();
    }
}
