package org.eeopt.monotonic.internal.priced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.CertifiedSearch;
import org.eeopt.monotonic.internal.Part;
import org.eeopt.monotonic.internal.ScaledProblem;
import org.eeopt.monotonic.internal.Settings;
import org.eeopt.monotonic.internal.Tuning;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StationarityTest {
    private static final int LINKS = 3;

    /**
     * Any point is stationary for the right μ, which the network's own gradients give. No box around it may lose it.
     */
    @Test
    void aStationaryPointStaysInEveryBoxThatHoldsIt() {
        int checked = 0;
        int shrunk = 0;
        for (int seed = 0; seed < 6000; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 5);
            Problem problem = wild.problem(Model.values()[seed / 5 % 2], Kind.GEE, LINKS);
            double[][] box = wild.box(LINKS);
            double[] x = wild.point(box[0], box[1]);
            double[] powers = new ScaledProblem(problem).powers(x);
            ScalarNetwork network = (ScalarNetwork) problem.network();
            double[] slopes = new double[LINKS];
            for (int k = 0; k < LINKS; k++) {
                for (int i = 0; i < LINKS; i++) {
                    slopes[i] += network.qPlusGradient(k, powers)[i] - network.qMinusGradient(k, powers)[i];
                }
            }
            if (Arrays.stream(slopes).anyMatch(slope -> slope <= 0)) {
                continue;
            }
            ScaledProblem scaled =
                    new ScaledProblem(problem.withPowerModel(PowerModel.affine(slopes, new double[] {1})));
            Stationarity test = new Stationarity((ScalarKernel) scaled.kernel(), Additive.of(scaled));
            double lambda = 1 / scaled.rateUnit();
            double kept = 1;
            for (int round = 0; round < 4; round++) {
                kept = Math.min(kept, test.contract(box[0], box[1], lambda * (1 - 1e-7), lambda * (1 + 1e-7)));
                assertThat(kept).as("%s", wild).isNotNegative();
                for (int k = 0; k < LINKS; k++) {
                    assertThat(x[k]).as("%s", wild).isBetween(box[0][k], box[1][k]);
                }
            }
            checked++;
            shrunk += kept < 0.5 ? 1 : 0;
        }
        assertThat(checked).isGreaterThan(1000);
        assertThat(shrunk).isGreaterThan(checked / 2);
    }

    /** Without local search, an optimum that was dropped by mistake would be missed and the bound would fall short. */
    @ParameterizedTest
    @EnumSource(names = {"GEE", "SUM_RATE", "WSEE"})
    void theOptimumIsTheSameWithAndWithoutTheConditions(Kind kind) {
        for (int seed = 0; seed < 900; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 9);
            Problem problem = wild.problem(Model.values()[seed / 9 % 4], kind, 1 + seed % 4);
            Solution with = solve(problem, Set.of(Part.LOCAL_SEARCH), 1e-7);
            Solution without = solve(problem, Set.of(Part.STATIONARITY, Part.FULL_POWER), 1e-4);
            assertThat(with.bound()).as("%s", wild).isGreaterThanOrEqualTo(without.value());
            assertThat(without.bound()).as("%s", wild).isGreaterThanOrEqualTo(with.value());
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyPartMayBeSwitchedOff(Part part) {
        Problem problem = new WildProblems(11, 2).problem(Model.SELF_INTERFERENCE, Kind.SUM_RATE, 4);
        Solution solution = solve(problem, EnumSet.of(part), 1e-2);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(problem, Set.of(), 1e-9).value()).isBetween(solution.value() * (1 - 1e-9), solution.bound());
    }

    private static Solution solve(Problem problem, Set<Part> off, double tolerance) {
        return new CertifiedSearch("test", problem, new Settings(tolerance, 0, null, 20_000), new Tuning(1, off))
                .solve();
    }
}
