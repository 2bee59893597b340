package org.eeopt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class BeamformingNetworkTest {
    private static final ComplexVector[][] CHANNELS = {
        {vector(3, 0, 0, 4), vector(1, 0, 0, 0)}, {vector(0, 1, 1, 0), vector(0, 0, 2, 0)}
    };
    private static final BeamformingNetwork NETWORK =
            BeamformingNetwork.of(CHANNELS, 0.5).withBandwidth(10);

    private static ComplexVector vector(double re0, double im0, double re1, double im1) {
        return ComplexVector.of(new double[] {re0, re1}, new double[] {im0, im1});
    }

    @Test
    void matchedBeamsGiveTheWholeChannelsGain() {
        // h_10ᴴ b_0 = (−3j + 4j)/5, and h_01 is orthogonal to b_1.
        assertThat(NETWORK.rates(new double[] {2, 3}))
                .containsExactly(
                        new double[] {10 * Math.log(101) / Math.log(2), 10 * Math.log(1 + 12 / 0.58) / Math.log(2)},
                        within(1e-12));
    }

    @Test
    void anAnswerIsEvaluatedUnderItsOwnBeams() {
        Problem problem = Problem.maximize(Objective.sumRate()).over(NETWORK).withMaxPower(1);
        Solution answer = Solution.builder(problem, "test")
                .powers(new double[] {1, 0}, List.of(vector(0, 0, 0, 7e-200), vector(5, 0, 0, 0)))
                .build(Status.FEASIBLE);
        assertThat(answer.beamformers()).containsExactly(vector(0, 0, 0, 1), vector(1, 0, 0, 0));
        assertThat(answer.value()).isCloseTo(10 * Math.log(33) / Math.log(2), within(1e-12));
        assertThat(problem.withBeams(answer.beamformers()).value(answer.powers()))
                .isEqualTo(answer.value());
    }

    @Test
    void badBeamsAndChannelsAreNamed() {
        assertThatThrownBy(() -> NETWORK.withBeams(List.of(vector(1, 0, 0, 0), ComplexVector.zero(2))))
                .hasMessageContaining("beamformers[1]: is zero");
        assertThatThrownBy(() -> NETWORK.withBeams(List.of(vector(1, 0, 0, 0), ComplexVector.zero(3))))
                .hasMessageContaining("has 3 antennas, but transmitChannels[0][0] has 2");
        assertThatThrownBy(() -> Problem.maximize(Objective.sumRate())
                        .over(NETWORK)
                        .withMaxPower(1e21)
                        .validate())
                .hasMessageContaining("1e20");
        Network faint = BeamformingNetwork.of(new ComplexVector[][] {{vector(3e-161, 0, 1e-161, 0)}}, 1e-161);
        assertThatThrownBy(() -> Problem.maximize(Objective.sumRate())
                        .over(faint)
                        .withMaxPower(1e161)
                        .validate())
                .hasMessageContaining("transmitChannels[0][0]: is below 1e-125");
    }
}
