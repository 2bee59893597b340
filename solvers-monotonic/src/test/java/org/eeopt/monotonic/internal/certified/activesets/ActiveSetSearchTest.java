package org.eeopt.monotonic.internal.certified.activesets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.certified.Methods;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActiveSetSearchTest {
    private static final double TOLERANCE = 1e-4;
    private static final Tuning NO_HEURISTICS = new Tuning(1, Set.of(Technique.LOCAL_SEARCH));

    private record Outcome(double value, double bound, boolean closed, double[] x) {}

    /** Runs this search alone from silence, in short turns. */
    private static Outcome search(Problem problem, Tuning tuning, long nodes, int turn) {
        ScaledProblem scaled = new ScaledProblem(problem);
        assertThat(ActiveSetSearch.covers(scaled)).isTrue();
        Search search = Methods.search(scaled, tuning, new Settings(TOLERANCE, 0, null, nodes).startBudget());
        Incumbent incumbent = new Incumbent(scaled.links(), best -> best * (1 + TOLERANCE));
        search.offer(search.floor(), incumbent);
        ActiveSetSearch contender = new ActiveSetSearch(search, incumbent);
        double least = contender.bound();
        while (contender.advance(turn)) {
            least = Math.min(least, contender.bound());
        }
        double[] x = Objects.requireNonNull(incumbent.point());
        return new Outcome(
                RelaxationCheck.score(scaled, x) * scaled.rateUnit(),
                Math.min(least, contender.bound()) * scaled.rateUnit(),
                contender.bound() <= incumbent.threshold(),
                x);
    }

    private static Solution priced(Problem problem) {
        Tuning alone = new Tuning(1, EnumSet.of(Technique.LEVELS, Technique.ACTIVE_SETS));
        Solution solution = new CertifiedSearch("priced", problem, new Settings(1e-7, 0, null, 1 << 22), alone).solve();
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        return solution;
    }

    private static void assertAgrees(Object name, Outcome outcome, Solution priced) {
        assertThat(outcome.closed).as("%s", name).isTrue();
        assertThat(outcome.bound).as("%s", name).isGreaterThanOrEqualTo(priced.value());
        assertThat(outcome.value).as("%s", name).isBetween(priced.value() / (1 + 1.001 * TOLERANCE), priced.bound());
    }

    /** Returns pairs in a square at a fixed density, with a path loss exponent of 3, and next to no noise. */
    private static Problem pairs(int links, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[][] senders = new double[links][];
        Arrays.setAll(senders, k -> random.doubles(2, 0, Math.sqrt(links)).toArray());
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            double east = senders[k][0] + random.nextDouble(-0.7, 0.7);
            double north = senders[k][1] + random.nextDouble(-0.7, 0.7);
            Arrays.setAll(gains[k], i -> Math.pow(Math.hypot(east - senders[i][0], north - senders[i][1]), -3));
        }
        return Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(gains, 1e-4))
                .withMaxPower(1);
    }

    @Test
    void givesThePricedOptimumWithoutHeuristics() {
        int interior = 0;
        for (int seed = 0; seed < 600; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 11);
            Problem problem = wild.problem(Model.PLAIN, Kind.SUM_RATE, 1 + seed % 6);
            Outcome outcome = search(problem, NO_HEURISTICS, 200_000, 7);
            assertAgrees(wild, outcome, priced(problem));
            interior += Arrays.stream(outcome.x).anyMatch(x -> x > 0 && x < 0.9) ? 1 : 0;
        }
        assertThat(interior).isGreaterThan(50);
    }

    @Test
    void copesWithZeroGainsWeightsAndLimits() {
        for (int seed = 0; seed < 300; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 9);
            int links = 2 + seed % 4;
            double[][] gains = new double[links][];
            Arrays.setAll(gains, k -> thinned(wild, wild.spread(links, 100, 1 + k * 2), k == 0 ? 0 : -1));
            Problem problem = Problem.maximize(Objective.sumRate(thinned(wild, wild.spread(links, 1, 4), 0)))
                    .over(ScalarNetwork.of(gains, wild.spread(10)))
                    .withMaxPower(thinned(wild, wild.spread(links, 1, 2), 0));
            Tuning tuning = seed % 2 == 0 ? NO_HEURISTICS : Tuning.DEFAULT;
            assertAgrees(wild, search(problem, tuning, 200_000, 50), priced(problem));
        }
    }

    private static double[] thinned(WildProblems wild, double[] values, int kept) {
        Arrays.setAll(values, k -> k != kept && wild.random().nextInt(5) == 0 ? 0 : values[k]);
        return values;
    }

    @ParameterizedTest
    @CsvSource({"1, false", "1, true", "3, false"})
    void givesThePricedOptimumAtHighSnr(int threads, boolean heuristics) {
        Tuning tuning = new Tuning(threads, heuristics ? Set.of() : NO_HEURISTICS.off());
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = pairs(9, seed);
            assertAgrees(seed, search(problem, tuning, 200_000, 1 << 12), priced(problem));
        }
    }

    @Test
    void aStoppedSearchHasAValidBound() {
        Problem problem = pairs(8, 1);
        double optimum = priced(problem).value();
        int finite = 0;
        for (int nodes = 1; nodes < 3000; nodes += 1 + nodes / 5) {
            Outcome outcome = search(problem, NO_HEURISTICS, nodes, 16);
            assertThat(outcome.bound).as("%d nodes", nodes).isGreaterThanOrEqualTo(optimum);
            finite += !outcome.closed && outcome.bound < Double.POSITIVE_INFINITY ? 1 : 0;
        }
        assertThat(finite).isGreaterThan(3);
    }

    @Test
    void theSolverPicksItAtHighSnr() {
        Solution solution = new CertifiedSolver().withTolerance(1e-3).solve(pairs(16, 1));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.method()).contains("active-sets");
        assertThat(solution.nodes()).isLessThan(100_000);
    }

    @Test
    void leavesOutWhatItsArgumentDoesNotCover() {
        WildProblems wild = new WildProblems(1, 2);
        Problem huge = Problem.maximize(Objective.sumRate())
                .over(ScalarNetwork.of(new double[][] {{1e40, 1}, {1, 1}}, 1))
                .withMaxPower(1);
        assertThat(new Problem[] {
                    wild.problem(Model.SELF_INTERFERENCE, Kind.SUM_RATE, 3),
                    wild.problem(Model.LMMSE, Kind.SUM_RATE, 3),
                    wild.problem(Model.PLAIN, Kind.GEE, 3),
                    pairs(3, 1).withMaxPower(0),
                    huge
                })
                .noneMatch(problem -> ActiveSetSearch.covers(new ScaledProblem(problem)));
    }
}
