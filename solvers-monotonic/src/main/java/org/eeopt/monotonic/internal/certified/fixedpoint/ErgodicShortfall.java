package org.eeopt.monotonic.internal.certified.fixedpoint;

import java.util.Arrays;
import java.util.List;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * The shortfall z_k − R_k of a link whose rate is a mean over samples. The demand z is replaced by its tangent at the
 * start, which lies under it.
 *
 * <p><b>Why a segment's ends suffice.</b> A sample's disturbance I is concave, so along the segment it lies above its
 * chord. With the chord in its place, the rate log(I + x_k) − log I is a difference of the logarithms of two lines.
 * Such a function either rises and is concave, or falls and is convex. So it lies under the line from its first value
 * to the higher of its last value and its first tangent's. The mean of those lines is a line, as is the demand.
 *
 * <p>Each rate is concave in the link's own power, and falls in the others. So a link that fails, and whose rate rises
 * no faster than its demand, fails at every higher point.
 *
 * <p>A capped sample lies under both its uncapped rate and a constant. The one that is lower at the start stands for it
 * in all of the above.
 */
final class ErgodicShortfall extends Shortfall {
    private final List<SinrKernel> samples;
    private final double margin;
    private final double[][] disturbances;
    private final double[][] endDisturbances;
    private final double[][] sampleJacobian;
    private final double[] rates;

    /** The sum of the rates of the samples that are at their caps at the start. Their disturbances are made +∞. */
    private final double[] levelled;

    private final double[] needed;
    private final double[] neededSlopes;

    ErgodicShortfall(ScaledProblem problem) {
        super(problem);
        int links = problem.links();
        samples = problem.kernels();
        margin = problem.roundoff();
        disturbances = new double[samples.size()][links];
        endDisturbances = new double[samples.size()][links];
        sampleJacobian = new double[links][links];
        rates = new double[links];
        levelled = new double[links];
        needed = new double[links];
        neededSlopes = new double[links];
    }

    @Override
    boolean linearize(Demand demand, double[] x) {
        Arrays.fill(rates, 0);
        Arrays.fill(levelled, 0);
        Arrays.fill(slopes, 0);
        for (double[] row : jacobian) {
            Arrays.fill(row, 0);
        }
        for (int n = 0; n < samples.size(); n++) {
            samples.get(n).disturbance(x, disturbances[n], sampleJacobian);
            for (int k = 0; k < x.length; k++) {
                if (x[k] / disturbances[n][k] > samples.get(n).maxSinr(k)) {
                    levelled[k] += Math.log1p(samples.get(n).maxSinr(k));
                    disturbances[n][k] = Double.POSITIVE_INFINITY;
                }
                addSample(k, x[k], disturbances[n][k]);
            }
        }
        for (int k = 0; k < x.length; k++) {
            rates[k] += levelled[k] / samples.size();
            needed[k] = demand.rate(k, x[k]) * (1 - margin);
            active[k] = needed[k] > (mayRest(k, x[k]) ? rates[k] * (1 + 2 * margin) : 0);
            neededSlopes[k] = demand.slope(k, x[k]) * (1 - margin);
            slopes[k] -= neededSlopes[k];
            if (active[k] && (slopes[k] <= 0 || x[k] >= 1)) {
                return false;
            }
        }
        return true;
    }

    private void addSample(int k, double power, double disturbance) {
        if (disturbance < Double.POSITIVE_INFINITY) {
            double sinr = power / disturbance;
            double worth = 1 / (disturbance + power) / samples.size();
            rates[k] += Numerics.log1p(sinr) / samples.size();
            slopes[k] += worth * (1 + 4 * margin - sinr * sampleJacobian[k][k]);
            sampleJacobian[k][k] = 0;
            Dense.add(jacobian[k], worth * sinr, sampleJacobian[k]);
        }
    }

    @Override
    boolean within(int k, double accuracy) {
        return needed[k] - rates[k] <= Math.max(accuracy, 32 * margin) * needed[k];
    }

    @Override
    double atStart(int k) {
        return Math.max(0, needed[k] - rates[k] * (1 + 16 * margin));
    }

    @Override
    void aim(double[] end) {
        for (int n = 0; n < samples.size(); n++) {
            samples.get(n).disturbance(end, endDisturbances[n], null);
        }
    }

    @Override
    boolean failsThroughout(int k, double from, double to) {
        return needed[k] > rates[k] * (1 + 2 * margin) && lineGap(k, from, to, 2 * margin) > 0;
    }

    @Override
    double atEnd(int k, double from, double to) {
        return Math.max(0, lineGap(k, from, to, 4 * margin) + slopes[k] * (to - from));
    }

    /** Returns the demand less the line over the rate, at the segment's end, with each term raised by this share. */
    private double lineGap(int k, double from, double to, double raise) {
        double sum = levelled[k];
        for (int n = 0; n < samples.size(); n++) {
            double first = disturbances[n][k];
            if (first < Double.POSITIVE_INFINITY) {
                double last = endDisturbances[n][k];
                // The tangent rises by (to − from · last / first) / (first + from).
                double gain = to / (first + from);
                double loss = from / (first + from) * (last / first);
                double tangent = Numerics.log1p(from / first) + gain - loss + raise * (gain + loss);
                sum += Math.max(tangent, Numerics.log1p(to / last));
            }
        }
        return needed[k] + neededSlopes[k] * (to - from) - sum / samples.size() * (1 + raise);
    }
}
