package org.eeopt.campaigns.internal.folder;

import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.campaigns.internal.study.Unit;

/** What does a campaign's solves: this machine's threads, or a cluster. */
@FunctionalInterface
public interface Engine {
    /**
     * Solves the units, in any order.
     *
     * @param count how many units there are
     * @param units gives them on demand, to one thread at a time
     * @param sink takes each record, from any thread. It ignores one that it has already got.
     * @throws CancellationException if this thread is interrupted
     */
    void run(Work work, long count, Iterator<Unit> units, Consumer<SolveRecord> sink);

    /** Returns the engine that uses this many threads of this machine. */
    static Engine threads(int count) {
        ParallelRunner runner = new ParallelRunner(count, Progress.silent());
        return (work, size, units, sink) -> work.study().run(runner, "problems", size, units, sink);
    }
}
