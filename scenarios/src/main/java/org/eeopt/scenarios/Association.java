package org.eeopt.scenarios;

/** How a user chooses its base station. A tie goes to the first station. */
public enum Association {
    /** The nearest station. */
    NEAREST,
    /**
     * The station with the strongest channel over all its antennas: with this drop's fading under LTE and in the
     * downlink, and on average under massive MIMO.
     */
    STRONGEST
}
