package org.eeopt.campaigns.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.campaigns.internal.study.Unit;
import org.eeopt.core.Status;

/** Hands out a folder's missing units, and stores each of their records once. Threads share it. */
final class Recorder implements Closeable {
    private final Study study;
    private final ChunkWriter writer;
    private final Replays replays;
    private final Progress progress;
    private final Map<Long, Long> awaited = new ConcurrentHashMap<>();
    private long done;
    private long atMemoryLimit;
    private boolean ended;

    Recorder(Path folder, Study study, Progress progress, long alreadyDone) throws IOException {
        this.study = study;
        this.progress = progress;
        done = alreadyDone;
        replays = new Replays(folder);
        writer = new ChunkWriter(folder, study.numbering());
    }

    /** Returns the same units, and notes which solves are then under way. */
    Iterator<Unit> watch(Iterator<Unit> units) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return units.hasNext();
            }

            @Override
            public Unit next() {
                Unit unit = units.next();
                awaited.put(unit.problem(), unit.methods());
                return unit;
            }
        };
    }

    synchronized void accept(SolveRecord record) {
        long problem = study.numbering().problem(record.solve());
        long bit = 1L << study.numbering().method(record.solve());
        long methods = awaited.getOrDefault(problem, 0L);
        if (ended || (methods & bit) == 0) {
            return;
        }
        try {
            if (record.status() == Status.FAILED) {
                replays.save(record.solve(), study);
            }
            writer.append(record);
        } catch (IOException e) {
            ended = true;
            throw new UncheckedIOException(e);
        }
        if (methods == bit) {
            awaited.remove(problem);
        } else {
            awaited.put(problem, methods ^ bit);
        }
        atMemoryLimit += record.retry() && record.status() == Status.LIMIT ? 1 : 0;
        progress.update(++done);
    }

    /** Returns how many solves of this run ended at the memory limit. */
    synchronized long atMemoryLimit() {
        return atMemoryLimit;
    }

    /** Returns the solves that the folder has, those of earlier runs included. */
    synchronized long done() {
        return done;
    }

    @Override
    public synchronized void close() throws IOException {
        ended = true;
        progress.clear();
        writer.close();
    }
}
