package org.eeopt.conformance.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;

/** A seeded beamforming problem in physical units, with formulas of its own. No two links share a parameter. */
final class BeamCase {
    static final double BANDWIDTH = 180e3;

    /** Where the beams leave from, and what limits their powers beside each link's own limit. */
    enum Site {
        CELLS,
        /** The first two links share a budget. */
        GROUP,
        /** One station with a total power alone, and one amplifier, so that duality holds. */
        STATION,
        /** One station with a total power and a limit for each user. */
        LIMITED_STATION
    }

    final Site site;
    final Kind kind;
    final int links;
    final Complex[][][] channels;
    final double[] noise;
    final double[] maxPower;
    final double[] inefficiency;
    final double[] circuitPower;
    final double[] weights;
    final double[] minRates;
    /** The limit on the sum of the first {@link #sharing} powers. */
    final double budget;

    final int sharing;
    private final String name;

    /** Draws a case. The SNR is about what one antenna gives at full power. */
    BeamCase(Kind kind, int links, int antennas, int snrDb, boolean demanding, int seed) {
        this(Site.CELLS, kind, links, antennas, snrDb, demanding, seed);
    }

    BeamCase(Site site, Kind kind, int links, int antennas, int snrDb, boolean demanding, int seed) {
        this.site = site;
        this.kind = kind;
        this.links = links;
        name = site + ", " + kind + ", K = " + links + ", N = " + antennas + ", " + snrDb + " dB, seed " + seed
                + (demanding ? ", minimum rates" : "");
        Random random = new Random(1_000_003L * seed + 1009L * links + 101L * antennas + snrDb);
        noise = random.doubles(links, 0.5e-13, 2e-13).toArray();
        maxPower = random.doubles(links, 0.05, 0.2).toArray();
        inefficiency = random.doubles(links, 2, 5).toArray();
        circuitPower = random.doubles(links, 0.05, 0.2).toArray();
        weights = random.doubles(links, 0.5, 2).toArray();
        double deviation = Math.sqrt(0.5e-12 * Math.pow(10, snrDb / 10.0));
        channels = new Complex[links][links][antennas];
        for (Complex[][] row : channels) {
            for (Complex[] channel : row) {
                Arrays.setAll(
                        channel, n -> new Complex(random.nextGaussian(), random.nextGaussian()).multiply(deviation));
            }
        }
        sharing = isStation() ? links : site == Site.GROUP ? 2 : 0;
        budget = 0.6 * Arrays.stream(maxPower, 0, sharing).sum();
        for (int k = 0; k < links && isStation(); k++) {
            Arrays.fill(channels[k], channels[k][k]);
        }
        if (site == Site.STATION) {
            Arrays.fill(maxPower, budget);
            Arrays.fill(inefficiency, inefficiency[0]);
        }
        minRates = demanding ? demands() : new double[links];
    }

    private boolean isStation() {
        return site == Site.STATION || site == Site.LIMITED_STATION;
    }

    /** Returns these powers, with those that share the budget scaled into it. */
    double[] withinBudget(double[] powers) {
        double sum = Arrays.stream(powers, 0, sharing).sum();
        double[] scaled = powers.clone();
        Arrays.setAll(scaled, k -> k < sharing && sum > budget ? powers[k] * budget / sum : powers[k]);
        return scaled;
    }

    /** Asks for most of link 0's rate and some of the others', at a point where they all spare receiver 0. */
    private double[] demands() {
        Complex[][] beams = new Complex[links][];
        Arrays.setAll(beams, k -> k == 0 || channels[0][0].length == 1 ? unit(channels[k][k]) : sparing(k, 0));
        double[] rates = rates(withinBudget(maxPower), beams);
        Arrays.setAll(rates, k -> (k == 0 ? 0.9 : 0.4) * rates[k]);
        return rates;
    }

    /** Returns transmitter k's unit beam of most gain among those that a receiver does not hear. */
    Complex[] sparing(int k, int receiver) {
        Complex[] leak = unit(channels[receiver][k]);
        return unit(plus(channels[k][k], inner(leak, channels[k][k]).negate(), leak));
    }

    Problem problem() {
        ComplexVector[][] vectors = new ComplexVector[links][];
        Arrays.setAll(
                vectors, k -> Arrays.stream(channels[k]).map(BeamCase::vector).toArray(ComplexVector[]::new));
        Problem problem = Problem.optimize(kind.isWeighted() ? Objective.of(kind, weights) : Objective.of(kind))
                .over(BeamformingNetwork.of(vectors, noise).withBandwidth(BANDWIDTH))
                .withMaxPower(maxPower)
                .withPowerModel(PowerModel.affine(inefficiency, circuitPower));
        if (isStation()) {
            ComplexVector[] users = Arrays.stream(vectors).map(row -> row[0]).toArray(ComplexVector[]::new);
            problem = problem.withNetwork(
                            BeamformingNetwork.downlink(users, noise).withBandwidth(BANDWIDTH))
                    .subjectTo(Constraint.totalPower(budget));
        } else if (site == Site.GROUP) {
            problem = problem.subjectTo(Constraint.groupPower(new int[] {0, 1}, budget));
        }
        // With four links, the same demands are stated as SINRs.
        Constraint demands = links == 4
                ? Constraint.minSinr(Arrays.stream(minRates).map(BeamCase::sinr).toArray())
                : Constraint.minRate(minRates);
        return minRates[0] > 0 ? problem.subjectTo(demands) : problem;
    }

    double[] rates(double[] powers, Complex[][] beams) {
        double[] rates = new double[links];
        for (int k = 0; k < links; k++) {
            double disturbance = noise[k];
            for (int i = 0; i < links; i++) {
                disturbance += i == k ? 0 : powers[i] * gain(channels[k][i], beams[i]);
            }
            rates[k] = rate(powers[k] * gain(channels[k][k], beams[k]) / disturbance);
        }
        return rates;
    }

    private static double sinr(double rate) {
        return Math.expm1(rate * Math.log(2) / BANDWIDTH);
    }

    static double rate(double sinr) {
        return BANDWIDTH * Math.log1p(sinr) / Math.log(2);
    }

    double value(double[] powers, double[] rates) {
        double sum = 0;
        double weighted = 0;
        double total = 0;
        double product = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < links; k++) {
            double consumed = inefficiency[k] * powers[k] + circuitPower[k];
            sum += rates[k];
            weighted += weights[k] * rates[k];
            total += consumed;
            double term = kind == Kind.MAX_MIN_SINR || kind == Kind.SINR_PRODUCT
                    ? sinr(rates[k])
                    : kind == Kind.WMEE ? rates[k] / consumed : rates[k];
            least = Math.min(least, weights[k] * term);
            product *= Math.pow(term, weights[k]);
        }
        return switch (kind) {
            case GEE -> sum / total;
            case WMEE, MAX_MIN_RATE, MAX_MIN_SINR -> least;
            case RATE_PRODUCT, SINR_PRODUCT -> product;
            case SUM_RATE -> weighted;
            default -> throw new IllegalArgumentException(kind.label());
        };
    }

    /** Returns |hᴴb|². */
    static double gain(Complex[] h, Complex[] b) {
        return Math.pow(inner(h, b).abs(), 2);
    }

    static Complex inner(Complex[] x, Complex[] y) {
        Complex sum = Complex.ZERO;
        for (int n = 0; n < x.length; n++) {
            sum = sum.add(x[n].conjugate().multiply(y[n]));
        }
        return sum;
    }

    /** Returns x + factor · y. */
    static Complex[] plus(Complex[] x, Complex factor, Complex[] y) {
        Complex[] sum = new Complex[x.length];
        Arrays.setAll(sum, n -> x[n].add(factor.multiply(y[n])));
        return sum;
    }

    static Complex[] unit(Complex[] x) {
        double norm = Math.sqrt(inner(x, x).getReal());
        return Arrays.stream(x).map(entry -> entry.divide(norm)).toArray(Complex[]::new);
    }

    static Complex[][] entries(List<ComplexVector> beams) {
        return beams.stream()
                .map(beam -> IntStream.range(0, beam.size())
                        .mapToObj(n -> new Complex(beam.re(n), beam.im(n)))
                        .toArray(Complex[]::new))
                .toArray(Complex[][]::new);
    }

    private static ComplexVector vector(Complex[] entries) {
        return ComplexVector.of(
                Arrays.stream(entries).mapToDouble(Complex::getReal).toArray(),
                Arrays.stream(entries).mapToDouble(Complex::getImaginary).toArray());
    }

    @Override
    public String toString() {
        return name;
    }
}
