package org.eeopt.monotonic.internal.certified.points;

import org.eeopt.monotonic.internal.search.Explorer;
import org.eeopt.monotonic.internal.search.Incumbent;

/** Climbs from each new best point, with a method that adds the digits which a faster one leaves out. */
public final class Polish implements Explorer {
    /** What it charges for finding that there is no new point, which sets how often it looks. */
    private static final double IDLE_WORK = 10_000;

    private final Climber climber;
    private final Incumbent incumbent;
    private double polished = Double.NEGATIVE_INFINITY;

    /** Prepares the climbs. The climber offers this incumbent its points. */
    public Polish(Climber climber, Incumbent incumbent) {
        this.climber = climber;
        this.incumbent = incumbent;
    }

    @Override
    public double step() {
        double before = climber.work();
        double[] best = incumbent.value() > polished + 1e-12 * Math.abs(incumbent.value()) ? incumbent.point() : null;
        if (best != null) {
            climber.polish(best);
            polished = incumbent.value();
        }
        return climber.work() - before + IDLE_WORK;
    }
}
