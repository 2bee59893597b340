package org.eeopt.cluster.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.eeopt.campaigns.internal.study.Unit;

/**
 * Cuts the units into tasks, and says when Spark should get more. Only tasks are counted, not jobs, so a slow task
 * holds up nothing but its own core. The units in memory are bounded by the cores, whatever their total.
 */
final class Batches {
    /** Long against Spark's cost for a task, and short against what a crash may lose. */
    static final long AIM_NANOS = 2_000_000_000L;

    /** Bounds a task's result, and with it the driver's memory. */
    static final int MOST_SOLVES = 1000;

    /** The tasks for each core that Spark has, running or waiting, before it gets no more. */
    static final int DEPTH = 3;

    /** Spark keeps all of a job's units until its last task ends. */
    static final int MOST_TASKS = 64;

    private final Iterator<Unit> fresh;
    private final Deque<Unit> returned = new ArrayDeque<>();
    private long unsent;
    private int underWay;
    private long solved;
    private double nanos;

    Batches(long count, Iterator<Unit> units) {
        unsent = count;
        fresh = units;
    }

    /** Returns the tasks of the next job, or none if these cores have enough or no unit is left. */
    List<List<Unit>> nextJob(int cores) {
        List<List<Unit>> job = new ArrayList<>();
        if (underWay < (long) DEPTH * cores) {
            while (job.size() < Math.min(cores, MOST_TASKS) && hasUnit()) {
                job.add(batch(size(cores)));
            }
        }
        underWay += job.size();
        return job;
    }

    /** Tasks grow no faster than the evidence on their time, and shrink at the end, so that the cores end together. */
    private long size(int cores) {
        double timely = AIM_NANOS * (double) solved / Math.max(1, nanos);
        long share = unsent / ((long) DEPTH * cores);
        return Math.max(1, Math.min((long) timely, Math.min(solved, share)));
    }

    private List<Unit> batch(long size) {
        List<Unit> batch = new ArrayList<>();
        int solves = 0;
        while (batch.size() < size && solves < MOST_SOLVES && hasUnit()) {
            Unit unit = returned.isEmpty() ? fresh.next() : returned.remove();
            batch.add(unit);
            solves += unit.size();
        }
        unsent -= batch.size();
        return batch;
    }

    private boolean hasUnit() {
        return !returned.isEmpty() || fresh.hasNext();
    }

    /** Notes that a task has ended, and takes back the units that it left. */
    void ended(Harvest harvest) {
        underWay--;
        solved += harvest.solved();
        nanos += (double) harvest.nanos();
        returned.addAll(harvest.rest());
        unsent += harvest.rest().size();
    }

    /** Returns whether every unit has been solved. */
    boolean isDone() {
        return underWay == 0 && !hasUnit();
    }
}
