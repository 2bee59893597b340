package org.eeopt.campaigns.internal.sweep;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.eeopt.campaigns.internal.statistics.Estimate;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;

/** Running statistics of the solves at one step of a sweep, in constant memory. Means are over those with a point. */
public final class SweepStep {
    private final SummaryStatistics value = new SummaryStatistics();
    private final SummaryStatistics bound = new SummaryStatistics();
    private final SummaryStatistics power = new SummaryStatistics();
    private final SummaryStatistics rate = new SummaryStatistics();
    private final long[] statuses = new long[Status.values().length];

    /** Starts with no solves. */
    public SweepStep() {}

    /** Counts one more solve. */
    @SuppressWarnings("EnumOrdinal") // The array never leaves this class.
    public void add(Solution solution) {
        statuses[solution.status().ordinal()]++;
        if (solution.hasPoint()) {
            boolean underflows = solution.value() == 0 && Double.isFinite(solution.logValue());
            value.addValue(underflows ? Double.NaN : solution.value());
            bound.addValue(solution.hasBound() && !underflows ? solution.bound() : Double.NaN);
            power.addValue(Arrays.stream(solution.powers()).sum());
            rate.addValue(Arrays.stream(solution.rates()).sum());
        }
    }

    /** Returns the number of solves that ended with this status. */
    @SuppressWarnings("EnumOrdinal") // The array never leaves this class.
    public long count(Status status) {
        return statuses[status.ordinal()];
    }

    /** Returns the number of solves that found a feasible point. */
    public long solved() {
        return value.getN();
    }

    /** Returns the mean value. It is not finite if a WPEE does not fit a double. */
    public Estimate value() {
        return Estimate.of(value);
    }

    /** Returns the mean bound, or NaN unless every solve has one. */
    public double bound() {
        return bound.getMean();
    }

    /** Returns the mean total transmit power in W. */
    public double totalPower() {
        return power.getMean();
    }

    /** Returns the mean sum rate in bit/s. */
    public double sumRate() {
        return rate.getMean();
    }
}
