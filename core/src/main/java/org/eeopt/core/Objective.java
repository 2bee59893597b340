package org.eeopt.core;

import org.eeopt.core.internal.PerLink;

/**
 * What a problem optimizes: a metric and its weights. Weights are per link and not negative, and 1 if none is given.
 */
public final class Objective {
    /** The metrics. Later releases may add more. */
    public enum Kind {
        /** Global energy efficiency (12): the sum of the rates over the sum of the consumed powers. */
        GEE("gee", true),
        /** Weighted minimum energy efficiency (13). */
        WMEE("wmee", true),
        /** Σ w_k R_k. */
        SUM_RATE("sum-rate", false);

        private final String label;
        private final boolean efficiency;

        Kind(String label, boolean efficiency) {
            this.label = label;
            this.efficiency = efficiency;
        }

        /** Returns the name that problem files use. */
        public String label() {
            return label;
        }

        /** Returns whether this metric is an energy efficiency, and so needs a power model. */
        public boolean isEfficiency() {
            return efficiency;
        }

        /** Returns whether weights are part of this metric. */
        public boolean isWeighted() {
            return this != GEE;
        }
    }

    private final Kind kind;
    private final PerLink weights;

    private Objective(Kind kind, PerLink weights) {
        this.kind = kind;
        this.weights = weights;
    }

    /** Returns the objective of this kind. A metric that has no weights takes none. */
    public static Objective of(Kind kind, double... weights) {
        if (weights.length > 0 && !kind.isWeighted()) {
            throw new InvalidProblemException("weights", "the objective " + kind.label() + " has no weights");
        }
        return new Objective(kind, PerLink.nonNegative("weights", weights.length == 0 ? new double[] {1} : weights));
    }

    /** Returns the global energy efficiency (12), in bit/J. */
    public static Objective gee() {
        return of(Kind.GEE);
    }

    /** Returns the weighted minimum energy efficiency (13), min w_k EE_k, in bit/J. A zero weight makes it zero. */
    public static Objective wmee(double... weights) {
        return of(Kind.WMEE, weights);
    }

    /** Returns the weighted sum rate, in bit/s. */
    public static Objective sumRate(double... weights) {
        return of(Kind.SUM_RATE, weights);
    }

    /** Returns the metric. */
    public Kind kind() {
        return kind;
    }

    /** Returns w_k. */
    public double weight(int link) {
        return weights.get(link);
    }

    void checkLinks(int links) {
        weights.fit(links);
    }

    /** Returns the metric, given every link's rate and consumed power. */
    double value(double[] rates, double[] consumed) {
        double sum = 0;
        double total = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rates.length; k++) {
            sum += weight(k) * rates[k];
            total += consumed[k];
            least = Math.min(least, weight(k) * (rates[k] / consumed[k]));
        }
        return switch (kind) {
            case GEE -> sum / total;
            case WMEE -> least;
            case SUM_RATE -> sum;
        };
    }

    @Override
    public String toString() {
        return kind.isWeighted() ? kind.label() + " with weights " + weights : kind.label();
    }
}
