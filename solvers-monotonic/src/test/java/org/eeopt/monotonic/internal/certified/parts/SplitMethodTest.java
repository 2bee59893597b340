package org.eeopt.monotonic.internal.certified.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitMethodTest {
    private static void assertCertifiedByParts(Solution answer) {
        assertThat(answer.status()).as("%s", answer).isEqualTo(Status.OPTIMAL);
        assertThat(answer.method()).hasValue("parts");
        assertThat(answer.problem().violations(answer.powers())).isEmpty();
    }

    /** The second method is the search of the whole. Each one's point must lie under the other's bound. */
    private static void assertAgreesWithTheWhole(Problem problem, long nodes) {
        Solution parts = Carriers.solve(problem, 1e-4, 200_000, Technique.WHOLE, Technique.LOCAL_SEARCH);
        Solution whole = Carriers.solve(problem, 1e-6, nodes, Technique.SPLITTING);
        assertThat(parts.status()).as("%s", parts).isEqualTo(Status.OPTIMAL);
        assertThat(parts.value()).isLessThanOrEqualTo(whole.bound() * (1 + 1e-9));
        assertThat(whole.hasPoint() ? whole.value() : 0).isLessThanOrEqualTo(parts.bound() * (1 + 1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"SUM_RATE", "GEE", "WSEE"})
    void agreesWithTheSearchOfTheWhole(Kind kind) {
        for (int seed = 0; seed < Effort.of(16, 96); seed++) {
            WildProblems wild = new WildProblems(seed, 2);
            Problem problem = Carriers.cut(wild.problem(WildProblems.Model.values()[seed % 4], kind, 5), 2);
            int variant = seed / 4 % 4;
            problem = variant == 3
                    ? problem.withPowerLevels(0.01, 0.3, 1)
                    : problem.withConstraints(wild.constraints(problem, new int[] {0, 1, 12}[variant]));
            assertAgreesWithTheWhole(problem, 200);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SUM_RATE", "GEE", "WSEE"})
    void manyCarriersTakeFewNodes(Kind kind) {
        Problem free = Carriers.rayleigh(Objective.of(kind), 40, 4, 0.1, 1);
        assertCertifiedByParts(Carriers.solve(free, 1e-4, 30_000));
        assertCertifiedByParts(Carriers.solve(free.withPowerLevels(0, 0.5, 1), 1e-9, 30_000));
    }

    @Test
    void ergodicCarriersAreSplitToo() {
        Problem problem = Carriers.rayleigh(Objective.gee(), 6, 2, 0.1, 1);
        assertCertifiedByParts(Carriers.solve(
                problem.withNetwork(ErgodicNetwork.of(IntStream.range(0, 3)
                        .mapToObj(seed -> (SinrNetwork) Carriers.rayleigh(Objective.gee(), 6, 2, 0.1, seed)
                                .network())
                        .toList())),
                1e-3,
                20_000));
    }

    @Test
    void aTotalPowerOnLoneLinksIsWaterFilling() {
        double[][] gains = new double[12][12];
        IntStream.range(0, 12).forEach(k -> gains[k][k] = 1.0 / (k + 1));
        Solution answer = Carriers.solve(
                Problem.maximize(Objective.sumRate())
                        .over(ScalarNetwork.of(gains, 1))
                        .withMaxPower(10)
                        .subjectTo(Constraint.totalPower(10)),
                1e-6,
                10_000);
        // The water stands at 5, over floors of 1, 2, 3 and 4.
        double optimum = Math.log(625.0 / 24) / Math.log(2);
        assertCertifiedByParts(answer);
        assertThat(optimum).isBetween(answer.value() - 1e-9, answer.bound());
    }

    @Test
    void branchingClosesTheGapThatPricesLeave() {
        // Two users who drown each other share three equal carriers. Prices would give each one and a half.
        double[][] gains = new double[6][6];
        IntStream.range(0, 6).forEach(k -> Arrays.setAll(gains[k], i -> i == k ? 1 : i / 2 == k / 2 ? 100 : 0));
        Problem problem = Carriers.withBudgets(
                Problem.maximize(Objective.sumRate())
                        .over(ScalarNetwork.of(gains, 0.01))
                        .withMaxPower(1),
                2,
                1);
        Solution answer = Carriers.solve(problem, 1e-4, 1_000_000, Technique.WHOLE);
        double optimum = (Math.log(101) + 2 * Math.log(51)) / Math.log(2);
        assertThat(3 * Math.log(1 + 100 / 1.5) / Math.log(2)).isGreaterThan(1.01 * optimum);
        assertCertifiedByParts(answer);
        assertThat(optimum).isBetween(answer.value() - 1e-9, answer.bound());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 0.01})
    void sixteenCarriersWithABudgetForEachUser(double noise) {
        for (int seed = 0; seed < Effort.of(1, 5); seed++) {
            assertCertifiedByParts(Carriers.solve(
                    Carriers.withBudgets(Carriers.rayleigh(Objective.sumRate(), 16, 4, noise, seed), 4, 1),
                    1e-3,
                    200_000));
        }
    }

    @Test
    void aCarrierThatItsMinimumRateForcesToLoseIsJoinedToAnother() {
        double[][] gains = new double[8][8];
        IntStream.range(0, 8).forEach(k -> gains[k][k] = k == 0 ? 1 : 100);
        Problem problem = Problem.maximize(Objective.gee())
                .over(ScalarNetwork.of(gains, 1))
                .withMaxPower(2)
                .withPowerModel(PowerModel.affine(1, 0.1))
                .subjectTo(Constraint.minRate(1, 0, 0, 0, 0, 0, 0, 0));
        double optimum = IntStream.range(0, 20_000)
                .mapToDouble(n -> (1 + 7 * Math.log1p(n * 1e-2) / Math.log(2)) / (1.8 + 7 * n * 1e-4))
                .max()
                .orElseThrow();
        Solution answer = Carriers.solve(problem, 1e-4, 10_000);
        assertCertifiedByParts(answer);
        assertThat(optimum).isBetween(answer.value() * (1 - 1e-6), answer.bound());
    }

    @Test
    void oneInfeasiblePartIsNamed() {
        double[] rates = new double[12];
        rates[7] = 50;
        Solution answer = Carriers.solve(
                Carriers.rayleigh(Objective.sumRate(), 4, 3, 0.1, 1).subjectTo(Constraint.minRate(rates)),
                1e-3,
                10_000);
        assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(answer.conflicts()).containsExactly("constraints[0]: minRate of link 7");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 40, 300})
    void aStoppedSearchHasAPointAndABound(long nodes) {
        Problem free = Carriers.rayleigh(Objective.sumRate(), 6, 7, 0.01, 3);
        for (Problem problem : List.of(free, free.withObjective(Objective.gee()), Carriers.withBudgets(free, 7, 1))) {
            Solution stopped = Carriers.solve(problem, 1e-6, nodes);
            assertThat(stopped.status()).isEqualTo(Status.LIMIT);
            assertThat(stopped.nodes()).isLessThanOrEqualTo(nodes);
            assertThat(problem.violations(stopped.powers())).isEmpty();
            assertThat(Carriers.solve(problem, 1e-2, 5_000).value()).isBetween(0.5 * stopped.value(), stopped.bound());
        }
    }
}
