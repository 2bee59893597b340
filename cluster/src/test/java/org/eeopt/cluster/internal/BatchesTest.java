package org.eeopt.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.campaigns.internal.study.Unit;
import org.junit.jupiter.api.Test;

class BatchesTest {
    private final Deque<List<Unit>> atSpark = new ArrayDeque<>();

    private static Batches batches(long count) {
        return new Batches(
                count, LongStream.range(0, count).mapToObj(n -> new Unit(n, 1)).iterator());
    }

    private void submit(Batches batches, int cores) {
        for (var job = batches.nextJob(cores); !job.isEmpty(); job = batches.nextJob(cores)) {
            atSpark.addAll(job);
        }
    }

    private static Harvest whole(List<Unit> batch, long nanosEach) {
        return new Harvest(List.of(), batch.size(), nanosEach * batch.size(), List.of());
    }

    @Test
    void aStuckTaskLeavesAThousandCoresBusyAndMemoryBounded() {
        int cores = 1000;
        Batches batches = batches(1_000_000_000_000L);
        submit(batches, cores);
        atSpark.remove();
        for (int step = 0; step < 10_000; step++) {
            batches.ended(whole(atSpark.remove(), 1000));
            submit(batches, cores);
            assertThat(atSpark.size()).isBetween(2 * cores, 4 * cores);
        }
        assertThat(atSpark.getLast()).hasSize(Batches.MOST_SOLVES);
    }

    @Test
    void tasksTakeTwoSecondsAndTheLastOnesAreSingleUnits() {
        Batches batches = batches(10_000);
        List<Integer> sizes = new ArrayList<>();
        while (!batches.isDone()) {
            submit(batches, 4);
            sizes.add(atSpark.element().size());
            batches.ended(whole(atSpark.remove(), 100_000_000));
        }
        assertThat(sizes).startsWith(1).endsWith(1, 1, 1, 1).allMatch(size -> size <= 20);
        assertThat(sizes.get(sizes.size() / 2)).isEqualTo(20);
    }

    @Test
    void unitsThatTurnSlowAreHandedBackAndEachIsSolvedOnce() {
        AtomicLong clock = new AtomicLong();
        Study.Problems timed = (drop, point) -> {
            clock.addAndGet(drop >= 500 && drop < 600 ? 6_000_000_000L : 1000);
            throw new IllegalStateException("a failed solve leaves a record too");
        };
        Study study = new Study(1, timed, List.of(new Method("never reached", null)));
        Batches batches = batches(2000);
        List<Long> solves = new ArrayList<>();
        int handedBack = 0;
        while (!batches.isDone()) {
            submit(batches, 2);
            Harvest harvest = Harvest.of(study, atSpark.remove(), clock::get);
            assertThat(harvest.nanos()).isLessThan(13_000_000_000L);
            harvest.records().stream().map(SolveRecord::solve).forEach(solves::add);
            handedBack += harvest.rest().size();
            batches.ended(harvest);
        }
        assertThat(handedBack).isPositive();
        assertThat(solves.stream().sorted().toList())
                .isEqualTo(LongStream.range(0, 2000).boxed().toList());
    }
}
