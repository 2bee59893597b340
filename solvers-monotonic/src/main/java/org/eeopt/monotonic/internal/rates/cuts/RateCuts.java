package org.eeopt.monotonic.internal.rates.cuts;

/**
 * A network's rates, with affine upper bounds on them that hold on a box. Every bound includes its own margin for
 * rounding. An instance holds scratch space, so it serves one thread.
 */
public interface RateCuts {
    /** Returns R_k(x). */
    double rate(int link, double[] x);

    /** Sets the box. Its corners must stay unchanged while it is in use. */
    void enclose(double[] low, double[] high);

    /** Returns a lower bound on R_k over the box. */
    double least(int link);

    /** Returns an upper bound on R_k over the box. */
    double most(int link);

    /** Returns the power around which a link's rate bends, or +∞ if that is not known. */
    double knee(int link);

    /** Returns the number of kinds of cut. */
    int families();

    /** Sets the slopes s and returns c such that R_k(y) ≤ c + s·(y − low) on the box, as tightly as it can near x. */
    double cut(int family, int link, double[] x, double[] slopes);

    /** Sets, for each variable, how much its edge of the box is likely to add to the cuts' error at x. */
    void suspects(int link, double[] x, double[] shares);

    /** Returns an m ≥ 0 such that a cut of family 0 at x still holds when m (y_k − x_k)² / 2 is taken off it. */
    default double bend(int link) {
        return 0;
    }
}
