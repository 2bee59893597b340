package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.Consumption;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;

/**
 * WSEE. Each efficiency e = R/C lies in some [e_l, e_u] on the box, and C in [C_l, C_u]. Expanding (e − e_l)(C − C_l) ≥
 * 0 and (e_u − e)(C_u − C) ≥ 0, with e C = R, gives McCormick's two rows:
 *
 * <pre>e C_l ≤ R − e_l (C − C_l),   e C_u ≤ R + e_u (C_u − C).</pre>
 *
 * <p>Both stay true when C is replaced by the line under it. {@link EfficiencyCut} adds tighter rows near a point.
 */
final class RatioSumGoal implements Goal {
    private final ScaledProblem problem;
    private final Consumption consumption;
    private final EfficiencyCut cut;
    private final double[] lowest;
    private final double[] highest;

    RatioSumGoal(ScaledProblem problem, RateCuts network) {
        this.problem = problem;
        this.consumption = problem.consumption();
        this.cut = new EfficiencyCut(network, consumption, problem.links());
        this.lowest = new double[problem.links()];
        this.highest = new double[problem.links()];
    }

    @Override
    public int ownVariables() {
        return lowest.length;
    }

    @Override
    public double open(BoxProgram master, double threshold) {
        double gain = 0;
        for (int k = 0; k < master.links; k++) {
            consumption.enclose(k, master.low[k], master.high[k]);
            lowest[k] = master.least[k] / consumption.at(k, master.high[k]) * (1 - master.roundoff);
            highest[k] = master.most[k] / consumption.at(k, master.low[k]) * (1 + master.roundoff);
            master.declare(k, 0, 0);
            master.program.variable(master.own(k), highest[k] - lowest[k], problem.weight(k));
            gain += problem.weight(k) * lowest[k];
        }
        master.program.start();
        for (int k = 0; k < master.links; k++) {
            row(master, k, lowest[k], consumption.at(k, master.low[k]));
            row(master, k, highest[k], consumption.at(k, master.high[k]));
        }
        return gain - threshold + master.roundoff * (gain + threshold);
    }

    /** Adds e · power ≤ R + efficiency · (power − C). */
    private void row(BoxProgram master, int k, double efficiency, double power) {
        master.program.term(master.own(k), power);
        master.program.term(master.rate(k), -1);
        master.program.term(k, efficiency * consumption.slope(k));
        double limit = master.least[k] + efficiency * (power - consumption.base(k)) - lowest[k] * power;
        master.program.atMost(limit + master.roundoff * (master.least[k] + efficiency * power), BoxProgram.UNTAGGED);
    }

    @Override
    public void refine(BoxProgram master, boolean atVertex) {
        for (int k = 0; k < master.links && cut.available(); k++) {
            double base = cut.at(master, k);
            if (!atVertex || base + master.rise(cut.slopes) < claimed(master, k)) {
                for (int i = 0; i < master.links; i++) {
                    master.program.term(i, -cut.slopes[i]);
                }
                master.program.term(master.own(k), 1);
                master.program.atMost(base - lowest[k], BoxProgram.UNTAGGED);
            }
        }
    }

    private double claimed(BoxProgram master, int k) {
        return lowest[k] + master.program.value(master.own(k));
    }

    @Override
    public void blame(BoxProgram master, double[] rates, double[] linkErrors, double[] blame) {
        for (int k = 0; k < master.links; k++) {
            double error =
                    problem.weight(k) * Math.max(0, claimed(master, k) - rates[k] / consumption.at(k, master.x[k]));
            linkErrors[k] = Math.max(linkErrors[k], error);
            blame[k] += OWN_SHARE * error;
        }
    }
}
