package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.log.SearchState;
import org.eeopt.monotonic.log.SearchState.Event;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchLogTest {
    private static Problem gaussian(int links, long seed, Objective objective) {
        Random random = new Random(seed);
        double[][] gains = new double[links][links];
        for (double[] row : gains) {
            Arrays.setAll(row, i -> -Math.log(random.nextDouble()));
        }
        return Problem.optimize(objective)
                .over(ScalarNetwork.of(gains, 0.05))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 1));
    }

    @ParameterizedTest
    @EnumSource
    void everyReportedBoundHoldsAndTheLastStateIsTheAnswer(Kind kind) {
        for (int seed = 0; seed < Effort.of(6, 24); seed++) {
            Problem problem = gaussian(4, seed, Objective.of(kind))
                    .subjectTo(
                            seed % 3 == 0
                                    ? Constraint.minSumRate(seed % 2)
                                    : Constraint.minRate(seed % 3 == 1 ? 0.05 : 0));
            List<SearchState> states = new ArrayList<>();
            Solution plain = new CertifiedSolver().solve(problem);
            Solution watched = new CertifiedSolver().withListener(states::add).solve(problem);
            assertThat(watched.nodes()).isEqualTo(plain.nodes());
            SearchState last = states.get(states.size() - 1);
            assertThat(states.get(0).event()).isEqualTo(Event.METHOD);
            assertThat(states).filteredOn(state -> state.event() == Event.END).containsExactly(last);
            assertThat(plain.method()).contains(last.method());
            assertThat(last.statistics().stream().mapToLong(s -> s.nodes()).sum())
                    .isEqualTo(plain.nodes());
            if (!plain.hasPoint()) {
                assertThat(last.bound()).isNaN();
                continue;
            }
            double sign = kind.isMinimized() ? -1 : 1;
            double slack = 1e-9 * plain.value();
            assertThat(states).noneMatch(state -> sign * (state.bound() - plain.value()) < -slack);
            assertThat(states).noneMatch(state -> sign * (state.value() - plain.value()) > slack);
            assertThat(last.value()).isCloseTo(plain.value(), within(slack));
            assertThat(last.bound()).isCloseTo(plain.bound(), within(slack));
            double gap = plain.value() == 0 ? 0 : Math.abs(plain.bound() / plain.value() - 1);
            assertThat(plain.gap().orElseThrow()).isCloseTo(gap, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aTreeReportsBoundsWhileItRuns(int threads) {
        Problem problem = gaussian(Effort.of(7, 9), 3, Objective.wsee())
                .subjectTo(Constraint.totalPower(0.3))
                .subjectTo(Constraint.minSumRate(0.1));
        double optimum = new CertifiedSolver().solve(problem).value();
        List<SearchState> states = new ArrayList<>();
        new CertifiedSolver().withThreads(threads).withListener(states::add).solve(problem);
        assertThat(states).noneMatch(state -> state.bound() < optimum * (1 - 1e-12));
        assertThat(states).anyMatch(state -> state.event() != Event.END && state.bound() >= optimum);
    }

    @Test
    void namesTheMethodThatGaveTheBound() {
        Problem problem = gaussian(3, 1, Objective.gee());
        CertifiedSolver solver = new CertifiedSolver();
        assertThat(solver.solve(problem).method()).contains("priced");
        assertThat(solver.solve(problem.subjectTo(Constraint.totalPower(9))).method())
                .contains("unconstrained");
        assertThat(solver.solve(problem.subjectTo(Constraint.totalPower(1e-3))).method())
                .contains("priced");
        assertThat(solver.solve(problem.subjectTo(Constraint.totalPower(1e-3)).subjectTo(Constraint.minSumRate(1e-9)))
                        .method())
                .contains("linear");
        assertThat(solver.solve(problem.subjectTo(Constraint.minRate(99))).method())
                .contains("least-powers");
        assertThat(solver.solve(problem.withObjective(Objective.wmee())).method())
                .contains("max-min-bisection");
        assertThat(solver.solve(problem.withObjective(Objective.wpee())).method())
                .contains("concave");
    }

    @Test
    void aFeasibleStartIsNeverLostAndAnInfeasibleOneIsIgnored() {
        int helped = 0;
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = gaussian(6, seed, Objective.sumRate()).subjectTo(Constraint.totalPower(0.5));
            Solution best = new CertifiedSolver().solve(problem);
            CertifiedSolver hurried = new CertifiedSolver().withNodeLimit(1);
            helped += hurried.solve(problem).value() < 0.99 * best.value() ? 1 : 0;
            Solution started = hurried.withStart(best.powers()).solve(problem);
            assertThat(started.value()).isGreaterThan(best.value() * (1 - 1e-12));
            assertThat(problem.violations(hurried.withStart(5).solve(problem).powers()))
                    .isEmpty();
        }
        assertThat(helped).isPositive();
        assertThatThrownBy(() -> new CertifiedSolver().withStart(1, 1).solve(gaussian(3, 1, Objective.gee())))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageStartingWith("start");
    }

    @Test
    void aListenersExceptionEndsTheSolve() {
        CertifiedSolver solver = new CertifiedSolver().withListener(state -> {
            if (state.event() == Event.IMPROVEMENT) {
                throw new IllegalStateException("enough");
            }
        });
        assertThatThrownBy(() -> solver.solve(gaussian(5, 1, Objective.sumRate())))
                .hasMessage("enough");
    }
}
