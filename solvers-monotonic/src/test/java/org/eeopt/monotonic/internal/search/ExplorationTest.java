package org.eeopt.monotonic.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.junit.jupiter.api.Test;

class ExplorationTest {
    private static final double STEP = 1e5;

    private final ScaledProblem problem = new ScaledProblem(Problem.maximize(Objective.sumRate())
            .over(ScalarNetwork.of(new double[][] {{1}}, 1))
            .withMaxPower(1));
    private final Incumbent incumbent = new Incumbent(1, best -> best);
    private final Budget budget = Budget.unlimited();
    private int steps;

    /** Returns the steps that an explorer with a share of a half gets beside trees that do 2,000 steps' work. */
    private int stepsBeside(boolean improving) {
        incumbent.offer(1, new double[1]);
        Explorer explorer = () -> {
            steps++;
            incumbent.offer(improving ? 1 + steps : 1, new double[1]);
            return STEP;
        };
        Exploration exploration = new Exploration(
                () -> List.of(new Explorer.Plan(0.5, 100, STEP, () -> explorer)),
                incumbent,
                new Score(problem),
                budget);
        for (int n = 0; n < 2000; n++) {
            exploration.earn(STEP);
        }
        return steps;
    }

    @Test
    void anExplorerThatImprovesKeepsItsShare() {
        assertThat(stepsBeside(true)).isEqualTo(1000);
    }

    @Test
    void oneThatDoesNotFades() {
        // After 100 steps, step n costs (n / 100)² as much: 100 + (n³ − 100³) / 30,000 = 1,000 at n = 304.
        assertThat(stepsBeside(false)).isBetween(300, 306);
    }

    @Test
    void underANarrowGapItFallsToASixteenthAtOnce() {
        incumbent.cap(1.005);
        assertThat(stepsBeside(false)).isBetween(100 + 900 / 16 - 2, 100 + 900 / 16 + 2);
    }

    @Test
    void noStepFollowsTheEndOfTheBudget() {
        budget.stop("enough");
        assertThat(stepsBeside(true)).isZero();
    }
}
