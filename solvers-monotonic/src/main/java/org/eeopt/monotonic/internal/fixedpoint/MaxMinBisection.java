package org.eeopt.monotonic.internal.fixedpoint;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.ScaledProblem;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.tree.Incumbent;

/**
 * Maximizes WMEE without branching. A level t is reached where every link has the rate t C_k(x_k) / w_k, with C_k its
 * consumed power. {@link LeastPoint} either finds such powers or proves that there are none, so t can be bisected. Each
 * level counts as one node.
 */
public final class MaxMinBisection {
    private final ScaledProblem problem;
    private final SinrKernel kernel;
    private final Incumbent incumbent;
    private final Budget budget;
    private final double[] rates;

    /** Prepares the bisection. */
    public MaxMinBisection(ScaledProblem problem, SinrKernel kernel, Incumbent incumbent, Budget budget) {
        this.problem = problem;
        this.kernel = kernel;
        this.incumbent = incumbent;
        this.budget = budget;
        this.rates = new double[kernel.links()];
    }

    /** Runs until the levels meet or the budget ends. Then {@link Incumbent#bound()} bounds the problem. */
    public void run() {
        double[] floor = new double[rates.length];
        double[] x = new double[rates.length];
        Arrays.fill(x, 1);
        offer(floor);
        offer(x);
        double ceiling = withoutInterference();
        LeastPoint climber = new LeastPoint(kernel, budget);
        double undecided = 0;
        double floorLevel = 0;
        while (ceiling > incumbent.threshold() && budget.takeNode()) {
            double from = Math.max(undecided, incumbent.value());
            double level = from > 0 ? Math.sqrt(from) * Math.sqrt(ceiling) : ceiling / 1024;
            if (!(level > from && level < ceiling)) {
                break;
            }
            if (level < floorLevel) {
                Arrays.fill(floor, 0);
                floorLevel = 0;
            }
            System.arraycopy(floor, 0, x, 0, x.length);
            LeastPoint.Outcome outcome = climber.climb(demand(level), x, Math.min(1e-3, (ceiling / level - 1) / 16));
            offer(x);
            if (outcome == LeastPoint.Outcome.EMPTY) {
                ceiling = level;
            } else {
                if (incumbent.value() <= from) {
                    // A level that brought neither a proof nor a better point moves the next trial up, never the bound.
                    undecided = level;
                }
                floorLevel = level;
                System.arraycopy(x, 0, floor, 0, x.length);
            }
        }
        incumbent.concede(ceiling);
    }

    /** Returns min w_k R_k(Pmax_k) / Ψ_k with the other links silent, which bounds the optimum. */
    private double withoutInterference() {
        double least = Double.POSITIVE_INFINITY;
        double[] silence = new double[rates.length];
        OwnRate own = new OwnRate();
        kernel.focus(silence);
        for (int k = 0; k < rates.length; k++) {
            kernel.respond(silence, k, silence, own);
            least = Math.min(least, problem.weight(k) * own.rate(1) / problem.consumed(k, 0));
        }
        return least * (1 + kernel.roundoff());
    }

    private Demand demand(double level) {
        return new Demand() {
            @Override
            public double rate(int link, double x) {
                return level / problem.weight(link) * problem.consumed(link, x);
            }

            @Override
            public double slope(int link, double x) {
                return level / problem.weight(link) * problem.cost(link);
            }
        };
    }

    private void offer(double[] x) {
        kernel.rates(x, rates);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < x.length; k++) {
            least = Math.min(least, problem.weight(k) * rates[k] / problem.consumed(k, x[k]));
        }
        incumbent.offer(least, x);
    }
}
