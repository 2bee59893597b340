package org.eeopt.monotonic.internal.certified.stations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;

class StationRelaxationTest {
    /** Returns an uplink whose receivers share a few stations, with a rest that is absent, sparse or dense. */
    private static Problem uplink(WildProblems wild, int links) {
        Random random = wild.random();
        Problem problem = wild.problem(Model.SELF_INTERFERENCE, random.nextBoolean() ? Kind.SUM_RATE : Kind.GEE, links);
        ScalarNetwork given = (ScalarNetwork) problem.network();
        int stations = 1 + random.nextInt(3);
        double density = random.nextInt(4) / 6.0;
        double[][] gains = new double[links][links];
        double[] self = new double[links];
        for (int k = 0; k < links; k++) {
            int model = k % stations;
            double scale = 3 * wild.spread(1);
            for (int i = 0; i < links; i++) {
                double shared = i == model ? given.selfInterference(i) : given.gain(model, i);
                gains[k][i] = scale * shared + (random.nextDouble() < density ? given.gain(k, i) : 0);
            }
            self[k] = gains[k][k];
            gains[k][k] = random.nextInt(20) == 0 ? 0 : given.gain(k, k);
        }
        return problem.withNetwork(ScalarNetwork.of(gains, given.noise(0)).withSelfInterference(self));
    }

    private static Solution solve(Problem problem, double tolerance, long nodes, Technique... off) {
        Settings settings = new Settings(tolerance, 0, null, nodes);
        return new CertifiedSearch("certified", problem, settings, new Tuning(1, Set.of(off))).solve();
    }

    @Test
    void pointsOfARandomNodeAboveTheThresholdSurviveAndStayUnderTheBound() {
        int checked = 0;
        int close = 0;
        for (int seed = 0; seed < Effort.of(2000, 6000); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 8);
            int links = 3 + seed % 4;
            ScaledProblem scaled = new ScaledProblem(uplink(wild, links));
            Stations stations =
                    Stations.find((ScalarKernel) scaled.kernel(), links).orElseThrow();
            StationBox box = new StationBox(stations, links, 0);
            double[][] corners = wild.box(links);
            System.arraycopy(corners[0], 0, box.low, 0, links);
            System.arraycopy(corners[1], 0, box.high, 0, links);
            double[] centre = wild.point(box.low, box.high);
            for (int b = 0; b < stations.count; b++) {
                double level = Dense.dot(stations.shared[b], centre);
                box.least[b] = level * wild.random().nextDouble();
                box.most[b] = level * (1 + wild.spread(2));
                box.stationPrices[b] = seed % 2 * wild.spread(3) / (1 + level);
            }
            List<double[]> points = Stream.concat(
                            Stream.of(centre),
                            Stream.generate(() -> wild.point(corners[0], corners[1]))
                                    .limit(60))
                    .filter(x -> holds(box, stations, x))
                    .toList();
            double[] values = points.stream()
                    .mapToDouble(x -> RelaxationCheck.score(scaled, x))
                    .sorted()
                    .toArray();
            double level = values[Math.max(0, values.length - 1 - seed % 3)] * (1 - 1e-9);
            Incumbent incumbent = new Incumbent(links, level, best -> level);
            double[] node = new double[box.size()];
            box.store(node);

            double bound = new StationRelaxation(
                            scaled, stations, incumbent, Set.of(Technique.FULL_POWER), Budget.unlimited())
                    .examine(node);

            box.load(node);
            for (double[] x : points) {
                double value = RelaxationCheck.score(scaled, x);
                if (value > incumbent.bound()) {
                    checked++;
                    close += value > 0.999 * bound ? 1 : 0;
                    assertThat(bound).as("%s", wild).isGreaterThanOrEqualTo(value);
                    assertThat(holds(box, stations, x)).as("%s", wild).isTrue();
                }
            }
        }
        assertThat(checked).isGreaterThan(Effort.of(2000, 6000));
        assertThat(close)
                .as("points that would beat a bound that is 0.1% too low")
                .isGreaterThan(Effort.of(160, 500));
    }

    private static boolean holds(StationBox box, Stations stations, double[] x) {
        return IntStream.range(0, x.length).allMatch(k -> x[k] >= box.low[k] && x[k] <= box.high[k])
                && IntStream.range(0, stations.count).allMatch(b -> {
                    double level = Dense.dot(stations.shared[b], x);
                    return level >= box.least[b] * (1 - 1e-15) && level <= box.most[b] * (1 + 1e-15);
                });
    }

    @Test
    void itGivesThePricedTreesOptimumWithoutHeuristics() {
        int closed = 0;
        for (int seed = 0; seed < Effort.of(150, 600); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 6);
            Problem problem = uplink(wild, 3 + seed % 3);
            Solution priced = solve(problem, 1e-7, 1_000_000);
            Solution found = solve(
                    problem, 1e-4, seed % 5 == 0 ? 1 + seed % 23 : 5000, Technique.PRICED_TREE, Technique.LOCAL_SEARCH);
            assertThat(found.method()).as("%s", wild).contains("stations");
            assertThat(priced.value()).as("%s", wild).isLessThanOrEqualTo(found.bound());
            assertThat(found.value()).as("%s", wild).isLessThanOrEqualTo(priced.bound());
            closed += found.status() == Status.OPTIMAL ? 1 : 0;
        }
        assertThat(closed).isGreaterThan(Effort.of(110, 450));
    }
}
