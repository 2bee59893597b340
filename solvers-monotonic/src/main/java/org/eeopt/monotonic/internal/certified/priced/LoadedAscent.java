package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.points.Climber;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.search.Incumbent;

/**
 * Finds good points under {@link Loads}, where one link alone can seldom gain. All links answer the present prices at
 * once, with {@link Multipliers} for the loads. The answer is feasible and lies uphill, so a short enough step towards
 * it gains.
 */
final class LoadedAscent implements Climber {
    private static final int STEPS = 100;
    private static final double SHORTEST = 1e-3;
    private static final double STALL = 1e-9;

    /** A climb from a perturbed point ends when a step gains less than this share of the mean link's worth. */
    private static final double ROUGH_STALL = 1e-3;

    /** With more links than this, a climb from each would cost more than most trees. */
    private static final int RESTART_LINKS = 32;

    private final SinrKernel kernel;
    private final Additive objective;
    private final Loads loads;
    private final Incumbent incumbent;
    private final Budget budget;
    private final int steps;
    private final Multipliers multipliers;
    private final OwnRate[] own;
    private final double[] low;
    private final double[] high;
    private final double[] x;
    private final double[] trial;
    private final double[] answer;
    private final double[] weights;
    private final double[] prices;
    private final double[] rates;
    private double work;

    /** Creates the search. If it does not climb, it only offers the points that it is given, made feasible. */
    LoadedAscent(
            SinrKernel kernel, Additive objective, Loads loads, Incumbent incumbent, boolean climbs, Budget budget) {
        this.kernel = kernel;
        this.objective = objective;
        this.loads = loads;
        this.incumbent = incumbent;
        this.budget = budget;
        steps = climbs ? STEPS : 0;
        int links = loads.links;
        own = Stream.generate(OwnRate::new).limit(links).toArray(OwnRate[]::new);
        low = Arrays.copyOf(loads.lowest, links + loads.count);
        high = Arrays.copyOf(loads.ceilings, low.length);
        Arrays.fill(high, links, high.length, 1);
        x = new double[links];
        trial = new double[links];
        answer = new double[links];
        weights = new double[links];
        prices = new double[links];
        rates = new double[links];
        multipliers = new Multipliers(loads, objective, own, answer, STALL);
    }

    /** Makes a point feasible, and climbs from there if it is worth more than a level. */
    void climb(double[] start, double level) {
        ascend(start, level, STALL);
    }

    @Override
    public double climb(double[] point, int[] links) {
        return inPlace(point, ROUGH_STALL / x.length);
    }

    @Override
    public double polish(double[] point) {
        return inPlace(point, STALL);
    }

    @Override
    public double work() {
        return work;
    }

    private double inPlace(double[] point, double stall) {
        double value = ascend(point, Double.NEGATIVE_INFINITY, stall);
        System.arraycopy(x, 0, point, 0, x.length);
        return value;
    }

    private double ascend(double[] start, double level, double stall) {
        System.arraycopy(start, 0, x, 0, x.length);
        double value = evaluate(x);
        double length = 1;
        for (int step = 0; step < steps && value > level && !budget.expired(); step++) {
            respond(value);
            double reached = moved(length);
            while (!(reached > value) && length > SHORTEST) {
                length /= 2;
                reached = moved(length);
            }
            if (!(reached - value > stall * Math.abs(reached))) {
                break;
            }
            System.arraycopy(trial, 0, x, 0, x.length);
            value = reached;
            length = Math.min(1, 2 * length);
        }
        return value;
    }

    /** Climbs from each link alone. */
    void climbFromEachLink() {
        for (int j = 0; j < x.length && x.length <= RESTART_LINKS && !budget.expired(); j++) {
            Arrays.fill(trial, 0);
            trial[j] = 1;
            climb(trial, Double.NEGATIVE_INFINITY);
        }
    }

    private void respond(double value) {
        Arrays.setAll(weights, k -> objective.weight(k, x[k]));
        work += (2.0 * x.length + 100) * x.length;
        kernel.focus(x);
        for (int j = 0; j < x.length; j++) {
            prices[j] = kernel.respond(x, j, weights, own[j]) + objective.price(j, value);
        }
        loads.measure(low, high);
        multipliers.solve(low, high, prices);
    }

    private double moved(double length) {
        for (int j = 0; j < x.length; j++) {
            trial[j] = (1 - length) * x[j] + length * answer[j];
        }
        return evaluate(trial);
    }

    private double evaluate(double[] point) {
        work += (0.25 * x.length + 20) * x.length;
        loads.lower(point);
        if (objective.powerIsFree()) {
            loads.raise(point);
        }
        kernel.rates(point, rates);
        double value = objective.value(point, rates);
        incumbent.offer(value, point);
        return value;
    }
}
