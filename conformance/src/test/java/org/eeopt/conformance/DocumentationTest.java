package org.eeopt.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentationTest {
    /** Matches `Class` and `Class.member`, but not `CONSTANT`. */
    private static final Pattern NAME = Pattern.compile("`([A-Z]\\w*[a-z]\\w*(?:\\.\\w+)?)[`(]");

    private static final Set<String> KNOWN = known();

    private static Set<String> known() {
        Set<String> names = new HashSet<>();
        Product.CLASSES.forEach(type -> {
            names.add(type.getSimpleName());
            type.getAllMembers().forEach(member -> names.add(type.getSimpleName() + "." + member.getName()));
        });
        return names;
    }

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("..", "docs", name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"methods/paper-map.md", "reference/solvers.md", "reference/model.md", "reference/extending.md"})
    void everyClassAndMemberThatAPageNamesExists(String name) throws IOException {
        List<String> named =
                NAME.matcher(page(name)).results().map(match -> match.group(1)).toList();
        assertThat(named).isNotEmpty();
        assertThat(named.stream().filter(word -> !KNOWN.contains(word))).isEmpty();
    }

    /** A row of a reach table links to its workload's chart, and has "second / minute" for each solver in turn. */
    @ParameterizedTest
    @ValueSource(strings = {"reference/performance.md", "../README.md"})
    void theReachTablesAreTheMeasuredOnes(String name) throws IOException {
        Table reach = Table.read(Path.of("..", "results", "benchmarks", "reach.csv"));
        List<String> rows = page(name)
                .lines()
                .filter(line -> line.matches("\\| \\[.*/time-.*"))
                .toList();
        assertThat(rows).hasSizeGreaterThan(5);
        for (String row : rows) {
            List<String> measured = reach.groups("workload").stream()
                    .flatMap(workload -> workload.groups("objective").stream())
                    .filter(own -> row.contains("/time-" + own.text("workload") + "-" + own.text("objective") + ".png"))
                    .flatMap(own -> own.groups("solver").stream())
                    .map(solver -> solver.text("second") + " / " + solver.text("minute"))
                    .toList();
            String[] shown = Pattern.compile("\\d+ / \\d+")
                    .matcher(row)
                    .results()
                    .map(match -> match.group())
                    .toArray(String[]::new);
            assertThat(measured).as(row).startsWith(shown);
        }
    }

    @Test
    void theMapCoversEveryEquationAndProposition() throws IOException {
        String map = page("methods/paper-map.md");
        Set<Integer> covered = new HashSet<>();
        Pattern.compile("\\((\\d+)\\)(?:–\\((\\d+)\\))?")
                .matcher(map)
                .results()
                .forEach(range -> IntStream.rangeClosed(
                                Integer.parseInt(range.group(1)),
                                Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)))
                        .forEach(covered::add));
        assertThat(covered).containsAll(IntStream.rangeClosed(1, 56).boxed().toList());
        IntStream.rangeClosed(1, 7).forEach(number -> assertThat(map).contains("Proposition " + number));
    }
}
