package org.eeopt.core;

/** A network that knows the gradients of q⁺ and q⁻, which spares solvers finite differences. */
public interface DifferentiableNetwork extends Network {
    /** Returns ∂q_k⁺/∂p_i for every i, in bit/s per W. Exactly at a cap on the SINR, it is that from below. */
    double[] qPlusGradient(int link, double[] powers);

    /** Returns ∂q_k⁻/∂p_i for every i, in bit/s per W. */
    double[] qMinusGradient(int link, double[] powers);
}
