package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.monotonic.internal.rates.ScalarLink;
import org.eeopt.monotonic.internal.rates.SinrKernel;

/**
 * Rates that links must reach, as linear rows. A rate with the SINR Γ needs signal · x_k ≥ Γ · disturbance, which is
 * linear for the {@link ScalarLink} that stands for the link on a box, and exact under (2) and (5). Each row raises the
 * link's own lower end, and lowers the other links' upper ends.
 */
final class SinrTargets {
    private static final int PASSES = 8;

    private final SinrKernel kernel;
    private final BoxProgram master;
    private final ScalarLink scalar;

    SinrTargets(SinrKernel kernel, BoxProgram master) {
        this.kernel = kernel;
        this.master = master;
        this.scalar = new ScalarLink(master.links);
    }

    /** Shrinks the master's box to where the needed rates may be met, and returns false if they cannot. */
    boolean tighten() {
        boolean much = true;
        for (int pass = 0; pass < PASSES && much; pass++) {
            much = false;
            for (int k = 0; k < master.links; k++) {
                if (master.needed[k] > 0) {
                    double target = prepare(k);
                    double slack = net(target) * master.high[k] - target * scalar.base;
                    if (slack < 0) {
                        return false;
                    }
                    for (int i = 0; i < master.links; i++) {
                        double load = target * scalar.gains[i] * (1 - master.roundoff);
                        if (load * (master.high[i] - master.low[i]) > slack) {
                            master.high[i] = Math.min(master.high[i], Math.nextUp(master.low[i] + slack / load));
                        }
                    }
                    double least = Math.min(master.high[k], target * scalar.base / net(target));
                    much |= least - master.low[k] > 0.05 * Math.min(master.high[k] - master.low[k], least);
                    master.low[k] = least > master.low[k] ? least : master.low[k];
                }
            }
        }
        return true;
    }

    /** Adds a row for each needed rate. */
    void addRows() {
        for (int k = 0; k < master.links; k++) {
            if (master.needed[k] > 0) {
                double target = prepare(k);
                for (int i = 0; i < master.links; i++) {
                    master.program.term(i, i == k ? -net(target) : target * scalar.gains[i]);
                }
                master.program.atMost(net(target) * master.low[k] - target * scalar.base, master.target(k));
            }
        }
    }

    /** Returns by how much the last vertex misses a link's row, with the true disturbance in it. */
    double error(int k, double trueRate) {
        double multiplier = master.program.multiplier(master.target(k));
        if (!(multiplier > 0) || trueRate >= master.needed[k]) {
            return 0;
        }
        double target = prepare(k);
        return multiplier * scalar.signal * master.x[k] * Math.min(1e3, target / Math.expm1(trueRate) - 1);
    }

    /** Describes a link on the box, and returns the SINR that it needs, lowered to cover rounding. */
    private double prepare(int k) {
        kernel.scalarize(k, master.low, master.high, scalar);
        return Math.min(1e60, Math.expm1(master.needed[k] * (1 - master.roundoff)) * (1 - 2 * master.roundoff));
    }

    private double net(double target) {
        return scalar.signal * (1 + master.roundoff) - target * scalar.self;
    }
}
