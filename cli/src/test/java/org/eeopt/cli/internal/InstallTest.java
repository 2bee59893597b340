package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallTest {
    @Test
    void reproduceWritesAndChecksAnyFolder(@TempDir Path folder) {
        Run run = Run.of("", "reproduce --drops 2 --only table1 --out " + folder);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve("table1.csv")).isNotEmptyFile();
        assertThat(Run.of("", "reproduce --check --out " + folder).exitCode()).isZero();
    }

    @Test
    void reproduceExplainsItsFlags() {
        assertThat(Run.of("", "reproduce --help").out()).contains("eeopt reproduce --quick");
        Run run = Run.of("", "reproduce --only fig9");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("fig9", "eeopt reproduce --help");
    }

    @Test
    void completionKnowsCommandsAndFlags() {
        assertThat(Run.of("", "completion").out()).contains("_complete_eeopt", "generate", "--tolerance", "--quick");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void outputIsTheSameInAnyLocale(String tag) {
        String expected = output();
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(output()).contains("optimal").isEqualTo(expected);
        } finally {
            Locale.setDefault(original);
        }
    }

    private static String output() {
        String drop = Run.of("", "generate MASSIVE-MIMO --set maxPower=1.5mW").out();
        return drop + Run.of(drop, "solve - --solver CERTIFIED").out().replaceAll(" \\d+\\.\\d{3} ", " ");
    }
}
