package org.eeopt.core;

import java.util.Set;

/**
 * Interfering links, each with a rate of the form (1): R_k(p) = q_k⁺(p) − q_k⁻(p).
 *
 * <p>Implement this to bring a model of your own. Implementations are immutable, and neither change nor keep the array
 * of powers. Rates are never negative. Solvers trust {@link #assumptions()}: a false statement there voids their
 * guarantees.
 */
public interface Network {
    /** Returns K, the number of links. */
    int links();

    /** Returns q_k⁺(p) in bit/s. */
    double qPlus(int link, double[] powers);

    /** Returns q_k⁻(p) in bit/s. */
    double qMinus(int link, double[] powers);

    /** Returns what holds for every q_k⁺ and q_k⁻, at all powers from zero to their limits. */
    Set<Assumption> assumptions();

    /** Returns R_k(p) in bit/s. Override it where the difference would lose digits. */
    default double rate(int link, double[] powers) {
        return Math.max(0, qPlus(link, powers) - qMinus(link, powers));
    }

    /** Returns every link's rate in bit/s. */
    default double[] rates(double[] powers) {
        double[] rates = new double[links()];
        for (int k = 0; k < rates.length; k++) {
            rates[k] = rate(k, powers);
        }
        return rates;
    }
}
