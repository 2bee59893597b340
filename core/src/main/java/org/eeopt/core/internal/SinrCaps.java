package org.eeopt.core.internal;

import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Constraint;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;

/** Tells the caps on the SINR that matter from those that no powers reach. */
public final class SinrCaps {
    private static final double ROUNDING = 1e-14;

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

    /**
     * Returns the same problem without caps, if its objective is of SINRs, which a capped rate does not tell, or is the
     * least power for a SINR above a cap. Each constraint keeps its place and its name. A minimum rate that the cap
     * allows needs the same SINR without it, and any other stays out of reach. A minimum sum rate becomes a function of
     * the capped network.
     */
    public static Problem lifted(Problem problem) {
        Formula formula = Formula.of(problem);
        if (!(formula.isOfSinrs() || formula.isMinimized())
                || !canBind(problem)
                || (formula.isMinimized() && !asksBeyondACap(problem))) {
            return problem;
        }
        SinrNetwork capped = Sinrs.in(problem.network()).orElseThrow();
        return dropped(problem)
                .withConstraints(problem.constraints().stream()
                        .map(constraint -> lifted(constraint, capped))
                        .toList());
    }

    private static boolean asksBeyondACap(Problem problem) {
        return Inequality.of(problem).stream()
                .anyMatch(row -> row instanceof Inequality.Custom custom && custom.function() instanceof RateFloor);
    }

    private static Constraint lifted(Constraint constraint, SinrNetwork capped) {
        if (constraint instanceof Constraint.MinRate least) {
            return Constraint.minRate(IntStream.range(0, capped.links())
                    .mapToDouble(k -> least.rate(k) > Sinrs.rate(capped, k, capped.maxSinr(k)) * (1 + ROUNDING)
                            ? Math.max(least.rate(k), Sinrs.rate(capped, k, RateField.NO_CAP))
                            : least.rate(k))
                    .toArray());
        } else if (constraint instanceof Constraint.MinSumRate least && least.rate() > 0) {
            int[] all = IntStream.range(0, capped.links()).toArray();
            return Constraint.custom(least.name(), new RateFloor(capped, all, least.rate()));
        }
        return constraint;
    }

    /** Returns the problem without its caps, whose rates are never lower. */
    public static Problem dropped(Problem problem) {
        return problem.withNetwork(RateField.MAX_SINR.set(problem.network(), RateField.NO_CAP));
    }
}
