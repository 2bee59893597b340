package org.eeopt.monotonic.internal.priced;

import static org.assertj.core.api.Assertions.assertThat;

import org.eeopt.core.Objective.Kind;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.ScaledProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PricedRelaxationTest {
    @ParameterizedTest
    @EnumSource
    void pointsAboveTheThresholdSurviveAndStayUnderTheBound(Model model) {
        int checked = 0;
        for (int seed = 0; seed < 1000; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 9);
            ScaledProblem scaled = new ScaledProblem(wild.problem(model, seed % 2 == 0 ? Kind.GEE : Kind.SUM_RATE, 3));
            checked += RelaxationCheck.betterPointsSurvive(
                    wild, scaled, best -> new PricedRelaxation(scaled.kernel(), Tradeoff.of(scaled), best));
        }
        assertThat(checked).isGreaterThan(2000);
    }
}
