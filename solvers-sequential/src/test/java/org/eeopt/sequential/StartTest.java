package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartTest {
    private static final SequentialSolver SOLVER = new SequentialSolver();

    /** Either link alone is a local optimum, with 2 or 3 bit/s. */
    private static final Problem RIVALS = Problem.maximize(Objective.sumRate())
            .over(ScalarNetwork.of(new double[][] {{3, 8}, {8, 7}}, 1))
            .withMaxPower(1);

    @Test
    void theStartDecidesTheOptimumAndSeveralFindTheBest() {
        SequentialSolver poor = SOLVER.withStart(0.9, 0.01);
        assertThat(poor.solve(RIVALS).trace()).startsWith(RIVALS.value(new double[] {0.9, 0.01}));
        assertThat(poor.solve(RIVALS).powers()).containsExactly(1, 0);
        assertThat(poor.withStarts(1, 5).solve(RIVALS).powers()).containsExactly(1, 0);
        Solution best = poor.withStarts(10, 5).solve(RIVALS);
        assertThat(best.powers()).containsExactly(0, 1);
        assertThat(poor.withStarts(10, 5).solve(RIVALS).trace()).isEqualTo(best.trace());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIN_POWER")
    void silentLinksAreSwitchedOn(Objective.Kind kind) {
        Problem problem = Problems.ordinary(new Random(1), kind, Problems.Model.SCALAR, 2)
                .withNetwork(ScalarNetwork.of(new double[][] {{30, 0.1}, {0.1, 40}}, 1));
        for (double first : new double[] {0, 0.1}) {
            Solution solution = SOLVER.withStart(first, 0).solve(problem);
            assertThat(solution.status()).isEqualTo(Status.STATIONARY);
            assertThat(solution.value()).isCloseTo(SOLVER.solve(problem).value(), withinPercentage(1e-6));
            Solution steep = SOLVER.withStart(first, 0).solve(Problems.bent(problem, 0.2));
            assertThat(steep.status()).isEqualTo(Status.STATIONARY);
            assertThat(steep.value()).isPositive();
        }
    }

    @Test
    void badStartsAreNamed() {
        assertThatThrownBy(() -> SOLVER.withStart(-1)).hasMessageContaining("start");
        assertThatThrownBy(() -> SOLVER.withStarts(0, 1)).hasMessageContaining("starts");
        assertThatThrownBy(() -> SOLVER.withStart(1, 1, 1).solve(RIVALS)).hasMessageContaining("start");
        assertThatThrownBy(() -> SOLVER.withStart(1, 2).solve(RIVALS))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("start[1]");
    }
}
