package org.eeopt.monotonic.internal.paper.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eeopt.monotonic.internal.paper.beams.Arrangements.channels;
import static org.eeopt.monotonic.internal.paper.beams.Arrangements.problem;

import java.time.Duration;
import java.util.List;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CanonicalSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;

class RateSearchTest {
    private static final List<CanonicalSolver<?>> SOLVERS = List.of(
            new BrbSolver().withTolerance(1e-2).withNodeLimit(50_000),
            new PolyblockSolver().withTolerance(1e-2).withNodeLimit(50_000));
    private static final List<Objective> OBJECTIVES =
            List.of(Objective.gee(), Objective.wmee(1, 1.5), Objective.sumRate(1, 2));

    /** Solves to optimality, and checks the point by the problem's own formulas. */
    private static Solution solved(CanonicalSolver<?> solver, Problem problem) {
        Solution found = solver.solve(problem);
        assertThat(found.status()).as("%s", found).isEqualTo(Status.OPTIMAL);
        Problem fixed = problem.withBeams(found.beamformers());
        assertThat(fixed.violations(found.powers())).isEmpty();
        assertThat(fixed.value(found.powers())).isEqualTo(found.value());
        return found;
    }

    @Test
    void agreesWithADenseSearchAtTwoLinks() {
        List<List<Constraint>> constraints = List.of(
                List.of(),
                List.of(Constraint.minRate(2.4, 0.5)),
                List.of(Constraint.totalPower(0.3), Constraint.interference(new double[] {1, 4}, 0.5)));
        for (int n = 0; n < constraints.size(); n++) {
            // The short run pairs each set of constraints with one objective.
            for (Objective objective : OBJECTIVES.subList(Effort.of(n, 0), Effort.of(n + 1, OBJECTIVES.size()))) {
                Problem problem =
                        problem(objective, channels(n + 1, 2, 4 - n, 1), 0.05).withConstraints(constraints.get(n));
                double grid = TwoLinkGrid.best(problem);
                for (CanonicalSolver<?> solver : SOLVERS) {
                    Solution found = solved(solver.withTolerance(2e-3), problem);
                    assertThat(found.bound()).isGreaterThanOrEqualTo(grid);
                    assertThat(found.value()).isCloseTo(grid, withinPercentage(0.3));
                }
            }
        }
    }

    @Test
    void leastPowerAgreesWithADenseSearch() {
        Problem problem =
                problem(Objective.minPower(), channels(3, 2, 3, 1), 0.05).subjectTo(Constraint.minRate(2, 1));
        double grid = -TwoLinkGrid.best(problem);
        for (CanonicalSolver<?> solver : SOLVERS) {
            Solution found = solved(solver.withTolerance(1e-7), problem);
            assertThat(found.bound()).isLessThanOrEqualTo(grid);
            assertThat(found.value()).isCloseTo(grid, withinPercentage(0.5));
        }
    }

    /**
     * With unit channels at the squared cosine s and unit noise, symmetry makes the uplink's SINR λ − s λ² / (1 + λ).
     * For s = 1/2 and the target 3, that gives λ = 2 + √10 for each link.
     */
    @Test
    void leastPowerHasItsClosedFormAndFixesWhereFeasibilityEnds() {
        ComplexVector own = ComplexVector.of(new double[] {1, 0}, new double[2]);
        ComplexVector other = ComplexVector.of(new double[] {0, Math.sqrt(0.5)}, new double[] {Math.sqrt(0.5), 0});
        double each = 2 + Math.sqrt(10);
        Problem problem = problem(Objective.minPower(), new ComplexVector[][] {{own, other}, {other, own}}, 1)
                .subjectTo(Constraint.minRate(2), Constraint.totalPower(100));
        for (CanonicalSolver<?> solver : SOLVERS) {
            Solution found = solved(solver.withTolerance(1e-8), problem.withMaxPower(each * (1 + 1e-7)));
            assertThat(found.value()).isCloseTo(2 * each, withinPercentage(1e-6));
            assertThat(found.bound()).isLessThanOrEqualTo(2 * each);
            Solution none = solver.solve(problem.withMaxPower(each * (1 - 1e-7)));
            assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(none.conflicts())
                    .containsExactly("constraints[0]: minRate of link 0", "constraints[0]: minRate of link 1");
        }
    }

    @Test
    void unitsDoNotMatter() {
        for (Objective objective : OBJECTIVES) {
            Solution plain = solved(SOLVERS.get(0), problem(objective, channels(4, 2, 3, 1), 0.05));
            Problem scaled = Problem.maximize(objective)
                    .over(BeamformingNetwork.of(channels(4, 2, 3, 1e-14), 0.05e-20)
                            .withBandwidth(1e6))
                    .withMaxPower(1e-6)
                    .withPowerModel(PowerModel.affine(2, 0.5e-6));
            double unit = objective.kind().isEfficiency() ? 1e12 : 1e6;
            Solution found = solved(SOLVERS.get(0), scaled);
            assertThat(found.value() / unit).isCloseTo(plain.value(), withinPercentage(1));
            assertThat(found.nodes()).isLessThanOrEqualTo(2 * plain.nodes());
        }
    }

    @Test
    void aLinkThatCannotSendLeavesTheOtherAlone() {
        ComplexVector[][] channels = channels(5, 2, 3, 1);
        double alone = Math.log1p(channels[0][0].normSquared() / 0.05) / Math.log(2);
        Problem mute = problem(Objective.sumRate(), channels, 0.05).withMaxPower(1, 0);
        Problem unwanted = problem(Objective.sumRate(1, 0), channels, 0.05);
        channels[1][1] = ComplexVector.zero(3);
        channels[1][0] = ComplexVector.zero(3);
        Problem deaf = problem(Objective.sumRate(), channels, 0.05);
        for (CanonicalSolver<?> solver : SOLVERS) {
            for (Problem problem : List.of(mute, unwanted, deaf)) {
                Solution found = solved(solver, problem);
                assertThat(alone).isBetween(found.value() * (1 - 1e-12), found.bound());
                Objective fair = problem == unwanted ? Objective.wmee(1, 0) : Objective.wmee();
                assertThat(solved(solver, problem.withObjective(fair)).bound()).isZero();
                assertThat(solved(solver, problem.withObjective(Objective.gee()))
                                .value())
                        .isPositive();
                assertThat(solved(solver, problem.withObjective(Objective.minPower()))
                                .value())
                        .isZero();
            }
            assertThat(solved(solver, mute.withMaxPower(0)).bound()).isZero();
            assertThat(solver.solve(deaf.subjectTo(Constraint.minRate(0.1))).conflicts())
                    .containsExactly("constraints[0]: minRate of link 1");
        }
    }

    @Test
    void limitsLeaveAValidBound() {
        Problem problem = problem(Objective.gee(), channels(1, 2, 4, 1), 0.05).subjectTo(Constraint.minRate(1));
        double grid = TwoLinkGrid.best(problem);
        for (CanonicalSolver<?> solver : SOLVERS) {
            Thread.currentThread().interrupt();
            Solution interrupted = solver.solve(problem);
            assertThat(Thread.interrupted()).isTrue();
            Solution late = solver.withTimeLimit(Duration.ZERO).solve(problem);
            Solution exact = solver.withTolerance(0).solve(problem);
            assertThat(exact.message().orElseThrow()).contains("rounding");
            for (Solution found :
                    List.of(interrupted, late, exact, solver.withNodeLimit(5).solve(problem))) {
                assertThat(found.status()).isEqualTo(Status.LIMIT);
                assertThat(found.bound()).isGreaterThanOrEqualTo(grid);
            }
        }
    }

    @Test
    void withoutAChoiceOfBeamsItIsPowerControl() {
        for (CanonicalSolver<?> solver : SOLVERS) {
            Problem single = problem(Objective.wsee(), channels(6, 2, 1, 1), 0.05);
            Problem scalar = single.withNetwork(((BeamformingNetwork) single.network()).fixedBeams());
            assertThat(solved(solver, single).value())
                    .isCloseTo(solver.solve(scalar).value(), withinPercentage(1e-4));
            ComplexVector[][] one = channels(6, 1, 4, 1);
            assertThat(solved(solver, problem(Objective.sumRate(), one, 1)).value())
                    .isCloseTo(Math.log1p(one[0][0].normSquared()) / Math.log(2), withinPercentage(1e-6));
        }
    }

    @Test
    void refusesWhatItCannotBound() {
        Problem problem = problem(Objective.wsee(), channels(7, 2, 2, 1), 1);
        assertThatThrownBy(() -> new BrbSolver().solve(problem))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("wsee is not supported with transmitChannels");
        assertThatThrownBy(() -> new BrbSolver().subproblems(problem.withObjective(Objective.gee())))
                .isInstanceOf(UnsupportedProblemException.class);
    }
}
