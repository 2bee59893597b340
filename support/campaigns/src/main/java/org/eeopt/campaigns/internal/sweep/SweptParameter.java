package org.eeopt.campaigns.internal.sweep;

import java.util.Map;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;

/** A number of a problem that a sweep can set. One that is given per link is set alike for all links. */
public enum SweptParameter {
    /** Pmax. */
    MAX_POWER("Power limit", Quantity.POWER, "W"),
    /** Pmin. */
    MIN_POWER("Minimum power", Quantity.POWER, "W"),
    /** Ψ. */
    CIRCUIT_POWER("Circuit power", Quantity.POWER, "W"),
    /** μ. */
    AMPLIFIER_INEFFICIENCY("Amplifier inefficiency", Quantity.NUMBER, ""),
    /** σ². */
    NOISE("Noise power", Quantity.NOISE, "W"),
    /** B. The noise and the minimum rates follow it only if they are given per hertz. */
    BANDWIDTH("Bandwidth", Quantity.FREQUENCY, "Hz"),
    /** Every link's minimum rate, in place of the problem's own. */
    MIN_RATE("Minimum rate", Quantity.RATE, "bit/s"),
    /** Every link's minimum SINR, in place of the problem's own. */
    MIN_SINR("Minimum SINR", Quantity.RATIO, ""),
    /** The minimum sum rate, in place of the problem's own. */
    MIN_SUM_RATE("Minimum sum rate", Quantity.RATE, "bit/s"),
    /** The limit on the total power, in place of the problem's own. */
    TOTAL_POWER("Total power limit", Quantity.POWER, "W"),
    /** The SINR gap. */
    SINR_GAP("SINR gap", Quantity.RATIO, ""),
    /** The cap on the SINR that a rate counts. */
    MAX_SINR("SINR cap", Quantity.RATIO, ""),
    /** The factor in front of each rate. */
    PRELOG("Prelog", Quantity.NUMBER, "");

    private final String title;
    private final Quantity quantity;
    private final String unit;

    SweptParameter(String title, Quantity quantity, String unit) {
        this.title = title;
        this.quantity = quantity;
        this.unit = unit;
    }

    /** Returns the name on a chart's axis. */
    public String title() {
        return title;
    }

    /** Returns what the parameter measures. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the base unit, which is empty for a plain number. */
    public String unit() {
        return unit;
    }

    /** Returns whether the parameter belongs to the network, and not to the problem around it. */
    public boolean changesNetwork() {
        return this == NOISE || this == BANDWIDTH || this == SINR_GAP || this == MAX_SINR || this == PRELOG;
    }

    /** Returns the field of a problem that sets this parameter to a double, or to a text with a unit. */
    FieldOverride field(Object value) {
        String label = "--vary " + Names.label(this);
        return switch (this) {
            case MAX_POWER -> new FieldOverride("maxPower", label, value);
            case MIN_POWER -> new FieldOverride("minPower", label, value);
            case CIRCUIT_POWER -> new FieldOverride("circuitPower", label, value);
            case AMPLIFIER_INEFFICIENCY -> new FieldOverride("amplifierInefficiency", label, value);
            case NOISE -> new FieldOverride("noise", label, value);
            case BANDWIDTH -> new FieldOverride("bandwidth", label, value);
            case SINR_GAP -> new FieldOverride("sinrGap", label, value);
            case MAX_SINR -> new FieldOverride("maxSinr", label, value);
            case PRELOG -> new FieldOverride("prelog", label, value);
            case MIN_RATE -> new FieldOverride("constraints", label, Map.of("type", "minRate", "rate", value));
            case MIN_SINR -> new FieldOverride("constraints", label, Map.of("type", "minSinr", "sinr", value));
            case MIN_SUM_RATE -> new FieldOverride("constraints", label, Map.of("type", "minSumRate", "rate", value));
            case TOTAL_POWER -> new FieldOverride("constraints", label, Map.of("type", "totalPower", "limit", value));
        };
    }
}
