package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.eeopt.core.Assumption;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CertifiedConstraintsTest {
    private final CertifiedSolver solver = new CertifiedSolver().withNodeLimit(40_000);

    /** Two links that reach the SINR Γ together at p = Γ/(4 − Γ), so Γ = 2 is the most that Pmax = 1 allows. */
    private static Problem pair(Kind kind) {
        return Problem.optimize(Objective.of(kind))
                .over(ScalarNetwork.of(new double[][] {{4, 1}, {1, 4}}, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 1));
    }

    @ParameterizedTest
    @EnumSource
    void everyCombinationOnFourLinksIsProvedAndNoSampleBeatsIt(Kind kind) {
        // A seed's bits choose the constraints. The short run takes every fifth, from another start for each objective.
        int step = Effort.of(5, 1);
        for (int seed = kind.ordinal() % step; seed < 64; seed += step) {
            WildProblems wild = new WildProblems(seed, 1.5);
            Problem problem = wild.anyProblem(kind, 4, seed % 32);
            Solution solution = solver.solve(problem);
            assertThat(solution.status()).as("%s: %s", wild, solution).isEqualTo(Status.OPTIMAL);
            assertThat(problem.violations(solution.powers())).isEmpty();
            double sign = kind.isMinimized() ? -1 : 1;
            for (int sample = 0; sample < 100; sample++) {
                double[] powers = solution.powers();
                double[] limits = problem.maxPower();
                double range = 2 * Math.pow(0.93, sample);
                Arrays.setAll(powers, k -> Math.min(limits[k], powers[k] * wild.spread(range)));
                if (problem.violations(powers).isEmpty()) {
                    assertThat(sign * problem.value(powers))
                            .as("%s", wild)
                            .isLessThanOrEqualTo(sign * solution.bound());
                }
            }
        }
    }

    /**
     * The least powers that give the rates, 1/3 each, miss p₁p₂ ≥ 1/4 by far. The optimum is 1/2 each, by the
     * inequality of the means.
     */
    @Test
    void aVertexThatBreaksAUsersConstraintIsNotBlamedOnRounding() {
        Constraint product =
                Constraint.custom("product", ConstraintFunction.of(p -> p[0] * p[1], p -> 0.25, Assumption.INCREASING));
        Solution solution =
                solver.withTolerance(1e-2).solve(pair(Kind.MIN_POWER).subjectTo(Constraint.minRate(1), product));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(1.0).isBetween(solution.bound(), solution.value() * (1 + 1e-9));
    }

    @Test
    void minPowerMatchesTheClosedForm() {
        Solution solution = solver.solve(pair(Kind.MIN_POWER).subjectTo(Constraint.minRate(1)));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.value()).isCloseTo(2.0 / 3, withinPercentage(1e-9));
        assertThat(solution.bound()).isLessThanOrEqualTo(2.0 / 3);
    }

    @ParameterizedTest
    @EnumSource
    void theEdgeOfFeasibilityIsFoundToNineDigits(Kind kind) {
        double edge = Math.log(3) / Math.log(2);
        for (double margin : new double[] {-1e-9, 0, 1e-9}) {
            double rate = edge * (1 + margin);
            for (Constraint constraint : new Constraint[] {Constraint.minRate(rate), Constraint.minSumRate(2 * rate)}) {
                Solution solution = solver.solve(pair(kind).subjectTo(constraint));
                assertThat(solution.status())
                        .as("%s", solution)
                        .isEqualTo(margin > 0 ? Status.INFEASIBLE : Status.OPTIMAL);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLimitOfZeroSilencesTheLinksThatItCovers(Kind kind) {
        Solution solution = solver.solve(pair(kind).subjectTo(Constraint.interference(new double[] {1, 0}, 0)));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.powers()[0]).isZero();
    }

    @Test
    void onlyTheConstraintsThatConflictAreNamed() {
        Solution solution = solver.solve(pair(Kind.GEE)
                .subjectTo(Constraint.minRate(0.1, 2), Constraint.totalPower(10), Constraint.minSumRate(0.5))
                .subjectTo(Constraint.interference(new double[] {1, 1}, 0.7)));
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.conflicts())
                .containsExactly("constraints[0]: minRate of link 1", "constraints[3]: interference");
    }

    @Test
    void aConflictIsFoundAmongManyLinks() {
        double[][] gains = new double[150][150];
        for (int k = 0; k < gains.length; k++) {
            Arrays.fill(gains[k], 1e-4);
            gains[k][k] = 10;
        }
        gains[17][101] = 11;
        gains[101][17] = 11;
        Solution solution = solver.solve(
                pair(Kind.WSEE).withNetwork(ScalarNetwork.of(gains, 1)).subjectTo(Constraint.minRate(1)));
        assertThat(solution.conflicts())
                .containsExactly("constraints[0]: minRate of link 17", "constraints[0]: minRate of link 101");
    }

    @Test
    void wpeeIsProvedWhereItsValueOverflows() {
        Problem problem = pair(Kind.WPEE)
                .withObjective(Objective.wpee(200))
                .withNetwork(ScalarNetwork.of(new double[][] {{2, 0}, {0, 2}}, 1)
                        .withBandwidth(1e6));
        Solution solution = solver.solve(problem);
        // log₂(1 + 2p) / (2p + 1) peaks at 1/(e log 2).
        double expected = 400 * Math.log(1e6 / (Math.E * Math.log(2)));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.value()).isInfinite();
        assertThat(expected).isBetween(solution.logValue() - 1e-11, solution.logBound());
        assertThat(solution.logBound() - solution.logValue()).isLessThanOrEqualTo(1e-4);
    }

    @Test
    void aSaturatedRateThatRoundingCannotDecideEndsPromptlyWithAValidBound() {
        ComplexVector channel = ComplexVector.of(new double[] {1e5, 0}, new double[2]);
        LmmseNetwork network = LmmseNetwork.of(new ComplexVector[][] {{channel}}, 1)
                .withSelfChannels(ComplexVector.of(new double[] {1e4, 0}, new double[2]));
        Solution solution = solver.solve(
                pair(Kind.MIN_POWER).withNetwork(network).subjectTo(Constraint.minRate(network.rate(0, new double[] {0.5
                }))));
        assertThat(solution.nodes()).isLessThan(1000);
        assertThat(solution.bound()).isLessThanOrEqualTo(0.5);
    }

    @Test
    void looseConstraintsCostNoMoreThanNone() {
        Problem free = new WildProblems(2, 1).problem(WildProblems.Model.SELF_INTERFERENCE, Kind.GEE, 10);
        Solution unconstrained = solver.solve(free);
        Solution loose = solver.solve(free.subjectTo(Constraint.totalPower(
                1.1 * Arrays.stream(unconstrained.powers()).sum())));
        assertThat(loose.status()).isEqualTo(Status.OPTIMAL);
        assertThat(loose.value()).isCloseTo(unconstrained.value(), withinPercentage(0.01));
        assertThat(loose.nodes()).isLessThanOrEqualTo(unconstrained.nodes());
    }
}
