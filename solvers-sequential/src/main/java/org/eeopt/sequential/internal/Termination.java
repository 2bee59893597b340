package org.eeopt.sequential.internal;

/**
 * A stopping rule's settings.
 *
 * @param byResidual whether the threshold limits the KKT residual, and not the squared relative change
 * @param threshold the limit
 */
public record Termination(boolean byResidual, double threshold) {
    /** The largest KKT residual of a point that is called stationary. */
    public static final double STATIONARY_RESIDUAL = 1e-6;

    public boolean isMet(double change, double residual) {
        return byResidual ? residual <= threshold : change <= Math.sqrt(threshold);
    }

    public boolean isStationary(double residual) {
        return residual <= (byResidual ? Math.min(threshold, STATIONARY_RESIDUAL) : STATIONARY_RESIDUAL);
    }
}
