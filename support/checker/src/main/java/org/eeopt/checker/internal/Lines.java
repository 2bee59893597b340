package org.eeopt.checker.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A certificate's lines, as words. They end in LF, CRLF or CR, and empty ones are skipped. */
public final class Lines {
    /** Ten times what a thousand links need. */
    private static final int LONGEST = 1 << 19;

    private static final Pattern SPACE = Pattern.compile("[ \\t]+");

    private final Reader in;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int filled;
    private final CRC32 checksum = new CRC32();
    private long checksumBefore;
    private long number;
    private char previous;

    /** The words of a line that was looked at but not taken, or none. */
    private String[] ahead = {};

    /** Reads from here. The caller closes it. */
    public Lines(Reader in) {
        this.in = in;
    }

    /** Returns the next line's words, which are none at the end. */
    public String[] next() throws IOException, Rejection {
        if (ahead.length > 0) {
            String[] words = ahead;
            ahead = new String[0];
            return words;
        }
        for (boolean more = true; more; ) {
            number++;
            more = readLine();
            String text = line.toString().strip();
            if (!text.isEmpty()) {
                String[] words = SPACE.split(text);
                checksumBefore = checksum.getValue();
                checksum.update((String.join(" ", words) + "\n").getBytes(StandardCharsets.UTF_8));
                return words;
            }
        }
        return new String[0];
    }

    void restartChecksum() {
        checksum.reset();
    }

    /** Returns the CRC-32 of the lines since the restart, but for the last. */
    long checksum() {
        return checksumBefore;
    }

    /** Returns whether the next line has this name, and leaves it to be read. */
    boolean nextIs(String name) throws IOException, Rejection {
        ahead = next();
        return ahead.length > 0 && ahead[0].equals(name);
    }

    private boolean readLine() throws IOException, Rejection {
        line.setLength(0);
        while (line.length() <= LONGEST) {
            if (at >= filled) {
                at = 0;
                filled = in.read(buffer);
                if (filled < 0) {
                    return false;
                }
            } else {
                boolean afterReturn = previous == '\r';
                previous = buffer[at++];
                if (previous != '\r' && previous != '\n') {
                    line.append(previous);
                } else if (previous == '\r' || !afterReturn) {
                    return true;
                }
            }
        }
        throw reject("it is longer than " + LONGEST + " characters");
    }

    /** Returns the numbers of the next line, which must have this name. */
    double[] numbers(String name) throws IOException, Rejection {
        String[] words = next();
        if (words.length == 0 || !words[0].equals(name)) {
            throw reject("the line " + name + " is missing");
        }
        double[] numbers = new double[words.length - 1];
        for (int n = 0; n < numbers.length; n++) {
            numbers[n] = number(words[n + 1]);
        }
        return numbers;
    }

    /** Returns a number that is finite and not negative. */
    double number(String word) throws Rejection {
        double value = signed(word);
        if (value < 0) {
            throw reject("every number here must be finite and not negative");
        }
        return value;
    }

    /** Returns a finite number. */
    double signed(String word) throws Rejection {
        try {
            // Adding zero turns −0 into 0.
            double value = Double.parseDouble(word) + 0.0;
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // It gets the same message as an infinite one.
        }
        throw reject("every number must be finite");
    }

    /** Returns a whole number from 0 to count − 1. */
    int index(double number, int count, String things) throws Rejection {
        if (number >= count || number != Math.rint(number)) {
            throw reject("the " + things + " are numbered from 0 to " + (count - 1));
        }
        return (int) number;
    }

    /** Returns a rejection that names the last line read. */
    public Rejection reject(String reason) {
        return new Rejection("line " + number + ": " + reason);
    }
}
