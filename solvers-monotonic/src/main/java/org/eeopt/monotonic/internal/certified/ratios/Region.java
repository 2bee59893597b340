package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A node: a limit on every difference y_i − y_j, and an interval for each rate and each log-efficiency. The noise
 * counts as one more transmitter, with y = 0, so that its differences are the powers' own limits.
 *
 * <p>The variables of a node's program are the y, the noise's included, then the rates, the log-efficiencies, and the
 * level, which is the logarithm of the objective. A node holds their lower ends, their upper ends, and the limits.
 */
final class Region {
    /** The noise's index, which is also the number of links. */
    final int noise;

    final int level;
    final int variables;
    final double[] node;

    Region(int links) {
        noise = links;
        level = 3 * links + 1;
        variables = level + 1;
        node = new double[2 * variables + (links + 1) * (links + 1)];
    }

    int rate(int k) {
        return noise + 1 + k;
    }

    int efficiency(int k) {
        return 2 * noise + 1 + k;
    }

    double low(int variable) {
        return node[variable];
    }

    double high(int variable) {
        return node[variables + variable];
    }

    /** Returns the place of the limit on y_i − y_j. */
    int place(int i, int j) {
        return 2 * variables + i * (noise + 1) + j;
    }

    /** Returns the most that y_i − y_j can be. */
    double most(int i, int j) {
        return node[place(i, j)];
    }

    /** Makes this the region that limits nothing. */
    void clear() {
        Arrays.fill(node, Double.POSITIVE_INFINITY);
        Arrays.fill(node, 0, variables, Double.NEGATIVE_INFINITY);
        for (int i = 0; i <= noise; i++) {
            node[place(i, i)] = 0;
        }
        narrow(noise, 0, 0);
    }

    /** Cuts a variable's interval down to another, and returns whether anything is left. NaN cuts nothing. */
    boolean narrow(int variable, double from, double to) {
        node[variable] = from > low(variable) ? from : low(variable);
        node[variables + variable] = to < high(variable) ? to : high(variable);
        return low(variable) <= high(variable);
    }

    /** Lowers each limit to the shortest chain of others, and returns whether any point is left. */
    boolean close() {
        for (int k = 0; k < noise; k++) {
            node[place(k, noise)] = Math.min(most(k, noise), high(k));
            node[place(noise, k)] = Math.min(most(noise, k), -low(k));
        }
        for (int via = 0; via <= noise; via++) {
            for (int i = 0; i <= noise; i++) {
                for (int j = 0; j <= noise; j++) {
                    node[place(i, j)] = Math.min(most(i, j), Math.nextUp(most(i, via) + most(via, j)));
                }
            }
        }
        return IntStream.rangeClosed(0, noise)
                .allMatch(k -> most(k, k) >= 0 && narrow(k, -most(noise, k), most(k, noise)));
    }
}
