package org.eeopt.monotonic.internal.paper;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;

/** Recognizes an objective that is zero everywhere, which a bound with a margin for rounding could never prove. */
final class ZeroOptimum {
    private ZeroOptimum() {}

    /** Returns true only if the objective is zero at all powers. */
    static boolean holds(Problem problem) {
        IntPredicate worthless = k -> problem.objective().weight(k) == 0 || isDead(problem, k);
        IntStream links = IntStream.range(0, problem.links());
        return switch (problem.objective().kind()) {
            case GEE, SUM_RATE -> links.allMatch(worthless);
            case WMEE -> links.anyMatch(worthless);
            default -> false;
        };
    }

    /** An SINR is highest with its link alone at full power. Any other rate is at most q⁺(Pmax) − q⁻(0). */
    private static boolean isDead(Problem problem, int link) {
        Network network = problem.network();
        double[] powers = new double[problem.links()];
        if (network instanceof SinrNetwork) {
            powers[link] = problem.maxPower()[link];
            return network.rate(link, powers) == 0;
        }
        return network.qPlus(link, problem.maxPower()) <= network.qMinus(link, powers)
                && network.rate(link, problem.maxPower()) == 0;
    }
}
