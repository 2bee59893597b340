package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.sequential.SchedulingSolver.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchedulingSolverTest {
    private static final SchedulingSolver FPLINQ = new SchedulingSolver(Rule.FPLINQ);
    private static final SchedulingSolver GREEDY = new SchedulingSolver(Rule.GREEDY);

    private static Problem problem(double[][] gains, double... weights) {
        return Problem.maximize(Objective.sumRate(weights))
                .over(ScalarNetwork.of(gains, 0.1))
                .withMaxPower(2);
    }

    /** The updates of the SINRs z, of the quadratic transform's y, and of the powers, as Shen and Yu give them. */
    private static double[] fractionalProgramming(double[][] g, double[] w, double most) {
        int links = w.length;
        double[] p = new double[links];
        Arrays.fill(p, most);
        for (int iteration = 0; iteration < 100; iteration++) {
            double[] z = new double[links];
            double[] y = new double[links];
            for (int k = 0; k < links; k++) {
                double others = 0.1;
                for (int i = 0; i < links; i++) {
                    others += i == k ? 0 : g[k][i] * p[i];
                }
                z[k] = g[k][k] * p[k] / others;
                y[k] = Math.sqrt(w[k] * (1 + z[k]) * g[k][k] * p[k]) / (others + g[k][k] * p[k]);
            }
            for (int k = 0; k < links; k++) {
                double sum = 0;
                for (int j = 0; j < links; j++) {
                    sum += y[j] * y[j] * g[j][k];
                }
                p[k] = Math.min(most, y[k] * y[k] * w[k] * (1 + z[k]) * g[k][k] / (sum * sum));
            }
        }
        return Arrays.stream(p).map(power -> power > most / 4 ? most : 0).toArray();
    }

    @Test
    void fplinqFollowsItsPublishedUpdates() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            double[][] gains = new double[8][];
            Arrays.setAll(gains, k -> random.doubles(8, -6, 2).map(Math::exp).toArray());
            double[] weights = random.doubles(8, 0.5, 2).toArray();
            Problem problem = problem(gains, weights);
            assertThat(FPLINQ.solve(problem).powers()).isEqualTo(fractionalProgramming(gains, weights, 2));
            Solution halved = FPLINQ.solve(problem.withPowerLevels(0, 0.25, 0.5));
            assertThat(halved.powers()).isEqualTo(fractionalProgramming(gains, weights, 1));
            assertThat(halved.status()).isEqualTo(Status.FEASIBLE);
        }
    }

    /** Link 1 is the strongest, and jams the two others, which are better together. Link 3 harms no one. */
    @Test
    void greedyTakesTheStrongestLinkFirstAndKeepsOnlyWhatGains() {
        double[][] gains = {{5, 99, 0, 0}, {9, 6, 9, 0}, {0, 99, 5, 0}, {0, 0, 0, 1}};
        Solution plain = GREEDY.solve(problem(gains, 1, 1, 1, 1));
        assertThat(plain.powers()).containsExactly(0, 2, 0, 2);
        assertThat(plain.value()).isCloseTo(Math.log(121 * 21) / Math.log(2), within(1e-12));
        assertThat(plain.status()).isEqualTo(Status.FEASIBLE);
        assertThat(GREEDY.solve(problem(gains, 2, 1, 1, 0)).powers()).containsExactly(2, 0, 2, 0);
        Solution stopped = GREEDY.withIterationLimit(1).solve(problem(gains, 1, 1, 1, 1));
        assertThat(stopped.powers()).containsExactly(0, 2, 0, 0);
        assertThat(stopped.status()).isEqualTo(Status.LIMIT);
    }

    @ParameterizedTest
    @EnumSource
    void whatARuleCannotKeepToIsRefusedByName(Rule rule) {
        SchedulingSolver solver = new SchedulingSolver(rule);
        Problem problem = problem(new double[][] {{1}}, 1);
        assertThatThrownBy(() -> solver.solve(problem.withPowerLevels(0.5, 1))).hasMessageContaining("must include 0");
        assertThatThrownBy(() -> solver.solve(problem.withMinPower(1))).hasMessageContaining("minPower");
        assertThatThrownBy(() -> solver.solve(problem.subjectTo(Constraint.totalPower(1))))
                .hasMessageContaining("no constraints");
        assertThatThrownBy(() -> solver.solve(problem.withObjective(Objective.of(Kind.MAX_MIN_RATE))))
                .hasMessageContaining("only sum-rate");
    }

    @Test
    void onlyGreedyTakesSelfInterference() {
        Problem problem = problem(new double[][] {{1}}, 1)
                .withNetwork(ScalarNetwork.of(new double[][] {{3}}, 1).withSelfInterference(0.5));
        assertThat(GREEDY.solve(problem).value()).isCloseTo(2, within(1e-12));
        assertThatThrownBy(() -> FPLINQ.solve(problem)).hasMessageContaining("self-interference");
    }
}
