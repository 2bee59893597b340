package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.junit.jupiter.api.Test;

class RayleighScenarioTest {
    private static double[] gains(Problem problem, int links) {
        ScalarNetwork network = (ScalarNetwork) problem.network();
        return IntStream.range(0, links * links)
                .mapToDouble(n -> network.gain(n / links, n % links))
                .toArray();
    }

    @Test
    void gainsAreExponentialWithMeanOne() {
        double[] gains = gains(new RayleighScenario().withLinks(200).drop(1, 0), 200);
        assertThat(Arrays.stream(gains).average().orElseThrow()).isCloseTo(1, within(0.02));
        for (double level : new double[] {0.1, 1, 3}) {
            assertThat(Arrays.stream(gains).filter(gain -> gain > level).count() / (double) gains.length)
                    .isCloseTo(Math.exp(-level), within(0.01));
        }
    }

    @Test
    void smallerNetworksAreTopLeftBlocksAndShareTheSameCircuitPower() {
        RayleighScenario scenario = new RayleighScenario().withLinks(4);
        Problem small = scenario.drop(1, 5);
        assertThat(gains(small, 4))
                .isEqualTo(gains(scenario.with("links", "9").withNoise(0.01).drop(1, 5), 4))
                .isNotEqualTo(gains(scenario.drop(1, 6), 4));
        assertThat(small.consumed(new double[] {0, 0, 0, 1})).containsExactly(0.25, 0.25, 0.25, 15.25);
    }
}
