package org.eeopt.monotonic.internal.search;

import java.util.function.BiConsumer;

/** A tree whose every step the checker of certificates can repeat, at a threshold that does not move. */
public interface Prover {
    /** Returns the search without a witness. It must have ended before {@link #relaxation} is called, if it is run. */
    Contender rehearsal(Incumbent incumbent);

    /** Returns whether the tree is known only after a rehearsal. */
    default boolean needsRehearsal() {
        return false;
    }

    /** Returns the time of one node, in those of the priced tree. */
    double cost();

    /** Returns the lowest format of certificates that can hold the tree. */
    default int format() {
        return 2;
    }

    /** Gives the name and the numbers of each line that stands between the claim and the tree. */
    void describe(BiConsumer<String, double[]> lines);

    /** Returns a new relaxation that tells a witness of all that it drops. */
    Relaxation relaxation(Incumbent incumbent, Witness witness);

    /** Returns a node that covers the whole problem, given a relaxation of this prover's. */
    default double[] root(Relaxation relaxation) {
        return relaxation.root();
    }

    /** Returns the lower ends of a node's edges, as the certificate numbers them, and then the upper ends. */
    double[] corners(double[] node);
}
