package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BareMachineTest {
    @Test
    void chartsAreTheSameWithoutAnyFont(@TempDir Path folder) throws Exception {
        String command = "reproduce --drops 2 --only fig7 --out ";
        assertThat(Run.of("", command + folder.resolve("here")).exitCode()).isZero();
        Path fonts = Files.writeString(folder.resolve("fonts.conf"), "<?xml version=\"1.0\"?><fontconfig/>");
        ProcessBuilder builder = Child.of(folder, command + "bare").redirectErrorStream(true);
        builder.environment().put("FONTCONFIG_FILE", fonts.toString());
        // Java keeps a list of the fonts that it once found in the user's home.
        builder.command().add(1, "-Duser.home=" + folder);
        builder.command().add(1, "-Xlog:class+load:file=classes.txt");
        Process child = builder.start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(output).isZero();
        assertThat(Files.readString(folder.resolve("classes.txt")))
                .contains("fontbox")
                .doesNotContain("sun.font.SunFontManager");
        for (String name : new String[] {"fig7.png", "fig7.svg", "fig7.pdf"}) {
            assertThat(folder.resolve("bare").resolve(name))
                    .isNotEmptyFile()
                    .hasSameBinaryContentAs(folder.resolve("here").resolve(name));
        }
    }
}
