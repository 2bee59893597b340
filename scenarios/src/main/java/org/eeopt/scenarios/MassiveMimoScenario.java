package org.eeopt.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;

/**
 * The massive MIMO uplink of Section VI-B: single-antenna users with impaired hardware, and maximum ratio combining on
 * estimated channels. The stations are small cells, and a macro station stands at the centre. A drop is a
 * {@link ScalarNetwork} with self-interference.
 */
public final class MassiveMimoScenario extends CellularScenario<MassiveMimoScenario> {
    /** Where the coefficients of the SINR, which has self-interference, come from. */
    public enum Coefficients {
        /** The expectations in (56), worked out. τ is relative to the served user's path gain. */
        DERIVED,
        /** The formulas under (55), which mix units. τ is absolute, and neither ε nor the antenna count enters them. */
        AS_PRINTED
    }

    private static final Parameter<Integer> RECEIVE_ANTENNAS = Parameter.count("receiveAntennas", 1);
    private static final Parameter<Integer> MACRO_ANTENNAS = Parameter.count("macroAntennas", 0);
    private static final Parameter<Double> ERROR_VECTOR_MAGNITUDE =
            Parameter.number("errorVectorMagnitude", Quantity.NUMBER, MassiveMimoScenario::belowOne);
    private static final Parameter<Double> PILOT_NOISE =
            Parameter.number("pilotNoise", Quantity.NUMBER, Checks::nonNegative);
    private static final Parameter<Coefficients> COEFFICIENTS = Parameter.choice("coefficients", Coefficients.class);

    private static final Parameters DEFAULTS = SHARED.with(RECEIVE_ANTENNAS, "20")
            .with(MACRO_ANTENNAS, "50")
            .with(ERROR_VECTOR_MAGNITUDE, "0.1")
            .with(PILOT_NOISE, "0.3")
            .with(COEFFICIENTS, "derived");

    /** Creates the scenario with its defaults. */
    public MassiveMimoScenario() {
        this(DEFAULTS);
    }

    private MassiveMimoScenario(Parameters values) {
        super(values);
    }

    @Override
    MassiveMimoScenario copy(Parameters other) {
        return new MassiveMimoScenario(other);
    }

    /** Returns this scenario with this many antennas at each small cell. The default is 20. */
    public MassiveMimoScenario withReceiveAntennas(int count) {
        return set(RECEIVE_ANTENNAS, count);
    }

    /** Returns this scenario with this many antennas at the macro station. The default is 50, and 0 removes it. */
    public MassiveMimoScenario withMacroAntennas(int count) {
        return set(MACRO_ANTENNAS, count);
    }

    /** Returns this scenario with the users' hardware impairment ε, from 0 to below 1. The default is 0.1. */
    public MassiveMimoScenario withErrorVectorMagnitude(double magnitude) {
        return set(ERROR_VECTOR_MAGNITUDE, magnitude);
    }

    /** Returns this scenario with the channel estimation parameter τ. The default is 0.3. */
    public MassiveMimoScenario withPilotNoise(double tau) {
        return set(PILOT_NOISE, tau);
    }

    /** Returns this scenario with a form of the coefficients α, φ and β. The default is the derived one. */
    public MassiveMimoScenario withCoefficients(Coefficients form) {
        return set(COEFFICIENTS, form);
    }

    @Override
    public List<Position> stationPositions() {
        List<Position> stations = new ArrayList<>(values.get(STATIONS));
        if (values.get(MACRO_ANTENNAS) > 0) {
            stations.add(new Position(0, 0));
        }
        return List.copyOf(stations);
    }

    @Override
    Network network(long seed, long index) {
        int smallCells = values.get(STATIONS).size();
        int[] antennas = new int[smallCells + 1];
        Arrays.fill(antennas, values.get(RECEIVE_ANTENNAS));
        antennas[smallCells] = values.get(MACRO_ANTENNAS);
        List<User> users = users(seed, index, stationPositions());
        Association rule = values.get(ASSOCIATION);
        int[] serving = users.stream()
                .mapToInt(user -> user.station(rule, m -> antennas[m] * user.pathGain(m)))
                .toArray();
        MrcUplink uplink = new MrcUplink(users, serving, values.get(PILOT_NOISE), noise());
        ScalarNetwork network = switch (values.get(COEFFICIENTS)) {
            case DERIVED -> uplink.derived(antennas, values.get(ERROR_VECTOR_MAGNITUDE));
            case AS_PRINTED -> uplink.asPrinted();
        };
        return network.withBandwidth(values.get(BANDWIDTH));
    }

    private static double belowOne(String field, double value) {
        if (Checks.nonNegative(field, value) >= 1) {
            throw new InvalidProblemException(field, "must be below 1, but is " + value);
        }
        return value;
    }
}
