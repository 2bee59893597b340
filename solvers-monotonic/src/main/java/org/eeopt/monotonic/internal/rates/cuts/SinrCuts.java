package org.eeopt.monotonic.internal.rates.cuts;

import java.util.Arrays;
import java.util.List;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.ScalarLink;
import org.eeopt.monotonic.internal.rates.SinrKernel;

/**
 * Cuts for the paper's SINR models, and for means over samples of them, since the mean of valid cuts is a valid cut.
 *
 * <p>A rate lies under its chord in the interference, and what is left is concave in the link's own power, so a tangent
 * stands for it. The first family anchors that chord at the least interference, with its least slope, as the priced
 * bound does. The second anchors it at the most, with its greatest slope. Both are tight at low SINR. The third is
 * {@link SinrKernel#differenceCut}, which is the tightest at high SINR.
 *
 * <p>A capped rate is the least of the uncapped one and a constant, so it lies under the cuts of either. The constant
 * of a single rate is in {@link #most}. In a mean, each sample takes whichever is lower at the point.
 */
public final class SinrCuts implements RateCuts {
    private static final int QUIET = 0;
    private static final int DIFFERENCE = 2;
    private static final double OWN_SHARE = 0.5;

    private final SinrKernel[] samples;
    private final ScalarLink[][] scalar;
    /** Each link's highest rate in each sample, which may be +∞. */
    private final double[][] ceilings;

    private final OwnRate own = new OwnRate();
    private final double roundoff;
    private final double[] scratch;
    private final int[] order;
    private double[] low;
    private double[] high;

    /** Creates the cuts for the mean of one or more kernels. */
    public SinrCuts(List<SinrKernel> kernels, double roundoff) {
        this.samples = kernels.toArray(SinrKernel[]::new);
        this.roundoff = roundoff;
        int links = samples[0].links();
        scalar = new ScalarLink[links][samples.length];
        for (ScalarLink[] row : scalar) {
            Arrays.setAll(row, n -> new ScalarLink(links));
        }
        ceilings = new double[links][];
        Arrays.setAll(
                ceilings,
                k -> kernels.stream()
                        .mapToDouble(sample -> Math.log1p(sample.maxSinr(k)))
                        .toArray());
        scratch = new double[links];
        order = new int[links];
        low = scratch;
        high = scratch;
    }

    @Override
    public double rate(int link, double[] x) {
        double sum = 0;
        for (SinrKernel sample : samples) {
            sum += sample.rate(link, x);
        }
        return sum / samples.length;
    }

    @Override
    public void enclose(double[] lower, double[] upper) {
        low = lower;
        high = upper;
        for (int k = 0; k < scalar.length; k++) {
            for (int n = 0; n < samples.length; n++) {
                samples[n].scalarize(k, low, high, scalar[k][n]);
            }
        }
    }

    @Override
    public double least(int link) {
        return rateWith(link, high, link, low[link]) * (1 - roundoff);
    }

    @Override
    public double most(int link) {
        double sum = 0;
        for (int n = 0; n < samples.length; n++) {
            scalar[link][n].describe(own, 0);
            sum += Math.min(own.rate(high[link]), ceilings[link][n]);
        }
        return sum / samples.length * (1 + roundoff);
    }

    @Override
    public double bend(int link) {
        double sum = 0;
        for (int n = 0; n < samples.length; n++) {
            scalar[link][n].describe(own, 0);
            sum += mayLevel(link, n) ? 0 : own.bend(high[link]);
        }
        return 0.99 * sum / samples.length;
    }

    /** Returns whether a sample's cut may be its constant: it is one of several, and can reach its cap on the box. */
    private boolean mayLevel(int link, int n) {
        ScalarLink sample = scalar[link][n];
        return samples.length > 1
                && sample.signal * high[link] > samples[n].maxSinr(link) * (sample.base + sample.self * high[link]);
    }

    /** Returns the height at x of the cut whose slopes are in the scratch space. */
    private double height(double constant, double[] x) {
        double height = constant;
        for (int i = 0; i < x.length; i++) {
            height += scratch[i] * (x[i] - low[i]);
        }
        return height;
    }

    /** Returns the power at which the link's own rate bends, or at which it doubles another link's disturbance. */
    @Override
    public double knee(int link) {
        double steepest = 0;
        for (int k = 0; k < scalar.length; k++) {
            double sum = 0;
            for (ScalarLink sample : scalar[k]) {
                sum += (k == link ? sample.signal + sample.self : sample.gains[link]) / sample.base;
            }
            steepest = Math.max(steepest, sum);
        }
        return samples.length / steepest;
    }

    @Override
    public int families() {
        return 3;
    }

    @Override
    public double cut(int family, int link, double[] x, double[] slopes) {
        if (family == DIFFERENCE) {
            Chain.through(x, low, high, order, scratch);
        }
        Arrays.fill(slopes, 0);
        double constant = 0;
        for (int n = 0; n < samples.length; n++) {
            double base = family == DIFFERENCE
                    ? samples[n].differenceCut(link, x, low, high, order, scratch)
                    : chord(scalar[link][n], link, x[link], family == QUIET);
            if (mayLevel(link, n) && height(base, x) > ceilings[link][n]) {
                constant += ceilings[link][n] + roundoff * ceilings[link][n];
                continue;
            }
            constant += base;
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] += (scratch[i] + roundoff * Math.abs(scratch[i])) / samples.length;
            }
        }
        return constant / samples.length * (1 + roundoff);
    }

    private double chord(ScalarLink sample, int link, double x, boolean quiet) {
        double anchor = quiet ? 0 : sample.spread;
        double slope = quiet ? sample.leastSlope(low[link], high[link]) : sample.greatestSlope(low[link], high[link]);
        for (int i = 0; i < scratch.length; i++) {
            scratch[i] = -slope * sample.gains[i];
        }
        sample.describe(own, anchor);
        scratch[link] = own.slope(x);
        return (own.rate(x) + slope * anchor) * (1 + roundoff) - scratch[link] * (x - low[link]) * (1 - roundoff);
    }

    /** Suspects each edge by how far it moves the rate. The own edge matters only together with the others. */
    @Override
    public void suspects(int link, double[] x, double[] shares) {
        double others = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = high[i] > low[i] ? Math.abs(rateWith(link, x, i, high[i]) - rateWith(link, x, i, low[i])) : 0;
            others += i == link ? 0 : shares[i];
        }
        shares[link] = OWN_SHARE * Math.min(shares[link], others) + 1e-3 * shares[link];
    }

    private double rateWith(int link, double[] x, int changed, double power) {
        System.arraycopy(x, 0, scratch, 0, x.length);
        scratch[changed] = power;
        return rate(link, scratch);
    }
}
