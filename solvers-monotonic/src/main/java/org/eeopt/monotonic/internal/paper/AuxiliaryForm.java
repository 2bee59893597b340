package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.monotonic.canonical.MonotonicProblem;

/**
 * The maximum of plus(p) − minus(p) over 0 ≤ p ≤ Pmax in canonical form, as in (30) and (42). With x = (p, t) and C =
 * minus(Pmax):
 *
 * <pre>maximize plus(p) + t − C   subject to   t + minus(p) ≤ C,   0 ≤ t ≤ C − minus(0)</pre>
 *
 * <p>The best t for a given p is C − minus(p), where the objective is plus(p) − minus(p). The paper leaves out the
 * constant −C, which moves no maximizer. The constraint is loosened by the rounding error, so it never rejects that t.
 */
final class AuxiliaryForm implements MonotonicProblem {
    private final Difference difference;
    private final double[] maxPower;
    private final double offset;
    private final double range;

    AuxiliaryForm(Difference difference, double[] maxPower) {
        this.difference = difference;
        this.maxPower = maxPower.clone();
        this.offset = minus(maxPower);
        this.range = Math.max(0, offset - minus(new double[maxPower.length]));
    }

    /** Returns the p of x. */
    double[] powers(double[] x) {
        return Arrays.copyOf(x, maxPower.length);
    }

    /** Returns p with its best t. */
    double[] lift(double[] powers) {
        return join(powers, Math.max(0, Math.min(range, offset - minus(powers))));
    }

    @Override
    public double[] upperCorner() {
        return join(maxPower, range);
    }

    @Override
    public double objective(double[] x) {
        return difference.plus().applyAsDouble(powers(x)) + (x[maxPower.length] - offset);
    }

    @Override
    public boolean inNormalSet(double[] x) {
        return x[maxPower.length] + minus(powers(x)) <= offset + difference.error();
    }

    @Override
    public double roundingError() {
        return difference.error();
    }

    @Override
    public double[] improve(double[] x) {
        return lift(powers(x));
    }

    /** A NaN would fail the constraint, and so cut off points unseen. */
    private double minus(double[] powers) {
        double value = difference.minus().applyAsDouble(powers);
        if (!Double.isFinite(value)) {
            throw new InvalidProblemException(
                    "network",
                    "q⁻ and the consumed power must be finite, but give " + value + " at the powers "
                            + Arrays.toString(powers));
        }
        return value;
    }

    private static double[] join(double[] powers, double t) {
        double[] x = Arrays.copyOf(powers, powers.length + 1);
        x[powers.length] = t;
        return x;
    }
}
