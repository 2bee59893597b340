package org.eeopt.monotonic.internal.paper.beams;

import java.util.Arrays;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.paper.RelaxedForm;
import org.eeopt.numerics.internal.Dense;

/**
 * A problem with a choice of beams in canonical form. The first K coordinates are what each rate r_k has above its
 * minimum. Each further one, y, caps a consumed power D at 1 / y:
 *
 * <pre>
 * sum rate    Σ w_k r_k          no y
 * GEE         y Σ r_k            D = Σ (μ_k p_k + Ψ_k)
 * WMEE        min w_k r_k y_k    D_k = μ_k p_k + Ψ_k
 * min-power   −1 / y             D = Σ p_k, and the rates stay at their minima
 * </pre>
 *
 * <p>S holds the points whose rates some beams reach within the caps and the limits on power. It is normal, since lower
 * rates and higher caps are met by the same beams. Any feasible beams and powers give a point of S with their own
 * value, and the beams behind a point of S are worth at least its objective. So the two optima are equal. An instance
 * serves one search.
 */
final class RateForm implements RelaxedForm {
    final BestPoint best;

    private final Objective objective;
    private final Formula formula;
    /** Whether the least of the terms counts, and not their sum. */
    private final boolean least;

    private final BeamRegion region;
    private final int links;
    private final double[] corner;
    /** The watts that a link's full power adds to D. */
    private final double[] slopes;
    /** Each D at zero power. */
    private final double[] idle;

    private final double[][] rows;
    private final double[] targets;
    private final Attainability attainability;
    private double level;

    RateForm(Problem problem, BeamRegion region, Budget budget) {
        this.objective = problem.objective();
        this.formula = Formula.of(problem);
        this.least = switch (formula.combination()) {
            case MINIMUM -> true;
            case SUM, RATIO_OF_SUMS -> false;
            case PRODUCT -> throw formula.uncovered();
        };
        this.region = region;
        this.links = problem.links();
        this.slopes = region.maxPower.clone();
        this.targets = new double[links];
        this.best = new BestPoint(problem, region);
        double[] circuit = new double[links];
        if (formula.isEfficiency()) {
            AffinePowerModel model = (AffinePowerModel) problem.powerModel();
            Arrays.setAll(slopes, k -> model.amplifierInefficiency(k) * region.maxPower[k]);
            Arrays.setAll(circuit, model::circuitPower);
        }
        if (formula.is(Formula.Term.EFFICIENCY, Combination.SUM)) {
            throw formula.uncovered();
        }
        this.idle = switch (formula.term()) {
            case RATE -> new double[0];
            case SINR -> throw formula.uncovered();
            case EFFICIENCY, POWER -> least ? circuit : new double[] {Dense.sum(circuit)};
        };
        this.corner = new double[links + idle.length];
        Arrays.setAll(corner, i -> i < links ? headroom(i) : Math.min(Double.MAX_VALUE, 1 / leastConsumed(i - links)));
        // WMEE's caps tighten the links' own rows. A cap on a total is one more row.
        this.rows = new double[region.rows.size() + (idle.length == 1 ? 1 : 0)][];
        Arrays.setAll(rows, j -> j < region.rows.size() ? region.rows.get(j).clone() : new double[links]);
        this.attainability = new Attainability(region.channels, rows, budget, best::offer);
    }

    @Override
    public double[] upperCorner() {
        return corner.clone();
    }

    @Override
    public int branches() {
        return formula.isMinimized() ? corner.length : links;
    }

    @Override
    public double attained() {
        return best.score();
    }

    @Override
    public double objective(double[] x) {
        if (formula.isMinimized()) {
            return x[links] == Double.MAX_VALUE ? 0 : (MARGIN - 1) / x[links];
        }
        double value = least ? Double.POSITIVE_INFINITY : 0;
        for (int k = 0; k < links; k++) {
            double term = objective.weight(k) * (region.minRate[k] + x[k]);
            value = least ? Math.min(value, idle.length == 0 ? term : term * x[links + k]) : value + term;
        }
        return Math.min(Double.MAX_VALUE, (1 + MARGIN) * (idle.length == 1 ? value * x[links] : value));
    }

    @Override
    public boolean inNormalSet(double[] x) {
        for (int k = 0; k < links; k++) {
            targets[k] = region.sinr(region.minRate[k] + x[k]);
            if (idle.length == 1) {
                rows[rows.length - 1][k] = slopes[k] / room(x, 0);
            } else if (idle.length > 1) {
                rows[k][k] = Math.max(1, slopes[k] / room(x, k));
            }
        }
        return !attainability.refutes(targets);
    }

    @Override
    public void require(double value) {
        level = value;
    }

    /**
     * WMEE's level test. A point below x that beats the level t has r_k ≥ t / (w_k y_k), and y_k ≥ t / (w_k r_k), with
     * the right-hand sides taken at x. So there is none if the corner that these give is outside S.
     */
    @Override
    public boolean inConormalSet(double[] x) {
        if (!formula.is(Formula.Term.EFFICIENCY, Combination.MINIMUM) || !(level > 0)) {
            return true;
        }
        if (objective(x) < level) {
            return false;
        }
        double[] lowest = new double[x.length];
        for (int k = 0; k < links; k++) {
            double product = level / objective.weight(k) * (1 - MARGIN);
            lowest[k] = Math.min(x[k], Math.max(0, product / x[links + k] - region.minRate[k]));
            lowest[links + k] = Math.min(x[links + k], product / (region.minRate[k] + x[k]));
        }
        return inNormalSet(lowest);
    }

    /** Returns the point of the box nearest to these rates, with the caps that give an efficiency a positive value. */
    double[] lift(double[] rates, double value) {
        double[] x = new double[corner.length];
        for (int k = 0; k < links; k++) {
            x[k] = Math.min(corner[k], Math.max(0, rates[k] - region.minRate[k]));
        }
        for (int cap = 0; cap < idle.length; cap++) {
            double rate = idle.length == 1 ? Dense.sum(rates) : objective.weight(cap) * rates[cap];
            x[links + cap] = Math.min(corner[links + cap], value / rate);
        }
        return x;
    }

    /** Returns the watts that a cap leaves above the idle consumption. The slack keeps that positive. */
    private double room(double[] x, int cap) {
        return (1 + BeamRegion.SLACK) / x[links + cap] - idle[cap];
    }

    private double headroom(int link) {
        double highest = region.bitsPerNat * Math.log1p(region.highestSinr(link)) * (1 + BeamRegion.SLACK);
        return formula.isMinimized() ? 0 : Math.max(0, highest - region.minRate[link]);
    }

    /** Returns a lower bound on a D. For min-power it is what the minimum rates need with no interference. */
    private double leastConsumed(int cap) {
        double sum = idle[cap];
        for (int k = 0; k < links && formula.isMinimized(); k++) {
            if (region.highestSinr(k) > 0) {
                sum += slopes[k] * Math.min(1, region.sinr(region.minRate[k]) / region.highestSinr(k));
            }
        }
        return sum;
    }
}
