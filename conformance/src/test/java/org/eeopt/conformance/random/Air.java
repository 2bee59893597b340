package org.eeopt.conformance.random;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.RateField;

/**
 * A network as plain numbers, with formulas for its rates that share no code with the product.
 *
 * @param channels amplitudes by sample, receiver and transmitter; column K is the receiver's self-interference
 * @param knee the power at which the distortion of {@link Model#OWN_INCREASING} equals plain self-interference
 */
record Air(Model model, double[][][][] channels, double[] noise, double bandwidth, double knee, Curve curve) {
    enum Model {
        GAINS,
        SELF_INTERFERENCE,
        WORST_CASE,
        LMMSE,
        LMMSE_SELF,
        ERGODIC_GAINS,
        ERGODIC_CHANNELS,
        BEAMS,
        /** A user's network of several bands. */
        OWN_CONCAVE,
        /** A user's network whose self-interference grows with the cube of the power. */
        OWN_INCREASING;

        boolean hasReceiveArrays() {
            return this == LMMSE || this == LMMSE_SELF || this == ERGODIC_CHANNELS;
        }

        boolean hasSinrs() {
            return !hasSamples() && this != OWN_INCREASING;
        }

        boolean hasSamples() {
            return this == ERGODIC_GAINS || this == ERGODIC_CHANNELS || this == OWN_CONCAVE;
        }
    }

    /** Gives the channel at a place. */
    interface Entry {
        double[] at(int sample, int receiver, int column);
    }

    static double[][][][] table(int samples, int links, Entry entry) {
        double[][][][] table = new double[samples][links][links + 1][];
        for (int s = 0; s < samples; s++) {
            for (int k = 0; k < links; k++) {
                for (int i = 0; i <= links; i++) {
                    table[s][k][i] = entry.at(s, k, i);
                }
            }
        }
        return table;
    }

    Air with(Entry entry, double[] otherNoise) {
        return new Air(model, table(channels.length, links(), entry), otherNoise, bandwidth, knee, curve);
    }

    Air with(Curve other) {
        return new Air(model, channels, noise, bandwidth, knee, other);
    }

    int links() {
        return noise.length;
    }

    int antennas() {
        return channels[0][0][0].length / 2;
    }

    double[] rates(Point point) {
        double[] rates = new double[links()];
        Arrays.setAll(rates, k -> rate(k, point));
        return rates;
    }

    double rate(int k, Point point) {
        double nats = 0;
        for (double[][][] sample : channels) {
            double sinr = sinr(sample, k, point);
            nats += curve.nats(k, sinr);
        }
        return inBits(nats);
    }

    /** Returns the first sample's SINRs. */
    double[] sinrs(Point point) {
        return IntStream.range(0, links())
                .mapToDouble(k -> sinr(channels[0], k, point))
                .toArray();
    }

    private double sinr(double[][][] sample, int k, Point point) {
        // One antenna, with a real and an imaginary part, cancels nothing, and whitening would only lose digits.
        return model.hasReceiveArrays() && sample[k][k].length > 2
                ? filtered(sample[k], k, point.powers())
                : received(sample[k], k, k, point) / (1 + disturbance(sample[k], k, point));
    }

    /** Converts a sum over the samples in nats to a mean in bit/s. */
    double inBits(double nats) {
        return nats / channels.length * bandwidth / Math.log(2);
    }

    /** Returns what one antenna gets from a column of its row, over the noise. */
    double received(double[][] row, int k, int column, Point point) {
        double power = point.powers()[column == links() ? k : column];
        if (column == links() && model == Model.OWN_INCREASING) {
            power *= power / knee * (power / knee);
        }
        double[] h = row[column];
        boolean steered = model == Model.BEAMS && column < links();
        return (steered ? Vectors.gain(h, point.beams()[column]) : Vectors.dot(h, h)) * power / noise[k];
    }

    double disturbance(double[][] row, int k, Point point) {
        double sum = 0;
        for (int i = 0; i <= links(); i++) {
            sum += i == k ? 0 : received(row, k, i, point);
        }
        return sum;
    }

    /** Returns (8) by whitening one interferer a at a time: (I + aaᴴ)^−½ = I − aaᴴ / (s² + s), with s² = 1 + ‖a‖². */
    private double filtered(double[][] row, int k, double[] powers) {
        double[][] v = row.clone();
        for (int i = 0; i <= links(); i++) {
            double level = i == k ? 0 : powers[i == links() ? k : i] / noise[k];
            double strength = level * Vectors.dot(v[i], v[i]);
            double share = level / (1 + strength + Math.sqrt(1 + strength));
            for (int j = 0; j <= links() && strength > 0; j++) {
                v[j] = j > i || j == k ? Vectors.deflate(v[j], share, v[i]) : v[j];
            }
        }
        return Vectors.dot(v[k], v[k]) * powers[k] / noise[k];
    }

    /**
     * Returns the relative error that rounding may leave in a rate. A null loses the digits of the amplitude that it
     * cancels, and so does a beam that almost misses its own receiver.
     */
    double rounding(Point point) {
        double cancelled = 0;
        for (int k = 0; k < links() && (model.hasReceiveArrays() || model == Model.BEAMS); k++) {
            for (double[][][] sample : channels) {
                for (int i = 0; i <= links(); i++) {
                    double power = point.powers()[i == links() ? k : i];
                    double gain = Vectors.dot(sample[k][i], sample[k][i]);
                    if (i != k) {
                        cancelled = Math.max(cancelled, gain * power / noise[k]);
                    } else if (model == Model.BEAMS && gain * power > 0) {
                        cancelled = Math.max(cancelled, gain / Vectors.gain(sample[k][k], point.beams()[k]));
                    }
                }
            }
        }
        return Math.min(1, 1e-13 + 1e-14 * Math.sqrt(cancelled));
    }

    Network network() {
        return switch (model) {
            case OWN_CONCAVE, OWN_INCREASING -> new OwnNetwork(this);
            case BEAMS ->
                BeamformingNetwork.of(vectors(channels[0]), noise)
                        .withBandwidth(bandwidth)
                        .withSinrGap(curve.gaps())
                        .withMaxSinr(curve.caps())
                        .withPrelog(curve.prelogs());
            case ERGODIC_GAINS, ERGODIC_CHANNELS -> {
                List<SinrNetwork> samples =
                        Arrays.stream(channels).map(this::sample).toList();
                yield ErgodicNetwork.of(samples);
            }
            default -> sample(channels[0]);
        };
    }

    /** Returns one station's network, whose channels are the links' own. */
    Network downlink() {
        ComplexVector[] users = new ComplexVector[links()];
        Arrays.setAll(users, k -> Vectors.complex(channels[0][k][k]));
        Network general = network();
        Network station = BeamformingNetwork.downlink(users, noise).withBandwidth(bandwidth);
        for (RateField field : RateField.values()) {
            station = field.set(station, field.of(general));
        }
        return station;
    }

    private SinrNetwork sample(double[][][] sample) {
        if (model.hasReceiveArrays()) {
            return LmmseNetwork.of(vectors(sample), noise)
                    .withSelfChannels(Arrays.stream(sample)
                            .map(row -> Vectors.complex(row[links()]))
                            .toArray(ComplexVector[]::new))
                    .withBandwidth(bandwidth)
                    .withSinrGap(curve.gaps())
                    .withMaxSinr(curve.caps())
                    .withPrelog(curve.prelogs());
        }
        ScalarNetwork network = model == Model.WORST_CASE
                ? ScalarNetwork.worstCase(gains(sample, 1, 0.3), gains(sample, 2, 1), noise)
                : ScalarNetwork.of(gains(sample, 1, 1), noise);
        return network.withSelfInterference(Arrays.stream(sample)
                        .mapToDouble(row -> Vectors.dot(row[links()], row[links()]))
                        .toArray())
                .withBandwidth(bandwidth)
                .withSinrGap(curve.gaps())
                .withMaxSinr(curve.caps())
                .withPrelog(curve.prelogs());
    }

    private double[][] gains(double[][][] sample, double own, double other) {
        return IntStream.range(0, links())
                .mapToObj(k -> IntStream.range(0, links())
                        .mapToDouble(i -> (i == k ? own : other) * Vectors.dot(sample[k][i], sample[k][i]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private ComplexVector[][] vectors(double[][][] sample) {
        return Arrays.stream(sample)
                .map(row -> Arrays.stream(row, 0, links()).map(Vectors::complex).toArray(ComplexVector[]::new))
                .toArray(ComplexVector[][]::new);
    }
}
