package org.eeopt.monotonic.internal.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.Score;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@link Explorer}s their turns, in proportion to the work that the trees report. An explorer that has stopped
 * finding better points gets less and less, and the least at once if the gap is narrow. Any thread may report, and the
 * one that finds a turn due takes it while the others search on.
 */
public final class Exploration {
    /** An explorer always keeps this much of its share. */
    private static final double LEAST = 1.0 / 16;

    private static final double NARROW_GAP = 0.01;

    /** A smaller relative rise only adds digits to a peak that was known. */
    private static final double PROGRESS = 1e-5;

    private final Supplier<List<Explorer.Plan>> plans;
    private final Incumbent incumbent;
    private final Score score;
    private final Budget budget;
    private final AtomicLong earned = new AtomicLong();
    private final ReentrantLock turn = new ReentrantLock();
    private @Nullable List<Lane> lanes;

    /** The trees' work at which the next turn is due. Most small problems end before even the plans are made. */
    private volatile double due = 20_000;

    private static final class Lane {
        final Explorer.Plan plan;

        @Nullable
        Explorer explorer;

        double due;
        long steps;
        long lastProgress;

        Lane(Explorer.Plan plan) {
            this.plan = plan;
            due = plan.firstWork() / plan.share();
        }
    }

    /** Prepares the turns of explorers that work for this incumbent, whose values are this score's. */
    public Exploration(Supplier<List<Explorer.Plan>> plans, Incumbent incumbent, Score score, Budget budget) {
        this.plans = plans;
        this.incumbent = incumbent;
        this.score = score;
        this.budget = budget;
    }

    /**
     * Returns the rough work of one node. A dive takes about as long in every tree, since dear nodes make short dives,
     * so its length tells their cost. What makes them dear is a program, whose cost grows with K³.
     */
    public static double nodeWork(int links, int diveLength) {
        double dearer = Math.max(0, 1024.0 / diveLength - 1);
        return (6.0 * links + 100) * links * (1 + dearer * Math.max(1, links / 16.0));
    }

    /** Notes that a tree has done this much work, and takes the turns that are then due. */
    public void earn(double work) {
        long total = earned.addAndGet((long) work);
        if (total >= due && turn.tryLock()) {
            try {
                takeTurns(total);
            } finally {
                turn.unlock();
            }
        }
    }

    private void takeTurns(long total) {
        if (lanes == null) {
            lanes = plans.get().stream().map(Lane::new).toList();
        }
        double next = Double.POSITIVE_INFINITY;
        for (Lane lane : lanes) {
            // An infinite threshold means that nothing better is asked for.
            while (lane.due <= total && incumbent.threshold() < Double.POSITIVE_INFINITY && !budget.expired()) {
                step(lane);
            }
            next = Math.min(next, lane.due);
        }
        due = next;
    }

    private void step(Lane lane) {
        if (lane.explorer == null) {
            lane.explorer = lane.plan.explorer().get();
        }
        double before = incumbent.value();
        double work = lane.explorer.step();
        lane.steps++;
        if (incumbent.value() > before && !(score.gap(before, incumbent.value()) < PROGRESS)) {
            lane.lastProgress = lane.steps;
        }
        lane.due += work / (lane.plan.share() * keenness(lane));
    }

    /** Returns how much of its share an explorer gets. One that found a point late is given as long again. */
    private double keenness(Lane lane) {
        double patience = (double) (lane.plan.patience() + lane.lastProgress) / (lane.steps - lane.lastProgress + 1);
        if (patience >= 1) {
            return 1;
        }
        double fading = patience * patience;
        return fading < LEAST || score.gap(incumbent.value(), incumbent.boundSoFar()) < NARROW_GAP ? LEAST : fading;
    }
}
