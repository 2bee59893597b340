package org.eeopt.core;

/**
 * A power model that has a derivative, and is convex or concave from zero to each link's limit. The sequential solver
 * needs one, and it gives the certified solver second-order bounds.
 */
public interface SmoothPowerModel extends PowerModel {
    /** Returns the derivative of a link's consumption. A concave model's may be infinite at zero power. */
    double slope(int link, double power);

    /** Returns true if a link's consumption is convex or affine in its power, and false if it is concave. */
    boolean isConvex(int link);
}
