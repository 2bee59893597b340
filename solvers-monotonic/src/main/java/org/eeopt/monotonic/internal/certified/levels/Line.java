package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/** A problem with discrete powers, with its links renumbered in a {@link LinkOrder}. Threads share it. */
final class Line {
    final int links;
    final int[] order;
    final double[] levels;
    final double[] weights;
    final double[] signal;
    final double[] self;
    final boolean capped;

    private final ScalarKernel kernel;

    /** {@code caused[i][k]} is β_{i,k}. */
    final double[][] caused;

    /** {@code tail[d][k]} is the most interference that the links from d on can cause at receiver k. */
    final double[][] tail;

    /** {@code proved[d]} bounds the priced sum rate of the links from d on, alone. It is filled from the end. */
    final double[] proved;

    Line(ScaledProblem problem, int[] order) {
        kernel = (ScalarKernel) problem.kernel();
        capped = problem.isCapped();
        this.order = order;
        links = order.length;
        levels = problem.original().powerLevels();
        weights = each(problem::weight);
        signal = each(kernel::signal);
        self = each(kernel::self);
        caused = new double[links][];
        Arrays.setAll(caused, i -> each(k -> kernel.caused(order[i])[k]));
        tail = new double[links + 1][links];
        for (int d = links - 1; d >= 0; d--) {
            tail[d] = tail[d + 1].clone();
            Dense.add(tail[d], levels[levels.length - 1], caused[d]);
        }
        proved = new double[links + 1];
    }

    /** Returns a value for each link, in this order, given it by the problem's own number. */
    double[] each(IntToDoubleFunction ofLink) {
        return Arrays.stream(order).mapToDouble(ofLink).toArray();
    }

    /** Returns powers in the problem's own order, given the first entries of an array in this one. */
    double[] restored(double[] x) {
        double[] own = new double[links];
        for (int k = 0; k < links; k++) {
            own[order[k]] = x[k];
        }
        return own;
    }

    /** Returns a link's weighted rate at its power x, under the noise plus interference n. */
    double gain(int k, double x, double n) {
        return weights[k] * kernel.rate(order[k], x, n);
    }

    /** Returns whether the link's rate may be at its cap. */
    boolean isCapped(int k, double x, double n) {
        return capped && Math.max(n, 1) < kernel.cappedBelow(order[k], x);
    }

    /** Returns {@link #harm} for a link that may be at its cap. Only the interference beyond that cap's room harms. */
    double cappedHarm(int k, double x, double n, double added) {
        double from = Math.max(n, kernel.cappedBelow(order[k], x));
        double beyond = (n + added) * (1 - 4 * Numerics.EPSILON) - from;
        return beyond > 0 ? harm(k, x, from, beyond) : 0;
    }

    /** Returns a lower bound, within 2%, on the uncapped weighted rate that is lost when n grows by this much. */
    double harm(int k, double x, double n, double added) {
        double received = signal[k] * x;
        double disturbance = n + self[k] * x;
        double z = received / (disturbance + added + received) * (added / disturbance);
        // 2z/(2 + z) is at most log(1 + z), and spares most terms their logarithm.
        return weights[k] * (z < 0.6 ? 2 * z / (2 + z) : Math.log(1 + z));
    }
}
