package org.eeopt.monotonic.internal.certified.priced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Technique;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PricedRelaxationTest {
    static final Kind[] KINDS = {Kind.GEE, Kind.SUM_RATE, Kind.WSEE};

    @ParameterizedTest
    @EnumSource
    void pointsAboveTheThresholdSurviveAndStayUnderTheBound(Model model) {
        int checked = 0;
        for (int seed = 0; seed < 1000; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 9);
            ScaledProblem scaled = new ScaledProblem(wild.problem(model, KINDS[seed / 9 % 3], 3));
            checked += RelaxationCheck.betterPointsSurvive(
                    wild,
                    scaled,
                    best -> new PricedRelaxation(
                            scaled.kernel(),
                            Additive.of(scaled),
                            best,
                            Set.of(Technique.STATIONARITY, Technique.FULL_POWER),
                            Budget.unlimited()));
        }
        assertThat(checked).isGreaterThan(2000);
    }
}
