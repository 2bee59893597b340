package org.eeopt.campaigns.internal.statistics;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.ResizableDoubleArray;

/** Numbers that arrive one by one, and their distribution. Every figure of an empty sample is NaN. */
public final class Sample {
    private final ResizableDoubleArray values = new ResizableDoubleArray();

    /** Creates an empty sample. */
    public Sample() {}

    /** Adds a number, unless it is NaN. */
    public void add(double value) {
        if (!Double.isNaN(value)) {
            values.addElement(value);
        }
    }

    /** Returns how many numbers there are. */
    public int size() {
        return values.getNumElements();
    }

    /** Returns the mean. */
    public double mean() {
        return Estimate.of(values.getElements()).mean();
    }

    /** Returns the least number that this percentage of the sample does not exceed. It must be above 0. */
    public double percentile(double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(values.getElements(), percent);
    }
}
