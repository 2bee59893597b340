package org.eeopt.monotonic.internal.rates;

import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.SinrGaps;
import org.jspecify.annotations.Nullable;

/**
 * One of the paper's SINR models, with powers scaled by their limits and gains by the noise, so that nothing depends on
 * units. No method allocates. An instance holds scratch space, so it serves one thread.
 */
public interface SinrKernel {
    /** Returns the kernel of a network under these power limits. */
    static SinrKernel of(SinrNetwork network, double[] maxPower) {
        SinrNetwork folded = SinrGaps.folded(network);
        if (folded instanceof ScalarNetwork scalar) {
            return new ScalarKernel(scalar, maxPower);
        } else if (folded instanceof LmmseNetwork lmmse) {
            return new LmmseKernel(lmmse, maxPower);
        }
        throw new IllegalStateException(network.getClass() + " has no kernel");
    }

    /** Returns K. */
    int links();

    /** Returns whether a link has a positive rate at some power. */
    boolean alive(int link);

    /** Returns the most that any receiver gets from a transmitter at full power, over its noise. */
    double loudness(int link);

    /** Returns a bound on the relative rounding error of any rate or price, and of a sum of K of them. */
    double roundoff();

    /**
     * Returns the cap on the SINR that a link's rate counts, which may be +∞. Only {@link #rate} and {@link #rates}
     * apply it. The other methods describe the uncapped rate, which is never lower, so their upper bounds hold too.
     */
    double maxSinr(int link);

    /** Returns one rate at x. */
    double rate(int link, double[] x);

    /** Computes every rate at x. */
    void rates(double[] x, double[] rates);

    /**
     * Computes I_k(x), defined by SINR_k = x_k / I_k(x), and if asked its Jacobian. It is positive, increasing and
     * concave: affine under (2) and (5), and under (8) the least, over all filters, of such affine functions. It is
     * infinite for a link that is not alive.
     */
    void disturbance(double[] x, double[] values, double @Nullable [][] jacobian);

    /** Prepares for {@link #respond} at x. */
    void focus(double[] x);

    /** Changes one power of the point in focus. */
    void move(double[] x, int link, double power);

    /**
     * Describes one link at the point in focus: sets its own rate, and returns the harm that it does, −∂/∂x_j of the
     * other links' weighted rates.
     */
    double respond(double[] x, int link, double[] weights, OwnRate own);

    /**
     * Finds own rates and prices S_ki ≥ 0 such that, for every link k and every x in the box,
     *
     * <pre>w_k(x_k) R_k(x) ≤ w_k(x_k) own_k(x_k) − Σ_{i≠k} S_ki (x_i − low_i).</pre>
     *
     * <p>Each weight w_k is constant, or the reciprocal of an increasing affine function.
     *
     * @param lowWeights w_k(low_k)
     * @param highWeights w_k(high_k)
     * @param prices receives Σ_k S_ki for every i
     */
    void enclose(
            double[] low, double[] high, double[] lowWeights, double[] highWeights, OwnRate[] own, double[] prices);

    /** Describes one link on a box as a link with SINR (5) that is at least as good. */
    void scalarize(int link, double[] low, double[] high, ScalarLink scalar);

    /**
     * Computes the rates at a point x of the last enclosure's box, and shares the enclosure's weighted error there
     * among the variables that cause it.
     *
     * @param weights w_k(x_k)
     * @param ownRates own_k(x_k)
     * @param errors receives each link's error
     * @param blame receives, for each variable, its share of the other links' errors
     */
    void blame(
            double[] x,
            double[] low,
            double[] weights,
            double[] ownRates,
            double[] rates,
            double[] errors,
            double[] blame);

    /**
     * Sets slopes s and returns c such that R_k(y) ≤ c + s·(y − low) on a box, with rounding allowed for.
     *
     * <p>q⁺ is concave, so it lies under its tangent at x. q⁻ is concave in each power, so it lies above its
     * multilinear interpolant between the box's corners. It is also submodular, since one power's effect on it falls as
     * the others rise. So at every corner, and hence everywhere, it lies above the plane through the corners of any
     * path that raises one power at a time from {@code low} to {@code high}.
     *
     * @param order the order in which that path raises the powers
     */
    double differenceCut(int link, double[] x, double[] low, double[] high, int[] order, double[] slopes);
}
