package org.eeopt.core.internal;

import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;

/** Tells the caps on the SINR that matter from those that no powers reach. */
public final class SinrCaps {
    private SinrCaps() {}

    /**
     * Returns whether some link can exceed its cap. A SINR is highest with the link alone at its limit, and under its
     * matched beam. If none can, the problem is the one without caps.
     */
    public static boolean canBind(Problem problem) {
        Network network = problem.network();
        if (!RateField.MAX_SINR.isSet(network)) {
            return false;
        }
        double[] most = PowerLevels.highestPowers(problem);
        Network best =
                network instanceof BeamformingNetwork arrays ? arrays.withBeams(BeamProblems.matched(arrays)) : network;
        for (SinrNetwork sample : RateField.samples(best)) {
            for (int k = 0; k < most.length; k++) {
                double[] alone = new double[most.length];
                alone[k] = most[k];
                if (sample.sinr(k, alone) * (1 + 1e-6) > sample.maxSinr(k)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the problem without its caps, whose rates are never lower. */
    public static Problem dropped(Problem problem) {
        return problem.withNetwork(RateField.MAX_SINR.set(problem.network(), RateField.NO_CAP));
    }
}
