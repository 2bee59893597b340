package org.eeopt.conformance.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.Assumption;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.RateField;

/**
 * A seeded network, and a formula for its rates in bit/s per Hz that shares no code with it.
 *
 * @param bare the formula for log₂(1 + SINR), where there are SINRs
 */
record Model(
        String name,
        Network network,
        ToDoubleBiFunction<Integer, double[]> formula,
        ToDoubleBiFunction<Integer, double[]> bare) {
    private static final double NOISE = 1e-15;
    private static final double BANDWIDTH = 180e3;

    Model(String name, Network network, ToDoubleBiFunction<Integer, double[]> formula) {
        this(name, network, formula, formula);
    }

    /** Returns every kind of network. */
    static List<Model> all(int links) {
        Random random = new Random(links);
        return List.of(
                scalar(links, 0, random),
                scalar(links, 0.08, random),
                lmmse(links, 0, random),
                lmmse(links, 0.08, random),
                ergodic(
                        "gains",
                        List.of(scalar(links, 0, random), scalar(links, 0.05, random), scalar(links, 0, random))),
                ergodic("channels", List.of(lmmse(links, 0, random), lmmse(links, 0.05, random))),
                relay(links, random),
                distorting(links, random));
    }

    /** Returns the SINR models with a gap for each link, and a mean over two such networks. */
    static List<Model> withGaps(int links) {
        List<Model> gapped =
                all(links).subList(0, 4).stream().map(Model::withGaps).toList();
        return Stream.concat(gapped.stream(), Stream.of(ergodic("gains with gaps", gapped.subList(0, 2))))
                .toList();
    }

    /** Returns the SINR models with gaps, caps that bind and unequal prelogs, and a mean over two such networks. */
    static List<Model> withCaps(int links) {
        List<Model> capped =
                withGaps(links).subList(0, 4).stream().map(Model::withCaps).toList();
        return List.of(capped.get(0), capped.get(3), ergodic("gains with caps", capped.subList(0, 2)));
    }

    private Model withCaps() {
        double[] caps = Arrays.copyOf(new double[] {6, 3, 10}, network.links());
        double[] prelogs = Arrays.copyOf(new double[] {0.9, 0.6, 1.3}, network.links());
        double[] gaps = RateField.SINR_GAP.of(network);
        return new Model(
                name + " and caps",
                RateField.PRELOG.set(RateField.MAX_SINR.set(network, caps), prelogs),
                (k, p) -> prelogs[k] * Math.min(formula.applyAsDouble(k, p), Formulas.bits(caps[k] / gaps[k])),
                bare);
    }

    private Model withGaps() {
        double[] gaps = Arrays.copyOf(new double[] {4, 1.5, 2.5}, network.links());
        return new Model(
                name + " and gaps",
                network instanceof ScalarNetwork scalar
                        ? scalar.withSinrGap(gaps)
                        : ((LmmseNetwork) network).withSinrGap(gaps),
                (k, p) -> Formulas.bits(Math.expm1(Math.log(2) * formula.applyAsDouble(k, p)) / gaps[k]),
                bare);
    }

    double[] maxPower() {
        return Arrays.copyOf(new double[] {0.1, 0.05, 0.08}, network.links());
    }

    Point at(double[] powers) {
        double[] rates = new double[powers.length];
        Arrays.setAll(rates, k -> BANDWIDTH * formula.applyAsDouble(k, powers));
        double[] sinrs = new double[network instanceof SinrNetwork ? powers.length : 0];
        Arrays.setAll(sinrs, k -> Math.expm1(Math.log(2) * bare.applyAsDouble(k, powers)));
        return new Point(powers, rates, sinrs);
    }

    /** Returns a grid that includes the box's faces, and is finer at low powers. */
    List<Point> grid() {
        int steps = network.links() == 2 ? 60 : 16;
        return grid(IntStream.rangeClosed(0, steps)
                .mapToDouble(n -> Math.pow((double) n / steps, 2))
                .toArray());
    }

    /** Returns every point at which each link sends one of these shares of its limit. */
    List<Point> grid(double[] shares) {
        double[] limits = maxPower();
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < Math.pow(shares.length, limits.length); index++) {
            double[] powers = new double[limits.length];
            int rest = index;
            for (int k = 0; k < powers.length; k++, rest /= shares.length) {
                powers[k] = limits[k] * shares[rest % shares.length];
            }
            points.add(at(powers));
        }
        return points;
    }

    /** At full power, a signal is about 17 dB above the noise, and an interferer about 8 dB. */
    private static double[][] gains(int links, Random random) {
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                gains[k][i] = (i == k ? 600 : 90) * NOISE * (0.3 + 1.4 * random.nextDouble());
            }
        }
        return gains;
    }

    private static Model scalar(int links, double selfShare, Random random) {
        double[][] gains = gains(links, random);
        double[] self = IntStream.range(0, links)
                .mapToDouble(k -> selfShare * gains[k][k])
                .toArray();
        return new Model(
                selfShare > 0 ? "gains with self-interference" : "gains",
                ScalarNetwork.of(gains, NOISE).withSelfInterference(self).withBandwidth(BANDWIDTH),
                (k, p) -> Formulas.bits(Formulas.sinr(gains, NOISE + self[k] * p[k], k, p)));
    }

    /** Returns two links whose interference is scaled by this factor. */
    static Model apart(double coupling) {
        double[][] gains = gains(2, new Random(2));
        gains[0][1] *= coupling;
        gains[1][0] *= coupling;
        return new Model(
                "gains coupled by " + coupling,
                ScalarNetwork.of(gains, NOISE).withBandwidth(BANDWIDTH),
                (k, p) -> Formulas.bits(Formulas.sinr(gains, NOISE, k, p)));
    }

    private static Model lmmse(int links, double selfShare, Random random) {
        double[][] gains = gains(links, random);
        ComplexVector[][] channels = new ComplexVector[links][links];
        ComplexVector[] self = new ComplexVector[links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                channels[k][i] = vector((i == k ? 1 : 4) * gains[k][i], random);
            }
            self[k] = vector(selfShare * gains[k][k], random);
        }
        return new Model(
                selfShare > 0 ? "channels with self-interference" : "channels",
                LmmseNetwork.of(channels, NOISE).withSelfChannels(self).withBandwidth(BANDWIDTH),
                (k, p) -> Formulas.bits(Formulas.sinr(channels[k], self[k], NOISE, k, p)));
    }

    private static ComplexVector vector(double gain, Random random) {
        double[] parts = random.doubles(4, -1, 1).toArray();
        double scale = Math.sqrt(gain / Formulas.dot(parts, parts));
        return ComplexVector.of(
                new double[] {scale * parts[0], scale * parts[1]}, new double[] {scale * parts[2], scale * parts[3]});
    }

    private static Model ergodic(String kind, List<Model> samples) {
        return new Model(
                "ergodic " + kind,
                ErgodicNetwork.of(samples.stream()
                        .map(sample -> (SinrNetwork) sample.network)
                        .toList()),
                (k, p) -> samples.stream()
                                .mapToDouble(sample -> sample.formula.applyAsDouble(k, p))
                                .sum()
                        / samples.size());
    }

    private static Model relay(int links, Random random) {
        double[][] first = gains(links, random);
        double[][] second = gains(links, random);
        return new Model(
                "relay",
                RelayExample.network(first, second, NOISE, BANDWIDTH),
                (k, p) -> RelayExample.efficiency(first, second, NOISE, k, p));
    }

    private static Model distorting(int links, Random random) {
        double[][] gains = gains(links, random);
        return new Model(
                "distorting",
                new Distorting(gains, Set.of(Assumption.INCREASING)),
                (k, p) -> Formulas.bits(Formulas.sinr(gains, NOISE * (1 + Math.pow(p[k] / 0.04, 3)), k, p)));
    }

    /** An amplifier whose distortion grows with the cube of its power, so that q⁻ rises but is not concave. */
    record Distorting(double[][] gains, Set<Assumption> assumptions) implements Network {
        @Override
        public int links() {
            return gains.length;
        }

        @Override
        public double qPlus(int link, double[] powers) {
            return half(link, powers, true);
        }

        @Override
        public double qMinus(int link, double[] powers) {
            return half(link, powers, false);
        }

        private double half(int link, double[] powers, boolean withSignal) {
            double drive = powers[link] / 0.04;
            double received = drive * drive * drive;
            for (int i = 0; i < powers.length; i++) {
                received += i != link || withSignal ? gains[link][i] * powers[i] / NOISE : 0;
            }
            return BANDWIDTH * Formulas.bits(received);
        }
    }
}
