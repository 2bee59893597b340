package org.eeopt.core;

import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.PerLink;

/**
 * What a problem optimizes: a metric and its weights. Weights are per link and not negative, and 1 if none is given.
 */
public final class Objective {
    /** The metrics. Later releases may add more. */
    public enum Kind {
        /** Global energy efficiency (12): the sum of the rates over the sum of the consumed powers. */
        GEE("gee"),
        /** Weighted minimum energy efficiency (13). */
        WMEE("wmee"),
        /** Σ w_k R_k. */
        SUM_RATE("sum-rate"),
        /** Weighted sum of the energy efficiencies (14). */
        WSEE("wsee"),
        /** Weighted product of the energy efficiencies (15). */
        WPEE("wpee"),
        /** Σ p_k, the only metric that is minimized. */
        MIN_POWER("min-power"),
        /** min w_k R_k. */
        MAX_MIN_RATE("max-min-rate"),
        /** min w_k γ_k. */
        MAX_MIN_SINR("max-min-sinr"),
        /** Π R_k^w_k, whose maximum is proportionally fair. */
        RATE_PRODUCT("rate-product"),
        /** Π γ_k^w_k. */
        SINR_PRODUCT("sinr-product");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** Returns the name that problem files use. */
        public String label() {
            return label;
        }

        /** Returns whether this metric is an energy efficiency, and so needs a power model. */
        public boolean isEfficiency() {
            return Formula.of(this).isEfficiency();
        }

        /** Returns whether weights are part of this metric. */
        public boolean isWeighted() {
            return Formula.of(this).isWeighted();
        }

        /** Returns whether a lower value is better. */
        public boolean isMinimized() {
            return Formula.of(this).isMinimized();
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

    /** Returns the least weighted rate, min w_k R_k, in bit/s. A zero weight makes it zero. */
    public static Objective maxMinRate(double... weights) {
        return of(Kind.MAX_MIN_RATE, weights);
    }

    /**
     * Returns the least weighted SINR, min w_k γ_k, as a plain ratio. A zero weight makes it zero. It takes γ itself,
     * without a gap or a cap, and so needs a network that has SINRs.
     */
    public static Objective maxMinSinr(double... weights) {
        return of(Kind.MAX_MIN_SINR, weights);
    }

    /** Returns proportional fairness, Π R_k^w_k. Zero weights and overflow are as for {@link #wpee}. */
    public static Objective rateProduct(double... weights) {
        return of(Kind.RATE_PRODUCT, weights);
    }

    /** Returns Π γ_k^w_k, with γ as for {@link #maxMinSinr}. Zero weights and overflow are as for {@link #wpee}. */
    public static Objective sinrProduct(double... weights) {
        return of(Kind.SINR_PRODUCT, weights);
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

    @Override
    public String toString() {
        return kind.isWeighted() ? kind.label() + " with weights " + weights : kind.label();
    }
}
