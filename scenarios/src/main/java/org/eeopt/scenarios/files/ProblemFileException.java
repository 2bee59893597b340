package org.eeopt.scenarios.files;

/** A file's text is not a valid problem. The message names the file and, where they exist, the line and the field. */
public final class ProblemFileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the message "place: reason". */
    public ProblemFileException(String place, String reason) {
        super(place + ": " + reason);
    }
}
