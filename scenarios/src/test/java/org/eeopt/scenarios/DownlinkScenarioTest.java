package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.scenarios.internal.BuiltInScenarios;
import org.junit.jupiter.api.Test;

class DownlinkScenarioTest {
    private static BeamformingNetwork network(Scenario scenario, long seed, long index) {
        return (BeamformingNetwork) scenario.drop(seed, index).network();
    }

    @Test
    void channelsHaveThePathGainFromTheStationThatServesTheOtherUser() {
        DownlinkScenario scenario = new DownlinkScenario();
        int drops = 2000;
        double own = 0;
        double cross = 0;
        for (int index = 0; index < drops; index++) {
            List<Position> users = scenario.userPositions(5, index);
            Position station = scenario.stationPositions().stream()
                    .min(Comparator.comparingDouble(users.get(1)::distance))
                    .orElseThrow();
            BeamformingNetwork network = network(scenario, 5, index);
            own += network.channel(1, 1).normSquared() / pathGain(users.get(1).distance(station));
            cross += network.channel(0, 1).normSquared() / pathGain(users.get(0).distance(station));
        }
        assertThat(own / drops).isCloseTo(4, withinPercentage(4));
        assertThat(cross / drops).isCloseTo(4, withinPercentage(4));
    }

    private static double pathGain(double distance) {
        return 2 * Math.pow(10, -8.4) / (1 + Math.pow(distance / 35, 3.5));
    }

    @Test
    void aDropIsRepeatableAndMoreUsersLeaveItInPlace() {
        DownlinkScenario scenario = new DownlinkScenario().withAntennas(6);
        BeamformingNetwork three = network(scenario, 3, 4);
        assertThat(three.antennas()).isEqualTo(6);
        assertThat(three.channel(1, 0))
                .isEqualTo(network(scenario.withLinks(5).withMaxPower(9), 3, 4).channel(1, 0))
                .isNotEqualTo(network(scenario, 3, 5).channel(1, 0))
                .isNotEqualTo(network(scenario, 4, 4).channel(1, 0));
    }

    @Test
    void underTheStrongestAssociationNoOtherStationIsLouder() {
        for (int index = 0; index < 100; index++) {
            BeamformingNetwork network =
                    network(new DownlinkScenario().withAssociation(Association.STRONGEST), 1, index);
            assertThat(network.channel(0, 0).normSquared())
                    .isGreaterThanOrEqualTo(network.channel(0, 1).normSquared());
        }
    }

    @Test
    void tooManyAntennasAreRefused() {
        Scenario huge = BuiltInScenarios.named("scenario", "downlink").with("antennas", "1e6");
        assertThatThrownBy(() -> BuiltInScenarios.refuseHuge("--set", huge)).hasMessageContaining("coefficients");
    }
}
