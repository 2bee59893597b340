package org.eeopt.monotonic.internal.certified.beams;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;

/** Seeded, badly scaled problems with a choice of beams. */
final class WildBeams {
    private static final Objective.Kind[] KINDS = {
        Objective.Kind.GEE, Objective.Kind.WMEE, Objective.Kind.SUM_RATE, Objective.Kind.MIN_POWER
    };

    private final SplittableRandom random;
    private final int links;
    private final int antennas;

    WildBeams(long seed) {
        random = new SplittableRandom(seed);
        links = random.nextInt(2, 5);
        antennas = random.nextInt(2, 7);
    }

    private double decades(double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    private double[] each(DoubleSupplier value) {
        return DoubleStream.generate(value).limit(links).toArray();
    }

    private ComplexVector vector(double amplitude, ComplexVector base, double spread) {
        double[] re = new double[antennas];
        double[] im = new double[antennas];
        double angle = random.nextDouble(2 * Math.PI);
        for (int n = 0; n < antennas; n++) {
            re[n] = amplitude
                    * (Math.cos(angle) * base.re(n) - Math.sin(angle) * base.im(n) + spread * random.nextGaussian());
            im[n] = amplitude
                    * (Math.sin(angle) * base.re(n) + Math.cos(angle) * base.im(n) + spread * random.nextGaussian());
        }
        return ComplexVector.of(re, im);
    }

    /** Returns beams in any direction. */
    List<ComplexVector> beams() {
        return Stream.generate(() -> vector(1, ComplexVector.zero(antennas), 1))
                .limit(links)
                .toList();
    }

    /** Returns a problem. If its channels are parallel at each transmitter, the matched beams are optimal. */
    Problem problem(boolean parallel) {
        double unit = decades(-15, 15);
        double snr = decades(-10, 10);
        double range = random.nextBoolean() ? 0.5 : 3;
        double spread = parallel ? 0 : random.nextInt(4) == 0 ? decades(-9, -1) : 3;
        List<ComplexVector> bases = beams();
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                boolean absent = random.nextInt(k == i ? 30 : 8) == 0;
                channels[k][i] = vector(absent ? 0 : Math.sqrt(snr * decades(-range, range)), bases.get(i), spread);
            }
        }
        Objective.Kind kind = KINDS[random.nextInt(KINDS.length)];
        double[] weights = each(() -> random.nextInt(30) == 0 ? 0 : decades(-1, 1));
        Problem problem = Problem.optimize(kind.isWeighted() ? Objective.of(kind, weights) : Objective.of(kind))
                .over(BeamformingNetwork.of(channels, each(() -> unit * decades(-1, 1)))
                        .withBandwidth(decades(-3, 9)))
                .withMaxPower(each(() -> random.nextInt(30) == 0 ? 0 : unit * decades(-1, 1)))
                .withPowerModel(PowerModel.affine(
                        each(() -> random.nextInt(10) == 0 ? 0 : decades(0, 1)), each(() -> unit * decades(-4, 2))));
        return kind.isMinimized() || random.nextBoolean() ? constrained(problem) : problem;
    }

    /** Sets constraints near what some point achieves, so that they bind, and sometimes conflict. */
    private Problem constrained(Problem problem) {
        double[] powers = problem.maxPower();
        Arrays.setAll(powers, k -> powers[k] * decades(-1, 0));
        double[] rates = problem.network().rates(powers);
        Arrays.setAll(rates, k -> random.nextInt(4) == 0 ? 0 : rates[k] * decades(-0.5, 0.3));
        Problem limited = problem.subjectTo(Constraint.minRate(rates));
        if (random.nextInt(3) == 0) {
            limited = limited.subjectTo(
                    Constraint.totalPower(Arrays.stream(powers).sum() * decades(-0.3, 0.3)));
        }
        if (random.nextInt(4) == 0) {
            limited = limited.subjectTo(Constraint.interference(each(() -> random.nextInt(3)), powers[0] * 4));
        }
        return limited;
    }
}
