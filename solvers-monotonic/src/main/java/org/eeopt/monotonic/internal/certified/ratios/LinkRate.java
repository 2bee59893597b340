package org.eeopt.monotonic.internal.certified.ratios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.eeopt.numerics.internal.Numerics;

/**
 * Planes over one link's rate and over its logarithm, on a region. The rate is a mean over one or more {@link Sample}s.
 *
 * <p>A sample's rate is convex in its log-SINR, so it lies under its chord, which is tight at high SINR.
 *
 * <p>The logarithm of a sample's rate is concave in its log-SINR, so it lies under a plane a_n. With one sample that is
 * all. With several, let ā be the mean of the a_n, weighted by the samples' rates. Then Σ exp a_n = exp ā · Σ exp(a_n −
 * ā), and each exponential in the last sum lies under its chord. That is exact along any direction in which the
 * samples' rates keep their proportions, however long.
 */
final class LinkRate {
    private final Domain domain;
    private final Region region;
    private final int k;
    private final List<Sample> samples;
    private final double share;

    LinkRate(Domain domain, Region region, int k) {
        this.domain = domain;
        this.region = region;
        this.k = k;
        samples = domain.problem.kernels().stream()
                .filter(kernel -> kernel.alive(domain.link(k)))
                .map(kernel -> new Sample(domain, region, kernel, k))
                .toList();
        share = 1.0 / domain.problem.kernels().size();
    }

    /** Narrows the rate's interval to what the region's ratios allow, and returns whether anything is left. */
    boolean enclose() {
        double[] lowest = ratios(j -> -region.most(k, j));
        double[] highest = ratios(j -> region.most(j, k));
        double least = 0;
        double most = 0;
        for (Sample sample : samples) {
            sample.enclose(lowest, highest);
            least += share * Sample.rateAt(sample.least);
            most += share * Sample.rateAt(sample.most);
        }
        return region.narrow(region.rate(k), least * (1 - domain.blur), most * (1 + domain.blur));
    }

    /** Narrows the samples' ranges to what the rate's interval allows. */
    void confine() {
        double top = region.high(region.rate(k)) / share * (1 + domain.blur);
        double bottom = region.low(region.rate(k)) / share * (1 - domain.blur);
        for (Sample sample : samples) {
            sample.most = Math.min(sample.most, Sample.logSinrAt(top) + domain.blur);
            if (samples.size() == 1) {
                sample.least = Math.max(sample.least, Sample.logSinrAt(bottom) - domain.blur);
            }
        }
    }

    /** Returns the plane over the rate, and that over its logarithm, which are tightest at a point. */
    Cuts cut(double[] point) {
        double[] ratios = ratios(j -> point[j] - point[k]);
        Plane rate = new Plane(region, 0);
        List<Plane> logs = new ArrayList<>();
        for (Sample sample : samples) {
            Plane logSinr = sample.logSinr(point, ratios);
            rate.plus(share, logSinr.chord(Sample::rateAt, sample.least, sample.most));
            double touch = logSinr.at(point);
            double there = Sample.rateAt(touch);
            double slope = 1 / (1 + Math.exp(-touch)) / there;
            logs.add(new Plane(region, Math.log(share * there))
                    .plus(domain.blur)
                    .plus(slope, logSinr)
                    .plus(-slope * touch));
        }
        return new Cuts(rate, logs.size() == 1 ? logs.get(0) : overLogSum(logs, point));
    }

    record Cuts(Plane rate, Plane logRate) {}

    /** Returns tangents over the only sample's log-SINR, which is concave both in y and in the rate. */
    List<Plane> overLogSinr(double[] point) {
        int rate = region.rate(k);
        double touch = Math.max(point[rate], Plane.STEEPEST * region.high(rate));
        Plane byRate =
                new Plane(region, Sample.logSinrAt(touch)).plus(domain.blur).plus(rate, -1 / Math.expm1(-touch), touch);
        return List.of(samples.get(0).logSinr(point, ratios(j -> point[j] - point[k])), byRate);
    }

    private Plane overLogSum(List<Plane> logs, double[] point) {
        Plane mean = Plane.underLogSum(region, logs, point);
        Plane sum = new Plane(region, 0);
        for (Plane log : logs) {
            Plane rest = new Plane(region, 0).plus(1, log).plus(-1, mean);
            // Each plane depends on the differences y_j − y_k alone, up to rounding.
            double from = rest.at(point) - 2 * rest.error();
            double to = rest.at(point) + 2 * rest.error();
            for (int j = 0; j <= region.noise; j++) {
                double up = rest.slopes[j] * (region.most(j, k) - point[j] + point[k]);
                double down = rest.slopes[j] * (-region.most(k, j) - point[j] + point[k]);
                from += Math.min(up, down);
                to += Math.max(up, down);
            }
            sum.plus(1, rest.chord(Math::exp, from, to));
        }
        return sum.logarithm(Math.max(1, sum.at(point))).plus(1, mean);
    }

    /** Returns the rate at a point. */
    double at(double[] point) {
        return atRatios(ratios(j -> point[j] - point[k]));
    }

    /** Returns how far the rate's chord lies above it at a point, if narrowing the rate's interval would cure that. */
    double chordError(double rate) {
        Sample only = samples.get(0);
        double logSinr = Sample.logSinrAt(rate / share);
        if (samples.size() > 1 || !(logSinr > only.least && logSinr < only.most)) {
            return 0;
        }
        Plane chord = new Plane(region, logSinr).chord(Sample::rateAt, only.least, only.most);
        return share * chord.at(chord.slopes) - rate;
    }

    /** Returns, for each j, how far the interval of y_j − y_k moves the logarithm of the rate at a point. */
    double[] suspects(double[] point) {
        double[] shares = new double[region.noise + 1];
        for (int j = 0; j < shares.length; j++) {
            double[] ratios = ratios(i -> point[i] - point[k]);
            ratios[j] = Math.exp(-region.most(k, j));
            double best = atRatios(ratios);
            ratios[j] = Math.exp(region.most(j, k));
            double change = Math.log(best / atRatios(ratios));
            shares[j] = change > 0 ? Math.min(change, 1e3) : 0;
        }
        return shares;
    }

    private double atRatios(double[] ratios) {
        double sum = 0;
        for (Sample sample : samples) {
            sum += share * Numerics.log1p(1 / sample.inverse(ratios));
        }
        return sum;
    }

    private double[] ratios(IntToDoubleFunction logarithm) {
        double[] ratios = new double[region.noise + 1];
        Arrays.setAll(ratios, j -> Math.exp(logarithm.applyAsDouble(j)));
        return ratios;
    }
}
