package org.eeopt.core.internal;

import java.time.Duration;
import org.eeopt.core.InvalidProblemException;

/** Checks of single numbers, with messages that name the field. */
public final class Checks {
    private Checks() {}

    /** Returns the same fault, with its field named as a part of another: "parent.field: reason". */
    public static InvalidProblemException within(String parent, InvalidProblemException fault) {
        String reason = String.valueOf(fault.getMessage()).substring((fault.field() + ": ").length());
        return new InvalidProblemException(parent + "." + fault.field(), reason);
    }

    /** Returns the value if it is finite. */
    public static double finite(String field, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidProblemException(field, "must be a finite number, but is " + value);
        }
        return value;
    }

    /** Returns the value if it is finite and above zero. */
    public static double positive(String field, double value) {
        if (finite(field, value) <= 0) {
            throw new InvalidProblemException(field, "must be positive, but is " + value);
        }
        return value;
    }

    /** Returns the value if it is finite and not negative, with −0 turned into 0. */
    public static double nonNegative(String field, double value) {
        if (finite(field, value) < 0) {
            throw new InvalidProblemException(field, "must not be negative, but is " + value);
        }
        return value + 0.0;
    }

    /** Returns a power gain if it is finite and not negative. */
    public static double gain(String field, double value) {
        if (finite(field, value) < 0) {
            throw new InvalidProblemException(
                    field,
                    "must not be negative, but is " + value
                            + ". Are the gains in dB? They must be linear power gains, 10^(dB/10)");
        }
        return value + 0.0;
    }

    /** Checks that there is one power for each link. */
    public static void powers(double[] powers, int links) {
        if (powers.length != links) {
            throw new InvalidProblemException("powers", "needs " + links + " values, but has " + powers.length);
        }
    }

    /** Returns a time limit that is not negative. */
    public static Duration timeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InvalidProblemException("timeLimit", "must not be negative, but is " + limit);
        }
        return limit;
    }
}
