package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Test
    void stoppingHandsOutTheWorkUnderWayAndStartsNoMore() throws IOException, InterruptedException {
        PrintWriter unused = new PrintWriter(new StringWriter());
        byte[] lines = "{}\n".repeat(500).getBytes(StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(new ByteArrayInputStream(lines), unused, unused);
        CountDownLatch started = new CountDownLatch(2);
        try (Batch<String> batch = new Batch<>(
                new FileSource("-", List.of(), terminal),
                entry -> {
                    started.countDown();
                    while (!Thread.currentThread().isInterrupted()) {
                        Thread.onSpinWait();
                    }
                    return entry.place();
                },
                2)) {
            started.await();
            batch.stop();
            assertThat(batch.next()).contains("standard input, line 1");
            assertThat(batch.next()).contains("standard input, line 2");
            assertThat(batch.next()).isEmpty();
        }
    }

    @Test
    void barShowsTheShareDoneAndLeavesABlankLine() {
        StringWriter screen = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressBar bar = new ProgressBar(new PrintWriter(screen), OptionalLong.of(30), clock::get);
        bar.update(1);
        clock.set(2_000_000_000L);
        bar.update(10);
        bar.clear();
        String line = "[##########....................] 10 of 30, about 4 s left";
        assertThat(screen).hasToString(line + "\r" + " ".repeat(line.length()) + "\r");
    }
}
