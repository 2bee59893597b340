package org.eeopt.reproduce.internal.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.LteScenario;
import org.eeopt.scenarios.MassiveMimoScenario;
import org.eeopt.scenarios.Scenario;
import org.eeopt.scenarios.files.ProblemFiles;
import org.eeopt.sequential.SequentialSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapStudyTest {
    @Test
    void eachSavedDropReplaysItsGap(@TempDir Path folder) throws IOException {
        Setup setup = Setup.of(1, 8, new ParallelRunner(2, new Progress(new PrintWriter(Writer.nullWriter()), false)));
        Table data = new GapStudy().compute(setup);
        new GapStudy().extras(data, setup, folder);
        int replayed = 0;
        for (int row = 0; row < data.size(); row++) {
            String file = data.texts("worst_file").get(row);
            if (!file.isEmpty()) {
                Problem problem = ProblemFiles.read(folder.resolve(file));
                double gap = 1
                        - new SequentialSolver().solve(problem).value()
                                / new CertifiedSolver().solve(problem).value();
                assertThat(gap).isCloseTo(data.numbers("max_gap")[row], within(1e-6));
                replayed++;
            }
        }
        assertThat(replayed).isPositive();
    }

    @Test
    void raisingTheCrossGainsIsLikeRaisingTheOtherLinksPowers() {
        for (Scenario scenario :
                new Scenario[] {new LteScenario().withLinks(3), new MassiveMimoScenario().withLinks(3)}) {
            Problem drop = scenario.drop(1, 0);
            assertThat(((SinrNetwork) CrossGains.raised(drop, 10).network()).sinr(0, new double[] {0.01, 0.02, 0.03}))
                    .isCloseTo(
                            ((SinrNetwork) drop.network()).sinr(0, new double[] {0.01, 0.2, 0.3}),
                            withinPercentage(1e-9));
        }
    }

    @Test
    void wilsonsEndsAreWhereTheScoreTestIsJustSignificant() {
        Share share = new Share(17, 100);
        for (double end : new double[] {share.low(), share.high()}) {
            assertThat(Math.abs(0.17 - end) / Math.sqrt(end * (1 - end) / 100)).isCloseTo(1.96, within(1e-3));
        }
    }
}
