package org.eeopt.campaigns.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void twoSamplesFollowCauchysQuantile() {
        Estimate estimate = Estimate.of(1, 3);
        assertThat(estimate.mean()).isEqualTo(2);
        assertThat(estimate.halfWidth()).isCloseTo(Math.tan(Math.PI * 0.475), within(1e-7));
    }

    @Test
    void threeSamplesFollowTheClosedFormFarFromZero() {
        double t = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));
        Estimate estimate = Estimate.of(1e9 - 1, 1e9, 1e9 + 1);
        assertThat(estimate.mean()).isEqualTo(1e9);
        assertThat(estimate.halfWidth()).isCloseTo(t / Math.sqrt(3), within(1e-7));
    }

    @Test
    void oneSampleHasNoIntervalAndEqualSamplesHaveAnEmptyOne() {
        assertThat(Estimate.of(5)).isEqualTo(new Estimate(5, Double.NaN));
        assertThat(Estimate.of(5, 5, 5)).isEqualTo(new Estimate(5, 0));
    }
}
