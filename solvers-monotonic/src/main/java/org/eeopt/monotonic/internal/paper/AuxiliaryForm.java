package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.monotonic.canonical.MonotonicProblem;
import org.jspecify.annotations.Nullable;

/**
 * The maximum of plus(p) − ν(p) under c⁺(p) ≥ c⁻(p) in canonical form, (34) to (39). With x = (p, t, s), and C and C′
 * the values of ν and c⁻ at the domain's corner:
 *
 * <pre>
 * maximize plus(p) + t − C
 * S:    t + ν(p) ≤ C,   s + c⁻(p) ≤ C′
 * S_c:  s + c⁺(p) ≥ C′
 * 0 ≤ t ≤ C − ν(0),   0 ≤ s ≤ C′ − c⁻(0)
 * </pre>
 *
 * <p>For a given p, the best t and s make both inequalities of S tight. The paper leaves out the constant −C, which
 * moves no maximizer. Each inequality is loosened by its rounding error, so none rejects a feasible p. Without
 * constraints there is no s. An instance serves one search.
 */
final class AuxiliaryForm implements MonotonicProblem {
    private final Domain domain;
    private final Rows rows;
    private final Variable t;
    private final @Nullable Variable s;
    private final double @Nullable [] anchor;
    private double record = Double.NEGATIVE_INFINITY;

    /**
     * Builds the form. If the objective is the rows themselves, it asks for a feasible point, and needs no s.
     *
     * @param anchor feasible powers, toward which promising infeasible ones are pulled, if any are known
     */
    AuxiliaryForm(Domain domain, Difference objective, Rows rows, double @Nullable [] anchor) {
        this.domain = domain;
        this.rows = rows;
        this.anchor = anchor;
        this.t = Variable.of(objective, domain, domain.corner.length);
        this.s = rows.isEmpty() || objective instanceof Rows ? null : Variable.of(rows, domain, t.index + 1);
    }

    /** Returns the p of x. */
    double[] powers(double[] x) {
        return Arrays.copyOf(x, t.index);
    }

    /** Returns the p of x with its best t and s. */
    double[] lift(double[] x) {
        double[] lifted = Arrays.copyOf(x, t.index + (s == null ? 1 : 2));
        lifted[t.index] = t.best(domain.terms.at(x));
        if (s != null) {
            lifted[s.index] = s.best(domain.terms);
        }
        return lifted;
    }

    /** Under constraints only p is cut, and the reduction narrows t and s: both halves of s would have one bound. */
    int branches() {
        return s == null ? t.index + 1 : t.index;
    }

    /** Returns the value at the p of x, or NaN if the problem's own formulas find p infeasible. */
    double attained(double[] x) {
        if (!rows.admit(powers(x))) {
            return Double.NaN;
        }
        double value = t.difference.value(domain.terms.at(x));
        record = Math.max(record, value);
        return value;
    }

    @Override
    public double[] upperCorner() {
        double[] corner = lift(domain.origin);
        System.arraycopy(domain.corner, 0, corner, 0, t.index);
        return corner;
    }

    @Override
    public double objective(double[] x) {
        return t.raised(domain.terms.at(x), x);
    }

    @Override
    public boolean inNormalSet(double[] x) {
        Terms at = domain.terms.at(x);
        return rows.linearRowsHold(at) && t.fits(at, x) && (s == null || s.fits(at, x));
    }

    @Override
    public boolean inConormalSet(double[] x) {
        return s == null || s.raised(domain.terms.at(x), x) >= -rows.error();
    }

    @Override
    public double roundingError() {
        return t.difference.error();
    }

    @Override
    public double[] improve(double[] x) {
        Terms at = domain.terms.at(x);
        if (s != null && anchor != null && rows.value(at) < 0 && t.difference.value(at) > record) {
            return lift(LocalSearch.pull(powers(x), anchor, p -> rows.value(domain.terms.at(p))));
        }
        return lift(x);
    }

    /** The coordinate of x that stands for offset − ν(p). */
    private record Variable(Difference difference, int index, double offset, double range) {
        static Variable of(Difference difference, Domain domain, int index) {
            double offset = difference.minus(domain.terms.at(domain.corner));
            double range = offset - difference.minus(domain.terms.at(domain.origin));
            if (!Double.isFinite(range + difference.error())) {
                throw new InvalidProblemException(
                        "network", "q⁺, q⁻ and λ times the consumed power must be finite at zero and at full power");
            }
            return new Variable(difference, index, offset, Math.max(0, range));
        }

        double best(Terms at) {
            return Math.max(0, Math.min(range, offset - difference.minus(at)));
        }

        boolean fits(Terms at, double[] x) {
            return x[index] + difference.minus(at) <= offset + difference.error();
        }

        double raised(Terms at, double[] x) {
            return difference.raised(at, x[index] - offset);
        }
    }
}
