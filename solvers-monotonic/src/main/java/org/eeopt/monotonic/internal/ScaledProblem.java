package org.eeopt.monotonic.internal;

import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;
import org.eeopt.monotonic.internal.rates.SinrKernel;

/** A problem in the search's units: powers x = p / Pmax in [0, 1], and rates in nats with B = 1. */
public final class ScaledProblem {
    private final Problem problem;
    private final SinrNetwork network;
    private final double[] maxPower;

    /** Scales a valid problem on one of the paper's SINR models, with an affine power model if it needs any. */
    public ScaledProblem(Problem problem) {
        this.problem = problem;
        this.network = (SinrNetwork) problem.network();
        this.maxPower = problem.maxPower();
    }

    /** Returns the problem in its own units. */
    public Problem original() {
        return problem;
    }

    /** Returns K. */
    public int links() {
        return maxPower.length;
    }

    /** Returns a new kernel for the network. */
    public SinrKernel kernel() {
        return SinrKernel.of(network, maxPower);
    }

    /** Returns the bit/s in one scaled unit of rate. */
    public double rateUnit() {
        return network.bandwidth() / Math.log(2);
    }

    /** Returns w_k. */
    public double weight(int link) {
        return problem.objective().weight(link);
    }

    /** Returns the watts that a link consumes at x. */
    public double consumed(int link, double x) {
        return problem.powerModel().consumed(link, x * maxPower[link]);
    }

    /** Returns μ_k Pmax_k, the watts consumed for each unit of x. */
    public double cost(int link) {
        return ((AffinePowerModel) problem.powerModel()).amplifierInefficiency(link) * maxPower[link];
    }

    /** Returns the watts that all links consume when silent. */
    public double idlePower() {
        double sum = 0;
        for (int k = 0; k < maxPower.length; k++) {
            sum += consumed(k, 0);
        }
        return sum;
    }

    /** Returns the powers in W at x. */
    public double[] powers(double[] x) {
        double[] powers = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            powers[k] = x[k] * maxPower[k];
        }
        return powers;
    }
}
