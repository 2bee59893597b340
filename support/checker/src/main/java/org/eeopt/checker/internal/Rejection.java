package org.eeopt.checker.internal;

/** A certificate does not prove what it claims about a problem. The message says where and why. */
public final class Rejection extends Exception {
    private static final long serialVersionUID = 1L;

    Rejection(String message) {
        super(message);
    }
}
