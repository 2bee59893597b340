package org.eeopt.campaigns.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static String showTwentyFiveSeconds(boolean terminal) {
        StringWriter text = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(text), terminal, nanos::get);
        progress.start("drops", 25);
        for (int done = 1; done <= 25; done++) {
            nanos.addAndGet(1_000_000_001L);
            progress.update(done);
        }
        progress.finish();
        return text.toString();
    }

    @Test
    void aLogGetsFewLines() {
        assertThat(showTwentyFiveSeconds(false).lines())
                .containsExactly("drops: 10 of 25, 10 s, about 15 s left", "drops: 20 of 25, 20 s, about 5 s left");
    }

    @Test
    void aTerminalGetsOneLineThatIsClearedAtTheEnd() {
        assertThat(showTwentyFiveSeconds(true))
                .contains("drops: 3 of 25")
                .doesNotContain("\n")
                .endsWith("\r" + " ".repeat("drops: 25 of 25, 25 s, about 0 s left".length()) + "\r");
    }
}
