package org.eeopt.reproduce.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.reproduce.internal.setup.Setup;
import org.junit.jupiter.api.Test;

class SensitivityStudyTest {
    /** With q = 10 p, ten times the gain is the same problem as a tenth of μ, with ten times the power limit. */
    @Test
    void tenTimesTheGainIsATenthOfMuShiftedByTenDecibels() {
        Progress silent = new Progress(new PrintWriter(Writer.nullWriter()), false);
        Table data = new SensitivityStudy().compute(Setup.of(1, 3, new ParallelRunner(2, silent)));
        Table threshold = data.where("claim", "11@K2");
        double lowMu = threshold.where("variant", "μ = 1").numbers("estimate")[0];
        double highGain = threshold.where("variant", "path gain -71 dB").numbers("estimate")[0];
        assertThat(lowMu - highGain).isCloseTo(10, within(0.05));
        assertThat(data.where("variant", "as-printed").texts("claim"))
                .doesNotHaveDuplicates()
                .contains("8@K8", "8@LTE-K2", "9@K3", "10@K2", "12@-50", "13@-10", "14");
    }
}
