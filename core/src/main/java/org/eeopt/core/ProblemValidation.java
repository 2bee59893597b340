package org.eeopt.core;

/** The checks that need a whole problem. */
final class ProblemValidation {
    /** Solvers multiply a few ratios of received power to noise, and those products must not overflow. */
    private static final double LARGEST_RATIO = 1e50;

    private ProblemValidation() {}

    static void check(Problem problem) {
        double[] maxPower = problem.maxPower();
        if (problem.objective().kind().isEfficiency()) {
            checkConsumption(problem, maxPower);
        }
        checkRange(problem.network(), maxPower);
    }

    private static void checkConsumption(Problem problem, double[] maxPower) {
        boolean inTotal = problem.objective().kind() == Objective.Kind.GEE;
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

    private static void checkRange(Network network, double[] maxPower) {
        if (!(network instanceof SinrNetwork model)) {
            return;
        }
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
            }
            if (!(received / model.noise(k) <= LARGEST_RATIO)) {
                throw new InvalidProblemException(
                        "noise",
                        "at full power, receiver " + k + " gets more than 1e50 times its noise."
                                + " Check the units of the noise, the channels and maxPower");
            }
        }
    }
}
