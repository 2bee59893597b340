package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.points.Climber;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.numerics.internal.Numerics;

/**
 * Finds good points: each link in turn maximizes its own rate, less the price of its power and of the harm that it
 * does. The other links' rates are convex in this link's power, so the linear price of that harm is a minorant, and the
 * objective never falls.
 *
 * <p>A link does not go beyond its cap. Held there, it answers interference with more power, so it passes on only its
 * own price of that power, as a share of its weight. That is no minorant, and the climb ends if the objective falls.
 */
public final class BestResponse implements Climber {
    private static final int SWEEPS = 200;
    /** With more links than this, a climb from each would cost more than most trees. */
    private static final int RESTART_LINKS = 32;

    /** With no more links than this, a sweep is too short to be worth reading the clock in. */
    private static final int FEW_LINKS = 16;

    private static final double STALL = 1e-9;

    /** A climb from a perturbed point ends when a sweep gains less than this share of the mean link's worth. */
    private static final double ROUGH_STALL = 3e-3;

    /** The iterated search polishes each new best point, so on a large network one polish need not get all the way. */
    private static final int POLISH_SWEEPS = 30;

    private final SinrKernel kernel;
    private final Additive objective;
    private final Incumbent incumbent;
    private final Budget budget;
    private final int sweeps;
    private final OwnRate own = new OwnRate();
    private final double[] x;
    private final double[] weights;
    private final double[] rates;
    private final int[] all;
    private double work;

    /** Creates the search. If it does not climb, it only offers the points that it is given. */
    public BestResponse(SinrKernel kernel, Additive objective, Incumbent incumbent, boolean climbs, Budget budget) {
        this.budget = budget;
        this.kernel = kernel;
        this.objective = objective;
        this.incumbent = incumbent;
        this.sweeps = climbs ? SWEEPS : 0;
        this.x = new double[kernel.links()];
        this.weights = new double[kernel.links()];
        this.rates = new double[kernel.links()];
        this.all = new int[kernel.links()];
        Arrays.setAll(all, k -> k);
    }

    /** Climbs from a point, and offers the incumbent what it reaches. */
    public void climb(double[] start) {
        ascend(start, all, sweeps, STALL);
    }

    @Override
    public double climb(double[] point, int[] links) {
        double value = ascend(point, links, sweeps, ROUGH_STALL / x.length);
        System.arraycopy(x, 0, point, 0, x.length);
        return value;
    }

    @Override
    public double polish(double[] point) {
        double top = Arrays.stream(point).max().orElseThrow();
        // Responses raise all powers together only slowly, as that gains little at a high SNR.
        double value = ascend(
                objective.powerIsFree() && top > 0
                        ? Arrays.stream(point).map(power -> power / top).toArray()
                        : point,
                all,
                Math.min(sweeps, POLISH_SWEEPS),
                STALL);
        System.arraycopy(x, 0, point, 0, x.length);
        return value;
    }

    @Override
    public double work() {
        return work;
    }

    private double ascend(double[] start, int[] links, int most, double stall) {
        for (int k = 0; k < x.length; k++) {
            x[k] = Numerics.clamp(start[k], objective.lowest[k], objective.highest(kernel, k));
            weights[k] = objective.weight(k, x[k]);
        }
        double value = evaluate();
        for (int sweep = 0; sweep < most && !budget.expired(); sweep++) {
            kernel.focus(x);
            work += (2.0 * x.length + 30) * links.length;
            for (int n = 0;
                    n < links.length && (x.length <= FEW_LINKS || n % FEW_LINKS > 0 || !budget.expired());
                    n++) {
                int j = links[n];
                respond(j, value);
            }
            double previous = value;
            value = evaluate();
            if (!(value - previous > stall * Math.abs(value))) {
                break;
            }
        }
        return value;
    }

    private void respond(int j, double value) {
        double price = kernel.respond(x, j, weights, own) + objective.price(j, value);
        double power = objective.peak(j, own, price, objective.lowest[j], objective.highest(kernel, j));
        double share = 1;
        double capped = own.powerFor(kernel.maxSinr(j));
        if (power > capped) {
            power = Math.max(capped, objective.lowest[j]);
            share = power > capped ? 0 : Numerics.clamp(price / objective.marginal(j, own, power), 0, 1);
        }
        if (power != x[j]) {
            kernel.move(x, j, power);
        }
        weights[j] = share * objective.weight(j, power);
    }

    private double evaluate() {
        work += (0.25 * x.length + 20) * x.length;
        kernel.rates(x, rates);
        double value = objective.value(x, rates);
        incumbent.offer(value, x);
        return value;
    }

    /** Climbs from each link alone at full power. Under strong interference, the best points have few links on. */
    public void climbFromEachLink() {
        for (int j = 0; j < x.length && x.length <= RESTART_LINKS && !budget.expired(); j++) {
            Arrays.fill(x, 0);
            x[j] = 1;
            climb(x);
        }
    }
}
