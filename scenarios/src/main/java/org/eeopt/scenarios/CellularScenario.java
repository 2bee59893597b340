package org.eeopt.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Units;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What the uplinks of Section VI and the downlink share: users placed uniformly in a square, the noise σ² = F B N₀, and
 * the path gain
 *
 * <pre>d = constant / (1 + (distance / reference distance)^exponent)</pre>
 *
 * <p>Each user draws from a Mersenne Twister of its own, keyed by the seed, the drop's index and the user's number. So
 * more users leave the first ones in place, and no parameter of power changes a channel.
 *
 * @param <S> the scenario's own type, which each {@code with} method returns
 */
public abstract class CellularScenario<S extends CellularScenario<S>> implements Scenario {
    static final Parameter<Integer> LINKS = Parameter.count("links", 1);
    static final Parameter<Double> MAX_POWER = Parameter.number("maxPower", Quantity.POWER, Checks::nonNegative);
    static final Parameter<Double> CIRCUIT_POWER = Parameter.number("circuitPower", Quantity.POWER, Checks::positive);
    static final Parameter<Double> AMPLIFIER_INEFFICIENCY =
            Parameter.number("amplifierInefficiency", Quantity.NUMBER, Checks::nonNegative);
    static final Parameter<Double> BANDWIDTH = Parameter.number("bandwidth", Quantity.FREQUENCY, Checks::positive);
    static final Parameter<Double> NOISE_FIGURE =
            Parameter.number("noiseFigure", Quantity.DECIBELS, Checks::nonNegative);
    static final Parameter<Double> NOISE_DENSITY =
            Parameter.number("noiseDensity", Quantity.POWER_DENSITY, Checks::positive);
    private static final Parameter<Double> PATH_GAIN_CONSTANT =
            Parameter.number("pathGainConstant", Quantity.RATIO, Checks::positive);
    private static final Parameter<Double> PATH_LOSS_EXPONENT =
            Parameter.number("pathLossExponent", Quantity.NUMBER, Checks::nonNegative);
    private static final Parameter<Double> REFERENCE_DISTANCE = Parameter.length("referenceDistance");
    static final Parameter<Double> AREA_SIDE = Parameter.length("areaSide");
    static final Parameter<List<Position>> STATIONS = Position.parameter("stations");
    static final Parameter<Association> ASSOCIATION = Parameter.choice("association", Association.class);

    static final Parameters SHARED = Parameters.NONE
            .with(LINKS, "2")
            .with(MAX_POWER, "-20 dBW")
            .with(CIRCUIT_POWER, "-20 dBW")
            .with(AMPLIFIER_INEFFICIENCY, "10")
            .with(BANDWIDTH, "180 kHz")
            .with(NOISE_FIGURE, "3 dB")
            .with(NOISE_DENSITY, "-174 dBm/Hz")
            .with(PATH_GAIN_CONSTANT, String.valueOf(2 * Units.dB(-84)))
            .with(PATH_LOSS_EXPONENT, "3.5")
            .with(REFERENCE_DISTANCE, "35 m")
            .with(AREA_SIDE, "2 km")
            .with(STATIONS, "500,500; 500,-500; -500,0")
            .with(ASSOCIATION, "nearest");

    final Parameters values;

    CellularScenario(Parameters values) {
        this.values = values;
    }

    abstract S copy(Parameters other);

    abstract Network network(long seed, long index);

    final <T> S set(Parameter<T> parameter, T value) {
        return copy(values.with(parameter, parameter.writer().apply(value)));
    }

    /** Returns this scenario with K users. The default is 2. */
    public final S withLinks(int count) {
        return set(LINKS, count);
    }

    /** Returns this scenario with every user's power limit. The default is −20 dBW. */
    public final S withMaxPower(double watts) {
        return set(MAX_POWER, watts);
    }

    /** Returns this scenario with every user's Ψ. The default is −20 dBW. */
    public final S withCircuitPower(double watts) {
        return set(CIRCUIT_POWER, watts);
    }

    /** Returns this scenario with every user's μ. The default is 10. */
    public final S withAmplifierInefficiency(double factor) {
        return set(AMPLIFIER_INEFFICIENCY, factor);
    }

    /** Returns this scenario with the bandwidth B. The default is 180 kHz. */
    public final S withBandwidth(double hertz) {
        return set(BANDWIDTH, hertz);
    }

    /** Returns this scenario with the receivers' noise figure F. The default is 3 dB. */
    public final S withNoiseFigure(double decibels) {
        return set(NOISE_FIGURE, decibels);
    }

    /** Returns this scenario with the thermal noise density N₀. The default is −174 dBm/Hz. */
    public final S withNoiseDensity(double wattsPerHertz) {
        return set(NOISE_DENSITY, wattsPerHertz);
    }

    /** Returns this scenario with the path gain at distance zero. The default is 2·10^−8.4. */
    public final S withPathGainConstant(double gain) {
        return set(PATH_GAIN_CONSTANT, gain);
    }

    /** Returns this scenario with the power decay factor. The default is 3.5. */
    public final S withPathLossExponent(double exponent) {
        return set(PATH_LOSS_EXPONENT, exponent);
    }

    /** Returns this scenario with the distance at which the path gain halves. The default is 35 m. */
    public final S withReferenceDistance(double metres) {
        return set(REFERENCE_DISTANCE, metres);
    }

    /** Returns this scenario with the side of the square that holds the users. The default is 2 km. */
    public final S withAreaSide(double metres) {
        return set(AREA_SIDE, metres);
    }

    /**
     * Returns this scenario with base stations at these places. The default is (500, 500), (500, −500) and (−500, 0).
     */
    public final S withStations(Position... positions) {
        return set(STATIONS, List.of(positions));
    }

    /** Returns this scenario with a rule by which users choose stations. The default is the nearest. */
    public final S withAssociation(Association rule) {
        return set(ASSOCIATION, rule);
    }

    @Override
    public final S with(String name, String value) {
        return copy(values.with(name, value));
    }

    @Override
    public final Map<String, String> parameters() {
        return values.byName();
    }

    @Override
    public final Problem drop(long seed, long index) {
        return Problem.maximize(Objective.gee())
                .over(network(seed, index))
                .withMaxPower(values.get(MAX_POWER))
                .withPowerModel(PowerModel.affine(values.get(AMPLIFIER_INEFFICIENCY), values.get(CIRCUIT_POWER)));
    }

    final double noise() {
        return Units.dB(values.get(NOISE_FIGURE)) * values.get(BANDWIDTH) * values.get(NOISE_DENSITY);
    }

    /** Returns one link's own generator in a drop. */
    static RandomGenerator generator(long seed, long index, int link) {
        return new MersenneTwister(
                new int[] {(int) (seed >>> 32), (int) seed, (int) (index >>> 32), (int) index, link});
    }

    /** Returns every link's generator in a drop. */
    static List<RandomGenerator> generators(long seed, long index, int links) {
        return IntStream.range(0, links)
                .mapToObj(link -> generator(seed, index, link))
                .toList();
    }

    /** Returns where the base stations stand, including a macro station if there is one. */
    public List<Position> stationPositions() {
        return values.get(STATIONS);
    }

    /** Returns where each link's user stands in a drop. */
    public final List<Position> userPositions(long seed, long index) {
        return IntStream.range(0, values.get(LINKS))
                .mapToObj(link -> place(generator(seed, index, link)))
                .toList();
    }

    private Position place(RandomGenerator random) {
        return Position.inSquare(values.get(AREA_SIDE), random);
    }

    /** Places one drop's users among these stations. */
    final List<User> users(long seed, long index, List<Position> stations) {
        int links = values.get(LINKS);
        double constant = values.get(PATH_GAIN_CONSTANT);
        double reference = values.get(REFERENCE_DISTANCE);
        double exponent = values.get(PATH_LOSS_EXPONENT);
        List<User> users = new ArrayList<>();
        for (int k = 0; k < links; k++) {
            RandomGenerator random = generator(seed, index, k);
            Position place = place(random);
            double[] distances = stations.stream().mapToDouble(place::distance).toArray();
            double[] pathGains = Arrays.stream(distances)
                    .map(distance -> constant / (1 + StrictMath.pow(distance / reference, exponent)))
                    .toArray();
            users.add(new User(distances, pathGains, random));
        }
        return users;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof CellularScenario<?> that && parameters().equals(that.parameters());
    }

    @Override
    public final int hashCode() {
        return parameters().hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + parameters();
    }
}
