package org.eeopt.monotonic.internal.search;

/** A reusable holder for an open node and the bound that it inherited. */
final class Node {
    final double[] state;
    double bound;

    Node(double[] state, double bound) {
        this.state = state;
        this.bound = bound;
    }
}
