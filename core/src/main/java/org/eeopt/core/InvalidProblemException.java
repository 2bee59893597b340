package org.eeopt.core;

/** A problem, or a solver's option, has a value that makes no sense. The message starts with the field's name. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String reason;

    /** Creates the exception, with the message "field: reason". */
    public InvalidProblemException(String field, String reason) {
        super(field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    /** Returns the field at fault, named as in a problem file, with its indices if it has any. */
    public String field() {
        return field;
    }

    /** Returns the same fault, with its field named as a part of another: "parent.field: reason". */
    public InvalidProblemException within(String parent) {
        return new InvalidProblemException(parent + "." + field, reason);
    }
}
