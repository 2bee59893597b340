package org.eeopt.scenarios;

import java.util.List;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;

/**
 * The multi-antenna LTE uplink of Section VI-A, with uncorrelated Rayleigh fading and LMMSE receivers. A drop is an
 * {@link LmmseNetwork} with v_ki = H_{i,a(k)} b_i and u_k = 0, where a(k) is the station that serves user k.
 */
public final class LteScenario extends CellularScenario<LteScenario> {
    /** How a user chooses its unit-norm transmit beam b_k, which the paper leaves open. */
    public enum Beam {
        /** The strongest right singular vector of the channel to its own station. */
        STRONGEST,
        /** A direction drawn uniformly. */
        RANDOM
    }

    private static final Parameter<Integer> TRANSMIT_ANTENNAS = Parameter.count("transmitAntennas", 1);
    private static final Parameter<Integer> RECEIVE_ANTENNAS = Parameter.count("receiveAntennas", 1);
    private static final Parameter<Beam> BEAM = Parameter.choice("beam", Beam.class);

    private static final Parameters DEFAULTS =
            SHARED.with(TRANSMIT_ANTENNAS, "2").with(RECEIVE_ANTENNAS, "2").with(BEAM, "strongest");

    /** Creates the scenario with its defaults. */
    public LteScenario() {
        this(DEFAULTS);
    }

    private LteScenario(Parameters values) {
        super(values);
    }

    @Override
    LteScenario copy(Parameters other) {
        return new LteScenario(other);
    }

    /** Returns this scenario with N_T antennas at each user. The default is 2. */
    public LteScenario withTransmitAntennas(int count) {
        return set(TRANSMIT_ANTENNAS, count);
    }

    /** Returns this scenario with N_R antennas at each station. The default is 2. */
    public LteScenario withReceiveAntennas(int count) {
        return set(RECEIVE_ANTENNAS, count);
    }

    /** Returns this scenario with a choice of transmit beams. The default is the strongest. */
    public LteScenario withBeam(Beam choice) {
        return set(BEAM, choice);
    }

    @Override
    Network network(long seed, long index) {
        List<Position> stations = values.get(STATIONS);
        List<User> users = users(seed, index, stations);
        int rows = values.get(RECEIVE_ANTENNAS);
        int columns = values.get(TRANSMIT_ANTENNAS);
        int links = users.size();
        int[] serving = new int[links];
        ComplexVector[][] atStation = new ComplexVector[stations.size()][links];
        for (int i = 0; i < links; i++) {
            User user = users.get(i);
            FadingMatrix[] fading = new FadingMatrix[stations.size()];
            for (int m = 0; m < fading.length; m++) {
                fading[m] = new FadingMatrix(rows, columns, user.random());
            }
            serving[i] = user.station(values.get(ASSOCIATION), m -> user.pathGain(m) * fading[m].energy());
            // The best beam for an unrelated channel points in a uniformly random direction.
            FadingMatrix target = values.get(BEAM) == Beam.STRONGEST
                    ? fading[serving[i]]
                    : new FadingMatrix(1, columns, user.random());
            double[] beam = target.strongestBeam();
            for (int m = 0; m < fading.length; m++) {
                atStation[m][i] = fading[m].channel(beam, user.pathGain(m));
            }
        }
        ComplexVector[][] channels = new ComplexVector[links][];
        for (int k = 0; k < links; k++) {
            channels[k] = atStation[serving[k]];
        }
        return LmmseNetwork.of(channels, noise()).withBandwidth(values.get(BANDWIDTH));
    }
}
