package org.eeopt.monotonic.internal.certified.priced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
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
            checked++;
            shrunk += contract(scaled, box, x, 1 / scaled.rateUnit(), wild) < 0.5 ? 1 : 0;
        }
        assertThat(checked).isGreaterThan(1000);
        assertThat(shrunk).isGreaterThan(checked / 2);
    }

    /**
     * The derivative of Σ w_k f_k in each power is linear in the weights, and only a link's own term is positive. So
     * resetting the weights of the links that are inside their ranges, one at a time, often leads to weights that make
     * a point stationary. Links at an end of their ranges keep their weights, and must then be pushed against that end.
     */
    @ParameterizedTest
    @EnumSource(names = {"SUM_RATE", "WSEE"})
    void aStationaryPointOfAWeightedSumStaysInEveryBoxThatHoldsIt(Kind kind) {
        int checked = 0;
        int shrunk = 0;
        for (int seed = 0; seed < 20_000; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 5);
            Problem problem = wild.problem(Model.values()[seed / 5 % 2], kind, LINKS);
            double[][] box = wild.box(LINKS);
            if (seed % 3 > 0) {
                box[1][0] = 1;
            }
            double[] x = wild.point(box[0], box[1]);
            x[0] = seed % 3 > 0 ? 1 : x[0];
            double[] weights = wild.spread(LINKS, 1, 1);
            if (!balance(slopes(problem, new ScaledProblem(problem).powers(x)), x, weights)) {
                continue;
            }
            Problem weighted = problem.withObjective(Objective.of(kind, weights));
            ScaledProblem scaled = new ScaledProblem(weighted);
            double value = weighted.value(scaled.powers(x)) / scaled.rateUnit();
            checked++;
            shrunk += contract(scaled, box, x, value, wild) < 0.5 ? 1 : 0;
        }
        assertThat(checked).isGreaterThan(1000);
        assertThat(shrunk).isGreaterThan(checked / 4);
    }

    /** Returns the derivative of link k's rate, or for WSEE of its efficiency, in power i, at [i][k]. */
    private static double[][] slopes(Problem problem, double[] powers) {
        ScalarNetwork network = (ScalarNetwork) problem.network();
        AffinePowerModel model = (AffinePowerModel) problem.powerModel();
        double[][] slopes = new double[LINKS][LINKS];
        for (int k = 0; k < LINKS; k++) {
            double sinr = network.sinr(k, powers);
            double disturbance = network.noise(k) + network.selfInterference(k) * powers[k];
            for (int i = 0; i < LINKS; i++) {
                disturbance += i == k ? 0 : network.gain(k, i) * powers[i];
            }
            for (int i = 0; i < LINKS; i++) {
                double rise =
                        i == k ? network.gain(k, k) - sinr * network.selfInterference(k) : -sinr * network.gain(k, i);
                slopes[i][k] = network.bandwidth() / Math.log(2) * rise / disturbance / (1 + sinr);
                if (problem.objective().kind() == Kind.WSEE) {
                    double consumed = model.consumed(k, powers[k]);
                    slopes[i][k] -= i == k ? model.amplifierInefficiency(k) * network.rate(k, powers) / consumed : 0;
                    slopes[i][k] /= consumed;
                }
            }
        }
        return slopes;
    }

    /** Changes the weights, and returns whether x is stationary under them. */
    private static boolean balance(double[][] slopes, double[] x, double[] weights) {
        boolean stationary = false;
        for (int sweep = 0; sweep < 200 && !stationary; sweep++) {
            stationary = true;
            for (int i = 0; i < LINKS; i++) {
                double harm = 0;
                for (int k = 0; k < LINKS; k++) {
                    harm -= k == i ? 0 : weights[k] * slopes[i][k];
                }
                double even = harm / slopes[i][i];
                if (!(even > 1e-30 && even < 1e30)) {
                    return false;
                } else if (x[i] > 0 && x[i] < 1) {
                    stationary &= Math.abs(even / weights[i] - 1) < 1e-15;
                    weights[i] = even;
                } else {
                    stationary &= x[i] == 0 ? weights[i] < even : weights[i] > even;
                }
            }
        }
        return stationary;
    }

    /** Contracts a box four times, checks that it keeps x, and returns the least share kept. */
    private static double contract(ScaledProblem scaled, double[][] box, double[] x, double value, WildProblems wild) {
        Additive objective = Additive.of(scaled);
        Stationarity test =
                new Stationarity((ScalarKernel) scaled.kernel(), objective, Loads.of(scaled, objective), null);
        double kept = 1;
        for (int round = 0; round < 4; round++) {
            kept = Math.min(kept, test.contract(box[0], box[1], value * (1 - 1e-7), value * (1 + 1e-7)));
            assertThat(kept).as("%s", wild).isNotNegative();
            for (int k = 0; k < LINKS; k++) {
                assertThat(x[k]).as("%s", wild).isBetween(box[0][k], box[1][k]);
            }
        }
        return kept;
    }

    /** Without local search, an optimum that was dropped by mistake would be missed and the bound would fall short. */
    @ParameterizedTest
    @EnumSource(names = {"GEE", "SUM_RATE", "WSEE"})
    void theOptimumIsTheSameWithAndWithoutTheConditions(Kind kind) {
        for (int seed = 0; seed < 900; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 9);
            Problem problem = wild.problem(Model.values()[seed / 9 % 4], kind, 1 + seed % 4);
            Solution with = solve(problem, Set.of(Technique.LOCAL_SEARCH), 1e-7);
            Solution without = solve(problem, Set.of(Technique.STATIONARITY, Technique.FULL_POWER), 1e-4);
            assertThat(with.bound()).as("%s", wild).isGreaterThanOrEqualTo(without.value());
            assertThat(without.bound()).as("%s", wild).isGreaterThanOrEqualTo(with.value());
        }
    }

    @ParameterizedTest
    @EnumSource(names = "WHOLE", mode = EnumSource.Mode.EXCLUDE)
    void anyPartMayBeSwitchedOff(Technique part) {
        Problem problem = new WildProblems(11, 2).problem(Model.SELF_INTERFERENCE, Kind.SUM_RATE, 4);
        Solution solution = solve(problem, EnumSet.of(part), 1e-2);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(problem, Set.of(), 1e-9).value()).isBetween(solution.value() * (1 - 1e-9), solution.bound());
    }

    private static Solution solve(Problem problem, Set<Technique> off, double tolerance) {
        return new CertifiedSearch("test", problem, new Settings(tolerance, 0, null, 20_000), new Tuning(1, off))
                .solve();
    }
}
