package org.eeopt.monotonic.internal.paper;

/** A vertex of a polyblock, and a bound on the objective below it. Nobody changes its coordinates. */
final class Vertex {
    final double[] x;
    final double bound;

    Vertex(double[] x, double bound) {
        this.x = x;
        this.bound = bound;
    }

    /** Returns whether no coordinate of a is below that of b. */
    static boolean covers(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] < b[i]) {
                return false;
            }
        }
        return true;
    }
}
