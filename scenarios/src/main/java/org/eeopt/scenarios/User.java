package org.eeopt.scenarios;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;

/** One user of one drop: its path gain to each station, and the random numbers that are its alone. */
final class User {
    private final double[] distances;
    private final double[] pathGains;
    private final RandomGenerator random;

    User(double[] distances, double[] pathGains, RandomGenerator random) {
        this.distances = distances;
        this.pathGains = pathGains;
        this.random = random;
    }

    double pathGain(int station) {
        return pathGains[station];
    }

    int stations() {
        return pathGains.length;
    }

    RandomGenerator random() {
        return random;
    }

    /** Returns the station that serves this user, given the power that each would collect. */
    int station(Association association, IntToDoubleFunction collected) {
        IntToDoubleFunction merit = association == Association.NEAREST ? m -> -distances[m] : collected;
        int best = 0;
        for (int m = 1; m < distances.length; m++) {
            if (merit.applyAsDouble(m) > merit.applyAsDouble(best)) {
                best = m;
            }
        }
        return best;
    }
}
