package org.eeopt.conformance.random;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** The seeded draws of the random problems. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Returns dice whose later draws do not depend on how many these make. */
    Dice fork() {
        return new Dice(random.nextLong());
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int count) {
        return below(count) == 0;
    }

    double between(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    /** Returns 10 to a power between the two. */
    double decades(double from, double to) {
        return Math.exp(Math.log(10) * between(from, to));
    }

    double gaussian() {
        return random.nextGaussian();
    }

    @SafeVarargs
    final <T> T pick(T... choices) {
        return choices[below(choices.length)];
    }

    static double[] fill(int count, DoubleSupplier value) {
        double[] values = new double[count];
        for (int n = 0; n < count; n++) {
            values[n] = value.getAsDouble();
        }
        return values;
    }

    double[] direction(int antennas) {
        return Vectors.unit(fill(2 * antennas, this::gaussian));
    }
}
