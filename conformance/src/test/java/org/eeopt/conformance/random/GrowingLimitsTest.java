package org.eeopt.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A higher node limit never gives a worse bound, on the random problems and on large ones. */
class GrowingLimitsTest {
    /** A bound is never reported below the value, and that may come from a point that misses a constraint by a hair. */
    private static final double ROUNDING = 1e-12;

    private static List<String> rises(String name, Problem problem, long most, LongFunction<Solver> solver) {
        double sign = problem.objective().kind().isMinimized() ? -1 : 1;
        double least = Double.POSITIVE_INFINITY;
        for (long limit = 1; limit <= most; limit += 1 + limit / 2) {
            Solution answer;
            try {
                answer = solver.apply(limit).solve(problem);
            } catch (UnsupportedProblemException refusal) {
                break;
            }
            double bound = answer.hasBound() ? sign * answer.logBound() : Double.POSITIVE_INFINITY;
            double value = answer.hasPoint() ? sign * answer.logValue() : Double.NEGATIVE_INFINITY;
            if (answer.status() != Status.INFEASIBLE
                    && bound > Math.max(least, value) + ROUNDING * (1 + Math.abs(bound))) {
                return List.of(name + ": " + answer.solver() + " by "
                        + answer.method().orElse("itself") + " rises by " + (bound - least) + " at " + limit);
            }
            least = Math.min(least, bound);
            if (answer.status() != Status.LIMIT || answer.nodes() < limit / 2) {
                break;
            }
        }
        return List.of();
    }

    private static List<String> risesOn(long seed) {
        Dice dice = new Dice(seed);
        Features features =
                dice.pick(Features.NONE, Features.NONE, Features.draw(dice.fork()), Features.apart(dice.fork()));
        Problem problem = new Generator(dice.fork(), features).quarry.problem();
        // A loose tolerance lifts the threshold most often above what was proved before.
        double tolerance = dice.pick(0.3, 0.1, 1e-2, 1e-4, 0.0);
        Set<Technique> off = dice.pick(
                Set.of(),
                Set.of(Technique.LOCAL_SEARCH),
                Set.of(Technique.LOCAL_SEARCH, Technique.WHOLE),
                EnumSet.of(Technique.LOCAL_SEARCH, dice.pick(Technique.values())));
        List<LongFunction<Solver>> solvers = new ArrayList<>();
        solvers.add(limit -> new CertifiedSolver().withTolerance(tolerance).withNodeLimit(limit));
        if (!(problem.network() instanceof BeamformingNetwork)) {
            solvers.add(limit -> new Tuned(new Settings(tolerance, 0, null, limit), off));
        }
        solvers.add(dice.<LongFunction<Solver>>pick(
                limit -> new MmpSolver().withTolerance(tolerance).withNodeLimit(limit),
                limit -> new BrbSolver().withTolerance(tolerance).withNodeLimit(Math.min(limit, 20)),
                limit -> new PolyblockSolver().withTolerance(tolerance).withNodeLimit(Math.min(limit, 12))));
        return solvers.stream()
                .flatMap(solver -> rises("seed " + seed, problem, 100, solver).stream())
                .toList();
    }

    private record Tuned(Settings settings, Set<Technique> off) implements Solver {
        @Override
        public String name() {
            return "certified without " + off;
        }

        @Override
        public Solution solve(Problem problem) {
            return new CertifiedSearch(name(), problem, settings, new Tuning(1, off)).solve();
        }
    }

    @Test
    void onSmallProblems() {
        assertThat(LongStream.range(0, Effort.of(50, 1000))
                        .mapToObj(GrowingLimitsTest::risesOn)
                        .flatMap(List::stream))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"14, 14, false, 0", "24, 24, true, 0", "70, 70, false, 0", "24, 8, false, 0", "24, 4, false, 2"})
    void inRacesAndByParts(int links, int perCarrier, boolean discrete, double totalPower) {
        for (int seed = 0; seed < Effort.of(1, 3); seed++) {
            Dice dice = new Dice(seed);
            double[][] gains = new double[links][links];
            for (int k = 0; k < links; k++) {
                for (int i = 0; i < links; i++) {
                    gains[k][i] =
                            i / perCarrier == k / perCarrier ? dice.decades(-1, 1) / (0.1 + Math.pow(k - i, 2)) : 0;
                }
            }
            Problem problem = Problem.maximize(seed % 2 == 0 ? Objective.sumRate() : Objective.gee())
                    .over(ScalarNetwork.of(gains, 0.01))
                    .withMaxPower(1)
                    .withPowerModel(PowerModel.affine(1, 10));
            problem = discrete ? problem.withPowerLevels(0, 0.3, 1) : problem;
            problem = totalPower > 0 ? problem.subjectTo(Constraint.totalPower(totalPower)) : problem;
            CertifiedSolver solver = new CertifiedSolver().withTolerance(seed < 2 ? 1e-2 : 0.2);
            assertThat(rises("seed " + seed, problem, Effort.of(1_500, 40_000), solver::withNodeLimit))
                    .isEmpty();
        }
    }
}
