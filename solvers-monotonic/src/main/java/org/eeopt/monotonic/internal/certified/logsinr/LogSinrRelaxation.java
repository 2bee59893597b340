package org.eeopt.monotonic.internal.certified.logsinr;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.certified.concave.Coupling;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * The log-SINR bound on N/D, where N = Σ w_k R_k, and D is the consumed power for GEE and 1 for the sum rate. A node is
 * a {@link SinrBox} over the links that have a weight and can have a rate. The others can only do harm.
 *
 * <p><b>Bound.</b> A point beats θ where its surplus N − θD is positive. R_k is convex in s_k = log SINR_k, so for any
 * slope t_k ≥ 0, w_k R_k − t_k s_k is largest at an end of the link's interval. What is left of the surplus, Σ t_k s_k
 * − θD, is concave in y = log x. So it lies under its tangent plane at any point, and that plane is maximized between
 * the box's floor and full power. The slopes start as those of the chords, and {@link PowerIteration} finds the point.
 *
 * <p><b>Silence.</b> An interval that reaches a SINR of zero has t_k = 0. The link is then credited with the rate at
 * its upper end and taken as silent, which overstates the surplus at any power, zero included.
 *
 * <p><b>Shrinking.</b> Let U bound the surplus, and let w_k R_k − t_k s_k be lower by δ at one end than at the other.
 * It lies under its chord, so only the share U/δ of the interval next to the better end can have a surplus.
 *
 * <p><b>Branching.</b> The interval whose chord errs most is split. The error is that at the point, plus an estimate of
 * the largest.
 *
 * <p><b>Rounding.</b> Each slope of the plane is widened, and the sum raised, by the kernel's roundoff on their terms.
 */
public final class LogSinrRelaxation implements Relaxation {
    /** Splitting cannot remove the residual, so the rare box that needs many sweeps gets them. */
    private static final int ROUNDS = 500;
    /** Sweeps stop once the tangent's residual is below this share of the bound on the surplus. */
    private static final double SETTLED = 0.5;
    /** Slopes are changed only if that promises to remove this share of it. */
    private static final double WORTH_STEERING = 0.5;
    /** The share of its rate at which an interval that reaches zero is split. */
    private static final double QUIET = 0.15;
    /** No interval is split below this SINR, so that no power underflows. */
    private static final double FAINTEST = 1e-200;

    private final Coupling coupling;
    private final Incumbent incumbent;
    private final SinrBox box;
    private final PowerIteration balance;
    private final int size;
    private final double roundoff;
    private final double[] weights;
    private final double[] costs;
    private final double fixedCost;
    private final double[] lowGains;
    private final double[] highGains;
    private final double[] widths;
    private final double[] chords;
    private final double[] slopes;
    private final double[] sinr;
    private final double[] charges;
    private final double[] errors;
    private double residual;
    private double margin;

    /** Creates the relaxation of a problem that {@link LogSinrMethod} covers. */
    public LogSinrRelaxation(ScaledProblem problem, Incumbent incumbent) {
        this.incumbent = incumbent;
        coupling = new Coupling(problem.kernel(), k -> problem.weight(k) > 0);
        size = coupling.size();
        roundoff = 2 * problem.roundoff();
        boolean ratio = !problem.isSumRate();
        int[] links = IntStream.range(0, size).map(coupling::link).toArray();
        weights = Arrays.stream(links).mapToDouble(problem::weight).toArray();
        costs = Arrays.stream(links)
                .mapToDouble(k -> ratio ? problem.cost(k, 0) : 0)
                .toArray();
        fixedCost = ratio ? problem.idlePower() : 1;
        box = new SinrBox(coupling, roundoff);
        balance = new PowerIteration(coupling, costs);
        lowGains = new double[size];
        highGains = new double[size];
        widths = new double[size];
        chords = new double[size];
        slopes = new double[size];
        sinr = new double[size];
        charges = new double[size];
        errors = new double[size];
    }

    @Override
    public double[] root() {
        incumbent.offer(0, coupling.expand(new double[size]));
        double[] node = new double[Math.max(1, SinrBox.FIELDS * size)];
        Arrays.fill(node, size, 2 * size, Double.POSITIVE_INFINITY);
        return node;
    }

    @Override
    public double examine(double[] node) {
        box.load(node);
        if (!box.tighten()) {
            return CLOSED;
        }
        fitChords();
        double threshold = Math.max(0, incumbent.threshold());
        double surplus = settle(threshold);
        if (surplus <= 0) {
            return CLOSED;
        }
        // Under the chords' own slopes, this point falls short of the bound only by their errors and the residual.
        assess();
        double least = surplus;
        if (steer(surplus)) {
            surplus = settle(threshold);
            if (surplus <= 0) {
                return CLOSED;
            }
            if (surplus < least) {
                least = surplus;
                assess();
            }
        }
        double bound = (threshold + least / cost(box.floor)) * (1 + roundoff);
        if (surplus <= 2 * margin) {
            incumbent.concede(bound);
            return CLOSED;
        }
        shrink(surplus);
        box.store(node);
        return bound;
    }

    /** Moves the point towards the maximizer for the present slopes, and returns the bound on the surplus. */
    private double settle(double threshold) {
        for (int round = 1; ; round++) {
            // A sweep takes no logarithm, so it costs less than the test that follows.
            balance.sweep(box, slopes, threshold);
            balance.sweep(box, slopes, threshold);
            double surplus = surplus(threshold);
            if (surplus <= 0 || residual <= SETTLED * surplus || round == ROUNDS) {
                return surplus;
            }
            balance.rescale(box, slopes, threshold);
        }
    }

    /**
     * Changes the slopes of the links whose SINRs have left their intervals, which then act as multipliers. Returns
     * false if that promises too little.
     */
    private boolean steer(double surplus) {
        double promise = 0;
        for (int k = 0; k < size; k++) {
            double inside = Numerics.clamp(sinr[k], box.low[k], box.high[k]);
            if (inside != sinr[k]) {
                double ratio = inside / sinr[k];
                promise += slopes[k] * (ratio + 1 / ratio - 2);
            }
        }
        if (promise <= WORTH_STEERING * surplus) {
            return false;
        }
        for (int k = 0; k < size; k++) {
            if (box.low[k] > 0) {
                slopes[k] *= Numerics.clamp(sinr[k], box.low[k], box.high[k]) / sinr[k];
            }
        }
        return true;
    }

    private double cost(double[] x) {
        return fixedCost + Dense.dot(costs, x);
    }

    private void fitChords() {
        for (int k = 0; k < size; k++) {
            lowGains[k] = weights[k] * Numerics.log1p(box.low[k]);
            highGains[k] = weights[k] * Numerics.log1p(box.high[k]);
            widths[k] = Math.log(box.high[k] / box.low[k]);
            chords[k] = widths[k] > 1e-6
                    ? (highGains[k] - lowGains[k]) / widths[k]
                    : weights[k] * box.low[k] / (1 + box.low[k]);
            box.x[k] = Math.max(box.x[k], box.floor[k]);
            slopes[k] = chords[k];
        }
    }

    /** Returns the bound on the surplus from the present slopes and point. */
    private double surplus(double threshold) {
        double[] x = box.x;
        Arrays.setAll(charges, j -> threshold * costs[j]);
        double sum = -threshold * cost(x);
        double magnitude = -sum;
        residual = 0;
        for (int k = 0; k < size; k++) {
            magnitude += highGains[k];
            if (box.low[k] == 0) {
                sinr[k] = 0;
                sum += highGains[k];
                continue;
            }
            double disturbance = coupling.disturbance(k, x);
            double pressure = slopes[k] / disturbance;
            double[] gains = coupling.gains(k);
            for (int j = 0; j < size; j++) {
                charges[j] += pressure * gains[j];
            }
            sinr[k] = x[k] / disturbance;
            double above = Math.log(sinr[k] / box.low[k]);
            double line = Math.max(lowGains[k], highGains[k] - slopes[k] * widths[k]) + slopes[k] * above;
            sum += line;
            magnitude += slopes[k] * (1 + Math.abs(above) + widths[k]);
        }
        for (int j = 0; j < size; j++) {
            if (box.low[j] > 0) {
                double slope = slopes[j] - charges[j] * x[j];
                double blur = roundoff * (slopes[j] + charges[j] * x[j]);
                double up = slope + blur > 0 ? (slope + blur) * -Math.log(x[j]) : 0;
                double down = slope < blur ? (blur - slope) * Math.log(x[j] / box.floor[j]) : 0;
                double rise = Math.max(up, down);
                sum += rise;
                magnitude += rise + charges[j] * x[j];
                residual += rise;
            }
        }
        margin = roundoff * magnitude;
        return sum + margin;
    }

    /** Offers the present point, and finds each chord's error there. */
    private void assess() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += weights[k] * Numerics.log1p(sinr[k]);
            if (box.low[k] == 0) {
                errors[k] = highGains[k];
            } else {
                double inside = Numerics.clamp(sinr[k], box.low[k], box.high[k]);
                double here =
                        lowGains[k] + chords[k] * Math.log(inside / box.low[k]) - weights[k] * Numerics.log1p(inside);
                double middle = Math.sqrt(box.low[k]) * Math.sqrt(box.high[k]);
                double worst = weights[k] * middle / ((1 + middle) * (1 + middle)) * widths[k] * widths[k] / 8;
                errors[k] = here + worst;
            }
        }
        double value = sum / cost(box.x);
        if (value > incumbent.value()) {
            incumbent.offer(value, coupling.expand(box.x));
        }
    }

    private void shrink(double surplus) {
        for (int k = 0; k < size; k++) {
            if (box.low[k] == 0) {
                continue;
            }
            double lead = highGains[k] - lowGains[k] - slopes[k] * widths[k];
            double kept = (surplus + margin) / (Math.abs(lead) - margin);
            if (kept > 0 && kept < 1) {
                double factor = Math.exp(kept * widths[k]) * (1 + roundoff * (1 + widths[k]));
                if (lead > 0) {
                    box.low[k] = Math.max(box.low[k], box.high[k] / factor);
                } else {
                    box.high[k] = Math.min(box.high[k], box.low[k] * factor);
                }
            }
        }
    }

    @Override
    public boolean split(double[] first, double[] second) {
        int chosen = -1;
        double at = 0;
        for (int k = 0; k < size; k++) {
            if (chosen < 0 || errors[k] > errors[chosen]) {
                double middle = box.low[k] == 0
                        ? Math.expm1(QUIET * Numerics.log1p(box.high[k]))
                        : Math.sqrt(box.low[k]) * Math.sqrt(box.high[k]);
                if (middle > Math.max(box.low[k], FAINTEST) && middle < box.high[k]) {
                    chosen = k;
                    at = middle;
                }
            }
        }
        if (chosen < 0) {
            return false;
        }
        Relaxation.cut(first, second, chosen, size, at, box.low[chosen] == 0 ? at : sinr[chosen]);
        return true;
    }
}
