package org.eeopt.monotonic.internal.certified.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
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
import org.junit.jupiter.params.provider.CsvSource;

/** What a search has found when it is stopped long before its end. */
class StoppedSearchTest {
    private static final int LINKS = 12;

    private static Network network(String name, long seed) {
        return switch (name) {
            case "gains" -> ScalarNetwork.of(Pairs.gains(LINKS, seed), 1);
            case "lmmse" -> LmmseNetwork.of(Pairs.channels(LINKS, 2, seed), 1);
            case "beams" -> BeamformingNetwork.of(Pairs.channels(8, 2, seed), 1);
            default ->
                ErgodicNetwork.of(List.of(
                        ScalarNetwork.of(Pairs.gains(LINKS, seed), 1), ScalarNetwork.of(Pairs.gains(LINKS, seed), 30)));
        };
    }

    private static Problem limited(Problem problem, String limit) {
        double[] rates = problem.network().rates(problem.maxPower());
        return switch (limit) {
            case "rates" ->
                problem.subjectTo(Constraint.minRate(IntStream.range(0, rates.length)
                        .mapToDouble(k -> k % 3 == 0 ? rates[k] / 2 : 0)
                        .toArray()));
            case "budget" -> problem.subjectTo(Constraint.totalPower(0.5));
            case "sum" ->
                problem.subjectTo(
                        Constraint.minSumRate(1.05 * Arrays.stream(rates).sum()));
            default -> problem;
        };
    }

    private static Solution stopped(Problem problem, long nodes) {
        return new CertifiedSolver().withNodeLimit(nodes).solve(problem);
    }

    private static void assertNotBelow(Solution found, Solution rival) {
        assertThat(rival.hasPoint()).isTrue();
        double slack = found.status() == Status.OPTIMAL ? 1e-4 : 1e-7;
        double sign = found.problem().objective().kind().isMinimized() ? -1 : 1;
        assertThat(sign * (found.value() / rival.value() - 1)).isGreaterThan(-slack);
        Problem steered = found.beamformers().isEmpty()
                ? found.problem()
                : found.problem().withBeams(found.beamformers());
        assertThat(steered.violations(found.powers())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "gains, SUM_RATE, none, 4000",
        "gains, GEE, budget, 4000",
        "gains, WSEE, rates, 400",
        "gains, WPEE, sum, 400",
        "gains, MIN_POWER, sum, 400",
        "lmmse, SUM_RATE, none, 2000",
        "ergodic, GEE, none, 300",
        "beams, SUM_RATE, none, 300",
        "beams, GEE, rates, 200"
    })
    void isNotBelowTenSequentialStarts(String network, Objective.Kind kind, String limit, long nodes) {
        for (int seed = 0; seed < Effort.of(1, 4); seed++) {
            Problem problem = limited(Pairs.problem(kind, network(network, seed)), limit);
            assertNotBelow(
                    stopped(problem, nodes),
                    new SequentialSolver().withStarts(10, 1).solve(problem));
        }
    }

    @Test
    void isNotBelowWmmseAfterAFewNodes() {
        Random random = new Random(1);
        for (int drop = 0; drop < Effort.of(50, 200); drop++) {
            double[][] gains = new double[20][];
            Arrays.setAll(
                    gains,
                    k -> DoubleStream.generate(random::nextExponential)
                            .limit(20)
                            .toArray());
            Problem problem = Pairs.problem(Objective.Kind.SUM_RATE, ScalarNetwork.of(gains, 0.01));
            assertNotBelow(stopped(problem, 40), new WmmseSolver().solve(problem));
        }
    }

    @Test
    void isTheSameEachTimeAndBetterThanWithoutLocalSearch() {
        Problem problem = Pairs.problem(Objective.Kind.SUM_RATE, ScalarNetwork.of(Pairs.gains(40, 1), 1));
        Solution found = stopped(problem, 1000);
        assertThat(found.nodes()).isEqualTo(1000);
        assertThat(stopped(problem, 1000).powers()).isEqualTo(found.powers());
        Tuning bare = new Tuning(1, Set.of(Technique.LOCAL_SEARCH));
        assertThat(new CertifiedSearch("bare", problem, new Settings(1e-4, 0, null, 1000), bare)
                        .solve()
                        .value())
                .isLessThan(0.99 * found.value());
    }
}
