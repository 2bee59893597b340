package org.eeopt.core;

import java.util.List;

/**
 * Refuses a problem whose numbers, or the products of them that solvers form, come near the ends of the range of
 * doubles. Rounding errors are relative only inside that range, and every bound counts on that. Magnitudes are added as
 * decimal logarithms, so that the check itself cannot underflow.
 */
final class Magnitudes {
    /** Leaves over fifty decades for powers below their limits, and for interference. */
    private static final int DECADES = 250;

    private final Problem problem;
    private final double[] maxPower;

    Magnitudes(Problem problem) {
        this.problem = problem;
        this.maxPower = problem.maxPower();
    }

    void check() {
        Network network = problem.network();
        List<? extends Network> samples = network instanceof ErgodicNetwork mean ? mean.samples() : List.of(network);
        for (int k = 0; k < maxPower.length; k++) {
            require("maxPower", "the power limit", k, Math.log10(maxPower[k]));
            require("weights", "the weight", k, weight(k));
            if (problem.objective().kind().isEfficiency()) {
                require("circuitPower", "the power consumed when silent", k, consumed(k, 0));
                require("powerModel", "the power consumed at the limit", k, consumed(k, maxPower[k]));
            }
            for (Network sample : samples) {
                checkLink(sample, k);
            }
        }
    }

    private void checkLink(Network network, int k) {
        if (network instanceof ScalarNetwork scalar) {
            checkLink("gains", k, Math.log10(scalar.gain(k, k)), scalar.noise(k), scalar.bandwidth());
        } else if (network instanceof LmmseNetwork lmmse) {
            checkLink("channels", k, gain(lmmse.channel(k, k)), lmmse.noise(k), lmmse.bandwidth());
        } else if (network instanceof BeamformingNetwork arrays) {
            checkLink("transmitChannels", k, gain(arrays.channel(k, k)), arrays.noise(k), arrays.bandwidth());
        }
    }

    private void checkLink(String field, int k, double gain, double noise, double bandwidth) {
        double power = Math.log10(maxPower[k]);
        double snr = gain + power - Math.log10(noise);
        require("noise", "the noise", k, Math.log10(noise));
        require("bandwidth", "the bandwidth", k, Math.log10(bandwidth));
        require(field, "the direct gain", k, gain);
        require(field, "the received power", k, gain + power);
        require(field, "the SNR", k, snr);
        require("noise", "the ratio of the power limit to the noise", k, power - Math.log10(noise));
        // A rate in nats is about the SNR where that is small, and never above a few hundred.
        double nats = Math.min(0, snr);
        double weight = weight(k);
        boolean efficiency = problem.objective().kind().isEfficiency();
        for (double rate : new double[] {nats, nats + Math.log10(bandwidth)}) {
            require("bandwidth", "the rate", k, rate);
            require("weights", "the weighted rate", k, rate + weight);
            for (double watts : efficiency ? new double[] {0, maxPower[k]} : new double[0]) {
                require("circuitPower", "the efficiency", k, rate - consumed(k, watts));
                require("weights", "the weighted efficiency", k, rate + weight - consumed(k, watts));
            }
        }
        checkDemands(k, Math.log10(bandwidth));
    }

    /** A minimum rate that is too high is merely infeasible, so only the lower end is checked. */
    private void checkDemands(int k, double bandwidth) {
        for (Constraint constraint : problem.constraints()) {
            double rate = constraint instanceof Constraint.MinRate each
                    ? each.rate(k)
                    : constraint instanceof Constraint.MinSumRate sum ? sum.rate() : 0;
            require("constraints", "the least rate", k, Math.min(0, Math.log10(rate) - Math.max(0, bandwidth)));
        }
    }

    /** WPEE's weights are exponents, and it is kept as a logarithm. */
    private double weight(int link) {
        Objective objective = problem.objective();
        return objective.kind() == Objective.Kind.WPEE ? 0 : Math.log10(objective.weight(link));
    }

    private double consumed(int link, double watts) {
        return Math.log10(problem.powerModel().consumed(link, watts));
    }

    private static double gain(ComplexVector channel) {
        return 2 * Math.log10(channel.largestPart());
    }

    /** Passes a magnitude that is not finite, since it comes from an exact zero. */
    private static void require(String field, String what, int link, double magnitude) {
        if (Double.isFinite(magnitude) && Math.abs(magnitude) > DECADES) {
            throw new InvalidProblemException(
                    field,
                    what + " of link " + link + " is about 1e" + Math.round(magnitude) + ", but outside 1e-" + DECADES
                            + " to 1e" + DECADES + " doubles lose their digits. Check the units");
        }
    }
}
