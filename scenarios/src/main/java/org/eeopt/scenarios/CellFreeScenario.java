package org.eeopt.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Units;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;

/**
 * The uplink of cell-free massive MIMO, as {@code hienquocngo/Cell-Free-Massive-MIMO-Versus-Small-Cells} poses it: 40
 * users of 100 mW and 100 access points, each with one antenna, on a square whose edges wrap around. All access points
 * serve all users, by maximum ratio combining on estimated channels, which gives a SINR with self-interference.
 *
 * <p>The path loss is flat up to the flat distance, has the near exponent from there to the break distance, and has the
 * far exponent and shadowing past that.
 */
public final class CellFreeScenario extends SumRateScenario<CellFreeScenario> {
    /** How the shadowing of different paths is related. */
    public enum Shadowing {
        /** Each end of a path gives half of the variance, and ends that stand close together are alike. */
        CORRELATED,
        /** Each path has its own. */
        INDEPENDENT
    }

    /** How users get their pilots. */
    public enum PilotAssignment {
        /** Each user draws one uniformly. */
        RANDOM,
        /** User k has pilot k, modulo their number. */
        IN_TURN
    }

    private static final double KILOMETRE = 1000;

    private static final Parameter<Integer> ACCESS_POINTS = Parameter.count("accessPoints", 1);
    private static final Parameter<Double> KILOMETRE_LOSS =
            Parameter.number("kilometreLoss", Quantity.DECIBELS, Checks::finite);
    private static final Parameter<Double> FLAT_DISTANCE = Parameter.length("flatDistance");
    private static final Parameter<Double> BREAK_DISTANCE = Parameter.length("breakDistance");
    private static final Parameter<Shadowing> SHADOWING = Parameter.choice("shadowing", Shadowing.class);
    private static final Parameter<Double> SHADOWING_DEVIATION =
            Parameter.number("shadowingDeviation", Quantity.DECIBELS, Checks::nonNegative);
    private static final Parameter<Double> DECORRELATION_DISTANCE = Parameter.length("decorrelationDistance");
    private static final Parameter<Integer> PILOTS = Parameter.count("pilots", 1);
    private static final Parameter<Double> PILOT_POWER =
            Parameter.number("pilotPower", Quantity.POWER, Checks::positive);
    private static final Parameter<PilotAssignment> PILOT_ASSIGNMENT =
            Parameter.choice("pilotAssignment", PilotAssignment.class);

    /** Creates the scenario with its defaults. */
    public CellFreeScenario() {
        this(SHARED.with(LINKS, "40")
                .with(MAX_POWER, "100 mW")
                .with(CellularScenario.BANDWIDTH, "20 MHz")
                .with(CellularScenario.NOISE_FIGURE, "9 dB")
                .with(CellularScenario.NOISE_DENSITY, "-173.975 dBm/Hz")
                .with(ACCESS_POINTS, "100")
                .with(CellularScenario.AREA_SIDE, "1 km")
                .with(KILOMETRE_LOSS, "140.7 dB")
                .with(FLAT_DISTANCE, "10 m")
                .with(BREAK_DISTANCE, "50 m")
                .with(D2dScenario.NEAR_EXPONENT, "2")
                .with(D2dScenario.FAR_EXPONENT, "3.5")
                .with(SHADOWING, "correlated")
                .with(SHADOWING_DEVIATION, "8 dB")
                .with(DECORRELATION_DISTANCE, "100 m")
                .with(PILOTS, "20")
                .with(PILOT_POWER, "100 mW")
                .with(PILOT_ASSIGNMENT, "random"));
    }

    private CellFreeScenario(Parameters values) {
        super(values);
    }

    @Override
    CellFreeScenario copy(Parameters other) {
        return new CellFreeScenario(other);
    }

    /** Returns this scenario with the bandwidth B. The default is 20 MHz. */
    public CellFreeScenario withBandwidth(double hertz) {
        return set(CellularScenario.BANDWIDTH, hertz);
    }

    /** Returns this scenario with the access points' noise figure F. The default is 9 dB. */
    public CellFreeScenario withNoiseFigure(double decibels) {
        return set(CellularScenario.NOISE_FIGURE, decibels);
    }

    /** Returns this scenario with the thermal noise density N₀. The default is −173.975 dBm/Hz, that of 290 K. */
    public CellFreeScenario withNoiseDensity(double wattsPerHertz) {
        return set(CellularScenario.NOISE_DENSITY, wattsPerHertz);
    }

    /** Returns this scenario with M access points. The default is 100. */
    public CellFreeScenario withAccessPoints(int count) {
        return set(ACCESS_POINTS, count);
    }

    /** Returns this scenario with the side of the square. The default is 1 km. */
    public CellFreeScenario withAreaSide(double metres) {
        return set(CellularScenario.AREA_SIDE, metres);
    }

    /** Returns this scenario with the loss that the far slope has at 1 km. The default is 140.7 dB. */
    public CellFreeScenario withKilometreLoss(double decibels) {
        return set(KILOMETRE_LOSS, decibels);
    }

    /** Returns this scenario with the distance below which the loss is constant. The default is 10 m. */
    public CellFreeScenario withFlatDistance(double metres) {
        return set(FLAT_DISTANCE, metres);
    }

    /** Returns this scenario with the distance at which the far slope and shadowing begin. The default is 50 m. */
    public CellFreeScenario withBreakDistance(double metres) {
        return set(BREAK_DISTANCE, metres);
    }

    /** Returns this scenario with the power decay factor up to the break distance. The default is 2. */
    public CellFreeScenario withNearExponent(double exponent) {
        return set(D2dScenario.NEAR_EXPONENT, exponent);
    }

    /** Returns this scenario with the power decay factor past the break distance. The default is 3.5. */
    public CellFreeScenario withFarExponent(double exponent) {
        return set(D2dScenario.FAR_EXPONENT, exponent);
    }

    /** Returns this scenario with a kind of shadowing. The default is correlated. */
    public CellFreeScenario withShadowing(Shadowing kind) {
        return set(SHADOWING, kind);
    }

    /** Returns this scenario with the shadowing's standard deviation. The default is 8 dB. */
    public CellFreeScenario withShadowingDeviation(double decibels) {
        return set(SHADOWING_DEVIATION, decibels);
    }

    /** Returns this scenario with the distance over which the shadowing's correlation halves. The default is 100 m. */
    public CellFreeScenario withDecorrelationDistance(double metres) {
        return set(DECORRELATION_DISTANCE, metres);
    }

    /** Returns this scenario with τ orthogonal pilots, each τ symbols long. The default is 20. */
    public CellFreeScenario withPilots(int count) {
        return set(PILOTS, count);
    }

    /** Returns this scenario with the power of every pilot, which does not follow Pmax. The default is 100 mW. */
    public CellFreeScenario withPilotPower(double watts) {
        return set(PILOT_POWER, watts);
    }

    /** Returns this scenario with a rule by which users get pilots. The default is at random. */
    public CellFreeScenario withPilotAssignment(PilotAssignment rule) {
        return set(PILOT_ASSIGNMENT, rule);
    }

    /** A user or an access point: its place, its own share of the shadowing, and its remaining random numbers. */
    private record End(Position at, double normal, RandomGenerator random) {}

    /** Places the users, whose generators count up from 0, or the access points, whose count down from −1. */
    private List<End> ends(long seed, long index, boolean users) {
        double side = values.get(CellularScenario.AREA_SIDE);
        return IntStream.range(0, values.get(users ? LINKS : ACCESS_POINTS))
                .mapToObj(n -> CellularScenario.generator(seed, index, users ? n : -1 - n))
                .map(random -> new End(Position.inSquare(side, random), random.nextGaussian(), random))
                .toList();
    }

    private static List<Position> places(List<End> ends) {
        return ends.stream().map(End::at).toList();
    }

    @Override
    public Optional<Layout> layout(long seed, long index) {
        double side = values.get(CellularScenario.AREA_SIDE);
        return Optional.of(new Layout(side, places(ends(seed, index, true)), places(ends(seed, index, false))));
    }

    @Override
    ScalarNetwork network(long seed, long index) {
        double bandwidth = values.get(CellularScenario.BANDWIDTH);
        double noise = Units.dB(values.get(CellularScenario.NOISE_FIGURE))
                * bandwidth
                * values.get(CellularScenario.NOISE_DENSITY);
        return uplink(seed, index)
                .network(values.get(PILOTS) * values.get(PILOT_POWER), noise)
                .withBandwidth(bandwidth);
    }

    /** Returns a drop's path gains and pilots. */
    CellFreeUplink uplink(long seed, long index) {
        List<End> users = ends(seed, index, true);
        int count = values.get(PILOTS);
        boolean inTurn = values.get(PILOT_ASSIGNMENT) == PilotAssignment.IN_TURN;
        int[] pilots = new int[users.size()];
        for (int k = 0; k < pilots.length; k++) {
            // Drawn in any case, so that the rule leaves the shadowing alone.
            int drawn = (int) (count * users.get(k).random().nextDouble());
            pilots[k] = inTurn ? k % count : drawn;
        }
        return new CellFreeUplink(pathGains(users, ends(seed, index, false)), pilots);
    }

    private double[][] pathGains(List<End> users, List<End> points) {
        double flat = values.get(FLAT_DISTANCE);
        double breakpoint = values.get(BREAK_DISTANCE);
        if (flat > breakpoint) {
            throw new InvalidProblemException(
                    FLAT_DISTANCE.name(), "is " + flat + " m, above the breakDistance of " + breakpoint + " m");
        }
        double side = values.get(CellularScenario.AREA_SIDE);
        double near = values.get(D2dScenario.NEAR_EXPONENT);
        double far = values.get(D2dScenario.FAR_EXPONENT);
        double atBreakpoint = values.get(KILOMETRE_LOSS) + 10 * far * StrictMath.log10(breakpoint / KILOMETRE);
        double deviation = values.get(SHADOWING_DEVIATION);
        double[][] shadows = shadows(users, points);
        double[][] gains = new double[users.size()][points.size()];
        for (int k = 0; k < users.size(); k++) {
            for (int m = 0; m < points.size(); m++) {
                double distance =
                        users.get(k).at().wrappedDistance(points.get(m).at(), side);
                double decibels = 10 * StrictMath.log10(Math.max(distance, flat) / breakpoint);
                double more = distance > breakpoint ? far * decibels - deviation * shadows[k][m] : near * decibels;
                gains[k][m] = Units.dB(-atBreakpoint - more);
            }
        }
        return gains;
    }

    /** Returns a standard normal variable for each user and access point. */
    private double[][] shadows(List<End> users, List<End> points) {
        if (values.get(SHADOWING) == Shadowing.INDEPENDENT) {
            return users.stream()
                    .map(user -> points.stream()
                            .mapToDouble(point -> user.random().nextGaussian())
                            .toArray())
                    .toArray(double[][]::new);
        }
        double[] atPoints = correlated(points);
        return Arrays.stream(correlated(users))
                .mapToObj(atUser -> Arrays.stream(atPoints)
                        .map(atPoint -> (atUser + atPoint) / StrictMath.sqrt(2))
                        .toArray())
                .toArray(double[][]::new);
    }

    private double[] correlated(List<End> ends) {
        return new ShadowField(values.get(CellularScenario.AREA_SIDE), values.get(DECORRELATION_DISTANCE))
                .at(places(ends), ends.stream().mapToDouble(End::normal).toArray());
    }
}
