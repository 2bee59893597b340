package org.eeopt.core.fractional;

import java.util.function.Function;
import org.eeopt.core.Problem;

/** The objective of a generalized fractional program (20): the least of one or more ratios f_k(x) / g_k(x). */
public interface FractionalProgram {
    /** Returns every f_k(x). */
    double[] numerators(double[] x);

    /** Returns every g_k(x), each of them positive. */
    double[] denominators(double[] x);

    /** Returns min f_k(x) / g_k(x). */
    default double ratio(double[] x) {
        double[] f = numerators(x);
        double[] g = denominators(x);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < f.length; k++) {
            least = Math.min(least, f[k] / g[k]);
        }
        return least;
    }

    /** Returns min f_k(x) − λ g_k(x), the objective of the subproblem (22). */
    default double auxiliary(double[] x, double lambda) {
        double[] f = numerators(x);
        double[] g = denominators(x);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < f.length; k++) {
            least = Math.min(least, f[k] - lambda * g[k]);
        }
        return least;
    }

    /** Returns the program with these numerators and denominators. */
    static FractionalProgram of(Function<double[], double[]> numerators, Function<double[], double[]> denominators) {
        return new FractionalProgram() {
            @Override
            public double[] numerators(double[] x) {
                return numerators.apply(x);
            }

            @Override
            public double[] denominators(double[] x) {
                return denominators.apply(x);
            }
        };
    }

    /**
     * Returns a problem's objective as ratios of its powers, to be maximized. With D_k the consumed power:
     *
     * <ul>
     *   <li>GEE is one ratio, whose subproblem is (25).
     *   <li>WMEE is w_k R_k / D_k for each link, whose subproblem is (40).
     *   <li>WSEE is the single ratio (44), with each D_k in the denominator as a share of its value at full power.
     *   <li>WPEE is the W-th root of (45), where W = Σ w_k: Π R_k^(w_k/W) over Π D_k^(w_k/W). It cannot overflow.
     *   <li>The sum rate stands over 1, and so does the total power, negated.
     * </ul>
     */
    static FractionalProgram of(Problem problem) {
        return new ProblemRatios(problem);
    }
}
