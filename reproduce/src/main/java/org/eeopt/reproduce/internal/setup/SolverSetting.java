package org.eeopt.reproduce.internal.setup;

import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Quantity;

/** The numbers that steer the solvers, each with its name for {@code --set}, its default and its range. */
public enum SolverSetting {
    /** The relative tolerance of the certified solver. */
    TOLERANCE("tolerance", Setup.TOLERANCE, 1e-9, 0.5),
    /** The relative tolerance of the paper's BRB, in Figs. 3 and 4. */
    BRB_TOLERANCE("brbTolerance", Setup.BRB_TOLERANCE, 1e-9, 0.5),
    /** The squared relative change at which the methods of Table I stop. */
    SQUARED_CHANGE("squaredChange", Setup.SQUARED_CHANGE, 1e-24, 0.5);

    public final String label;
    final double standard;
    private final double least;
    private final double most;

    SolverSetting(String label, double standard, double least, double most) {
        this.label = label;
        this.standard = standard;
        this.least = least;
        this.most = most;
    }

    /** Returns the value that a user wrote, after checking it. */
    public double parse(String text) {
        double value = Quantity.NUMBER.parse(label, text);
        if (!(value >= least && value <= most)) {
            throw new InvalidProblemException(label, "must be from " + least + " to " + most + ", but is " + text);
        }
        return value;
    }
}
