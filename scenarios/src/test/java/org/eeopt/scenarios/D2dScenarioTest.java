package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class D2dScenarioTest {
    @Test
    void defaultsAreTheSources() {
        Problem problem = new D2dScenario().drop(1, 0);
        ScalarNetwork network = (ScalarNetwork) problem.network();
        assertThat(problem.maxPower()).hasSize(50).containsOnly(10);
        assertThat(problem.powerLevels()).containsExactly(0, 1);
        assertThat(network.bandwidth()).isEqualTo(5e6);
        assertThat(network.sinrGap(0)).isCloseTo(3.98107, within(1e-5));
        assertThat(network.noise(0)).isCloseTo(6.29463e-14, withinPercentage(1e-3));
    }

    /**
     * Up to the breakpoint of 72.05 m, the model is free space at 2.4 GHz, 40.052 dB + 20 log₁₀ d, less 6.021 dB for
     * the ground's ray and plus 6 dB. Past it, it is the flat earth's 40 log₁₀ (d / h) − 20 log₁₀ (2 / π) + 6 dB.
     */
    @ParameterizedTest
    @CsvSource({"1, 40.031", "10, 60.031", "65, 76.290", "100, 82.879", "1000, 122.879"})
    void ownPathsHaveTheirKnownLoss(double metres, double loss) {
        D2dScenario scenario = new D2dScenario()
                .withLinks(1)
                .withAreaSide(1e5)
                .withMinSeparation(0)
                .withMinLinkDistance(metres)
                .withMaxLinkDistance(metres);
        ScalarNetwork network = (ScalarNetwork) scenario.drop(1, 0).network();
        assertThat(10 * Math.log10(network.gain(0, 0))).isCloseTo(2.5 - loss, within(2e-3));
    }

    @Test
    void gainsAreThoseOfTheLayoutWhichKeepsItsDistances() {
        D2dScenario scenario = new D2dScenario();
        for (int index = 0; index < 30; index++) {
            Layout layout = scenario.layout(1, index).orElseThrow();
            ScalarNetwork network = (ScalarNetwork) scenario.drop(1, index).network();
            for (int k = 0; k < 50; k++) {
                Position at = layout.receivers().get(k);
                assertThat(Math.max(Math.abs(at.x()), Math.abs(at.y()))).isLessThanOrEqualTo(250);
                for (int i = 0; i < 50; i++) {
                    double d = at.distance(layout.transmitters().get(i));
                    assertThat(d).isBetween(i == k ? 2.0 : 1.0, i == k ? 65.0 : 708.0);
                    double loss = Math.max(40.031 + 20 * Math.log10(d), 2.879 + 40 * Math.log10(d));
                    assertThat(10 * Math.log10(network.gain(k, i))).isCloseTo((i == k ? 2.5 : 0) - loss, within(2e-3));
                }
            }
        }
    }

    @Test
    void awayFromTheEdgesDistancesAndDirectionsAreUniform() {
        Layout layout =
                new D2dScenario().withLinks(3000).withAreaSide(1e6).layout(1, 0).orElseThrow();
        double[] distances = new double[3000];
        double[] angles = new double[3000];
        IntStream.range(0, 3000).forEach(k -> {
            Position from = layout.transmitters().get(k);
            Position to = layout.receivers().get(k);
            distances[k] = Math.hypot(to.x() - from.x(), to.y() - from.y());
            angles[k] = Math.atan2(to.y() - from.y(), to.x() - from.x());
        });
        for (double share : new double[] {0.1, 0.5, 0.8}) {
            assertThat(SumRateScenarioTest.shareAbove(distances, 65 - 63 * share))
                    .isCloseTo(share, within(0.03));
            assertThat(SumRateScenarioTest.shareAbove(angles, Math.PI * (1 - 2 * share)))
                    .isCloseTo(share, within(0.03));
        }
    }

    @Test
    void densityIsKeptUnlessTheSideIsGiven() {
        assertThat(side(new D2dScenario())).isEqualTo(500);
        assertThat(side(new D2dScenario().withLinks(2))).isCloseTo(100, within(1e-9));
        assertThat(side(new D2dScenario().withAreaSide(500).withLinks(2))).isEqualTo(500);
    }

    private static double side(D2dScenario scenario) {
        return scenario.layout(1, 0).orElseThrow().side();
    }
}
