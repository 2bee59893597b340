package org.eeopt.monotonic.internal.certified.chords;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eeopt.monotonic.WildProblems.Model.PLAIN;
import static org.eeopt.monotonic.WildProblems.Model.SELF_INTERFERENCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChordRelaxationTest {
    private static final int SAMPLES = 60;

    /** Draws a problem under minimum rates for some or all links, budgets, both or neither. */
    private static Problem problem(WildProblems wild, int seed, int links) {
        Problem problem =
                wild.problem(seed % 2 == 0 ? PLAIN : SELF_INTERFERENCE, seed % 4 < 2 ? Kind.SUM_RATE : Kind.GEE, links);
        List<Constraint> constraints = new ArrayList<>(wild.constraints(
                problem, new int[] {1, 1, 1, 5, 9, 13, 12, 0}[wild.random().nextInt(8)]));
        if (!constraints.isEmpty() && constraints.get(0) instanceof Constraint.MinRate all && seed % 3 == 0) {
            constraints.set(
                    0,
                    Constraint.minRate(IntStream.range(0, links)
                            .mapToDouble(k -> k % 2 * all.rate(k))
                            .toArray()));
        }
        return problem.withConstraints(constraints);
    }

    private static Solution solve(Problem problem, double tolerance, Technique... off) {
        return new CertifiedSearch(
                        "test", problem, new Settings(tolerance, 0, null, 20_000), new Tuning(1, Set.of(off)))
                .solve();
    }

    private static double[] sinrs(ScaledProblem scaled, double[] x) {
        SinrNetwork network = (SinrNetwork) scaled.original().network();
        return IntStream.range(0, x.length)
                .mapToDouble(k -> network.sinr(k, scaled.powers(x)))
                .toArray();
    }

    @Test
    void everyBetterPointOfARandomBoxStaysInOnePartAndUnderTheBound() {
        int better = 0;
        int count = Effort.of(1500, 12_000);
        for (int seed = 0; seed < count; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            ScaledProblem scaled = new ScaledProblem(problem(wild, seed, 1 + seed % 5));
            assertThat(ChordMethod.covers(scaled)).isTrue();
            better += survivors(wild, scaled);
        }
        assertThat(better).isGreaterThan(count);
    }

    /** Takes the box that samples around a feasible point span, and a threshold just under the third best of them. */
    private static int survivors(WildProblems wild, ScaledProblem scaled) {
        int links = scaled.links();
        Incumbent first = new Incumbent(links, value -> value);
        assertThat(ChordMethod.start(scaled, first)).as("%s", wild).isTrue();
        double[] centre = first.point();
        double decades = 3 * wild.spread(3) / 30;
        List<double[]> points = Stream.generate(() -> IntStream.range(0, links)
                        .mapToDouble(k ->
                                wild.random().nextInt(100) == 0 ? 0 : Math.min(1, centre[k] * wild.spread(decades)))
                        .toArray())
                .limit(SAMPLES)
                .filter(x -> RelaxationCheck.score(scaled, x) > 0)
                .sorted(Comparator.comparingDouble(x -> -RelaxationCheck.score(scaled, x)))
                .toList();
        if (points.size() < 3) {
            return 0;
        }
        Incumbent incumbent =
                new Incumbent(links, RelaxationCheck.score(scaled, points.get(2)) * (1 - 1e-9), best -> 0);
        ChordRelaxation relaxation = new ChordRelaxation(scaled, incumbent, Budget.unlimited());
        double[] node = relaxation.root();
        for (int k = 0; k < links; k++) {
            int link = k;
            var range = points.stream().mapToDouble(x -> sinrs(scaled, x)[link]).summaryStatistics();
            node[k] = Math.max(node[k], wild.random().nextInt(5) == 0 ? 0 : range.getMin() * (1 - 1e-12));
            node[links + k] = wild.random().nextInt(5) == 0 ? node[links + k] : range.getMax() * (1 + 1e-12) + 1e-50;
        }
        double bound = relaxation.examine(node);
        double[] other = node.clone();
        assertThat(bound).as("%s", wild).isGreaterThanOrEqualTo(RelaxationCheck.score(scaled, points.get(0)));
        relaxation.split(node, other);
        for (double[] x : points.subList(0, 3)) {
            assertThat(holds(node, sinrs(scaled, x)) || holds(other, sinrs(scaled, x)))
                    .as("%s", wild)
                    .isTrue();
        }
        return 3;
    }

    private static boolean holds(double[] node, double[] sinrs) {
        return IntStream.range(0, sinrs.length)
                .allMatch(k -> node[k] <= sinrs[k] && sinrs[k] <= node[sinrs.length + k]);
    }

    @Test
    void agreesWithTheSearchesOverPowers() {
        for (int seed = 0; seed < Effort.of(80, 600); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 4);
            Problem problem = problem(wild, seed, 2 + seed % 5);
            Solution chords = solve(problem, 1e-6, Technique.POWER_BOXES, Technique.LOCAL_SEARCH);
            Solution powers = solve(problem, 1e-6, Technique.CHORDS);
            assertThat(chords.status()).as("%s", wild).isEqualTo(Status.OPTIMAL);
            assertThat(chords.method()).hasValue("chords");
            assertThat(chords.bound()).as("%s", wild).isGreaterThanOrEqualTo(powers.value() * (1 - 1e-9));
            assertThat(powers.bound()).as("%s", wild).isGreaterThanOrEqualTo(chords.value() * (1 - 1e-9));
        }
    }

    /** Links on a ring, at an SNR of 70 dB, that each get a share of the max-min rate. */
    private static Problem fair(int links, double share) {
        Random random = new Random(links);
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                double distance = 1 + Math.min(Math.abs(k - i), links - Math.abs(k - i));
                gains[k][i] = -Math.log(random.nextDouble()) / Math.pow(distance, 3);
            }
        }
        Problem problem = Problem.maximize(Objective.wmee())
                .over(ScalarNetwork.of(gains, 1e-7))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(0, 1));
        double most = new CertifiedSolver().withTolerance(1e-9).solve(problem).value();
        return problem.withObjective(Objective.sumRate()).withConstraints(List.of(Constraint.minRate(share * most)));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 3000", "0.99, 100", "0.999999, 100"})
    void twelveFairLinksAtHighSnrTakeFewNodes(double share, long nodes) {
        Solution answer = solve(fair(12, share), 1e-3);
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.method()).hasValue("chords");
        assertThat(answer.nodes()).isLessThan(nodes);
    }

    @Test
    void aToleranceNearRoundingIsApproached() {
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(new double[][] {{4, 1}, {1, 2}}, 1))
                .withMaxPower(10)
                .withConstraints(List.of(Constraint.minRate(1)));
        Solution answer = solve(problem, 2e-13);
        // Link 1 gets SINR 1 exactly, with 5.5 W, beside link 0 at its limit.
        assertThat(answer.bound()).isLessThan(answer.value() * (1 + 1e-12));
        assertThat(answer.value()).isCloseTo(1 + Math.log(1 + 40 / 6.5) / Math.log(2), within(1e-10));
    }
}
