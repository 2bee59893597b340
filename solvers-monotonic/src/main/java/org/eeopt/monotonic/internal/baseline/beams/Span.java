package org.eeopt.monotonic.internal.baseline.beams;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;

/** A growing orthonormal basis. Gram-Schmidt runs twice on each vector, which keeps it orthogonal to rounding. */
final class Span {
    /** A unit vector this close to the span counts as lying in it. */
    private static final double DEPENDENT = 1e-12;

    private final List<ComplexVector> basis = new ArrayList<>();

    /** Extends the span to hold a unit vector, and returns whether that took a new direction. */
    boolean add(ComplexVector unit) {
        ComplexVector rest = plus(unit, -1, coordinates(unit));
        if (norm(rest) <= DEPENDENT) {
            return false;
        }
        basis.add(normalized(plus(rest, -1, coordinates(rest))));
        return true;
    }

    int dimension() {
        return basis.size();
    }

    /** Returns the direction that was added last. */
    ComplexVector newest() {
        return basis.get(basis.size() - 1);
    }

    /** Returns Qᴴx, where Q has the basis as its columns. */
    ComplexVector coordinates(ComplexVector x) {
        double[] re = new double[basis.size()];
        double[] im = new double[basis.size()];
        for (int j = 0; j < re.length; j++) {
            ComplexVector q = basis.get(j);
            for (int n = 0; n < x.size(); n++) {
                re[j] += q.re(n) * x.re(n) + q.im(n) * x.im(n);
                im[j] += q.re(n) * x.im(n) - q.im(n) * x.re(n);
            }
        }
        return ComplexVector.of(re, im);
    }

    /** Returns Qc. */
    ComplexVector vector(ComplexVector coordinates) {
        return plus(ComplexVector.zero(newest().size()), 1, coordinates);
    }

    /** Returns x + sign · Qc. */
    private ComplexVector plus(ComplexVector x, int sign, ComplexVector c) {
        double[] re = IntStream.range(0, x.size()).mapToDouble(x::re).toArray();
        double[] im = IntStream.range(0, x.size()).mapToDouble(x::im).toArray();
        for (int j = 0; j < c.size(); j++) {
            ComplexVector q = basis.get(j);
            for (int n = 0; n < re.length; n++) {
                re[n] += sign * (q.re(n) * c.re(j) - q.im(n) * c.im(j));
                im[n] += sign * (q.re(n) * c.im(j) + q.im(n) * c.re(j));
            }
        }
        return ComplexVector.of(re, im);
    }

    /** Returns ‖x‖, even where its square would underflow. */
    static double norm(ComplexVector x) {
        double norm = 0;
        for (int n = 0; n < x.size(); n++) {
            norm = Math.hypot(norm, Math.hypot(x.re(n), x.im(n)));
        }
        return norm;
    }

    /** Scales a vector that is not zero to unit norm. */
    static ComplexVector normalized(ComplexVector x) {
        double norm = norm(x);
        double[] re = new double[x.size()];
        double[] im = new double[x.size()];
        for (int n = 0; n < re.length; n++) {
            re[n] = x.re(n) / norm;
            im[n] = x.im(n) / norm;
        }
        return ComplexVector.of(re, im);
    }
}
