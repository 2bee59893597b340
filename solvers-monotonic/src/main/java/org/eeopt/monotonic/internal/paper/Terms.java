package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Formula;
import org.eeopt.monotonic.internal.rates.LogDeterminants;

/**
 * Every link's q⁺, q⁻ and consumed power at one point, each computed when first asked for. So the objective and the
 * constraints share them, and a step in t or s alone costs nothing. The arrays returned hold until the point moves.
 */
final class Terms {
    private final Problem problem;
    private final boolean consumes;
    private final Network network;
    private final List<SinrNetwork> samples;
    private final List<LogDeterminants> determinants;
    private final double[] powers;
    private final double[] plus;
    private final double[] minus;
    private final double[] consumed;
    private boolean hasPlus;
    private boolean hasMinus;
    private boolean hasConsumed;

    Terms(Problem problem) {
        this.problem = problem;
        this.consumes = Formula.of(problem).isEfficiency();
        this.network = problem.network();
        this.samples = samples(network);
        this.determinants = samples.stream().allMatch(LmmseNetwork.class::isInstance)
                ? samples.stream()
                        .map(sample -> new LogDeterminants((LmmseNetwork) sample))
                        .toList()
                : List.of();
        this.powers = new double[problem.links()];
        this.plus = powers.clone();
        this.minus = powers.clone();
        this.consumed = powers.clone();
    }

    /** Returns the SINR models whose mean a network is, or nothing for a user's own model. */
    static List<SinrNetwork> samples(Network network) {
        if (network instanceof ErgodicNetwork ergodic) {
            return ergodic.samples();
        }
        return network instanceof SinrNetwork model ? List.of(model) : List.of();
    }

    /** Moves to the powers that x starts with. */
    Terms at(double[] x) {
        for (int k = 0; k < powers.length; k++) {
            if (powers[k] != x[k]) {
                powers[k] = x[k];
                hasPlus = false;
                hasMinus = false;
                hasConsumed = false;
            }
        }
        return this;
    }

    double[] powers() {
        return powers;
    }

    /** A user's q⁺ is raised to q⁻ where it is less, since a rate is then zero. That keeps it increasing. */
    double[] plus() {
        if (!hasPlus && !factored()) {
            for (int k = 0; k < powers.length; k++) {
                double value = finite("network", "q⁺", network.qPlus(k, powers));
                plus[k] = samples.isEmpty() ? Math.max(value, minus()[k]) : value;
            }
            hasPlus = true;
        }
        return plus;
    }

    double[] minus() {
        if (!hasMinus && !factored()) {
            for (int k = 0; k < powers.length; k++) {
                minus[k] = finite("network", "q⁻", network.qMinus(k, powers));
            }
            hasMinus = true;
        }
        return minus;
    }

    /** Returns zeros if the objective is no efficiency. */
    double[] consumed() {
        if (!hasConsumed && consumes) {
            for (int k = 0; k < powers.length; k++) {
                consumed[k] = finite(
                        "powerModel", "the consumed power", problem.powerModel().consumed(k, powers[k]));
            }
            hasConsumed = true;
        }
        return consumed;
    }

    /** A NaN would fail a constraint, and so cut off points unseen. */
    double finite(String field, String what, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidProblemException(
                    field, what + " must be finite, but is " + value + " at the powers " + Arrays.toString(powers));
        }
        return value;
    }

    /** Computes both halves at once if the links are LMMSE ones, and returns whether they are. */
    private boolean factored() {
        if (determinants.isEmpty()) {
            return false;
        }
        Arrays.fill(plus, 0);
        Arrays.fill(minus, 0);
        for (LogDeterminants sample : determinants) {
            sample.addTo(powers, 1.0 / determinants.size(), plus, minus);
        }
        hasPlus = true;
        hasMinus = true;
        return true;
    }
}
