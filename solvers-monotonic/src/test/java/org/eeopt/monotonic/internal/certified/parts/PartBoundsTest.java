package org.eeopt.monotonic.internal.certified.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.certified.Methods;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartBoundsTest {
    private static final Kind[] KINDS = {Kind.SUM_RATE, Kind.GEE, Kind.WSEE};

    @Test
    void pricedBudgetsBoundTheSampledPointsOfRandomBoxes() {
        int better = 0;
        for (int seed = 0; seed < Effort.of(120, 1200); seed++) {
            WildProblems wild = new WildProblems(seed, 3);
            Problem free = Carriers.cut(wild.problem(WildProblems.Model.values()[seed % 4], KINDS[seed % 3], 4), 2);
            ScaledProblem problem =
                    new ScaledProblem(free.withConstraints(wild.constraints(free, seed % 5 == 0 ? 12 : 4)));
            Search search = Methods.search(problem, Tuning.DEFAULT, new Budget(null, 2000));
            List<int[]> parts = Components.of(problem.original().network());
            better += RelaxationCheck.betterPointsSurvive(wild, problem, best -> {
                // The parts' tolerance comes from a best point.
                search.offer(new double[4], best);
                return new BudgetPrices(search, problem, parts, best);
            });
        }
        assertThat(better).isGreaterThan(Effort.of(100, 1000));
    }

    @Test
    void partsBoundTheSampledPointsOfConnectedNetworks() {
        for (int seed = 0; seed < Effort.of(36, 360); seed++) {
            WildProblems wild = new WildProblems(seed, 3);
            Problem free = wild.problem(WildProblems.Model.values()[seed % 4], KINDS[seed % 3], 4);
            Problem problem = free.withConstraints(
                    wild.constraints(free, seed % 5 == 0 ? wild.random().nextInt(32) : 0));
            Solution parts = Carriers.solve(problem, 1e-5, 2000, Technique.WHOLE, Technique.LOCAL_SEARCH);
            Solution whole = Carriers.solve(problem, 1e-5, 100);
            assertThat(parts.method()).hasValue("parts");
            assertThat(parts.bound())
                    .as("%s", wild)
                    .isGreaterThanOrEqualTo(whole.hasPoint() ? whole.value() * (1 - 1e-9) : 0);
            ScaledProblem scaled = new ScaledProblem(problem);
            for (int n = 0; n < 40; n++) {
                double[] x = wild.point(new double[4], new double[] {1, 1, 1, 1});
                assertThat(RelaxationCheck.score(scaled, x) * scaled.rateUnit())
                        .as("%s", wild)
                        .isLessThanOrEqualTo(parts.bound());
            }
        }
    }

    @Test
    void componentsFollowInterferenceInEitherDirection() {
        double[][] gains = new double[6][6];
        gains[0][4] = 1;
        gains[2][4] = 1;
        gains[5][1] = 1;
        assertThat(Components.of(ScalarNetwork.of(gains, 1)))
                .containsExactlyInAnyOrder(new int[] {0, 2, 4}, new int[] {1, 5}, new int[] {3});
    }

    /**
     * Faint interference joins the carriers. Their optimum apart is then a bound, which the race must come close to.
     */
    @ParameterizedTest
    @CsvSource({"SUM_RATE, 20, false", "SUM_RATE, 20, true", "WSEE, 20, false", "GEE, 20, false"})
    void aHardNetworkIsBoundedByItsClusters(Kind kind, int clusters, boolean discrete) {
        assertBoundedByClusters(kind, clusters, discrete);
    }

    @Test
    @Tag("long")
    void soIsOneTooLargeForTheOtherLanes() {
        assertBoundedByClusters(Kind.SUM_RATE, 55, false);
    }

    private static void assertBoundedByClusters(Kind kind, int clusters, boolean discrete) {
        Problem apart =
                Carriers.rayleigh(Objective.of(kind), clusters, 5, 0.01, 2).withPowerModel(PowerModel.affine(1, 5));
        apart = discrete ? apart.withPowerLevels(0, 0.5, 1) : apart;
        ScalarNetwork carriers = (ScalarNetwork) apart.network();
        double[][] gains = new double[apart.links()][apart.links()];
        IntStream.range(0, gains.length).forEach(k -> Arrays.setAll(gains[k], i -> carriers.gain(k, i) + 1e-7));
        Problem joined = apart.withNetwork(ScalarNetwork.of(gains, 0.01));
        Solution optimum = Carriers.solve(apart, 1e-4, 1_000_000);

        Solution stopped = Carriers.solve(joined, 1e-4, clusters > 50 ? 6_000 : 12_000, Technique.SUFFIXES);

        assertThat(stopped.method()).hasValue("parts");
        assertThat(stopped.bound()).isBetween(joined.value(optimum.powers()), 1.1 * optimum.bound());
    }
}
