package org.eeopt.monotonic.internal.certified.logsinr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Set;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LogSinrRelaxationTest {
    private static final int LINKS = 3;
    private static final int SAMPLES = 40;

    private static Solution solve(Problem problem) {
        Settings settings = new Settings(1e-4, 0, null, 20_000);
        return new CertifiedSearch("log-sinr", problem, settings, new Tuning(1, Set.of(Technique.POWER_BOXES))).solve();
    }

    private static double sinr(ScaledProblem scaled, int link, double[] x) {
        return ((ScalarNetwork) scaled.original().network()).sinr(link, scaled.powers(x));
    }

    @ParameterizedTest
    @EnumSource(names = {"GEE", "SUM_RATE"})
    void pointsAboveTheThresholdSurviveAndStayUnderTheBound(Kind kind) {
        int checked = 0;
        for (int seed = 0; seed < 2000; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 11);
            ScaledProblem scaled = new ScaledProblem(wild.problem(Model.values()[seed % 2], kind, LINKS));
            double[][] box = wild.box(LINKS);
            double[][] points = new double[SAMPLES][];
            Arrays.setAll(points, n -> wild.point(box[0], box[1]));
            double[] values = Arrays.stream(points)
                    .mapToDouble(x -> RelaxationCheck.score(scaled, x))
                    .toArray();
            double[] node = new double[SinrBox.FIELDS * LINKS];
            Arrays.fill(node, 0, LINKS, Double.POSITIVE_INFINITY);
            for (double[] x : points) {
                for (int k = 0; k < LINKS; k++) {
                    node[k] = Math.min(node[k], sinr(scaled, k, x) * (1 - 1e-14));
                    node[LINKS + k] = Math.max(node[LINKS + k], sinr(scaled, k, x) * (1 + 1e-14));
                }
            }
            double third = Arrays.stream(values).sorted().toArray()[SAMPLES - 3];
            Incumbent incumbent = new Incumbent(LINKS, third * (1 - 1e-9), best -> Double.NEGATIVE_INFINITY);

            double bound = new LogSinrRelaxation(scaled, incumbent).examine(node);

            for (int n = 0; n < SAMPLES; n++) {
                if (values[n] > incumbent.bound()) {
                    checked++;
                    assertThat(bound).as("%s", wild).isGreaterThanOrEqualTo(values[n]);
                    for (int k = 0; k < LINKS; k++) {
                        assertThat(sinr(scaled, k, points[n])).as("%s", wild).isBetween(node[k], node[LINKS + k]);
                        assertThat(points[n][k]).as("%s", wild).isGreaterThanOrEqualTo(node[2 * LINKS + k]);
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(4000);
    }

    @ParameterizedTest
    @EnumSource(names = {"GEE", "SUM_RATE"})
    void agreesWithThePricedTree(Kind kind) {
        for (int seed = 0; seed < 300; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            Problem problem = wild.problem(Model.values()[seed % 2], kind, 1 + seed % 3);
            Solution priced = new CertifiedSolver().withTolerance(1e-8).solve(problem);
            Solution solution = solve(problem);
            assertThat(solution.status()).as("%s: %s", wild, solution).isEqualTo(Status.OPTIMAL);
            assertThat(solution.bound()).as("%s", wild).isGreaterThanOrEqualTo(priced.value());
            assertThat(solution.value()).as("%s", wild).isLessThanOrEqualTo(priced.bound());
        }
    }

    @Test
    void linksThatCannotHelpAreSilent() {
        Problem problem = Problem.maximize(Objective.sumRate(1, 1, 0))
                .over(ScalarNetwork.of(new double[][] {{3, 1, 1}, {1, 0, 1}, {1, 1, 5}}, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 1));
        Solution solution = solve(problem);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.powers()).containsExactly(1, 0, 0);
        assertThat(solution.bound()).isBetween(2.0, 2.0002);
        assertThat(solve(problem.withMaxPower(0)).bound()).isZero();
    }
}
