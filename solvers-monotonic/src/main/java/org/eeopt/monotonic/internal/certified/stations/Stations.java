package org.eeopt.monotonic.internal.certified.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * Splits the interference of SINR (5) into a part that a group of receivers shares, and a rest:
 *
 * <pre>φ_k x_k + Σ_{i≠k} β_{i,k} x_i = c_k I_b + φ′_k x_k + ρ_k,   I_b = g_b·x,   ρ_k = r_k·x,</pre>
 *
 * <p>where b is the group, or station, of receiver k, and nothing is negative. Any grouping gives such a split, to a
 * few ulps of each gain. It is useful where few stations leave little rest, as in an uplink under maximum-ratio
 * combining. Threads share an instance.
 */
public final class Stations {
    /** Two receivers share a station if this share of their gains are in one proportion, to within {@link #ALIKE}. */
    private static final double AGREEING = 0.4;

    private static final double ALIKE = 1.05;

    final int count;
    final int[] station;

    /** c_k. */
    final double[] scale;

    /** φ′_k. */
    final double[] self;

    /** g_b. */
    final double[][] shared;

    /** The links i with r_ki &gt; 0, and those gains. */
    final int[][] sources;

    final double[][] rest;

    /** Groups the receivers of a network, unless that takes more than this many stations. */
    public static Optional<Stations> find(ScalarKernel kernel, int most) {
        int links = kernel.links();
        int[] station = new int[links];
        double[] scale = new double[links];
        double[][] rows = new double[links][];
        List<double[]> models = new ArrayList<>();
        for (int k = 0; k < links && models.size() <= most; k++) {
            rows[k] = kernel.suffered(k).clone();
            rows[k][k] = kernel.self(k);
            for (double[] model : models) {
                scale[k] = proportion(rows[k], model);
                if (scale[k] > 0) {
                    break;
                }
                station[k]++;
            }
            if (station[k] == models.size()) {
                models.add(rows[k]);
                scale[k] = 1;
            }
        }
        return models.size() > most ? Optional.empty() : Optional.of(new Stations(rows, models, station, scale));
    }

    private Stations(double[][] rows, List<double[]> models, int[] station, double[] scale) {
        int links = rows.length;
        this.station = station;
        this.scale = scale;
        count = models.size();
        shared = models.stream().map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                shared[station[k]][i] = Math.min(shared[station[k]][i], rows[k][i] / scale[k]);
            }
        }
        self = new double[links];
        sources = new int[links][];
        rest = new double[links][];
        for (int k = 0; k < links; k++) {
            double[] row = rows[k];
            double[] left = row.clone();
            Dense.add(left, -scale[k], shared[station[k]]);
            self[k] = Math.max(0, left[k]);
            left[k] = 0;
            sources[k] = IntStream.range(0, links)
                    .filter(i -> left[i] > 4 * Numerics.EPSILON * row[i])
                    .toArray();
            rest[k] = Arrays.stream(sources[k]).mapToDouble(i -> left[i]).toArray();
        }
    }

    /** Returns ρ_k. */
    double rest(int k, double[] x) {
        double sum = 0;
        for (int n = 0; n < sources[k].length; n++) {
            sum += rest[k][n] * x[sources[k][n]];
        }
        return sum;
    }

    /** Returns the proportion in which enough of a row's gains stand to a model's, or 0 if there is none. */
    private static double proportion(double[] row, double[] model) {
        double[] ratios = IntStream.range(0, row.length)
                .mapToDouble(i -> row[i] / model[i])
                .filter(ratio -> ratio > 1e-30 && ratio < 1e30)
                .sorted()
                .toArray();
        int run = Math.max(2, (int) Math.ceil(AGREEING * row.length));
        double tightest = ALIKE;
        double found = 0;
        for (int from = 0; from + run <= ratios.length; from++) {
            if (ratios[from + run - 1] < tightest * ratios[from]) {
                tightest = ratios[from + run - 1] / ratios[from];
                found = ratios[from];
            }
        }
        return found;
    }
}
