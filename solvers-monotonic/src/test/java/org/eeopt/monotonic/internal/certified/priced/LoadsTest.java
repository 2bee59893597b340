package org.eeopt.monotonic.internal.certified.priced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.linear.LinearMethod;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.SearchMethod;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The priced tree under limits on sums of powers. */
class LoadsTest {
    private static final int SAMPLES = 40;

    /** Returns a point's powers, and then its loads. */
    private static double[] extended(Loads loads, double[] x) {
        return DoubleStream.concat(Arrays.stream(x), Arrays.stream(loads.rows).mapToDouble(row -> Dense.dot(row, x)))
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    void feasiblePointsAboveTheThresholdSurviveAndStayUnderTheBound(Model model) {
        int checked = 0;
        int seeds = Effort.of(600, 20_000);
        for (int seed = 0; seed < seeds; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            double[][] box = wild.box(2 + seed % 4);
            double[] witness = wild.point(box[0], box[1]);
            Kind kind = PricedRelaxationTest.KINDS[seed / 7 % 3];
            checked += check(
                    wild,
                    new ScaledProblem(wild.budgeted(wild.problem(model, kind, witness.length), witness)),
                    box,
                    witness);
        }
        assertThat(checked).isGreaterThan(seeds);
    }

    /** Samples around a point, so that many samples are close to a limit, and gives the loads the samples' range. */
    private static int check(WildProblems wild, ScaledProblem scaled, double[][] box, double[] witness) {
        Additive objective = Additive.of(scaled);
        Loads loads = Loads.of(scaled, objective);
        int links = scaled.links();
        List<double[]> points = new ArrayList<>();
        for (int n = 0; n < SAMPLES; n++) {
            double[] x = wild.point(box[0], box[1]);
            double share = wild.random().nextBoolean() ? 1 : wild.spread(2) / 10;
            Arrays.setAll(x, k -> Numerics.clamp(witness[k] + share * (x[k] - witness[k]), box[0][k], box[1][k]));
            if (RelaxationCheck.score(scaled, x) > 0) {
                points.add(x);
            }
        }
        points.sort(Comparator.comparingDouble(x -> -RelaxationCheck.score(scaled, x)));
        List<double[]> best = points.subList(0, Math.min(3, points.size()));
        if (best.isEmpty()) {
            return 0;
        }
        int edges = links + loads.count;
        double[] node = new double[2 * edges + 1];
        System.arraycopy(box[0], 0, node, 0, links);
        System.arraycopy(box[1], 0, node, edges, links);
        node[2 * edges] = Double.MAX_VALUE;
        for (int m = 0; m < loads.count; m++) {
            double[] row = loads.rows[m];
            double[] reached = best.stream().mapToDouble(x -> Dense.dot(row, x)).toArray();
            node[links + m] = wild.random().nextInt(3) == 0 ? 0 : Math.min(1, Dense.least(reached));
            node[edges + links + m] = wild.random().nextBoolean() ? 1 : Math.min(1, Dense.largest(reached));
        }
        double level = RelaxationCheck.score(scaled, best.get(best.size() - 1)) * (1 - 1e-9);
        Incumbent incumbent = new Incumbent(links, level, value -> Double.NEGATIVE_INFINITY);
        Set<Technique> off = Set.of(Technique.STATIONARITY, Technique.FULL_POWER, Technique.LOCAL_SEARCH);

        double bound = new PricedRelaxation(scaled.kernel(), objective, loads, incumbent, off, Budget.unlimited())
                .examine(node);

        int better = 0;
        for (double[] x : best) {
            double value = RelaxationCheck.score(scaled, x);
            if (value > incumbent.bound()) {
                better++;
                assertThat(bound).as("%s", wild).isGreaterThanOrEqualTo(value);
                double[] all = extended(loads, x);
                for (int j = 0; j < edges; j++) {
                    double slack = j < links ? 0 : 1e-14 * all[j];
                    assertThat(all[j]).as("%s", wild).isBetween(node[j] - slack, node[edges + j] + slack);
                }
            }
        }
        double[] offered = incumbent.point();
        assertThat(offered == null || scaled.admits(offered)).as("%s", wild).isTrue();
        return better;
    }

    private static Incumbent solve(Problem problem, SearchMethod method, double tolerance, Set<Technique> off) {
        ScaledProblem scaled = new ScaledProblem(problem);
        Incumbent incumbent = new Incumbent(problem.links(), value -> value * (1 + tolerance));
        Budget budget = new Settings(tolerance, 0, null, method instanceof PricedMethod ? 20_000 : 300).startBudget();
        new Search(List.of(method), scaled, new Tuning(1, off), budget).run(incumbent);
        assertThat(scaled.admits(Objects.requireNonNull(incumbent.point()))).isTrue();
        return incumbent;
    }

    /** Stationarity and the rule of full power may drop good points, so only whole searches can test them. */
    @ParameterizedTest
    @EnumSource
    void wholeSearchesEndAndAgreeWithTheLinearRelaxation(Model model) {
        for (int seed = 0; seed < Effort.of(24, 1500); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            int links = 2 + seed % 4;
            Problem problem = wild.budgeted(
                    wild.problem(model, PricedRelaxationTest.KINDS[seed / 7 % 3], links), wild.spread(links, 0.1, 2));
            Incumbent priced = solve(problem, new PricedMethod(), 1e-5, Set.of(Technique.LOCAL_SEARCH));
            Incumbent linear = solve(problem, new LinearMethod(), 1e-6, Set.of());
            assertThat(priced.bound()).as("%s", wild).isBetween(linear.value() * (1 - 1e-10), priced.threshold());
            assertThat(priced.value()).as("%s", wild).isLessThanOrEqualTo(linear.bound() * (1 + 1e-10));
        }
    }

    /** At a low SNR the rates are linear, and the optimum is the vertex (1, 1, 1) / 2 of three overlapping groups. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-3, 1e-6, 1e-9})
    void overlappingGroupsArePricedTogether(double snr) {
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(new double[][] {{snr, 0, 0}, {0, snr, 0}, {0, 0, snr}}, 1))
                .withMaxPower(1)
                .subjectTo(Constraint.groupPower(new int[] {0, 1}, 1))
                .subjectTo(Constraint.groupPower(new int[] {1, 2}, 1))
                .subjectTo(Constraint.groupPower(new int[] {2, 0}, 1));
        Solution answer =
                new CertifiedSolver().withTolerance(1e-6).withNodeLimit(200).solve(problem);
        double optimum = 3 * Math.log1p(snr / 2) / Math.log(2);
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(optimum).isBetween(answer.value() * (1 - 1e-10), answer.bound());
    }

    @ParameterizedTest
    @CsvSource({"0.9, priced", "15, unconstrained"})
    void twentyLinksUnderATotalPowerTakeFewNodes(double total, String method) {
        Random random = new Random(1);
        double[][] gains = new double[20][];
        Arrays.setAll(gains, k -> random.doubles(20).map(u -> -Math.log(u)).toArray());
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(gains, 0.01))
                .withMaxPower(1)
                .subjectTo(Constraint.totalPower(total));
        Solution answer =
                new CertifiedSolver().withTolerance(1e-3).withNodeLimit(10_000).solve(problem);
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.method()).contains(method);
    }
}
