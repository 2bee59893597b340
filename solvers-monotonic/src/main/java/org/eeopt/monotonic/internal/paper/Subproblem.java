package org.eeopt.monotonic.internal.paper;

import java.util.function.ToDoubleFunction;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Checks;

/**
 * Dinkelbach's subproblem at one λ, as a difference of increasing functions. Let ν_k = w_k q_k⁻ + λ D_k, where D_k is
 * link k's consumed power. The subtracted half is always Σ ν_k. The other half is
 *
 * <pre>
 * Σ w_k q_k⁺                          for GEE, (27), where w = 1
 * min_k (w_k q_k⁺ + Σ_{i≠k} ν_i)      for WMEE, (41)
 * </pre>
 *
 * <p>Sum rate is the first form with its weights and no power term. As a ratio it stands over 1, so λ only shifts it.
 */
final class Subproblem {
    private final Problem problem;
    private final Network network;
    private final double lambda;

    private Subproblem(Problem problem, double lambda) {
        this.problem = problem;
        this.network = problem.network();
        this.lambda = Checks.nonNegative("lambda", lambda);
    }

    /** Returns the canonical form of Proposition 4 or 5, whose maximum is F(λ). */
    static AuxiliaryForm canonical(Problem problem, double lambda) {
        Subproblem halves = new Subproblem(problem, lambda);
        ToDoubleFunction<double[]> plus = switch (problem.objective().kind()) {
            case GEE -> halves::sumPlus;
            case WMEE -> halves::leastPlus;
            case SUM_RATE -> p -> halves.sumPlus(p) - lambda;
            default -> throw new UnsupportedProblemException("brb", "it does not cover this objective");
        };
        return new AuxiliaryForm(new Difference(plus, halves::sumNu, halves.roundingError()), problem.maxPower());
    }

    private double sumPlus(double[] powers) {
        double sum = 0;
        for (int k = 0; k < powers.length; k++) {
            sum += weight(k) * network.qPlus(k, powers);
        }
        return sum;
    }

    private double leastPlus(double[] powers) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int k = 0; k < powers.length; k++) {
            double nu = nu(k, powers);
            least = Math.min(least, weight(k) * network.qPlus(k, powers) - nu);
            sum += nu;
        }
        return least + sum;
    }

    private double sumNu(double[] powers) {
        double sum = 0;
        for (int k = 0; k < powers.length; k++) {
            sum += nu(k, powers);
        }
        return sum;
    }

    private double nu(int link, double[] powers) {
        return weight(link) * network.qMinus(link, powers) + cost(link, powers);
    }

    private double cost(int link, double[] powers) {
        return problem.objective().kind().isEfficiency()
                ? lambda * problem.powerModel().consumed(link, powers[link])
                : 0;
    }

    private double weight(int link) {
        return problem.objective().weight(link);
    }

    /**
     * Returns 16 (K + 4) machine epsilons of the terms summed. A value comes from a few sums of K terms, each good to
     * about K epsilons, and an increasing term is largest in size at zero or at full power.
     */
    private double roundingError() {
        double[] full = problem.maxPower();
        double terms = problem.objective().kind().isEfficiency() ? 0 : lambda;
        for (int k = 0; k < full.length; k++) {
            double rateTerms = size(k, new double[full.length]) + size(k, full) + factorization(k, full);
            terms += weight(k) * rateTerms + cost(k, full);
        }
        if (!Double.isFinite(terms)) {
            throw new InvalidProblemException(
                    "network", "q⁺, q⁻ and λ times the consumed power must be finite at zero and at full power");
        }
        return 16 * (full.length + 4) * Math.ulp(1.0) * terms;
    }

    private double size(int link, double[] powers) {
        return Math.abs(network.qPlus(link, powers)) + Math.abs(network.qMinus(link, powers));
    }

    /** A log-determinant's error follows the square root of its matrix's condition number, and not its own size. */
    private double factorization(int link, double[] full) {
        if (!(network instanceof LmmseNetwork lmmse)) {
            return 0;
        }
        double interference = lmmse.selfChannel(link).normSquared() * full[link];
        for (int i = 0; i < full.length; i++) {
            interference += i == link ? 0 : lmmse.channel(link, i).normSquared() * full[i];
        }
        return lmmse.bandwidth() * lmmse.antennas() * Math.sqrt(1 + interference / lmmse.noise(link));
    }
}
