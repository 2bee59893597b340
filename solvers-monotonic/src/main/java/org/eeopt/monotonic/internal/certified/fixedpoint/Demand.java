package org.eeopt.monotonic.internal.certified.fixedpoint;

/** The rate that each link must reach, as an increasing, convex function of its own power. */
public interface Demand {
    /** Returns z_k(x), in nats. It is either positive for every x, or zero for every x. */
    double rate(int link, double x);

    /** Returns a slope, not negative, such that z_k(y) ≥ z_k(x) + slope · (y − x) for every y ≥ x. */
    double slope(int link, double x);
}
