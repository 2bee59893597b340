package org.eeopt.scenarios.files;

/** A file's text is not a valid problem. The message names the file and, where they exist, the line and the field. */
public final class ProblemFileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST = 1600;

    /**
     * Creates the message "place: reason". Either may quote a damaged file, so control characters become spaces, and a
     * very long message loses its middle.
     */
    public ProblemFileException(String place, String reason) {
        super(oneLine(place + ": " + reason));
    }

    private static String oneLine(String text) {
        String shown = text.length() <= LONGEST
                ? text
                : text.substring(0, LONGEST / 2) + " ... " + text.substring(text.length() - LONGEST / 4);
        return shown.replaceAll("\\p{Cc}", " ");
    }
}
