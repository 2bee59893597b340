package org.eeopt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerLevelsTest {
    private static final Problem FREE = Problem.maximize(Objective.sumRate())
            .over(ScalarNetwork.of(new double[][] {{4, 1}, {1, 3}}, 1))
            .withMaxPower(2, 10);

    @Test
    void levelsAreSortedDistinctAndKeptByEveryOtherChange() {
        Problem changed = FREE.withPowerLevels(1, 0.5, -0.0, 0, 1)
                .withObjective(Objective.gee())
                .withNetwork(FREE.network())
                .withMaxPower(3)
                .withPowerModel(PowerModel.affine(1, 1))
                .withConstraints(List.of())
                .subjectTo(Constraint.totalPower(4));
        changed.powerLevels()[0] = 7;

        assertThat(changed.powerLevels()).containsExactly(0, 0.5, 1);
        assertThat(changed.withPowerLevels().powerLevels()).isEmpty();
        assertThat(FREE.powerLevels()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 1.1, Double.NaN, Double.POSITIVE_INFINITY})
    void aLevelIsAShare(double level) {
        assertThatThrownBy(() -> FREE.withPowerLevels(0, level)).hasMessageStartingWith("powerLevels[1]: ");
    }

    @Test
    void aLevelNearTheEndOfTheDoublesIsRefused() {
        assertThatThrownBy(FREE.withPowerLevels(0, 1e-300, 1)::validate).hasMessageStartingWith("powerLevels: ");
    }

    @Test
    void powersOffTheLevelsAreViolations() {
        Problem steps = FREE.withPowerLevels(0, 0.1, 0.5);

        assertThat(steps.violations(new double[] {0, 5 * (1 + 5e-10)})).isEmpty();
        assertThat(steps.violations(new double[] {0.2, 5 * (1 - 2e-9)})).containsExactly("powerLevels of link 1");
        assertThat(steps.violations(new double[] {1e-30, 1})).containsExactly("powerLevels of link 0");
        assertThat(steps.violations(new double[] {2, 11}))
                .containsExactly("powerLevels of link 0", "maxPower of link 1");
        assertThat(FREE.withPowerLevels(1).violations(new double[] {0, 10})).containsExactly("powerLevels of link 0");
        assertThat(steps.withMaxPower(0, 10).violations(new double[] {0, 1})).isEmpty();
    }

    @Test
    void fullPowerIsTheHighestLevel() {
        assertThat(new FullPowerSolver().solve(FREE.withPowerLevels(0.5, 0)).powers())
                .containsExactly(1, 5);
    }
}
