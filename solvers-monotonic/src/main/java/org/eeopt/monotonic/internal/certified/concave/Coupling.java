package org.eeopt.monotonic.internal.certified.concave;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.numerics.internal.Dense;

/**
 * SINR (2) or (5) among some of the links, while the others are silent: SINR_k = x_k / (n_k + a_k·x), with the
 * self-interference in a_kk. The chosen links are numbered from zero.
 */
public final class Coupling {
    private final int allLinks;
    private final int[] chosen;
    private final double[] noise;
    private final double[][] gains;

    /** Takes from a scalar kernel the links that are alive and wanted. */
    public Coupling(SinrKernel kernel, IntPredicate wanted) {
        this(kernel, IntStream.range(0, kernel.links()), wanted);
    }

    /** The same, numbered in this order. */
    public Coupling(SinrKernel kernel, IntStream order, IntPredicate wanted) {
        allLinks = kernel.links();
        chosen = order.filter(kernel::alive).filter(wanted).toArray();
        double[] values = new double[allLinks];
        double[][] jacobian = new double[allLinks][allLinks];
        kernel.disturbance(new double[allLinks], values, jacobian);
        noise = select(values);
        gains = Arrays.stream(chosen).mapToObj(k -> select(jacobian[k])).toArray(double[][]::new);
    }

    /** Returns the number of chosen links. */
    public int size() {
        return chosen.length;
    }

    /** Returns a chosen link's number in the problem. */
    public int link(int k) {
        return chosen[k];
    }

    /** Returns n_k. */
    public double noise(int k) {
        return noise[k];
    }

    /** Returns a_k, which the caller must not change. */
    public double[] gains(int k) {
        return gains[k];
    }

    /** Returns n_k + a_k·x. */
    public double disturbance(int k, double[] x) {
        return noise[k] + Dense.dot(gains[k], x);
    }

    /** Returns the disturbance without the self-interference, which is left out and not subtracted. */
    public double foreign(int k, double[] x) {
        double[] row = gains[k];
        double sum = noise[k];
        for (int i = 0; i < row.length; i++) {
            sum += i == k ? 0 : row[i] * x[i];
        }
        return sum;
    }

    /** Returns the chosen links' entries. */
    public double[] select(double[] all) {
        return Arrays.stream(chosen).mapToDouble(k -> all[k]).toArray();
    }

    /** Returns the powers of all links, given those of the chosen ones. */
    public double[] expand(double[] x) {
        double[] all = new double[allLinks];
        for (int k = 0; k < chosen.length; k++) {
            all[chosen[k]] = x[k];
        }
        return all;
    }
}
