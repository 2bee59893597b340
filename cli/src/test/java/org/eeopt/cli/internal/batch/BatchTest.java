package org.eeopt.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.FileSource;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Test
    void stoppingHandsOutTheWorkUnderWayAndStartsNoMore() throws IOException, InterruptedException {
        PrintWriter unused = new PrintWriter(new StringWriter());
        byte[] lines = "{}\n".repeat(500).getBytes(StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(new ByteArrayInputStream(lines), unused, unused);
        CountDownLatch started = new CountDownLatch(2);
        try (Batch<String> batch = new Batch<>(
                new FileSource("-", List.of(), null, terminal),
                new BitSet(),
                (entry, index) -> {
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
}
