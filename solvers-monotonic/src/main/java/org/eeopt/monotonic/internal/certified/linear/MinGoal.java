package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.Consumption;
import org.eeopt.numerics.internal.linear.LinearProgram;

/**
 * WMEE, with the rows w_k R_k − θ C_k ≥ t C_k(low). Since C_k ≥ C_k(low), the greatest such t is at least WMEE − θ
 * where that is positive. Points with a negative t are of no interest, so t ranges from zero, and it is the surplus.
 *
 * <p>The least rate has C_k = 1. The least SINR is θ + t only if each R_k is at least log(1 + (θ + t)/w_k). That is
 * concave in t, so its rows take the chord over t's range.
 *
 * <p>Under a minimum sum rate, t is fixed at zero and the surplus is the sum rate's excess. That asks only whether the
 * level θ can be reached, and gives no bound on the objective. {@link MaxMinTrials} chooses the levels.
 */
final class MinGoal implements Goal {
    private final ScaledProblem problem;
    private final Consumption consumption;
    private final double minSumRate;
    private double price;

    MinGoal(ScaledProblem problem, double minSumRate) {
        this.problem = problem;
        this.consumption = problem.consumption();
        this.minSumRate = minSumRate;
    }

    @Override
    public int ownVariables() {
        return 1;
    }

    @Override
    public boolean demand(BoxProgram master, double threshold, double slack) {
        for (int k = 0; k < master.links && threshold > 0; k++) {
            double rate = problem.formula().nats(threshold * consumption.at(k, master.low[k]) / problem.weight(k));
            master.needed[k] = Math.max(master.needed[k], rate * (1 - master.roundoff));
        }
        return threshold > 0;
    }

    @Override
    public double open(BoxProgram master, double threshold) {
        price = Math.max(0, threshold);
        double highest = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int k = 0; k < master.links; k++) {
            consumption.enclose(k, master.low[k], master.high[k]);
            master.declare(k, 0, minSumRate > 0 ? problem.prelog(k) : 0);
            double earned = problem.formula().earned(master.most[k]);
            highest = Math.min(highest, problem.weight(k) * earned / consumption.base(k));
            sum += problem.prelog(k) * master.least[k];
        }
        LinearProgram program = master.program;
        double range = minSumRate > 0 ? 0 : Math.max(0, highest * (1 + master.roundoff) - price);
        program.variable(master.own(0), range, 1);
        program.start();
        for (int k = 0; k < master.links; k++) {
            if (problem.formula().isOfSinrs()) {
                sinrRow(master, k, range);
            } else {
                rateRow(master, k);
            }
        }
        return minSumRate > 0 ? sum * (1 + master.roundoff) - minSumRate * (1 - master.roundoff) : 0;
    }

    private void rateRow(BoxProgram master, int k) {
        double gain = problem.weight(k) * master.least[k];
        double loss = price * consumption.base(k);
        master.program.term(master.own(0), consumption.base(k));
        master.program.term(master.rate(k), -problem.weight(k));
        master.program.term(k, price * consumption.slope(k));
        master.program.atMost(gain - loss + master.roundoff * (gain + loss), master.own(k));
    }

    /** A link without weight needs no row, since it leaves t no range, and no box beats a θ that is not negative. */
    private void sinrRow(BoxProgram master, int k, double range) {
        double weight = problem.weight(k);
        if (weight > 0) {
            double needed = Math.log1p(price / weight);
            double slope = range > 0 ? Math.log1p(range / (weight + price)) / range : 0;
            master.program.term(master.own(0), slope * (1 - master.roundoff));
            master.program.term(master.rate(k), -1);
            master.program.atMost(
                    master.least[k] - needed + master.roundoff * (master.least[k] + needed), master.own(k));
        }
    }

    @Override
    public double bound(double threshold, double surplus) {
        return minSumRate > 0 ? Double.POSITIVE_INFINITY : threshold + surplus;
    }

    @Override
    public void blame(BoxProgram master, double[] rates, double[] linkErrors, double[] blame) {
        for (int k = 0; k < master.links; k++) {
            double error = consumption.error(k, master.low[k], master.x[k]);
            blame[k] += master.program.multiplier(master.own(k)) * price * error;
        }
    }
}
