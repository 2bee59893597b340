package org.eeopt.conformance.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eeopt.cli.internal.Run;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.conformance.Product;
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
        assertThat(Product.sources().stream()
                        .filter(file -> file.toString().matches(".*\\binternal\\b.*"))
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct())
                .isNotEmpty()
                .allSatisfy(info -> assertThat(info).content().containsPattern("(?is)\\binternal\\b.*\\*/"));
    }
}
