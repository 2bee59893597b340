package org.eeopt.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eeopt.core.Objective;
import org.eeopt.core.internal.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A switch over objectives or their parts has no default, so that the compiler points to it when one is added. A switch
 * is known by its labels. Networks and constraints are classes, over which Java 17 cannot switch.
 */
class ExhaustiveSwitchesTest {
    private static final List<List<String>> ENUMS = Stream.of(Objective.class, Formula.class)
            .flatMap(type -> Stream.of(type.getDeclaredClasses()))
            .filter(Class::isEnum)
            .map(type -> Stream.of(type.getEnumConstants())
                    .map(value -> ((Enum<?>) value).name())
                    .toList())
            .toList();

    /** Returns the file and the labels of each such switch that has a default. */
    private static List<String> defaults(List<Path> sources) throws IOException {
        List<String> found = new ArrayList<>();
        TreeScanner<Void, String> scanner = new TreeScanner<>() {
            @Override
            public Void visitSwitch(SwitchTree tree, String file) {
                check(tree.getCases(), file);
                return super.visitSwitch(tree, file);
            }

            @Override
            public Void visitSwitchExpression(SwitchExpressionTree tree, String file) {
                check(tree.getCases(), file);
                return super.visitSwitchExpression(tree, file);
            }

            private void check(List<? extends CaseTree> cases, String file) {
                List<String> labels = cases.stream()
                        .flatMap(branch -> branch.getExpressions().stream())
                        .map(Object::toString)
                        .toList();
                if (cases.stream().anyMatch(branch -> branch.getExpressions().isEmpty())
                        && ENUMS.stream().anyMatch(names -> names.containsAll(labels))) {
                    found.add(Path.of(file).getFileName() + " " + labels);
                }
            }
        };
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                scanner.scan(unit, unit.getSourceFile().getName());
            }
        }
        return found;
    }

    @Test
    void noSwitchOverAnObjectiveHasADefault() throws IOException {
        assertThat(defaults(Product.sources())).isEmpty();
    }

    @Test
    void aDefaultIsFoundInAnExpressionOrAStatement(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("A.java"), """
                class A {
                    int f() {
                        switch (combination) { case SUM, MINIMUM: break; default: }
                        switch (status) { case OPTIMAL -> {} default -> {} }
                        switch (kind) { case WMEE -> {} }
                        return switch (kind) { case GEE -> 1; default -> 0; };
                    }
                }
                """);
        assertThat(defaults(List.of(source))).containsExactly("A.java [SUM, MINIMUM]", "A.java [GEE]");
    }
}
