package org.eeopt.checker.internal;

import java.util.Arrays;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;

/**
 * A problem in nats and in shares x of the power limits, with the objective
 *
 * <pre>Σ weight_k log(1 + signal_k x_k / (1 + self_k x_k + Σ cross_ki x_i)) / (idle + Σ cost_k x_k)</pre>
 *
 * <p>An SINR gap divides the signal. Every number is rounded so that this errs to one side of the true objective, at
 * every point.
 */
final class Model {
    final int links;
    final double[] weight;
    final double[] signal;
    final double[] self;
    final double[][] cross;
    final double[] cost;
    final double idle;

    /** Scales a problem that certificates cover, so that its objective errs in this direction. */
    Model(Problem problem, Outward side) {
        Outward other = side.opposite();
        ScalarNetwork network = (ScalarNetwork) problem.network();
        double[] limit = problem.maxPower();
        links = limit.length;
        weight = new double[links];
        signal = new double[links];
        self = new double[links];
        cross = new double[links][links];
        cost = new double[links];
        Objective.Kind kind = problem.objective().kind();
        boolean gee = kind == Objective.Kind.GEE;
        // The checker has its own list, so that a wider scope of the search can never make it prove the wrong thing.
        if (!gee && kind != Objective.Kind.SUM_RATE) {
            throw new InvalidProblemException("objective", "the checker does not cover " + kind.label());
        }
        if (Arrays.stream(problem.minPower()).anyMatch(watts -> watts > 0)) {
            throw new InvalidProblemException("minPower", "the checker does not cover it");
        }
        for (int k = 0; k < links; k++) {
            if (network.prelog(k) != 1 || network.maxSinr(k) < Double.POSITIVE_INFINITY) {
                throw new InvalidProblemException(
                        network.prelog(k) != 1 ? "prelog" : "maxSinr", "the checker does not cover it");
            }
        }
        double circuits = gee ? 0 : 1;
        for (int k = 0; k < links; k++) {
            double noise = network.noise(k);
            weight[k] = gee ? 1 : problem.objective().weight(k);
            signal[k] = side.divide(side.multiply(network.gain(k, k), limit[k]), noise);
            if (network.sinrGap(k) != 1) {
                signal[k] = side.divide(signal[k], network.sinrGap(k));
            }
            self[k] = other.divide(other.multiply(network.selfInterference(k), limit[k]), noise);
            for (int i = 0; i < links; i++) {
                cross[k][i] = i == k ? 0 : other.divide(other.multiply(network.gain(k, i), limit[i]), noise);
            }
            if (gee) {
                AffinePowerModel model = (AffinePowerModel) problem.powerModel();
                cost[k] = other.multiply(model.amplifierInefficiency(k), limit[k]);
                circuits = other.add(circuits, model.circuitPower(k));
            }
        }
        idle = circuits;
    }

    /** Returns a link's SINR, at its own power x and under the noise and interference n. */
    double sinr(int link, double x, double n, Outward side) {
        Outward other = side.opposite();
        return side.divide(side.multiply(signal[link], x), other.add(n, other.multiply(self[link], x)));
    }

    /** Returns its weighted rate there. */
    double rate(int link, double x, double n, Outward side) {
        return side.multiply(weight[link], side.log1p(sinr(link, x, n, side)));
    }

    /** Returns the gain of one link's power in another's noise and interference, or in its own. */
    double coupling(int receiver, int transmitter) {
        return receiver == transmitter ? self[receiver] : cross[receiver][transmitter];
    }

    /** Returns the slope of {@link #rate} in x: w α n / ((n + φx)(n + φx + αx)). */
    double slope(int link, double x, double n, Outward side) {
        Outward other = side.opposite();
        double without = other.add(n, other.multiply(self[link], x));
        double with = other.add(without, other.multiply(signal[link], x));
        return side.multiply(weight[link], side.multiply(side.divide(signal[link], with), side.divide(n, without)));
    }

    /** Returns no more than the objective anywhere in a box. */
    double least(double[] low, double[] high) {
        double sum = 0;
        for (int k = 0; k < links; k++) {
            sum = Outward.DOWN.add(sum, rate(k, low[k], Outward.UP.dot(1, cross[k], high), Outward.DOWN));
        }
        return Outward.DOWN.divide(sum, Outward.UP.dot(idle, cost, high));
    }
}
