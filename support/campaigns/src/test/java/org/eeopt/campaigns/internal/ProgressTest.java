package org.eeopt.campaigns.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalLong;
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
        progress.clear();
        return text.toString();
    }

    @Test
    void earlierWorkCountsAsDoneButNotTowardsTheSpeed() {
        assertThat(afterTwentySeconds(OptionalLong.of(100), 80, 90))
                .isEqualTo("drops: 90 of 100, 20 s, about 20 s left");
        assertThat(afterTwentySeconds(OptionalLong.of(100), 80, 80)).isEqualTo("drops: 80 of 100, 20 s");
    }

    @Test
    void anUnknownTotalGivesOnlyTheCount() {
        assertThat(afterTwentySeconds(OptionalLong.empty(), 0, 7)).isEqualTo("drops: 7 done, 20 s");
    }

    private static String afterTwentySeconds(OptionalLong total, long before, long done) {
        StringWriter text = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(text), false, nanos::get);
        progress.start("drops", total, before);
        nanos.set(20_000_000_000L);
        progress.update(done);
        return text.toString().strip();
    }

    @Test
    void aLogGetsFewLines() {
        assertThat(showTwentyFiveSeconds(false).lines())
                .containsExactly("drops: 10 of 25, 10 s, about 15 s left", "drops: 20 of 25, 20 s, about 5 s left");
    }

    @Test
    void aTerminalGetsOneLineThatIsClearedAtTheEnd() {
        assertThat(showTwentyFiveSeconds(true))
                .contains("[##..................] drops: 3 of 25")
                .doesNotContain("\n")
                .endsWith("\r" + " ".repeat("[####################] drops: 25 of 25, 25 s, about 0 s left".length())
                        + "\r");
    }
}
