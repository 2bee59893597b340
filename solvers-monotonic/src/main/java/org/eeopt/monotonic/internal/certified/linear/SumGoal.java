package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.Consumption;
import org.jspecify.annotations.Nullable;

/**
 * The objectives whose surplus is linear in the rates and the consumed powers: Σ R_k − θ Σ C_k for GEE, Σ w_k R_k − θ
 * for the sum rate, and −Σ p_k − θ for min-power. Each C_k is replaced by the line under it.
 */
final class SumGoal implements Goal {
    private final ScaledProblem problem;
    private final @Nullable Consumption consumption;
    private double price;
    private double leastPower;

    SumGoal(ScaledProblem problem) {
        this.problem = problem;
        this.consumption = problem.formula().isEfficiency() ? problem.consumption() : null;
    }

    @Override
    public int ownVariables() {
        return 0;
    }

    @Override
    public double open(BoxProgram master, double threshold) {
        boolean minimized = problem.formula().isMinimized();
        price = consumption != null ? threshold : minimized ? 1 : 0;
        leastPower = 0;
        double gain = 0;
        for (int k = 0; k < master.links; k++) {
            double slope = problem.maxPower(k);
            if (consumption != null) {
                consumption.enclose(k, master.low[k], master.high[k]);
                slope = consumption.slope(k);
            }
            leastPower += consumption != null ? consumption.base(k) : slope * master.low[k];
            double weight = minimized ? 0 : problem.weight(k);
            gain += weight * master.least[k];
            master.declare(k, -price * slope, weight);
        }
        master.program.start();
        double offset = consumption != null ? 0 : threshold;
        return gain - price * leastPower - offset + master.roundoff * (gain + price * leastPower + Math.abs(offset));
    }

    @Override
    public double bound(double threshold, double surplus) {
        return threshold + (consumption != null ? surplus / leastPower : surplus);
    }

    @Override
    public void blame(BoxProgram master, double[] rates, double[] linkErrors, double[] blame) {
        for (int k = 0; k < master.links && consumption != null; k++) {
            blame[k] += price * consumption.error(k, master.low[k], master.x[k]);
        }
    }
}
