package org.eeopt.reproduce.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.setup.Setup;
import org.junit.jupiter.api.Test;

class ThresholdFitTest {
    private final Setup setup =
            Setup.of(1, 3, new ParallelRunner(2, new Progress(new PrintWriter(Writer.nullWriter()), false)));

    /** These thresholds are the paper's, shifted by 3 dB, at the ratio −78 dB alone. */
    @Test
    void findsPlantedParameters() {
        ThresholdFit best = ThresholdFit.search(ratio -> ThresholdFit.of(ratio, -31 - 0.5 * (ratio + 78), -25))
                .get(0);
        assertThat(best).isEqualTo(new ThresholdFit(3, -75, -34, -28));
    }

    @Test
    void noAmplifierMakesPowerAndAMissingThresholdRanksLast() {
        assertThat(ThresholdFit.of(-80, -40, -30)).isEqualTo(new ThresholdFit(0, -80, -40, -30));
        List<ThresholdFit> tried = ThresholdFit.search(ratio ->
                ThresholdFit.of(ratio, ratio == -85 ? -45 : ratio < -85 ? Double.NaN : Double.NEGATIVE_INFINITY, -28));
        assertThat(tried.get(0).gainDb()).isEqualTo(-85);
    }

    /** The fit measures at μ = 1 and shifts. A shift by a whole step of the sweep must give what a direct run does. */
    @Test
    void scalingMuAndTheGainAlikeShiftsBothThresholds() {
        List<Claim> direct =
                SweepClaims.thresholds(setup, figure -> figure.policies(ThresholdFit.reading(setup, 4, -84)));
        ThresholdFit fit = ThresholdFit.measure(setup, -88);
        assertThat(direct.get(0).estimate() + 4).isCloseTo(fit.fullPower() + fit.muDb(), within(0.05));
        assertThat(direct.get(2).estimate() + 4).isCloseTo(fit.sumRate() + fit.muDb(), within(0.05));
    }

    @Test
    void onlyTheThresholdsOfTwoUsersAreFitted() {
        Table data = new FittedReading().compute(setup.withDrops(2));
        assertThat(data.where("role", FittedReading.FITTED).texts("claim")).containsExactly("10@K2", "11@K2");
        assertThat(data.where("role", FittedReading.TRIED).texts("claim")).containsOnly("10@K2", "11@K2");
        assertThat(data.where("role", FittedReading.HELD_OUT).texts("claim"))
                .hasSize(20)
                .contains("10@K3", "11@K3", "13@-10");
    }
}
