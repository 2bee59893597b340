package org.eeopt.monotonic.internal.search;

/**
 * Hears why a {@link Relaxation} drops parts of a node, so that a certificate can say so. Nodes are in the relaxation's
 * own layout. The numbers are those of a bound in {@code docs/reference/certificates.md}.
 */
public interface Witness {
    /** The node was cut down to what its constraints imply. */
    void fit(double[] node);

    /** The bound with these numbers cut slabs off the node. */
    void trim(double[] node, double... numbers);

    /** The bound with these numbers closed the node, or its constraints leave it empty. */
    void close(double... numbers);

    /** The bound with these numbers closed a slab between the two parts of the split that is being made. */
    void gap(double... numbers);
}
