package org.eeopt.reproduce.internal.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.reproduce.internal.setup.Setup;
import org.junit.jupiter.api.Test;

class BrbCheckTest {
    private final Setup setup =
            Setup.of(1, 2, new ParallelRunner(2, new Progress(new PrintWriter(Writer.nullWriter()), false)));

    /** log(1 + p) / (p + 1) peaks at p = e − 1, where it is 1 / e. */
    @Test
    void thePapersMethodEnclosesTheClosedFormOfOneLink() {
        Problem one = Problem.maximize(Objective.gee())
                .over(ScalarNetwork.of(new double[][] {{1}}, 1))
                .withMaxPower(10)
                .withPowerModel(PowerModel.affine(1, 1));
        Outcome found = BrbCheck.solve(one, setup);
        double optimum = 1 / (Math.E * Math.log(2));
        assertThat(found.finished()).isTrue();
        assertThat(found.value()).isBetween(0.99 * optimum, optimum * (1 + 1e-12));
        assertThat(found.bound()).isBetween(optimum, 1.03 * optimum);
    }

    @Test
    void aValueAboveEitherBoundIsAConflict() {
        List<Outcome> certified = Collections.nCopies(3, new Outcome(10, 10.1, 1, true));
        List<Outcome> brb =
                List.of(new Outcome(9.9, 11, 1, true), new Outcome(10.2, 11, 1, true), new Outcome(9, 9.9, 1, false));
        Table row = Table.of(List.of(BrbCheck.compare(new Row(), certified, brb)));
        assertThat(row.number("conflicts")).isEqualTo(2);
        assertThat(row.number("largest_difference")).isCloseTo(0.1, within(1e-9));
        assertThat(row.number("unfinished")).isEqualTo(1);
    }

    @Test
    void theTwoMethodsAgreeAtEveryPowerLimit() {
        Table data = new BrbCheck().compute(setup.withDrops(1));
        assertThat(data.numbers("conflicts")).hasSize(21).containsOnly(0);
        assertThat(Arrays.stream(data.numbers("largest_difference")).max().orElseThrow())
                .isLessThan(Setup.BRB_TOLERANCE);
    }
}
