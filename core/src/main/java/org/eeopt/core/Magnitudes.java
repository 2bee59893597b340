package org.eeopt.core;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SortedConstraints;

/**
 * Refuses a problem whose numbers, or the products of them that solvers form, come near the ends of the range of
 * doubles. Rounding errors are relative only inside that range, and every bound counts on that. Magnitudes are added as
 * decimal logarithms, so that the check itself cannot underflow.
 *
 * <p>Unless it is zero, each of these must lie between 1e-250 and 1e250, both with and without the SINR gap:
 *
 * <ul>
 *   <li>a link's noise, bandwidth, power limit, weight, direct gain and consumed power, and the interference that it
 *       can cause;
 *   <li>its power, SNR, rate and efficiency, at its limit, at its lowest level above 0, and at the most that the
 *       constraints allow;
 *   <li>the ratio of its idle to its full consumption, and its power and SNR scaled by that ratio;
 *   <li>a power law's (p/P)ⁿ.
 * </ul>
 *
 * <p>A minimum rate is at least 1e-250, in bit/s and in bit/s/Hz. The weights of a product are exponents, and may be
 * smaller.
 */
final class Magnitudes {
    /** Leaves over fifty decades for powers below their limits, and for interference. */
    private static final int DECADES = 250;

    private final Problem problem;
    private final Formula formula;
    private final SortedConstraints constraints;
    private final double[] minPower;
    private final double[] maxPower;

    /** The magnitude of what all links consume when silent, under GEE. */
    private final double totalIdle;

    /** The magnitude of the least power level above silence, as a share of a limit. */
    private final double leastLevel;

    Magnitudes(Problem problem) {
        this.problem = problem;
        formula = Formula.of(problem);
        constraints = SortedConstraints.of(Inequality.of(problem));
        minPower = problem.minPower();
        maxPower = problem.maxPower();
        leastLevel = Math.log10(Arrays.stream(problem.powerLevels())
                .filter(level -> level > 0)
                .min()
                .orElse(1));
        double idle = 0;
        for (int k = 0; k < maxPower.length && formula.combination() == Combination.RATIO_OF_SUMS; k++) {
            idle += problem.powerModel().consumed(k, 0);
        }
        totalIdle = Math.log10(idle);
    }

    void check() {
        Network network = problem.network();
        List<? extends Network> samples = network instanceof ErgodicNetwork mean ? mean.samples() : List.of(network);
        for (int k = 0; k < maxPower.length; k++) {
            require("maxPower", "the power limit", k, Math.log10(maxPower[k]));
            require("minPower", "the minimum power", k, Math.log10(minPower[k]));
            require("minPower", "the least share", k, Math.log10(minPower[k]) - Math.log10(maxPower[k]));
            Link link = new Link(k);
            for (Network sample : samples) {
                link.check(sample);
            }
        }
    }

    /** One link's magnitudes that hold for every sample of the network. Each is checked as it is formed. */
    private final class Link {
        private final int k;
        private final double limit;
        private final double weight;

        /** The most power that the limit and the linear constraints leave the link. */
        private final double reach;

        /** An efficiency may peak as far below the limit as the idle consumption lies below the full one. */
        private final double peak;

        /** What the link consumes when silent and at its limit, and under GEE what all do when silent. */
        private final double[] consumption;

        Link(int k) {
            this.k = k;
            limit = Math.log10(maxPower[k]);
            // A product's weights are exponents, and it is kept as a logarithm, so they can only be too large.
            double given = Math.log10(problem.objective().weight(k));
            weight = formula.isLogarithmic() ? 0 : given;
            require("weights", "the weight", k, Math.max(weight, given));
            reach = reach();
            if (!formula.isEfficiency()) {
                consumption = new double[0];
                peak = limit;
                return;
            }
            double idle = Math.log10(problem.powerModel().consumed(k, 0));
            double full = Math.log10(problem.powerModel().consumed(k, maxPower[k]));
            consumption = new double[] {idle, full, totalIdle};
            require("circuitPower", "the power consumed when silent", k, idle);
            require("powerModel", "the power consumed at the limit", k, full);
            double span = Math.min(0, (Double.isFinite(idle) ? idle : totalIdle) - full);
            peak = limit + span;
            require("circuitPower", "the idle share of the consumption", k, span);
            require("circuitPower", "the power that doubles the consumption", k, peak);
            if (problem.powerModel() instanceof PowerLawModel law) {
                double reference = Math.log10(law.referencePower(k));
                double exponent = Math.max(1, law.exponent(k));
                double top = exponent * (limit - reference);
                for (double share : new double[] {top, top + span, exponent * (reach - reference)}) {
                    require("powerModel", "the share of the reference power", k, share);
                }
            }
        }

        private double reach() {
            double most = limit;
            for (Inequality.Linear linear : constraints.linears()) {
                double gain = Math.log10(linear.gains().get(k));
                if (Double.isFinite(gain)) {
                    require("constraints", "the interference", k, gain + limit);
                    most = Math.min(most, Math.log10(linear.limit()) - gain);
                }
            }
            require("constraints", "the power allowed", k, most);
            require("constraints", "the allowed share of the power limit", k, most - limit);
            return most;
        }

        void check(Network network) {
            if (network instanceof ScalarNetwork scalar) {
                check("gains", Math.log10(scalar.gain(k, k)), scalar);
            } else if (network instanceof LmmseNetwork lmmse) {
                check("channels", gain(lmmse.channel(k, k)), lmmse);
            } else if (network instanceof BeamformingNetwork arrays) {
                check(BeamProblems.field(arrays), gain(arrays.channel(k, k)), arrays.fixedBeams());
            }
        }

        private void check(String field, double gain, SinrNetwork model) {
            double noise = Math.log10(model.noise(k));
            double bandwidth = Math.log10(model.bandwidth()) + Math.log10(model.prelog(k));
            require("noise", "the noise", k, noise);
            require("bandwidth", "the bandwidth", k, bandwidth);
            require(field, "the direct gain", k, gain);
            checkAt(limit, field, gain, noise, bandwidth);
            double capped = Math.log10(model.maxSinr(k)) + noise - gain;
            if (capped < limit) {
                require("maxSinr", "the share of the power limit that reaches the cap", k, capped - limit);
                checkAt(capped, "maxSinr", gain, noise, bandwidth);
            }
            if (reach < limit) {
                checkAt(reach, "constraints", gain, noise, bandwidth);
            }
            if (minPower[k] > 0) {
                checkAt(Math.log10(minPower[k]), "minPower", gain, noise, bandwidth);
            }
            if (leastLevel < 0) {
                require("powerLevels", "the least share", k, leastLevel);
                require("powerLevels", "the least power", k, limit + leastLevel);
                checkAt(limit + leastLevel, "powerLevels", gain, noise, bandwidth);
            }
            require("circuitPower", "the SNR that doubles the consumption", k, gain + peak - noise);
            checkDemands(k, bandwidth);
        }

        private void checkAt(double power, String field, double gain, double noise, double bandwidth) {
            double snr = gain + power - noise;
            require(field, "the received power", k, gain + power);
            require(field, "the SNR", k, snr);
            require("noise", "the ratio of the power to the noise", k, power - noise);
            if (formula.isOfSinrs()) {
                require("weights", "the weighted SNR", k, snr + weight);
            }
            // A rate in nats is about the SNR where that is small, and never above a few hundred.
            double nats = Math.min(0, snr);
            for (double rate : new double[] {nats, nats + bandwidth}) {
                require("bandwidth", "the rate", k, rate);
                require("weights", "the weighted rate", k, rate + weight);
                for (double consumed : consumption) {
                    require("circuitPower", "the efficiency", k, rate - consumed);
                    require("weights", "the weighted efficiency", k, rate + weight - consumed);
                }
            }
        }
    }

    /** A minimum rate that is too high is merely infeasible, so only the lower end is checked. */
    private void checkDemands(int k, double bandwidth) {
        for (Inequality.Rate least : constraints.rates()) {
            if (least.covers(k)) {
                double nats = Math.log10(least.rate()) - Math.max(0, bandwidth);
                require("constraints", "the least rate", k, Math.min(0, nats));
            }
        }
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
                            + " to 1e" + DECADES
                            + " doubles lose their digits. Check the units, or make a negligible number zero");
        }
    }
}
