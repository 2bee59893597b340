package org.eeopt.cluster.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.campaigns.internal.study.Unit;

/**
 * What one task sends back.
 *
 * @param records the records of the units that it solved
 * @param solved how many units those are, which is at least 1
 * @param nanos the time that they took
 * @param rest the units that it had no time for
 */
record Harvest(List<SolveRecord> records, int solved, long nanos, List<Unit> rest) implements Serializable {
    /** A task starts no unit after this time, so units that prove slow are spread out again. */
    static final long LONGEST_NANOS = 5 * Batches.AIM_NANOS;

    /** Solves a batch, or as much of it as there is time for. */
    static Harvest of(Study study, List<Unit> batch, LongSupplier clock) {
        List<SolveRecord> records = new ArrayList<>();
        long start = clock.getAsLong();
        long nanos = 0;
        int solved = 0;
        while (solved < batch.size() && nanos < LONGEST_NANOS) {
            study.solve(batch.get(solved++), records::add);
            nanos = clock.getAsLong() - start;
        }
        return new Harvest(records, solved, nanos, new ArrayList<>(batch.subList(solved, batch.size())));
    }
}
