package org.eeopt.monotonic.internal.rates;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The least and the most interference that a given load can cause at a receiver, from its sorted gains. The load is a
 * weighted sum of the powers, and the links without a weight are left out.
 */
public final class Knapsacks {
    private final int[][] sources;
    private final double[][] gains;

    /** Sorts for the total power. */
    public Knapsacks(ScalarKernel kernel) {
        this(kernel, IntStream.range(0, kernel.links()).mapToDouble(k -> 1).toArray());
    }

    /** Sorts for a load with these weights. */
    public Knapsacks(ScalarKernel kernel, double[] weights) {
        int links = kernel.links();
        sources = new int[links][];
        gains = new double[links][];
        for (int k = 0; k < links; k++) {
            int own = k;
            double[] row = kernel.suffered(k);
            sources[k] = IntStream.range(0, links)
                    .filter(i -> i != own && weights[i] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> row[i] / weights[i]))
                    .mapToInt(i -> i)
                    .toArray();
            gains[k] = Arrays.stream(sources[k])
                    .mapToDouble(i -> row[i] / weights[i])
                    .toArray();
        }
    }

    /** Returns the least interference from this much load, of which each other link adds at most its width. */
    public double least(int receiver, double load, double[] width) {
        int[] from = sources[receiver];
        double[] gain = gains[receiver];
        double sum = 0;
        double left = load;
        for (int r = 0; r < from.length && left > 0; r++) {
            double sent = width[from[r]] < left ? width[from[r]] : left;
            sum += sent * gain[r];
            left -= sent;
        }
        return sum;
    }

    /** Returns the most. */
    public double most(int receiver, double load, double[] width) {
        int[] from = sources[receiver];
        double[] gain = gains[receiver];
        double sum = 0;
        double left = load;
        for (int r = from.length - 1; r >= 0 && left > 0; r--) {
            double sent = width[from[r]] < left ? width[from[r]] : left;
            sum += sent * gain[r];
            left -= sent;
        }
        return sum;
    }
}
