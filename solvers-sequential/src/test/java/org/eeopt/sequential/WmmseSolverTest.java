package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.junit.jupiter.api.Test;

class WmmseSolverTest {
    private static final double[] WEIGHTS = {1, 2, 0.5, 1};
    private static final double NOISE = 0.1;

    private static double[][] gains(Random random) {
        double[][] gains = new double[4][];
        Arrays.setAll(gains, k -> random.doubles(4).map(u -> -Math.log(1 - u)).toArray());
        return gains;
    }

    private static Problem problem(double[][] gains) {
        return Problem.maximize(Objective.sumRate(WEIGHTS))
                .over(ScalarNetwork.of(gains, NOISE))
                .withMaxPower(4);
    }

    @Test
    void itsIteratesAreThoseOfTheTextbookForm() {
        double[][] g = gains(new Random(1));
        double[] v = {2, 2, 2, 2};
        for (int iteration = 1; iteration <= 3; iteration++) {
            double[] u = new double[4];
            double[] m = new double[4];
            for (int k = 0; k < 4; k++) {
                double received = NOISE;
                for (int i = 0; i < 4; i++) {
                    received += g[k][i] * v[i] * v[i];
                }
                u[k] = Math.sqrt(g[k][k]) * v[k] / received;
                m[k] = 1 / (1 - u[k] * Math.sqrt(g[k][k]) * v[k]);
            }
            for (int k = 0; k < 4; k++) {
                double sum = 0;
                for (int j = 0; j < 4; j++) {
                    sum += WEIGHTS[j] * m[j] * u[j] * u[j] * g[j][k];
                }
                v[k] = Math.min(2, WEIGHTS[k] * m[k] * u[k] * Math.sqrt(g[k][k]) / sum);
            }
            assertThat(new WmmseSolver()
                            .withIterationLimit(iteration)
                            .solve(problem(g))
                            .powers())
                    .containsExactly(
                            Arrays.stream(v)
                                    .map(amplitude -> amplitude * amplitude)
                                    .toArray(),
                            within(1e-11));
        }
    }

    @Test
    void noSmallMoveImprovesItsAnswer() {
        Random random = new Random(2);
        for (int trial = 0; trial < 50; trial++) {
            Problem problem = problem(gains(random));
            Solution solution = new WmmseSolver().solve(problem);
            assertThat(solution.status()).isEqualTo(Status.STATIONARY);
            for (int move = 0; move < 8; move++) {
                double[] powers = solution.powers();
                powers[move / 2] = Math.max(0, Math.min(4, powers[move / 2] + (move % 2 == 0 ? 1e-4 : -1e-4)));
                assertThat(problem.value(powers)).isLessThanOrEqualTo(solution.value() * (1 + 2e-6));
            }
        }
    }

    @Test
    void theUsualRuleStopsAtTheFirstSmallGainOrAfterAHundredIterations() {
        Random random = new Random(3);
        Set<Long> counts = new TreeSet<>();
        for (int trial = 0; trial < 100; trial++) {
            double[][] gains = gains(random);
            for (int k = 0; k < 4 && trial % 2 == 1; k++) {
                gains[k][k] *= 30;
            }
            // The rule is in bit/s/Hz, whatever the bandwidth.
            Problem problem = problem(gains)
                    .withNetwork(
                            ScalarNetwork.of(gains, trial % 2 == 0 ? 0.1 : 1e-4).withBandwidth(1e6));
            double before = problem.value(problem.maxPower());
            Solution step = new WmmseSolver().withIterationLimit(1).solve(problem);
            for (int n = 2; n <= 100 && step.value() - before > 1e3; n++) {
                before = step.value();
                step = new WmmseSolver().withIterationLimit(n).solve(problem);
            }
            Solution usual = new WmmseSolver().withUsualStop().solve(problem);
            assertThat(usual.powers()).isEqualTo(step.powers());
            assertThat(usual.status()).isIn(Status.FEASIBLE, Status.STATIONARY);
            counts.add(usual.iterations());
        }
        assertThat(counts).contains(100L).hasSizeGreaterThan(10);
    }

    @Test
    void deadLinksAreSilentAndOtherProblemsRefused() {
        Problem dead = problem(new double[4][4]);
        assertThat(new WmmseSolver().solve(dead).powers()).containsOnly(0);
        assertThatThrownBy(() -> new WmmseSolver().solve(dead.subjectTo(Constraint.totalPower(1))))
                .hasMessageContaining("no constraints");
    }
}
