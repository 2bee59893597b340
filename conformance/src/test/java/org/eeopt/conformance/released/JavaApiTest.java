package org.eeopt.conformance.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eeopt.cli.internal.Run;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.core.Problem;
import org.junit.jupiter.api.Test;

class JavaApiTest {
    private static final Pattern TYPE = Pattern.compile("\\b([a-z]\\w*\\.)+[A-Z][\\w$]*");

    public interface Leaky extends Comparable<Run> {
        Map<String, List<? extends JsonNode>> nested(Problem allowed);

        default <T extends Terminal> void bounded(T value) {}
    }

    private static Stream<String> leaks(Class<?> type) {
        return JavaApi.facts(type).stream()
                .flatMap(fact -> TYPE.matcher(fact).results().map(MatchResult::group))
                .filter(name -> !name.startsWith("java."))
                .filter(name -> JavaApi.TYPES.stream().map(Class::getName).noneMatch(name::equals));
    }

    @Test
    void publicSignaturesNameOnlyPublicTypesAndTheJdk() {
        assertThat(JavaApi.TYPES).contains(Problem.class, Problem.Goal.class);
        assertThat(JavaApi.TYPES)
                .allSatisfy(type -> assertThat(leaks(type)).as(type.getName()).isEmpty());
    }

    @Test
    void aLeakIsFoundInASupertypeATypeArgumentOrABound() {
        assertThat(leaks(Leaky.class))
                .containsOnly(Run.class.getName(), JsonNode.class.getName(), Terminal.class.getName());
    }

    @Test
    void oneLineHasAllThatAnImplementerMustDefine() {
        assertThat(JavaApi.facts(Leaky.class))
                .contains("(implementers define compareTo(T), nested(org.eeopt.core.Problem))");
    }

    @Test
    void everyInternalPackageSaysSo() throws IOException {
        List<Path> sources;
        try (Stream<Path> modules = Stream.concat(Files.list(Path.of("..")), Files.list(Path.of("..", "support")))) {
            sources = modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList();
        }
        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            try (Stream<Path> files = Files.walk(source)) {
                assertThat(files.filter(file ->
                                        source.relativize(file).toString().matches(".*\\binternal\\b.*\\.java"))
                                .map(file -> file.resolveSibling("package-info.java"))
                                .distinct())
                        .allSatisfy(info -> assertThat(info).content().containsPattern("(?is)\\binternal\\b.*\\*/"));
            }
        }
    }
}
