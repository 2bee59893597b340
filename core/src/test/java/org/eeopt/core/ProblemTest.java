package org.eeopt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ProblemTest {
    /** At p = (1, 1) the SINRs are 3 and 7, so the rates are 2 and 3, and the links consume 4 W and 2 W. */
    static final Problem PROBLEM = Problem.maximize(Objective.gee())
            .over(ScalarNetwork.of(new double[][] {{6, 1}, {1, 14}}, 1))
            .withMaxPower(1)
            .withPowerModel(PowerModel.affine(new double[] {3, 1}, new double[] {1}));

    private static final double[] FULL = {1, 1};

    static void refuses(String field, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(InvalidProblemException.class).hasMessageStartingWith(field + ":");
    }

    @Test
    void objectivesFollowTheirDefinitions() {
        assertThat(PROBLEM.value(FULL)).isCloseTo(5.0 / 6, within(1e-15));
        assertThat(PROBLEM.withObjective(Objective.wmee(4, 1)).value(FULL)).isCloseTo(1.5, within(1e-15));
        assertThat(PROBLEM.withObjective(Objective.sumRate(4, 1)).value(FULL)).isCloseTo(11, within(1e-14));
        assertThat(PROBLEM.efficiencies(FULL)).containsExactly(new double[] {0.5, 1.5}, within(1e-15));
    }

    @Test
    void problemsAndSolutionsDoNotShareArrays() {
        double[][] gains = {{3}};
        double[] limit = {1};
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(gains, 1))
                .withMaxPower(limit);
        gains[0][0] = 0;
        limit[0] = 0;
        problem.maxPower()[0] = 0;
        Solution solution = new FullPowerSolver().solve(problem);
        solution.powers()[0] = 0;
        assertThat(solution.powers()).containsExactly(1);
        assertThat(solution.value()).isCloseTo(2, within(1e-15));
        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        assertThatThrownBy(solution::bound).hasMessageContaining("no bound");
    }

    @Test
    void optimalNeedsAPointAndABound() {
        assertThatThrownBy(() -> Solution.builder(PROBLEM, "test").powers(FULL).build(Status.OPTIMAL))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void badValuesNameTheirField() {
        refuses("gains[0][1]", () -> ScalarNetwork.of(new double[][] {{1, -90}, {1, 1}}, 1));
        refuses("gains[1]", () -> ScalarNetwork.of(new double[][] {{1, 1}, {1}}, 1));
        refuses("noise", () -> ScalarNetwork.of(new double[][] {{1}}, 0));
        refuses("maxPower[1]", () -> PROBLEM.withMaxPower(1, Double.NaN));
        refuses("maxPower", () -> PROBLEM.withMaxPower(1, 2, 3));
        refuses("weights", () -> PROBLEM.withObjective(Objective.wmee(1, 2, 3)));
        refuses("noise", () -> PROBLEM.withMaxPower(1e200).validate());
    }

    @Test
    void circuitPowerMustBePositiveInTotalForGeeAndForEachLinkOtherwise() {
        Problem oneIdle = PROBLEM.withPowerModel(PowerModel.affine(new double[] {1}, new double[] {0, 1}));
        assertThat(oneIdle.validate().efficiencies(new double[2])).containsExactly(0, 0);
        refuses("circuitPower", () -> oneIdle.withObjective(Objective.wmee()).validate());
        refuses(
                "circuitPower",
                () -> PROBLEM.withPowerModel(PowerModel.affine(1, 0)).validate());
    }

    @Test
    void decibelsConvert() {
        assertThat(Units.dBW(-20)).isCloseTo(0.01, within(1e-17));
        assertThat(Units.dBm(30)).isEqualTo(1);
    }

    @Test
    void theOtherObjectivesFollowTheirDefinitions() {
        assertThat(PROBLEM.withObjective(Objective.wsee(4, 1)).value(FULL)).isCloseTo(3.5, within(1e-14));
        assertThat(PROBLEM.withObjective(Objective.wpee(2, 0.5)).value(FULL))
                .isCloseTo(0.25 * Math.sqrt(1.5), within(1e-15));
        assertThat(PROBLEM.withObjective(Objective.minPower()).value(new double[] {0.25, 0.5}))
                .isEqualTo(0.75);
        refuses("objective", () -> Problem.maximize(Objective.minPower()));
    }

    @Test
    void wpeeKeepsItsLogarithmWhereTheProductOverflowsOrVanishes() {
        Problem heavy = PROBLEM.withObjective(Objective.wpee(0, 1e4));
        assertThat(heavy.value(FULL)).isInfinite();
        assertThat(heavy.logValue(FULL)).isCloseTo(1e4 * Math.log(1.5), within(1e-9));
        assertThat(heavy.logValue(new double[] {0, 1}))
                .isCloseTo(1e4 * Math.log(Math.log(15) / Math.log(4)), within(1e-9));
        assertThat(heavy.logValue(new double[] {1, 0})).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void violationsNameWhatIsBroken() {
        Problem problem = PROBLEM.subjectTo(
                Constraint.minRate(2, 3.001),
                Constraint.minSumRate(5),
                Constraint.totalPower(1.9),
                Constraint.interference(new double[] {1, 0}, 1),
                Constraint.custom("order", ConstraintFunction.of(p -> p[0], p -> 2 * p[1])));
        assertThat(problem.violations(FULL))
                .containsExactly(
                        "constraints[0]: minRate of link 1", "constraints[2]: totalPower", "constraints[4]: order");
        assertThat(PROBLEM.violations(new double[] {1.1, 1})).containsExactly("maxPower of link 0");
        assertThat(new FullPowerSolver().solve(problem).status()).isEqualTo(Status.FAILED);
        refuses("constraints[1].rate", () -> PROBLEM.subjectTo(Constraint.totalPower(1), Constraint.minRate(1, 2, 3)));
    }

    @Test
    void nonlinearPowerModelsFollowTheirDefinitions() {
        PowerLawModel classB = PowerModel.powerLaw(PowerModel.affine(2, 1), 4, 0.5);
        assertThat(classB.consumed(0, 1)).isEqualTo(5);
        assertThat(classB.slope(0, 1)).isEqualTo(2);
        PowerModel table = PowerModel.table(new double[] {0, 0.5, 1}, new double[] {1, 3, 3.5});
        assertThat(PROBLEM.withPowerModel(table).consumed(new double[] {0.25, 1}))
                .containsExactly(2, 3.5);
        refuses(
                "powerModel",
                () -> PROBLEM.withPowerModel(table).withMaxPower(2).validate());
        refuses("consumed[1]", () -> PowerModel.table(new double[] {0, 1}, new double[] {2, 1}));
    }
}
