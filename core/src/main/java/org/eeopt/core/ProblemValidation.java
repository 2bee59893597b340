package org.eeopt.core;

import java.util.List;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.PowerLevels;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.core.internal.Sinrs;

/** The checks that need a whole problem. */
final class ProblemValidation {
    /** Solvers multiply a few ratios of received power to noise, and those products must not overflow. */
    private static final double LARGEST_RATIO = 1e50;

    /** With several antennas, nulling interference this strong leaves too few digits of the signal. */
    private static final double LARGEST_NULLED_RATIO = 1e20;

    /** The square of an amplitude this small, under a deep null, is still a normal double. */
    private static final double LEAST_AMPLITUDE = 1e-125;

    /** One power in two units, such as 10 mW and 10 dBm, may differ by this share. */
    private static final double SAME_POWER = 1e-13;

    private ProblemValidation() {}

    static void check(Problem problem) {
        if (BeamProblems.isDownlink(problem.network())) {
            BeamProblems.stationPower(problem);
        }
        double[] maxPower = problem.maxPower();
        if (Formula.of(problem).isOfSinrs()) {
            Sinrs.required(
                    problem.network(), "objective", problem.objective().kind().label());
        }
        checkMinima(problem.minPower(), maxPower, problem.powerLevels());
        for (int n = 0; n < problem.constraints().size(); n++) {
            if (problem.constraints().get(n) instanceof Constraint.MinSinr minimum) {
                Sinrs.required(problem.network(), "constraints[" + n + "]", minimum.name());
            }
        }
        if (problem.objective().kind().isEfficiency()) {
            checkConsumption(problem, maxPower);
        }
        if (problem.hasPowerModel() && problem.powerModel() instanceof TabulatedPowerModel table) {
            checkTable(table, maxPower);
        }
        checkNumbers(problem, maxPower);
        Problem folded = SinrGaps.folded(problem);
        if (!folded.equals(problem)) {
            try {
                checkNumbers(folded, maxPower);
            } catch (InvalidProblemException e) {
                throw new InvalidProblemException(
                        "sinrGap", "divides the direct gains, which takes a number out of range: " + e.getMessage());
            }
        }
    }

    private static void checkMinima(double[] minPower, double[] maxPower, double[] levels) {
        for (int k = 0; k < maxPower.length; k++) {
            String given = "is " + minPower[k] + " W for link " + k + ", above ";
            if (minPower[k] > maxPower[k] * (1 + SAME_POWER)) {
                throw new InvalidProblemException("minPower", given + "its maxPower of " + maxPower[k] + " W");
            }
            if (levels.length > 0 && Double.isNaN(PowerLevels.lowest(levels, minPower[k], maxPower[k]))) {
                double top = levels[levels.length - 1] * maxPower[k];
                throw new InvalidProblemException(
                        "minPower", given + "the highest of its powerLevels, which is " + top + " W");
            }
        }
    }

    private static void checkNumbers(Problem problem, double[] maxPower) {
        if (problem.network() instanceof ErgodicNetwork ergodic) {
            ergodic.samples().forEach(sample -> checkRange(sample, maxPower));
        } else if (problem.network() instanceof SinrNetwork model) {
            checkRange(model, maxPower);
        } else if (problem.network() instanceof BeamformingNetwork arrays) {
            checkRange(arrays, maxPower);
        } else {
            checkHalves(problem.network(), maxPower);
        }
        new Magnitudes(problem).check();
    }

    static void checkSizes(List<Constraint> constraints, int links) {
        for (int n = 0; n < constraints.size(); n++) {
            try {
                if (constraints.get(n) instanceof Constraint.MinRate minimum) {
                    minimum.rate.fit(links);
                } else if (constraints.get(n) instanceof Constraint.MinSinr minimum) {
                    minimum.sinr.fit(links);
                } else if (constraints.get(n) instanceof Constraint.Interference temperature) {
                    temperature.gains.fit(links);
                } else if (constraints.get(n) instanceof Constraint.GroupPower group) {
                    group.fit(links);
                }
            } catch (InvalidProblemException e) {
                throw Checks.within("constraints[" + n + "]", e);
            }
        }
    }

    /** A user's network is trusted, but one point is enough to show halves that were swapped. */
    private static void checkHalves(Network network, double[] maxPower) {
        for (int k = 0; k < maxPower.length; k++) {
            double plus = network.qPlus(k, maxPower);
            double minus = network.qMinus(k, maxPower);
            if (minus - plus > 1e-6 * (Math.abs(plus) + Math.abs(minus))) {
                throw new InvalidProblemException(
                        "network",
                        "a rate is never negative, but at full power link " + k + " has qPlus = " + plus
                                + " and qMinus = " + minus + ". Are they swapped?");
            }
        }
    }

    private static void checkTable(TabulatedPowerModel table, double[] maxPower) {
        double[] transmit = table.transmitPowers();
        double end = transmit[transmit.length - 1];
        for (double limit : maxPower) {
            if (limit > end * (1 + Constraint.TOLERANCE)) {
                throw new InvalidProblemException(
                        "powerModel", "the table ends at " + end + " W, below the power limit of " + limit + " W");
            }
        }
    }

    private static void checkConsumption(Problem problem, double[] maxPower) {
        boolean inTotal = Formula.of(problem).combination() == Combination.RATIO_OF_SUMS;
        double total = 0;
        for (int k = 0; k < maxPower.length; k++) {
            double idle = problem.powerModel().consumed(k, 0);
            double full = problem.powerModel().consumed(k, maxPower[k]);
            if (!(idle >= 0 && full >= idle && Double.isFinite(full))) {
                throw new InvalidProblemException(
                        "powerModel",
                        "must be finite, increasing and not negative, but link " + k + " consumes " + idle
                                + " W when silent and " + full + " W at its limit");
            }
            if (idle == 0 && !inTotal) {
                throw new InvalidProblemException(
                        "circuitPower", "must be positive, or the maximum may not exist, but is 0 for link " + k);
            }
            total += idle;
        }
        if (total == 0) {
            throw new InvalidProblemException(
                    "circuitPower", "must be positive in total, or the maximum may not exist, but is 0");
        }
    }

    private static void checkRange(SinrNetwork model, double[] maxPower) {
        for (int k = 0; k < maxPower.length; k++) {
            double received = 0;
            if (model instanceof ScalarNetwork scalar) {
                received = scalar.selfInterference(k) * maxPower[k];
                for (int i = 0; i < maxPower.length; i++) {
                    received += scalar.gain(k, i) * maxPower[i];
                }
            } else if (model instanceof LmmseNetwork lmmse) {
                received = lmmse.selfChannel(k).normSquared() * maxPower[k];
                for (int i = 0; i < maxPower.length; i++) {
                    received += lmmse.channel(k, i).normSquared() * maxPower[i];
                }
            } else {
                throw new IllegalStateException("there is no range for " + model.getClass());
            }
            checkRatio(k, received / model.noise(k), model instanceof LmmseNetwork lmmse && lmmse.antennas() > 1);
        }
    }

    private static void checkRange(BeamformingNetwork arrays, double[] maxPower) {
        for (int k = 0; k < maxPower.length; k++) {
            double received = 0;
            for (int i = 0; i < maxPower.length; i++) {
                ComplexVector channel = arrays.channel(k, i);
                if (channel.largestPart() > 0 && channel.largestPart() < LEAST_AMPLITUDE) {
                    throw new InvalidProblemException(
                            BeamProblems.entry(arrays, k, i),
                            "is below 1e-125, where its gains lose their digits. Check its unit, or make it zero");
                }
                received += channel.normSquared() * maxPower[i];
            }
            checkRatio(k, received / arrays.noise(k), arrays.antennas() > 1);
        }
    }

    private static void checkRatio(int receiver, double ratio, boolean nulls) {
        if (!(ratio <= (nulls ? LARGEST_NULLED_RATIO : LARGEST_RATIO))) {
            throw new InvalidProblemException(
                    "noise",
                    "at full power, receiver " + receiver + " gets more than " + (nulls ? "1e20" : "1e50")
                            + " times its noise. Check the units of the noise, the channels and maxPower");
        }
    }
}
