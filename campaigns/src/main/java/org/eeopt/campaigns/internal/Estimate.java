package org.eeopt.campaigns.internal;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of independent samples, with its 95% confidence interval mean ± t s / √n, where s is the sample's standard
 * deviation and t is the 97.5% point of Student's distribution with n − 1 degrees of freedom.
 *
 * @param mean the sample mean
 * @param halfWidth half the interval's width, or NaN for a single sample
 */
public record Estimate(double mean, double halfWidth) {
    /** Returns the estimate from these samples. */
    public static Estimate of(double... samples) {
        int n = samples.length;
        if (n < 2) {
            return new Estimate(StatUtils.mean(samples), Double.NaN);
        }
        double t = new TDistribution(n - 1.0).inverseCumulativeProbability(0.975);
        return new Estimate(StatUtils.mean(samples), t * Math.sqrt(StatUtils.variance(samples) / n));
    }
}
