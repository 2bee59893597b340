package org.eeopt.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Units;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;

/**
 * Device-to-device links, as {@code willtop/Spatial_Deep_Learning_for_Wireless_Scheduling} poses them: 50 pairs in a
 * square, each on at 40 dBm or off, with an SINR gap of 6 dB. There is no fading. The loss is that of a line of sight
 * in ITU-R P.1411, with the wavelength λ, the antennas' height h and the breakpoint R = 4h²/λ:
 *
 * <pre>|20 log₁₀(λ² / 8πh²)| + excess loss + 10 n log₁₀(d / R) dB,   n = 2 up to R, and 4 past it</pre>
 */
public final class D2dScenario extends SumRateScenario<D2dScenario> {
    private static final double SPEED_OF_LIGHT = 299_792_458;
    private static final int MOST_ATTEMPTS = 100_000;

    private static final Parameter<Optional<Double>> AREA_SIDE = CellularScenario.AREA_SIDE.or("auto");
    private static final Parameter<Double> DENSITY = Parameter.number("density", Quantity.NUMBER, Checks::positive);
    private static final Parameter<Double> MIN_LINK_DISTANCE = Parameter.length("minLinkDistance");
    private static final Parameter<Double> MAX_LINK_DISTANCE = Parameter.length("maxLinkDistance");
    private static final Parameter<Double> MIN_SEPARATION =
            Parameter.number("minSeparation", Quantity.LENGTH, Checks::nonNegative);
    private static final Parameter<Double> CARRIER_FREQUENCY =
            Parameter.number("carrierFrequency", Quantity.FREQUENCY, Checks::positive);
    private static final Parameter<Double> ANTENNA_HEIGHT = Parameter.length("antennaHeight");
    private static final Parameter<Double> EXCESS_LOSS =
            Parameter.number("excessLoss", Quantity.DECIBELS, Checks::finite);
    static final Parameter<Double> NEAR_EXPONENT =
            Parameter.number("nearExponent", Quantity.NUMBER, Checks::nonNegative);
    static final Parameter<Double> FAR_EXPONENT = Parameter.number("farExponent", Quantity.NUMBER, Checks::nonNegative);
    private static final Parameter<Double> DIRECT_GAIN =
            Parameter.number("directGain", Quantity.DECIBELS, Checks::finite);

    /** Creates the scenario with its defaults. */
    public D2dScenario() {
        this(SHARED.with(LINKS, "50")
                .with(MAX_POWER, "40 dBm")
                .with(POWER_LEVELS, "0,1")
                .with(SINR_GAP, "6 dB")
                .with(CellularScenario.BANDWIDTH, "5 MHz")
                .with(CellularScenario.NOISE_DENSITY, "-169 dBm/Hz")
                .with(AREA_SIDE, "auto")
                .with(DENSITY, "200")
                .with(MIN_LINK_DISTANCE, "2 m")
                .with(MAX_LINK_DISTANCE, "65 m")
                .with(MIN_SEPARATION, "1 m")
                .with(CARRIER_FREQUENCY, "2.4 GHz")
                .with(ANTENNA_HEIGHT, "1.5 m")
                .with(EXCESS_LOSS, "6 dB")
                .with(NEAR_EXPONENT, "2")
                .with(FAR_EXPONENT, "4")
                .with(DIRECT_GAIN, "2.5 dB"));
    }

    private D2dScenario(Parameters values) {
        super(values);
    }

    @Override
    D2dScenario copy(Parameters other) {
        return new D2dScenario(other);
    }

    /** Returns this scenario with the bandwidth B. The default is 5 MHz. */
    public D2dScenario withBandwidth(double hertz) {
        return set(CellularScenario.BANDWIDTH, hertz);
    }

    /** Returns this scenario with the noise density N₀. The default is −169 dBm/Hz. */
    public D2dScenario withNoiseDensity(double wattsPerHertz) {
        return set(CellularScenario.NOISE_DENSITY, wattsPerHertz);
    }

    /** Returns this scenario with a square of this side, whatever K is. By default the density sets the side. */
    public D2dScenario withAreaSide(double metres) {
        return set(AREA_SIDE, Optional.of(metres));
    }

    /** Returns this scenario with a density, unless a side is given. The default of 200 puts 50 links on 500 m. */
    public D2dScenario withDensity(double linksPerSquareKilometre) {
        return set(DENSITY, linksPerSquareKilometre);
    }

    /** Returns this scenario with the least distance from a transmitter to its receiver. The default is 2 m. */
    public D2dScenario withMinLinkDistance(double metres) {
        return set(MIN_LINK_DISTANCE, metres);
    }

    /** Returns this scenario with the greatest distance from a transmitter to its receiver. The default is 65 m. */
    public D2dScenario withMaxLinkDistance(double metres) {
        return set(MAX_LINK_DISTANCE, metres);
    }

    /** Returns this scenario with the least distance from a receiver to any transmitter. The default is 1 m. */
    public D2dScenario withMinSeparation(double metres) {
        return set(MIN_SEPARATION, metres);
    }

    /** Returns this scenario with the carrier's frequency. The default is 2.4 GHz. */
    public D2dScenario withCarrierFrequency(double hertz) {
        return set(CARRIER_FREQUENCY, hertz);
    }

    /** Returns this scenario with the height h of every antenna. The default is 1.5 m. */
    public D2dScenario withAntennaHeight(double metres) {
        return set(ANTENNA_HEIGHT, metres);
    }

    /** Returns this scenario with a loss that every path has on top of the breakpoint's. The default is 6 dB. */
    public D2dScenario withExcessLoss(double decibels) {
        return set(EXCESS_LOSS, decibels);
    }

    /** Returns this scenario with the power decay factor up to the breakpoint. The default is 2. */
    public D2dScenario withNearExponent(double exponent) {
        return set(NEAR_EXPONENT, exponent);
    }

    /** Returns this scenario with the power decay factor past the breakpoint. The default is 4. */
    public D2dScenario withFarExponent(double exponent) {
        return set(FAR_EXPONENT, exponent);
    }

    /** Returns this scenario with the antenna gain that only a link's own path has. The default is 2.5 dB. */
    public D2dScenario withDirectGain(double decibels) {
        return set(DIRECT_GAIN, decibels);
    }

    @Override
    public Optional<Layout> layout(long seed, long index) {
        return Optional.of(place(seed, index));
    }

    private Layout place(long seed, long index) {
        int links = values.get(LINKS);
        double side = values.get(AREA_SIDE).orElse(1000 * StrictMath.sqrt(links / values.get(DENSITY)));
        List<RandomGenerator> randoms = CellularScenario.generators(seed, index, links);
        List<Position> transmitters =
                randoms.stream().map(random -> Position.inSquare(side, random)).toList();
        List<Position> receivers = new ArrayList<>();
        for (int k = 0; k < links; k++) {
            receivers.add(receiver(transmitters.get(k), transmitters, side, randoms.get(k)));
        }
        return new Layout(side, transmitters, receivers);
    }

    /** Draws a distance and a direction until they give a place inside the square, and clear of all transmitters. */
    private Position receiver(Position own, List<Position> transmitters, double side, RandomGenerator random) {
        double least = values.get(MIN_LINK_DISTANCE);
        double most = values.get(MAX_LINK_DISTANCE);
        double separation = values.get(MIN_SEPARATION);
        if (least > most) {
            throw new InvalidProblemException(
                    MIN_LINK_DISTANCE.name(), "is " + least + " m, above the maxLinkDistance of " + most + " m");
        }
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            double distance = least + (most - least) * random.nextDouble();
            double angle = 2 * Math.PI * random.nextDouble();
            Position at = new Position(
                    own.x() + distance * StrictMath.cos(angle), own.y() + distance * StrictMath.sin(angle));
            if (2 * Math.max(Math.abs(at.x()), Math.abs(at.y())) <= side
                    && transmitters.stream().allMatch(other -> at.distance(other) >= separation)) {
                return at;
            }
        }
        throw new InvalidProblemException(
                AREA_SIDE.name(),
                "a square of " + side + " m has no room for a receiver. Widen it, or lower the density,"
                        + " minLinkDistance or minSeparation");
    }

    /** Returns the loss in dB at each distance. */
    private DoubleUnaryOperator loss() {
        double wavelength = SPEED_OF_LIGHT / values.get(CARRIER_FREQUENCY);
        double heights = StrictMath.pow(values.get(ANTENNA_HEIGHT), 2);
        double breakpoint = 4 * heights / wavelength;
        double atBreakpoint = Math.abs(20 * StrictMath.log10(wavelength * wavelength / (8 * Math.PI * heights)))
                + values.get(EXCESS_LOSS);
        double near = values.get(NEAR_EXPONENT);
        double far = values.get(FAR_EXPONENT);
        return d -> atBreakpoint + 10 * (d > breakpoint ? far : near) * StrictMath.log10(d / breakpoint);
    }

    @Override
    ScalarNetwork network(long seed, long index) {
        Layout layout = place(seed, index);
        DoubleUnaryOperator loss = loss();
        double direct = values.get(DIRECT_GAIN);
        int links = values.get(LINKS);
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            Position receiver = layout.receivers().get(k);
            for (int i = 0; i < links; i++) {
                double distance = receiver.distance(layout.transmitters().get(i));
                gains[k][i] = Units.dB((i == k ? direct : 0) - loss.applyAsDouble(distance));
            }
        }
        double bandwidth = values.get(CellularScenario.BANDWIDTH);
        return ScalarNetwork.of(gains, bandwidth * values.get(CellularScenario.NOISE_DENSITY))
                .withBandwidth(bandwidth);
    }
}
