package org.eeopt.monotonic.internal.priced;

import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.tree.Incumbent;

/**
 * Finds good points: each link in turn maximizes its own rate, less the price of its power and of the harm that it
 * does. The other links' rates are convex in this link's power, so the linear price of that harm is a minorant, and the
 * objective never falls.
 */
final class BestResponse {
    private static final int SWEEPS = 200;
    private static final double STALL = 1e-9;

    private final SinrKernel kernel;
    private final Tradeoff objective;
    private final Incumbent incumbent;
    private final OwnRate own = new OwnRate();
    private final double[] x;
    private final double[] rates;

    BestResponse(SinrKernel kernel, Tradeoff objective, Incumbent incumbent) {
        this.kernel = kernel;
        this.objective = objective;
        this.incumbent = incumbent;
        this.x = new double[kernel.links()];
        this.rates = new double[kernel.links()];
    }

    /** Climbs from a point, and offers the incumbent what it reaches. */
    void climb(double[] start) {
        System.arraycopy(start, 0, x, 0, x.length);
        double value = evaluate();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double price = objective.price(value);
            kernel.focus(x);
            for (int j = 0; j < x.length; j++) {
                double harm = kernel.respond(x, j, objective.weights, own);
                double power = own.maximizer(objective.weights[j], harm + price * objective.costs[j], 0, 1);
                if (power != x[j]) {
                    kernel.move(x, j, power);
                }
            }
            double previous = value;
            value = evaluate();
            if (!(value - previous > STALL * Math.abs(value))) {
                break;
            }
        }
    }

    private double evaluate() {
        kernel.rates(x, rates);
        double value = objective.value(x, rates);
        incumbent.offer(value, x);
        return value;
    }
}
