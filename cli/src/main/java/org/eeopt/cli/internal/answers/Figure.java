package org.eeopt.cli.internal.answers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Formula;
import org.jspecify.annotations.Nullable;

/**
 * An answer's value or bound, with its natural logarithm.
 *
 * @param plain the number, or null if it is a product too large or too small for a double
 */
public record Figure(@Nullable Double plain, double log) {
    private static final int DIGITS = 7;

    /** Beyond this, a logarithm in a double no longer fixes seven digits of its number. */
    private static final double LARGEST_LOG = 1e7;

    public static Figure value(Solution solution) {
        return of(solution, solution.value(), solution.logValue());
    }

    public static Figure bound(Solution solution) {
        return of(solution, solution.bound(), solution.logBound());
    }

    public static Figure of(Solution solution, double number, double log) {
        boolean product = Formula.of(solution.problem()).isLogarithmic();
        boolean underflows = product && number < Double.MIN_NORMAL && Double.isFinite(log);
        return new Figure(Double.isFinite(number) && !underflows ? number : null, log);
    }

    /** Returns the logarithm, or null if the number is zero. */
    public @Nullable Double finiteLog() {
        return Double.isFinite(log) ? log : null;
    }

    /** Returns the number to seven digits, however large or small it is. */
    public String text(RoundingMode rounding) {
        MathContext digits = new MathContext(DIGITS, rounding);
        if (plain != null) {
            return plain == 0
                    ? "0"
                    : String.format(
                            Locale.ROOT, "%.7g", BigDecimal.valueOf(plain).round(digits));
        }
        if (!(Math.abs(log) <= LARGEST_LOG)) {
            return "exp(" + log + ")";
        }
        double decades = log / Math.log(10);
        int exponent = (int) Math.floor(decades);
        BigDecimal rounded =
                BigDecimal.valueOf(Math.pow(10, decades - exponent)).round(digits);
        return String.format(Locale.ROOT, "%.6e", rounded.scaleByPowerOfTen(exponent));
    }
}
