package org.eeopt.core;

/** A problem is valid, but lies outside a solver's assumptions. The message says which. */
public final class UnsupportedProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception for the named solver. */
    public UnsupportedProblemException(String solver, String reason) {
        super("solver " + solver + " cannot take this problem: " + reason);
    }
}
