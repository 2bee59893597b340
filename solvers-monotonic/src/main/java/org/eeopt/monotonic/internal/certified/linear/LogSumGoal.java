package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.core.internal.Formula;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.Consumption;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.numerics.internal.Numerics;

/**
 * WPEE, as Σ w_k z_k with z_k = log(R_k/C_k). A logarithm lies under its tangents, and with C_k replaced by the line
 * under it, −log C_k is convex and lies under its chord. That gives one kind of row. The tangent of the logarithm of an
 * {@link EfficiencyCut} gives another.
 *
 * <p>The product of the rates has C_k = 1. That of the SINRs has z_k = log(exp R_k − 1), which is concave in R_k too,
 * and lies under its tangents. Only the first kind of row is used for these two.
 *
 * <p>A rate may be zero, but z_k needs a finite range. Tangents are taken only above e⁻³⁰ times the highest value, so
 * all rows lie above a floor, and the larger of z_k and that floor satisfies them.
 */
final class LogSumGoal implements Goal {
    private static final double DEPTH = 30;

    private final ScaledProblem problem;
    private final Formula formula;
    private final Consumption consumption;
    private final EfficiencyCut efficiency;
    private final double[] floors;
    private final double[] chords;

    LogSumGoal(ScaledProblem problem, RateCuts network) {
        this.problem = problem;
        this.formula = problem.formula();
        this.consumption = problem.consumption();
        this.efficiency = new EfficiencyCut(network, consumption, problem.links());
        this.floors = new double[problem.links()];
        this.chords = new double[problem.links()];
    }

    @Override
    public int ownVariables() {
        return floors.length;
    }

    @Override
    public double open(BoxProgram master, double threshold) {
        double constant = -threshold + master.roundoff * Math.abs(threshold);
        for (int k = 0; k < master.links; k++) {
            double weight = problem.weight(k);
            consumption.enclose(k, master.low[k], master.high[k]);
            chords[k] = Numerics.chord(consumption.slope(k) / consumption.base(k), master.high[k] - master.low[k])
                    * (1 - master.roundoff);
            master.declare(k, 0, 0);
            double most = Math.max(master.most[k], Double.MIN_NORMAL);
            double top = Math.log(formula.earned(most) / consumption.base(k));
            double lowest = Math.max(master.least[k], most * Math.exp(-DEPTH - 2));
            floors[k] = Math.log(formula.earned(lowest) / consumption.at(k, master.high[k]));
            double error = master.roundoff * (2 + Math.abs(floors[k]) + Math.abs(top));
            master.program.variable(master.own(k), weight > 0 ? Math.max(0, top - floors[k]) : 0, weight);
            constant += weight > 0 ? weight * (floors[k] + error) : 0;
        }
        master.program.start();
        for (int k = 0; k < master.links; k++) {
            rateRow(master, k, 0.5 * (master.least[k] + master.most[k]));
        }
        return constant;
    }

    @Override
    public void refine(BoxProgram master, boolean atVertex) {
        for (int k = 0; k < master.links; k++) {
            // Where the rate is near zero, the tangent that cuts deepest is the one near what z claims.
            double least = atVertex ? Math.exp(floors[k] + master.program.value(master.own(k)) - 2) : 0;
            if (atVertex) {
                rateRow(master, k, Math.max(master.rates[k], formula.nats(least * consumption.base(k))));
            }
            if (formula.isEfficiency() && efficiency.available() && problem.weight(k) > 0) {
                efficiencyRow(master, k, least);
            }
        }
    }

    private void rateRow(BoxProgram master, int k, double rate) {
        double touch = Math.max(rate, master.most[k] * Math.exp(-DEPTH));
        if (problem.weight(k) > 0 && touch > 0) {
            // The tangent's slope is 1 / run.
            double run = formula.isOfSinrs() ? -Math.expm1(-touch) : touch;
            master.program.term(master.rate(k), -1 / run);
            master.program.term(k, chords[k]);
            close(master, k, Math.log(formula.earned(touch) / consumption.base(k)), master.least[k] / run, touch / run);
        }
    }

    private void efficiencyRow(BoxProgram master, int k, double least) {
        double base = efficiency.at(master, k);
        double there = base + master.rise(efficiency.slopes);
        double touch = Math.max(Math.max(there, least), master.most[k] / consumption.base(k) * Math.exp(-DEPTH));
        if (touch > 0) {
            for (int i = 0; i < master.links; i++) {
                master.program.term(i, -efficiency.slopes[i] / touch);
            }
            close(master, k, Math.log(touch), base / touch, 1);
        }
    }

    /** Ends the row z ≤ logarithm + (share − touched) + the terms given. */
    private void close(BoxProgram master, int k, double logarithm, double share, double touched) {
        master.program.term(master.own(k), 1);
        double error = master.roundoff * (1 + touched + Math.abs(floors[k]) + Math.abs(logarithm) + Math.abs(share));
        master.program.atMost(logarithm - floors[k] + (share - touched) + error, master.own(k));
    }

    @Override
    public void blame(BoxProgram master, double[] rates, double[] linkErrors, double[] blame) {
        for (int k = 0; k < master.links; k++) {
            double claimed = floors[k] + master.program.value(master.own(k));
            double error = Math.min(3, claimed - Math.log(formula.earned(rates[k]) / consumption.at(k, master.x[k])));
            linkErrors[k] = Math.max(linkErrors[k], problem.weight(k) * error);
            blame[k] += OWN_SHARE * problem.weight(k) * Math.max(0, error);
        }
    }

    @Override
    public boolean demand(BoxProgram master, double threshold, double slack) {
        for (int k = 0; k < master.links; k++) {
            double earned = formula.earned(master.most[k]) * Math.exp(-slack / problem.weight(k));
            master.needed[k] = Math.max(master.needed[k], formula.nats(earned) * (1 - master.roundoff));
        }
        return true;
    }
}
