package org.eeopt.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.junit.jupiter.api.Test;

class SortedConstraintsTest {
    private static final List<Constraint> EVERY_KIND = List.of(
            Constraint.minRate(2, 0, 6),
            Constraint.minRate(4, 0, 1),
            Constraint.minSumRate(9),
            Constraint.totalPower(4),
            Constraint.interference(new double[] {2, 0, 0}, 2),
            Constraint.interference(new double[] {0, 0, 1}, 0),
            Constraint.custom("own", ConstraintFunction.of(p -> p[0], p -> p[1])),
            Constraint.groupPower(new int[] {2, 1}, 8),
            Constraint.minSinr(0, 3, 1));

    private final SortedConstraints sorted = SortedConstraints.of(Inequality.of(Problem.maximize(Objective.sumRate())
            .over(ScalarNetwork.of(new double[3][3], 1))
            .withConstraints(EVERY_KIND)));

    @Test
    void everyKindOfConstraintIsSorted() {
        assertThat(EVERY_KIND.stream().<Class<?>>map(Constraint::getClass))
                .contains(Constraint.class.getPermittedSubclasses());
        assertThat(sorted.minRates(3, 2)).containsExactly(new double[] {2, 1, 3}, within(1e-15));
        assertThat(sorted.minSumRate()).isEqualTo(9);
        assertThat(sorted.linears()).hasSize(4);
        assertThat(sorted.customs()).extracting(Inequality::name).containsExactly("constraints[6]: own");
    }

    @Test
    void linearConstraintsLowerTheLimitsAndBecomeRows() {
        double[] maxPower = {5, 5, 5};
        assertThat(sorted.reach(maxPower, 1)).containsExactly(1, 4, 0);
        assertThat(sorted.reach(maxPower, 2)).containsExactly(2, 5, 0);
        assertThat(sorted.loads(new double[] {1, 4, 0}))
                .containsExactly(new double[] {0.25, 1, 0}, new double[] {1, 0, 0}, new double[] {0, 0.5, 0});
    }
}
