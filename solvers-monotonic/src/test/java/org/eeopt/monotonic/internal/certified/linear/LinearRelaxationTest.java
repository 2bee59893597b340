package org.eeopt.monotonic.internal.certified.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinearRelaxationTest {
    @ParameterizedTest
    @EnumSource
    void feasiblePointsAboveTheThresholdSurviveAndStayUnderTheBound(Kind kind) {
        int checked = 0;
        for (int seed = 0; seed < Effort.of(600, 3000); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);

            int constraints = wild.random().nextInt(32) & wild.random().nextInt(32);
            ScaledProblem scaled = new ScaledProblem(wild.anyProblem(kind, 2 + seed % 2, constraints));
            checked += RelaxationCheck.betterPointsSurvive(
                    wild,
                    scaled,
                    best -> new LinearRelaxation(
                            scaled,
                            new double[scaled.links()],
                            best,
                            Set.of(Technique.FULL_POWER),
                            Budget.unlimited()));
        }
        assertThat(checked).isGreaterThan(Effort.of(600, 3000));
    }
}
