package org.eeopt.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String MONOTONIC = "org.eeopt.monotonic..";
    private static final String SEQUENTIAL = "org.eeopt.sequential..";
    private static final List<String> MODULES = List.of(
            "org.eeopt.core..",
            MONOTONIC,
            SEQUENTIAL,
            "org.eeopt.checker..",
            "org.eeopt.scenarios..",
            "org.eeopt.charts..",
            "org.eeopt.campaigns..",
            "org.eeopt.reproduce..",
            "org.eeopt.benchmarks..",
            "org.eeopt.cli..");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.eeopt");

    @Test
    void everyClassBelongsToAModule() {
        classes()
                .should()
                .resideInAnyPackage(MODULES.toArray(String[]::new))
                .orShould()
                .resideInAPackage("org.eeopt.files..")
                .check(PRODUCT);
    }

    @Test
    void modulesDependOnlyOnEarlierOnes() {
        for (int i = 1; i < MODULES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(MODULES.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(MODULES.get(i))
                    .check(PRODUCT);
        }
    }

    @Test
    void sequentialSolversDoNotUseMonotonicOnes() {
        noClasses()
                .that()
                .resideInAPackage(SEQUENTIAL)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(MONOTONIC)
                .check(PRODUCT);
    }

    @Test
    void theCheckerUsesNoSolver() {
        noClasses()
                .that()
                .resideInAPackage("org.eeopt.checker..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(MONOTONIC, SEQUENTIAL)
                .check(PRODUCT);
    }

    @Test
    void coreDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage(MODULES.get(0))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(io\\.(?!Serializable)|nio\\.(file|channels)\\.|net\\.|util\\.logging\\.).*")
                .check(PRODUCT);
    }
}
