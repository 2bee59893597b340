package org.eeopt.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;

/**
 * The random geometric network of {@code ArCho48/Unrolled-WMMSE}: K = 20 transmitters uniform in [−K, K]², and each
 * receiver offset from its own uniformly in [−K/4, K/4]². An amplitude is d^−2.2 times a Rayleigh variable of scale 1,
 * and a gain is its square. The power limit and the bandwidth are 1.
 */
public final class GeometricScenario extends SumRateScenario<GeometricScenario> {
    private static final Parameter<Double> SIDE_PER_LINK =
            Parameter.number("sidePerLink", Quantity.LENGTH, Checks::positive);
    private static final Parameter<Double> OFFSET_PER_LINK =
            Parameter.number("offsetPerLink", Quantity.LENGTH, Checks::positive);
    private static final Parameter<Double> AMPLITUDE_EXPONENT =
            Parameter.number("amplitudeExponent", Quantity.NUMBER, Checks::nonNegative);
    private static final Parameter<Double> FADING_SCALE =
            Parameter.number("fadingScale", Quantity.NUMBER, Checks::positive);

    /** Creates the scenario with its defaults. */
    public GeometricScenario() {
        this(SHARED.with(LINKS, "20")
                .with(RayleighScenario.NOISE, "-91 dBW")
                .with(SIDE_PER_LINK, "2 m")
                .with(OFFSET_PER_LINK, "0.25 m")
                .with(AMPLITUDE_EXPONENT, "2.2")
                .with(FADING_SCALE, "1"));
    }

    private GeometricScenario(Parameters values) {
        super(values);
    }

    @Override
    GeometricScenario copy(Parameters other) {
        return new GeometricScenario(other);
    }

    /** Returns this scenario with every receiver's σ². The default is 10^−9.1 W. */
    public GeometricScenario withNoise(double watts) {
        return set(RayleighScenario.NOISE, watts);
    }

    /** Returns this scenario with a square whose side is K times this. The default is 2 m. */
    public GeometricScenario withSidePerLink(double metres) {
        return set(SIDE_PER_LINK, metres);
    }

    /** Returns this scenario with receivers offset by up to K times this along each axis. The default is 0.25 m. */
    public GeometricScenario withOffsetPerLink(double metres) {
        return set(OFFSET_PER_LINK, metres);
    }

    /** Returns this scenario with the amplitude's decay factor, which is half the power's. The default is 2.2. */
    public GeometricScenario withAmplitudeExponent(double exponent) {
        return set(AMPLITUDE_EXPONENT, exponent);
    }

    /** Returns this scenario with the scale s of the Rayleigh variable, whose mean square is 2s². The default is 1. */
    public GeometricScenario withFadingScale(double scale) {
        return set(FADING_SCALE, scale);
    }

    @Override
    public Optional<Layout> layout(long seed, long index) {
        return Optional.of(place(CellularScenario.generators(seed, index, values.get(LINKS))));
    }

    private Layout place(List<RandomGenerator> randoms) {
        double side = randoms.size() * values.get(SIDE_PER_LINK);
        double reach = randoms.size() * values.get(OFFSET_PER_LINK);
        List<Position> transmitters = new ArrayList<>();
        List<Position> receivers = new ArrayList<>();
        for (RandomGenerator random : randoms) {
            Position transmitter = Position.inSquare(side, random);
            Position offset = Position.inSquare(2 * reach, random);
            transmitters.add(transmitter);
            receivers.add(new Position(transmitter.x() + offset.x(), transmitter.y() + offset.y()));
        }
        return new Layout(side, transmitters, receivers);
    }

    @Override
    ScalarNetwork network(long seed, long index) {
        int links = values.get(LINKS);
        List<RandomGenerator> randoms = CellularScenario.generators(seed, index, links);
        Layout layout = place(randoms);
        double exponent = 2 * values.get(AMPLITUDE_EXPONENT);
        double meanSquare = 2 * StrictMath.pow(values.get(FADING_SCALE), 2);
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                double distance =
                        layout.receivers().get(k).distance(layout.transmitters().get(i));
                gains[k][i] =
                        StrictMath.pow(distance, -exponent) * meanSquare * RayleighScenario.fading(randoms.get(k));
            }
        }
        return ScalarNetwork.of(gains, values.get(RayleighScenario.NOISE));
    }
}
