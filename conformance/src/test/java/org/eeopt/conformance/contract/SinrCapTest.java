package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Constraint;
import org.eeopt.core.DifferentiableNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.RateField;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Caps on the SINR, against closed forms, dense grids and the enumeration of discrete powers. */
class SinrCapTest {
    private static final List<Solver> SOLVERS =
            List.of(new CertifiedSolver().withTolerance(1e-7), new SequentialSolver());

    private static Problem problem(Objective objective, Network network) {
        return Problem.optimize(objective).over(network).withMaxPower(1).withPowerModel(PowerModel.affine(1, 1));
    }

    /** Each link hears mostly its neighbours on a ring, at about 30 dB above the noise. */
    private static double[][] ring(int links, Random random) {
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                int distance = Math.min(Math.abs(k - i), links - Math.abs(k - i));
                gains[k][i] = Math.pow(10, 2 + 2 * random.nextDouble() - 1.2 * distance);
            }
        }
        return gains;
    }

    private static double[] rates(double[][] gains, double cap, double[] powers) {
        return IntStream.range(0, powers.length)
                .mapToDouble(k -> Formulas.bits(Math.min(cap, Formulas.sinr(gains, 1, k, powers))))
                .toArray();
    }

    /** Alone, the efficiency still rises at the cap, so it peaks there: 100 p = 15, and the rate is log₂(1 + 15/5). */
    @Test
    void oneLinkStopsAtItsCap() {
        Network link = ScalarNetwork.of(new double[][] {{100}}, 1)
                .withMaxSinr(15)
                .withSinrGap(5)
                .withPrelog(0.5);
        for (Solver solver : SOLVERS) {
            Solution best = solver.solve(problem(Objective.gee(), link));
            assertThat(best.status()).isIn(Status.OPTIMAL, Status.STATIONARY);
            assertThat(best.value()).isCloseTo(1 / 1.15, withinPercentage(1e-4));
            assertThat(best.powers()[0]).isCloseTo(0.15, withinPercentage(1e-2));
        }
    }

    /** The first link takes only the 0.07 W of its cap, and the others share the rest by water-filling. */
    @Test
    void waterFillingEndsAtTheCap() {
        Network carriers = ScalarNetwork.of(new double[][] {{100, 0, 0}, {0, 10, 0}, {0, 0, 5}}, 1)
                .withMaxSinr(7);
        double level = (0.93 + 0.1 + 0.2) / 2;
        double sum = 3 + Formulas.bits(10 * level - 1) + Formulas.bits(5 * level - 1);
        for (Solver solver : SOLVERS) {
            Problem problem = problem(Objective.sumRate(), carriers).subjectTo(Constraint.totalPower(1));
            assertThat(solver.solve(problem).value()).isCloseTo(sum, withinPercentage(1e-4));
        }
    }

    /** At the SINR 3, 40 p₀ = 3 (1 + p₁) and 50 p₁ = 3 (1 + 2 p₀). */
    @Test
    void aMinimumRateMayReachTheCapButNotPassIt() {
        Network network = ScalarNetwork.of(new double[][] {{40, 1}, {2, 50}}, 1).withMaxSinr(3);
        double first = 3.18 / 39.64;
        double watts = first + 0.06 + 0.12 * first;
        for (Solver solver : SOLVERS) {
            Solution least = solver.solve(problem(Objective.minPower(), network).subjectTo(Constraint.minRate(2)));
            assertThat(least.value()).isCloseTo(watts, withinPercentage(1e-4));
            Solution best = solver.solve(problem(Objective.gee(), network).subjectTo(Constraint.minRate(2)));
            assertThat(best.status()).isIn(Status.OPTIMAL, Status.STATIONARY);
            assertThat(best.value()).isCloseTo(4 / (2 + watts), withinPercentage(1e-4));
        }
        Problem beyond = problem(Objective.sumRate(), network).subjectTo(Constraint.minRate(1, 2.000001));
        assertThat(new CertifiedSolver().solve(beyond).conflicts())
                .containsExactly("constraints[0]: minRate of link 1");
        assertThat(new SequentialSolver().solve(beyond).status()).isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUM_RATE", "GEE", "WSEE", "WPEE", "WMEE", "RATE_PRODUCT", "MAX_MIN_RATE"})
    void noPointOfADenseGridBeatsTheBound(Objective.Kind kind) {
        Random random = new Random(kind.ordinal());
        for (int drop = 0; drop < Effort.of(1, 20); drop++) {
            double[][] gains = ring(2, random);
            double cap = Math.pow(10, 0.5 + 1.5 * random.nextDouble());
            Problem problem =
                    problem(Objective.of(kind), ScalarNetwork.of(gains, 1).withMaxSinr(cap));
            Solution best = new CertifiedSolver().solve(problem);
            double most = 0;
            for (int n = 0; n < 200 * 200; n++) {
                double[] p = {Math.pow(n % 200 / 199.0, 4), Math.pow(Math.floorDiv(n, 200) / 199.0, 4)};
                most = Math.max(most, value(kind, rates(gains, cap, p), p));
            }
            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
            assertThat(best.bound()).isBetween(most * (1 - 1e-12), most * 1.03);
        }
    }

    private static double value(Objective.Kind kind, double[] rates, double[] p) {
        DoubleStream terms = IntStream.range(0, p.length)
                .mapToDouble(k -> kind.isEfficiency() && kind != Objective.Kind.GEE ? rates[k] / (1 + p[k]) : rates[k]);
        return switch (kind) {
            case GEE -> terms.sum() / (p.length + Arrays.stream(p).sum());
            case WPEE, RATE_PRODUCT -> terms.reduce(1, (a, b) -> a * b);
            case WMEE, MAX_MIN_RATE -> terms.min().orElseThrow();
            default -> terms.sum();
        };
    }

    /** Without a local search, a wrong bound or a wrong rule of dominance loses the optimum. */
    @ParameterizedTest
    @EnumSource(names = {"LEVELS", "SUFFIXES"})
    void theSearchesOverLevelsFindTheBestOfAllPoints(Technique off) {
        Random random = new Random(7);
        for (int drop = 0; drop < Effort.of(24, 300); drop++) {
            double[] levels = drop % 3 == 0 ? new double[] {0, 0.05, 1} : new double[] {0, 1};
            double[][] gains = ring(levels.length == 2 ? 10 : 6, random);
            double cap = Math.pow(10, 2 * random.nextDouble());
            Objective.Kind kind = drop % 2 == 0 ? Objective.Kind.SUM_RATE : Objective.Kind.GEE;
            double most = 0;
            for (int n = 0; n < Math.pow(levels.length, gains.length); n++) {
                double[] p = new double[gains.length];
                for (int k = 0, rest = n; k < p.length; k++, rest /= levels.length) {
                    p[k] = levels[rest % levels.length];
                }
                most = Math.max(most, value(kind, rates(gains, cap, p), p));
            }
            Problem problem =
                    problem(Objective.of(kind), ScalarNetwork.of(gains, 1).withMaxSinr(cap));
            Solution best = without(problem.withPowerLevels(levels), 1e-9, off, Technique.LOCAL_SEARCH);
            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
            assertThat(best.value()).isCloseTo(most, withinPercentage(1e-6));
        }
    }

    private static Solution without(Problem problem, double tolerance, Technique... off) {
        Settings settings = new Settings(tolerance, 0, null, 100_000);
        return new CertifiedSearch("certified", problem, settings, new Tuning(1, Set.of(off))).solve();
    }

    @Test
    void theChordsAgreeWithTheLinearRelaxation() {
        Random random = new Random(5);
        for (int drop = 0; drop < Effort.of(4, 60); drop++) {
            Network network = ScalarNetwork.of(ring(4, random), 1).withMaxSinr(3 + 30 * random.nextDouble());
            Problem problem = problem(drop % 2 == 0 ? Objective.sumRate() : Objective.gee(), network);
            Solution chords = without(problem, 1e-5, Technique.POWER_BOXES, Technique.LOCAL_SEARCH);
            Solution linear = without(problem, 1e-3, Technique.CHORDS);
            assertThat(List.of(chords.status(), linear.status())).containsOnly(Status.OPTIMAL);
            assertThat(chords.bound()).isGreaterThanOrEqualTo(linear.value());
            assertThat(linear.bound()).isGreaterThanOrEqualTo(chords.value());
        }
    }

    /** The product is concave, so the local method must reach the certified value. */
    @Test
    void proportionalFairnessNeedsNoBranching() {
        Network network = ScalarNetwork.of(ring(20, new Random(3)), 1).withMaxSinr(6);
        Problem problem = problem(Objective.of(Objective.Kind.RATE_PRODUCT), network);
        Solution best = new CertifiedSolver().withTolerance(1e-6).solve(problem);
        assertThat(best.method()).contains("concave");
        assertThat(best.nodes()).isLessThan(120);
        assertThat(Arrays.stream(best.sinrs()).max().orElseThrow()).isGreaterThan(5.99);
        assertThat(new SequentialSolver().solve(problem).logValue()).isCloseTo(best.logValue(), within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(Objective.Kind.class)
    void theSequentialMethodConvergesAndNeverFalls(Objective.Kind kind) {
        Random random = new Random(kind.ordinal());
        for (int drop = 0; drop < Effort.of(2, 40); drop++) {
            double cap = Math.pow(10, 1.5 * random.nextDouble());
            List<ScalarNetwork> samples = Stream.generate(() -> ScalarNetwork.of(ring(5, random), 1))
                    .limit(3)
                    .map(sample -> sample.withMaxSinr(cap).withPrelog(1, 0.5, 0.8, 1, 2))
                    .toList();
            boolean mean = (drop + kind.ordinal()) % 4 == 3
                    && kind != Objective.Kind.MAX_MIN_SINR
                    && kind != Objective.Kind.SINR_PRODUCT;
            Problem free = problem(Objective.of(kind), mean ? ErgodicNetwork.of(samples) : samples.get(0));
            double[] rates = free.network().rates(free.maxPower());
            // Under an objective of SINRs, a minimum on the capped sum rate keeps its corners: see
            // docs/methods/sequential.md.
            double sum = Formula.of(kind).isOfSinrs() ? 0 : Arrays.stream(rates).sum();
            Problem problem = drop % 2 == 0
                    ? free
                    : free.subjectTo(
                            Constraint.minRate(
                                    Arrays.stream(rates).map(rate -> 0.7 * rate).toArray()),
                            Constraint.minSumRate(0.9 * sum));
            Solution found = new SequentialSolver().solve(problem);
            assertThat(found.status()).as(drop + ": " + found).isEqualTo(Status.STATIONARY);
            assertThat(problem.violations(found.powers())).isEmpty();
            assertThat(found.trace())
                    .isSortedAccordingTo(kind.isMinimized() ? Comparator.reverseOrder() : Comparator.naturalOrder());
        }
    }

    @Test
    void aCapOutOfReachChangesNothing() {
        ScalarNetwork network = ScalarNetwork.of(ring(6, new Random(1)), 1);
        Solution plain = new CertifiedSolver().solve(problem(Objective.gee(), network));
        Solution capped = new CertifiedSolver().solve(problem(Objective.gee(), network.withMaxSinr(2e4)));
        assertThat(capped.method()).isEqualTo(plain.method());
        assertThat(capped.nodes()).isEqualTo(plain.nodes());
        assertThat(capped.bound()).isEqualTo(plain.bound());
    }

    @ParameterizedTest
    @EnumSource(names = {"SELF_INTERFERENCE", "LMMSE", "ERGODIC"})
    void theHalvesMakeTheRateAndMatchTheirGradients(SinrGapTest.Form form) {
        Network plain = form.network(new double[] {1, 1}, new double[] {2, 3});
        DifferentiableNetwork network =
                (DifferentiableNetwork) RateField.PRELOG.set(RateField.MAX_SINR.set(plain, 2, 1e6), 0.5, 3);
        double[] p = {0.7, 1.3};
        assertThat(network.rates(p)).containsExactly(new double[] {1, 3 * plain.rate(1, p)}, within(1e-12));
        for (int k = 0; k < 2; k++) {
            assertThat(network.qPlus(k, p) - network.qMinus(k, p)).isCloseTo(network.rate(k, p), within(1e-12));
            for (int i = 0; i < 2; i++) {
                double[] moved = p.clone();
                moved[i] += 1e-7;
                assertThat(network.qPlusGradient(k, p)[i])
                        .isCloseTo((network.qPlus(k, moved) - network.qPlus(k, p)) / 1e-7, within(1e-4));
            }
        }
    }

    @Test
    void whatCannotTakeACapNamesIt() {
        double[] none = {1, 1};
        Problem beams =
                problem(Objective.sumRate(), RateField.MAX_SINR.set(SinrGapTest.Form.BEAMS.network(none, none), 2));
        for (Solver solver : List.of(new CertifiedSolver(), new BrbSolver(), new SequentialSolver())) {
            assertThatThrownBy(() -> solver.solve(beams)).hasMessageContaining("maxSinr");
        }
        Problem gains = beams.withNetwork(((BeamformingNetwork) beams.network()).fixedBeams());
        assertThatThrownBy(() -> new WmmseSolver().solve(gains)).hasMessageContaining("maxSinr");
        assertThatThrownBy(() -> new CertifiedSolver().subproblems(gains.withObjective(Objective.gee())))
                .hasMessageContaining("maxSinr");
    }
}
