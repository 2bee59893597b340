package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;

import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.internal.paper.SmallProblems;
import org.eeopt.monotonic.internal.paper.SmallProblems.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The certified solver against a dense grid. */
class AgreementTest {
    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "SELF_INTERFERENCE", "LMMSE"})
    void onTwoAndThreeLinks(Model model) {
        for (Objective.Kind kind :
                new Objective.Kind[] {Objective.Kind.GEE, Objective.Kind.WMEE, Objective.Kind.SUM_RATE}) {
            for (int links = 2; links <= 3; links++) {
                Problem problem = SmallProblems.problem(model, kind, links, 20 + links);
                Solution certified = new CertifiedSolver().withTolerance(1e-7).solve(problem);
                double grid = SmallProblems.gridMaximum(problem::value, problem.maxPower(), links == 2 ? 250 : 40);
                // The grid misses a smooth peak by the square of its step, and WMEE's ridge by the step itself.
                double miss = kind == Objective.Kind.WMEE ? 0.02 : 1e-3;

                assertThat(certified.status()).isEqualTo(Status.OPTIMAL);
                assertThat(grid).isBetween(certified.value() * (1 - miss), certified.bound());
            }
        }
    }
}
