package org.eeopt.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A module may use only those before it. */
    private static final List<String> MODULES = List.of(
            "core",
            "numerics",
            "sequential",
            "monotonic",
            "checker",
            "files",
            "scenarios",
            "charts",
            "campaigns",
            "reproduce",
            "benchmarks",
            "cli");

    /** The internal packages that exist to serve other modules. Two dots include the packages below. */
    private static final List<String> SHARED = List.of(
            "core.internal", "numerics.internal..", "files.internal", "charts.internal", "campaigns.internal..");

    /** The other internal packages that a module may use. */
    private static final Map<String, List<String>> GRANTED = Map.of(
            "monotonic",
            List.of("sequential.internal", "sequential.internal.beams"),
            "campaigns",
            List.of("files.internal.[json|stacks]", "scenarios.internal", "monotonic.internal.search"),
            "benchmarks",
            List.of("files.internal.arrays", "monotonic.internal..", "reproduce.internal"),
            "cli",
            List.of(
                    "files.internal.[arrays|json|stacks]",
                    "scenarios.internal",
                    "monotonic.internal.[search|certified.proof]",
                    "checker.internal",
                    "reproduce.internal",
                    "reproduce.internal.field"));

    /** A public package counts as one with the internal package that implements it, and that uses its types. */
    private static final Map<String, String> IMPLEMENTS = Map.of(
            "org.eeopt.core.internal", "org.eeopt.core",
            "org.eeopt.files.internal.json", "org.eeopt.scenarios.files");

    private static String module(JavaClass type) {
        String name = type.getPackageName();
        return name.equals("org.eeopt.scenarios.files") ? "files" : name.split("\\.")[2];
    }

    /** Describes each use of a class by another module that a rule picks out. */
    private static List<String> uses(BiPredicate<String, JavaClass> rule) {
        return Product.CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.eeopt."))
                .filter(use -> !module(use.getOriginClass()).equals(module(use.getTargetClass())))
                .filter(use -> rule.test(module(use.getOriginClass()), use.getTargetClass()))
                .map(Dependency::getDescription)
                .toList();
    }

    private static boolean isOpenTo(String user, String internal) {
        return Stream.concat(SHARED.stream(), GRANTED.getOrDefault(user, List.of()).stream())
                .map(pattern -> "org.eeopt." + pattern)
                .anyMatch(pattern -> PackageMatcher.of(pattern).matches(internal));
    }

    @Test
    void everyClassBelongsToAModule() {
        assertThat(Product.CLASSES.stream().map(ArchitectureTest::module).distinct())
                .hasSameElementsAs(MODULES);
    }

    @Test
    void modulesDependOnlyOnEarlierOnes() {
        assertThat(uses((user, used) -> MODULES.indexOf(user) < MODULES.indexOf(module(used))))
                .isEmpty();
    }

    @Test
    void theCheckerUsesCoreAlone() {
        assertThat(uses((user, used) -> user.equals("checker") && !module(used).equals("core")))
                .isEmpty();
    }

    @Test
    void chartsUseNoOtherModule() {
        assertThat(uses((user, used) -> user.equals("charts"))).isEmpty();
    }

    @Test
    void otherModulesUseOnlyTheNamedInternalPackages() {
        assertThat(isOpenTo("cli", "org.eeopt.monotonic.internal.model")).isFalse();
        assertThat(uses((user, used) ->
                        used.getPackageName().contains(".internal") && !isOpenTo(user, used.getPackageName())))
                .isEmpty();
    }

    @Test
    void packagesFormNoCycle() {
        SliceAssignment packages = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName();
                return name.startsWith("org.eeopt.")
                        ? SliceIdentifier.of(IMPLEMENTS.getOrDefault(name, name))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(packages).should().beFreeOfCycles().check(Product.CLASSES);
    }

    @Test
    void coreDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.eeopt.core..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(io\\.(?!Serializable)|nio\\.(file|channels)\\.|net\\.|util\\.logging\\.).*")
                .check(Product.CLASSES);
    }
}
