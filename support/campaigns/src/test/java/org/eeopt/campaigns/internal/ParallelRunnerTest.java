package org.eeopt.campaigns.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelRunnerTest {
    static ParallelRunner runner(int threads) {
        return new ParallelRunner(threads, new Progress(new PrintWriter(Writer.nullWriter()), false));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void givesTheResultsOfALoop(int threads) {
        assertThat(runner(threads).map("squares", 500, i -> i * i))
                .isEqualTo(IntStream.range(0, 500).mapToObj(i -> i * i).toList());
        assertThat(runner(threads).map("nothing", 0, i -> i)).isEmpty();
    }

    @Test
    void keepsTheOrderWhenTheFirstTaskEndsLast() {
        CompletableFuture<Integer> last = new CompletableFuture<Integer>().orTimeout(60, TimeUnit.SECONDS);
        List<Integer> results = runner(2).map("tasks", 4, i -> {
            if (i == 3) {
                last.complete(0);
            }
            return i == 0 ? last.join() : i;
        });
        assertThat(results).containsExactly(0, 1, 2, 3);
    }

    @Test
    void namesTheTaskThatFailed() {
        assertThatThrownBy(() -> runner(2).map("drops", 10, i -> 1 / (i - 6)))
                .hasMessageContaining("drops: number 6 failed")
                .hasCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void aStopHandsOutTheWorkUnderWayAndStartsNoMore() {
        ParallelRunner runner = runner(2);
        AtomicInteger started = new AtomicInteger();
        List<Integer> results = runner.untilStopped("tasks", 500, i -> {
            if (started.incrementAndGet() == 2) {
                runner.stop();
            }
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            return i;
        });
        assertThat(results).containsExactly(0, 1);
        assertThat(runner.untilStopped("later", 5, i -> i)).isEmpty();
    }

    @Test
    void aSlowItemHoldsUpNoOtherAndIsWaitedFor() {
        CompletableFuture<Integer> last = new CompletableFuture<Integer>().orTimeout(60, TimeUnit.SECONDS);
        AtomicInteger sum = new AtomicInteger();
        runner(2).forEach("items", 1000, IntStream.range(0, 1000).iterator(), i -> {
            if (i == 999) {
                last.complete(7);
            }
            sum.addAndGet(i == 0 ? last.join() : i);
        });
        assertThat(sum).hasValue(999 * 500 + 7);
    }

    @Test
    void stopsWhenInterrupted() {
        CompletableFuture<Integer> gate = new CompletableFuture<>();
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> runner(1).map("drops", 1, i -> gate.join())).isInstanceOf(CancellationException.class);
        gate.complete(0);
        assertThat(Thread.interrupted()).isTrue();
    }
}
