package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.junit.jupiter.api.Test;

class StoppingTest {
    private static final SequentialSolver SOLVER = new SequentialSolver();
    private static final SequentialSolver TABLE = SOLVER.withStoppingRule(StoppingRule.squaredRelativeChange(1e-4));
    private static final Problem SLOW =
            Problems.draw(new Random(1), Objective.Kind.GEE, Problems.Model.SELF_INTERFERENCE, 4, 1e4, 0.5, 0.1);

    @Test
    void theTablesRuleEndsAtTheFirstSmallChange() {
        Solution solution = TABLE.solve(SLOW);
        List<Double> trace = solution.trace();
        assertThat(trace).hasSize((int) solution.iterations() + 1).hasSizeGreaterThan(3);
        for (int j = 1; j < trace.size(); j++) {
            double change = 1 - trace.get(j - 1) / trace.get(j);
            assertThat(change * change <= 1e-4).isEqualTo(j == trace.size() - 1);
        }
        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        assertThat(solution.message().orElseThrow()).contains("KKT residual");
        assertThat(solution.value()).isLessThan(SOLVER.solve(SLOW).value());
    }

    @Test
    void aStationaryStartCountsOneIteration() {
        Problem weak = SLOW.withMaxPower(1e-9);
        for (SequentialSolver solver : List.of(SOLVER, TABLE)) {
            Solution solution = solver.solve(weak);
            assertThat(solution.status()).isEqualTo(Status.STATIONARY);
            assertThat(solution.iterations()).isEqualTo(1);
            assertThat(solution.powers()).containsExactly(weak.maxPower());
        }
    }

    @Test
    void theThresholdDecidesTheStatus() {
        Solution tight =
                SOLVER.withStoppingRule(StoppingRule.convergence(1e-12)).solve(SLOW);
        assertThat(tight.status()).isEqualTo(Status.STATIONARY);
        assertThat(tight.kktResidual().orElseThrow()).isLessThanOrEqualTo(1e-12);
        assertThat(SOLVER.withStoppingRule(StoppingRule.convergence(0.9))
                        .solve(SLOW)
                        .status())
                .isEqualTo(Status.FEASIBLE);
        Solution beyondRounding =
                SOLVER.withStoppingRule(StoppingRule.convergence(1e-300)).solve(SLOW.withObjective(Objective.wmee()));
        assertThat(beyondRounding.status()).isEqualTo(Status.FEASIBLE);
        assertThat(beyondRounding.iterations()).isLessThan(30);
    }

    @Test
    void theIterationLimitKeepsTheBestPoint() {
        Solution solution = SOLVER.withIterationLimit(1).solve(SLOW);
        assertThat(solution.status()).isEqualTo(Status.LIMIT);
        assertThat(solution.message().orElseThrow()).contains("iteration limit");
        assertThat(solution.iterations()).isEqualTo(1);
        assertThat(solution.value()).isGreaterThan(SLOW.value(SLOW.maxPower()));
    }

    @Test
    void noTimeLeavesFullPower() {
        Solution solution = SOLVER.withTimeLimit(Duration.ZERO).solve(SLOW);
        assertThat(solution.status()).isEqualTo(Status.LIMIT);
        assertThat(solution.message().orElseThrow()).contains("time limit");
        assertThat(solution.powers()).containsExactly(SLOW.maxPower());
    }

    @Test
    void anInterruptionIsAStatus() {
        Thread.currentThread().interrupt();
        Solution solution = SOLVER.solve(SLOW);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(solution.status()).isEqualTo(Status.LIMIT);
        assertThat(solution.message()).contains("interrupted");
    }

    @Test
    void badSettingsAreNamed() {
        assertThatThrownBy(() -> SOLVER.withIterationLimit(0)).hasMessageContaining("iterationLimit");
        assertThatThrownBy(() -> SOLVER.withTimeLimit(Duration.ofSeconds(-1))).hasMessageContaining("timeLimit");
        assertThatThrownBy(() -> StoppingRule.convergence(0)).hasMessageContaining("threshold");
        assertThatThrownBy(() -> StoppingRule.squaredRelativeChange(Double.NaN))
                .isInstanceOf(InvalidProblemException.class);
    }

    @Test
    void problemsOutsideTheAssumptionsAreRefused() {
        Problem unstated = SLOW.withNetwork(new Problems.Opaque(SLOW.network(), Set.of(Assumption.INCREASING)));
        assertThatThrownBy(() -> SOLVER.solve(unstated))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("Assumption 4");
        assertThatThrownBy(() -> SOLVER.solve(SLOW.withPowerModel((link, power) -> 1 + Math.sqrt(power))))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("SmoothPowerModel");
        Problem tabulated = SLOW.withPowerModel(PowerModel.table(new double[] {0, 1, 9}, new double[] {1, 2, 30}));
        assertThatThrownBy(() -> SOLVER.solve(tabulated))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("corners");
        assertThat(SOLVER.solve(tabulated.withObjective(Objective.sumRate())).status())
                .isEqualTo(Status.STATIONARY);
        Constraint own = Constraint.custom("own", ConstraintFunction.of(p -> 1, p -> p[0], Assumption.INCREASING));
        assertThatThrownBy(() -> SOLVER.solve(SLOW.subjectTo(own)))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("own");
    }
}
