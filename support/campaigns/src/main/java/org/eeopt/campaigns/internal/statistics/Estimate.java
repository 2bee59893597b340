package org.eeopt.campaigns.internal.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;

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
        return from(samples.length, StatUtils.mean(samples), StatUtils.variance(samples));
    }

    /** Returns the estimate from running statistics. */
    public static Estimate of(StatisticalSummary samples) {
        return from(samples.getN(), samples.getMean(), samples.getVariance());
    }

    /** Returns the estimate from the count, the mean and the variance of the samples. */
    public static Estimate from(long n, double mean, double variance) {
        if (n < 2) {
            return new Estimate(mean, Double.NaN);
        }
        double t = new TDistribution(n - 1.0).inverseCumulativeProbability(0.975);
        return new Estimate(mean, t * Math.sqrt(variance / n));
    }
}
