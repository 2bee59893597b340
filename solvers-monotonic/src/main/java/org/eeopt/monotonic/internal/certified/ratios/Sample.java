package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Arrays;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * One link in one sample of the network. Its 1/SINR is a function J of the ratios r_j = x_j / x_k, with the noise as
 * one more j. J rises and is concave, so on a region it lies between its values at two corners, and above a line c + Σ
 * b_j r_j in which nothing is negative. The logarithm of that line is convex in y, so the log-SINR lies under planes.
 *
 * <p>Under (2) and (5) the line is J itself. Under (8), the box of K ratios lies in the simplex that has its lowest
 * corner and K times its edges, and the line interpolates J at that simplex's corners.
 */
final class Sample {
    private final Domain domain;
    private final Region region;
    private final SinrKernel kernel;
    private final int k;
    private final boolean exact;

    /** The b_j, with c in the link's own place, whose ratio is 1. */
    private final double[] line;

    /** The range of the log-SINR on the region. */
    double least;

    double most;

    Sample(Domain domain, Region region, SinrKernel kernel, int k) {
        this.domain = domain;
        this.region = region;
        this.kernel = kernel;
        this.k = k;
        line = new double[region.noise + 1];
        exact = kernel instanceof ScalarKernel;
        if (kernel instanceof ScalarKernel scalar) {
            int link = domain.link(k);
            for (int j = 0; j < region.noise; j++) {
                line[j] = (j == k ? scalar.self(link) : scalar.suffered(link)[domain.link(j)]) / scalar.signal(link);
            }
            line[region.noise] = 1 / scalar.signal(link);
        }
    }

    /** Returns the rate at a log-SINR. */
    static double rateAt(double logSinr) {
        return Numerics.log1p(Math.exp(logSinr));
    }

    /** Returns the log-SINR at a rate. */
    static double logSinrAt(double rate) {
        return Math.log(Math.expm1(rate));
    }

    /** Sets the range and the line, given the least and the greatest ratios on the region. */
    void enclose(double[] lowest, double[] highest) {
        double first = inverse(lowest);
        double firstError = error(lowest, first);
        double last = inverse(highest);
        most = -Math.log(first) + firstError;
        least = -Math.log(last) - error(highest, last);
        if (exact) {
            return;
        }
        line[k] = 0;
        for (int j = 0; j < line.length; j++) {
            if (j != k) {
                double[] corner = lowest.clone();
                corner[j] += region.noise * (highest[j] * (1 + domain.blur) - lowest[j]);
                double there = inverse(corner);
                double rise = there * (1 - error(corner, there)) - first * (1 + firstError);
                line[j] = rise > 0 && Double.isFinite(rise) ? rise / (corner[j] - lowest[j]) : 0;
            }
        }
        // Lowering the slopes about the lowest corner keeps the line under J, and c from being negative.
        double value = first * Math.max(0, 1 - firstError);
        double sloped = Dense.dot(line, lowest);
        double scale = sloped > value ? value / sloped : 1;
        Arrays.setAll(line, j -> j == k ? Math.max(0, value - sloped) : scale * line[j]);
    }

    /** Returns J. */
    double inverse(double[] ratios) {
        if (exact) {
            return Dense.dot(line, ratios);
        }
        double[] x = new double[kernel.links()];
        for (int j = 0; j < region.noise; j++) {
            x[domain.link(j)] = ratios[j] / ratios[region.noise];
        }
        return 1 / Math.expm1(kernel.rate(domain.link(k), x));
    }

    /** Returns a bound on the relative error of J. That of (8) grows with powers beyond their limits. */
    private double error(double[] ratios, double inverse) {
        double growth = Math.sqrt(Dense.largest(ratios) / ratios[region.noise]);
        return 2 * domain.blur + (exact ? 0 : kernel.roundoff() * growth * (1 + Numerics.log1p(1 / inverse)));
    }

    /** Returns a plane over the log-SINR, which is tightest at a point with these ratios. */
    Plane logSinr(double[] point, double[] ratios) {
        double sum = Dense.dot(line, ratios);
        Plane plane = new Plane(region, -Math.log(sum)).plus(2 * domain.blur);
        for (int j = 0; j < line.length; j++) {
            if (j != k) {
                double share = line[j] * ratios[j] / sum;
                plane.plus(j, -share, point[j]).plus(k, share, point[k]);
            }
        }
        return plane;
    }
}
