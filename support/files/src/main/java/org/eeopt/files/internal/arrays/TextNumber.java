package org.eeopt.files.internal.arrays;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The number in a cell, with a decimal point or comma. It is complex if it is written with an imaginary part. */
record TextNumber(double re, double im, boolean complex) {
    private static final String UNSIGNED =
            "(?:(?:\\d++(?:[.,]\\d++|\\.)?|[.,]\\d++)(?:[ed][+-]?\\d++)?|inf(?:inity)?|nan)";
    private static final Pattern REAL = Pattern.compile("[+-]?" + UNSIGNED);

    /** NumPy before version 1.15 writes a negative imaginary part as "+-". */
    private static final Pattern COMPLEX =
            Pattern.compile("(?:([+-]?" + UNSIGNED + ") *+(?=[+-]))?(\\+?-|\\+)? *+(" + UNSIGNED + ")\\*?[ij]");

    private static final Pattern MISSING = Pattern.compile("(?i)na|n/a|<na>|null|none|#N/A|#NV|#[A-Z/0]{3,6}[!?]");

    /** Returns the number, NaN for a word that marks a missing one, or null for any other text. */
    static @Nullable TextNumber parse(String cell) {
        if (isPlain(cell)) {
            return new TextNumber(NumberInput.parseDouble(cell, true), 0, false);
        }
        String text = cell.toLowerCase(Locale.ROOT);
        if (text.startsWith("(") && text.endsWith("j)")) {
            text = text.substring(1, text.length() - 1);
        }
        if (REAL.matcher(text).matches()) {
            return new TextNumber(real(text), 0, false);
        }
        Matcher parts = COMPLEX.matcher(text);
        if (parts.matches()) {
            double sign = parts.group(2) != null && parts.group(2).endsWith("-") ? -1 : 1;
            return new TextNumber(parts.group(1) == null ? 0 : real(parts.group(1)), sign * real(parts.group(3)), true);
        }
        return MISSING.matcher(cell).matches() ? new TextNumber(Double.NaN, 0, false) : null;
    }

    /** Returns whether a cell holds a number, or stands for a missing one. */
    static boolean isNumeric(String cell) {
        return isPlain(cell) || parse(cell) != null;
    }

    /** Returns whether a cell is written as a whole number, without a decimal mark or an exponent. */
    static boolean isInteger(String cell) {
        int start = afterSign(cell, 0);
        return start < cell.length() && afterDigits(cell, start) == cell.length();
    }

    /** Recognizes the common form, such as -1.5e-3, faster than a pattern does. */
    static boolean isPlain(String cell) {
        int start = afterSign(cell, 0);
        int i = afterDigits(cell, start);
        if (i == start) {
            return false;
        }
        if (i < cell.length() && cell.charAt(i) == '.') {
            i = afterDigits(cell, i + 1);
        }
        if (i < cell.length() && (cell.charAt(i) == 'e' || cell.charAt(i) == 'E')) {
            int exponent = afterSign(cell, i + 1);
            return exponent < cell.length() && afterDigits(cell, exponent) == cell.length();
        }
        return i == cell.length();
    }

    private static int afterSign(String text, int i) {
        return i < text.length() && (text.charAt(i) == '-' || text.charAt(i) == '+') ? i + 1 : i;
    }

    private static int afterDigits(String text, int start) {
        int i = start;
        while (i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
            i++;
        }
        return i;
    }

    private static double real(String text) {
        if (text.endsWith("nan")) {
            return Double.NaN;
        }
        if (text.contains("inf")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return NumberInput.parseDouble(text.replace(',', '.').replace('d', 'e'), true);
    }
}
