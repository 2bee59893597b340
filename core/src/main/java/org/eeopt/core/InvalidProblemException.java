package org.eeopt.core;

/** A problem, or a solver's option, has a value that makes no sense. The message starts with the field's name. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    /** Creates the exception, with the message "field: reason". */
    public InvalidProblemException(String field, String reason) {
        super(field + ": " + reason);
        this.field = field;
    }

    /** Returns the field at fault, named as in a problem file, with its indices if it has any. */
    public String field() {
        return field;
    }
}
