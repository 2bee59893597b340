package org.eeopt.scenarios;

import java.util.List;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Network;

/**
 * A multi-cell downlink with uncorrelated Rayleigh fading, in the geometry of the uplinks. Stations have N antennas,
 * and users have one. A drop is a {@link BeamformingNetwork}, in which h_ki is the channel to user k from the station
 * that serves user i. A station that serves several users sends each a beam with a power limit of its own.
 *
 * <p>Three shared defaults differ here: there are 3 links, and Pmax and Ψ are 1 W.
 */
public final class DownlinkScenario extends CellularScenario<DownlinkScenario> {
    private static final Parameter<Integer> ANTENNAS = Parameter.count("antennas", 1);

    private static final Parameters DEFAULTS = SHARED.with(LINKS, "3")
            .with(MAX_POWER, "1 W")
            .with(CIRCUIT_POWER, "1 W")
            .with(ANTENNAS, "4");

    /** Creates the scenario with its defaults. */
    public DownlinkScenario() {
        this(DEFAULTS);
    }

    private DownlinkScenario(Parameters values) {
        super(values);
    }

    @Override
    DownlinkScenario copy(Parameters other) {
        return new DownlinkScenario(other);
    }

    /** Returns this scenario with N antennas at each station. The default is 4. */
    public DownlinkScenario withAntennas(int count) {
        return set(ANTENNAS, count);
    }

    @Override
    Network network(long seed, long index) {
        List<User> users = users(seed, index, values.get(STATIONS));
        int antennas = values.get(ANTENNAS);
        int links = users.size();
        int[] serving = new int[links];
        ComplexVector[][] fromStation = new ComplexVector[links][];
        for (int k = 0; k < links; k++) {
            User user = users.get(k);
            ComplexVector[] heard = new ComplexVector[user.stations()];
            for (int m = 0; m < heard.length; m++) {
                heard[m] = new FadingMatrix(antennas, 1, user.random()).channel(new double[] {1, 0}, user.pathGain(m));
            }
            serving[k] = user.station(values.get(ASSOCIATION), m -> heard[m].normSquared());
            fromStation[k] = heard;
        }
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                channels[k][i] = fromStation[k][serving[i]];
            }
        }
        return BeamformingNetwork.of(channels, noise()).withBandwidth(values.get(BANDWIDTH));
    }
}
