package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.rates.ScalarKernel;

/** The least and the most interference that a given total of power can cause at a receiver, from its sorted gains. */
final class Knapsacks {
    private final int[][] sources;
    private final double[][] gains;

    Knapsacks(ScalarKernel kernel) {
        int links = kernel.links();
        sources = new int[links][];
        gains = new double[links][];
        for (int k = 0; k < links; k++) {
            int own = k;
            double[] row = kernel.suffered(k);
            sources[k] = IntStream.range(0, links)
                    .filter(i -> i != own)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> row[i]))
                    .mapToInt(i -> i)
                    .toArray();
            gains[k] = Arrays.stream(sources[k]).mapToDouble(i -> row[i]).toArray();
        }
    }

    /** Returns the least interference from this much power, of which each other link sends at most its width. */
    double least(int receiver, double power, double[] width) {
        int[] from = sources[receiver];
        double[] gain = gains[receiver];
        double sum = 0;
        double left = power;
        for (int r = 0; r < from.length && left > 0; r++) {
            double sent = width[from[r]] < left ? width[from[r]] : left;
            sum += sent * gain[r];
            left -= sent;
        }
        return sum;
    }

    /** Returns the most. */
    double most(int receiver, double power, double[] width) {
        int[] from = sources[receiver];
        double[] gain = gains[receiver];
        double sum = 0;
        double left = power;
        for (int r = from.length - 1; r >= 0 && left > 0; r--) {
            double sent = width[from[r]] < left ? width[from[r]] : left;
            sum += sent * gain[r];
            left -= sent;
        }
        return sum;
    }
}
