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
        SUM_RATE("sum-rate", false),
        /** Weighted sum of the energy efficiencies (14). */
        WSEE("wsee", true),
        /** Weighted product of the energy efficiencies (15). */
        WPEE("wpee", true),
        /** Σ p_k, the only metric that is minimized. */
        MIN_POWER("min-power", false);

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
            return this != GEE && this != MIN_POWER;
        }

        /** Returns whether a lower value is better. */
        public boolean isMinimized() {
            return this == MIN_POWER;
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

    /** Returns the weighted sum of the energy efficiencies (14), in bit/J. */
    public static Objective wsee(double... weights) {
        return of(Kind.WSEE, weights);
    }

    /**
     * Returns the weighted product of the energy efficiencies (15), Π EE_k^w_k. A link of weight zero is left out, even
     * if it has no rate. The product overflows at modest sizes, so see {@link Solution#logValue()}.
     */
    public static Objective wpee(double... weights) {
        return of(Kind.WPEE, weights);
    }

    /** Returns the sum of the transmit powers in W, to be minimized under constraints. */
    public static Objective minPower() {
        return of(Kind.MIN_POWER);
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

    /**
     * Returns the metric, given every link's rate and its consumed power, or transmit power if that is no efficiency.
     */
    double value(double[] rates, double[] power) {
        double sum = 0;
        double total = 0;
        double efficiencies = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rates.length; k++) {
            double efficiency = weight(k) * (rates[k] / power[k]);
            sum += weight(k) * rates[k];
            total += power[k];
            efficiencies += efficiency;
            least = Math.min(least, efficiency);
        }
        return switch (kind) {
            case GEE -> sum / total;
            case WMEE -> least;
            case SUM_RATE -> sum;
            case WSEE -> efficiencies;
            case WPEE -> Math.exp(logValue(rates, power));
            case MIN_POWER -> total;
        };
    }

    /** Returns the metric's natural logarithm, which for WPEE is found without forming the product. */
    double logValue(double[] rates, double[] power) {
        if (kind != Kind.WPEE) {
            return Math.log(value(rates, power));
        }
        double sum = 0;
        for (int k = 0; k < rates.length; k++) {
            sum += weight(k) == 0 ? 0 : weight(k) * (Math.log(rates[k]) - Math.log(power[k]));
        }
        return sum;
    }

    @Override
    public String toString() {
        return kind.isWeighted() ? kind.label() + " with weights " + weights : kind.label();
    }
}
