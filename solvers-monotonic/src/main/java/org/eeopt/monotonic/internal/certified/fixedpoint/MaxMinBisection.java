package org.eeopt.monotonic.internal.certified.fixedpoint;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Incumbent;

/**
 * Maximizes a minimum without branching. A level t is reached where every link earns the rate or the SINR t C_k(x_k) /
 * w_k, with C_k its consumed power for WMEE, and otherwise 1. {@link LeastPoint} either finds such powers or proves
 * that there are none, so t can be bisected. Each level counts as one node.
 */
public final class MaxMinBisection {
    private final ScaledProblem problem;
    private final ScaledConstraints limits;
    private final RateCuts network;
    private final Score score;
    private final Incumbent incumbent;
    private final Budget budget;
    private final double[] rates;

    /** Prepares the bisection, for a convex power model and constraints that are closed under the minimum. */
    public MaxMinBisection(ScaledProblem problem, ScaledConstraints limits, Incumbent incumbent, Budget budget) {
        this.problem = problem;
        this.limits = limits;
        this.network = problem.rateCuts();
        this.score = new Score(problem);
        this.incumbent = incumbent;
        this.budget = budget;
        this.rates = new double[problem.links()];
    }

    /**
     * Runs until the levels meet or the budget ends, and returns a bound on the problem.
     *
     * @param least what {@link FloorMethod} found
     */
    public double run(double[] least) {
        double[] floor = least.clone();
        double[] x = new double[rates.length];
        Arrays.fill(x, 1);
        offer(floor);
        offer(x);

        double ceiling = withoutInterference();
        LeastPoint climber = new LeastPoint(problem, limits, budget);
        double undecided = 0;
        double floorLevel = 0;
        while (ceiling > incumbent.threshold() && budget.takeNode()) {
            incumbent.cap(ceiling);
            double from = Math.max(undecided, incumbent.value());
            double level = from > 0 ? Math.sqrt(from) * Math.sqrt(ceiling) : ceiling / 1024;
            if (!(level > from && level < ceiling)) {
                break;
            }
            if (level < floorLevel) {
                System.arraycopy(least, 0, floor, 0, floor.length);
                floorLevel = 0;
            }
            System.arraycopy(floor, 0, x, 0, x.length);
            // Only a climb that goes all the way meets the minimum rates.
            double accuracy = problem.hasOnlyBudgets() ? Math.min(1e-3, (ceiling / level - 1) / 16) : 0;
            LeastPoint.Outcome outcome = climber.climb(demand(level), x, accuracy);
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
        return ceiling;
    }

    /** Returns the score of each link's rate at full power alone, and of its consumption when silent: a bound. */
    private double withoutInterference() {
        double[] alone = new double[rates.length];
        for (int k = 0; k < rates.length; k++) {
            alone[k] = limits.ceiling(k);
            rates[k] = network.rate(k, alone);
            alone[k] = 0;
        }
        double least = score.of(alone, rates);
        return least + score.noise(least);
    }

    private Demand demand(double level) {
        return new Demand() {
            @Override
            public double rate(int link, double x) {
                double earned = level / problem.weight(link) * problem.consumed(link, x);
                return Math.max(limits.minRate(link), problem.formula().nats(earned));
            }

            @Override
            public double slope(int link, double x) {
                return rate(link, x) > limits.minRate(link) ? level / problem.weight(link) * problem.cost(link, x) : 0;
            }
        };
    }

    private void offer(double[] x) {
        if (problem.hasKernel()) {
            problem.kernel().rates(x, rates);
        } else {
            Arrays.setAll(rates, k -> network.rate(k, x));
        }
        double value = score.of(x, rates);
        if (value > incumbent.value() && problem.admits(x)) {
            incumbent.offer(value, x);
        }
    }
}
