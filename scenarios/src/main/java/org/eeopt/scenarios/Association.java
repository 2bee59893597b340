package org.eeopt.scenarios;

/** How a user chooses its base station. A tie goes to the first station. */
public enum Association {
    /** The nearest station. */
    NEAREST,
    /**
     * The station that collects the most power over all its antennas: with this drop's fading under LTE, and on average
     * under massive MIMO.
     */
    STRONGEST
}
