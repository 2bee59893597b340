package org.eeopt.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Looks for wrong answers on random problems, as docs/development/testing.md describes. The properties eeopt.problems
 * and eeopt.firstProblem choose the seeds, and eeopt.effort multiplies the node limits.
 */
class RandomProblemsTest {
    private static final long FULL = 3000;
    private static final long USUAL = Effort.of(750, (int) FULL);
    private static final int MOST_FAULTS = 10;

    @Test
    void noAnswerIsWrong() {
        long first = Long.getLong("eeopt.firstProblem", 0);
        long count = Long.getLong("eeopt.problems", USUAL);
        CrossCheck check = new CrossCheck(Long.getLong("eeopt.effort", 1), answer -> answer);
        List<String> faults = new ArrayList<>();
        for (long from = first; from < first + count && faults.size() < MOST_FAULTS; from += FULL) {
            long to = Math.min(from + FULL, first + count);
            faults.addAll(LongStream.range(from, to)
                    .parallel()
                    .mapToObj(check::fault)
                    .flatMap(Optional::stream)
                    .toList());
            if (count > FULL) {
                System.out.println("Seeds: " + (to - first) + " of " + count + ". Faults: " + faults.size());
            }
        }
        if (count != USUAL) {
            System.out.println(check.tally + "\n\nWith levels:\n" + check.withLevels + "\n\nWith gaps alone:\n"
                    + check.withGaps + "\n\nApart:\n" + check.apart + "\n\nBeams:\n" + check.beams
                    + "\n\nWith minimum powers:\n" + check.lifted);
        }
        assertThat(faults.stream().limit(MOST_FAULTS)).isEmpty();
        if (count >= USUAL) {
            double share = Math.min(1, (double) count / FULL);
            assertCovers(check.tally, share);
            for (String row : List.of("any solver by beams", "objective MAX_MIN_RATE", "objective MAX_MIN_SINR")) {
                assertThat(check.beams.count(row, "optimal")).as(row).isGreaterThan((int) (40 * share));
            }
            assertThat(check.beams.count("any solver by priced", "optimal")).isGreaterThanOrEqualTo((int) (4 * share));
            assertThat(check.apart.count("any solver by parts", "optimal")).isGreaterThan((int) (120 * share));
            assertThat(check.tally.count("any solver by parts", "limit")).isGreaterThan((int) (100 * share));
            for (String method : List.of("chords", "levels", "suffixes", "uncapped", "concave", "linear", "parts")) {
                assertThat(check.shaped.count("any solver by " + method, "optimal"))
                        .as(method)
                        .isGreaterThan((int) (10 * share));
            }
            for (String row : kinds()) {
                assertThat(check.lifted.count(row, "optimal")).as(row).isGreaterThan((int) (3 * share));
                assertThat(check.shaped.count(row, "optimal")).as(row).isGreaterThanOrEqualTo((int) (5 * share));
                assertThat(check.withLevels.count(row, "optimal")).as(row).isGreaterThan((int) (30 * share));
                assertThat(check.withLevels.count(row, "infeasible")).as(row).isGreaterThanOrEqualTo((int) share);
                assertThat(check.withGaps.count(row, "optimal")).as(row).isGreaterThanOrEqualTo((int) share);
            }
            for (String tree : List.of("priced", "levels", "chords")) {
                assertThat(check.tally.count("solver certificate by " + tree, "optimal"))
                        .as(tree)
                        .isGreaterThan((int) (20 * share));
            }
            assertThat(check.withLevels.count("solver certificate by levels", "optimal"))
                    .isGreaterThan((int) (20 * share));
            assertThat(check.tally.count("solver budgets without local search", "optimal"))
                    .isGreaterThan((int) (100 * share));
            assertThat(check.withLevels.count("solver levels by linear programs", "optimal"))
                    .isGreaterThan((int) (500 * share));
            for (String method : List.of("levels", "suffixes")) {
                assertThat(check.withLevels.count("any solver by " + method, "optimal"))
                        .as(method)
                        .isGreaterThan((int) (100 * share));
            }
            for (String method : List.of("levels", "active-sets", "stations", "ratios", "chords")) {
                assertThat(check.tally.count("any solver by " + method, "optimal"))
                        .as(method)
                        .isGreaterThan((int) (20 * share));
            }
        }
    }

    /** Returns a tally's rows for every kind of objective, network, power model and constraint. */
    private static List<String> kinds() {
        List<String> rows = new ArrayList<>();
        List.of(Objective.Kind.values()).forEach(kind -> rows.add("objective " + kind));
        List.of(Air.Model.values()).forEach(model -> rows.add("model " + model));
        List.of(Drain.Shape.values()).forEach(shape -> rows.add("power " + shape));
        List.of(Rule.Kind.values()).forEach(kind -> rows.add("constraint " + kind));
        return rows;
    }

    /**
     * Solvers that never decide anything would pass every property. Floors shrink with the share of seeds, and a floor
     * of 1 to 0.
     */
    private static void assertCovers(Tally tally, double share) {
        List<String> rows = kinds();
        rows.addAll(List.of("solver brb", "solver polyblock", "solver mmp"));
        for (String row : rows) {
            assertThat(tally.count(row, "optimal")).as(row).isGreaterThan((int) (30 * share));
            assertThat(tally.count(row, "infeasible")).as(row).isGreaterThanOrEqualTo((int) share);
        }
        assertThat(tally.count("solver sequential", "stationary")).isGreaterThan((int) (30 * share));
        assertThat(tally.count("solver wmmse", "stationary")).isGreaterThanOrEqualTo((int) share);
    }

    @ParameterizedTest
    @EnumSource
    void aBoundThatIsATenthOfAPercentTooTightIsCaught(Objective.Kind kind) {
        assertThat(firstFault(answer -> answer.problem().objective().kind() == kind ? tightened(answer) : answer))
                .hasValueSatisfying(fault -> assertThat(fault).contains("certified: a point beats its bound"));
    }

    @Test
    void aSearchThatLeavesTheLevelsOrOverlooksOneIsCaught() {
        assertThat(firstFault(answer -> onLevels(answer, levels -> new double[0])))
                .hasValueSatisfying(fault -> assertThat(fault).contains("certified: its point is not feasible"));
        assertThat(firstFault(answer -> onLevels(answer, levels -> Arrays.copyOf(levels, levels.length - 1))))
                .hasValueSatisfying(fault -> assertThat(fault).containsAnyOf("beats its bound", "infeasible"));
    }

    /** Returns the answer under other levels, if there are several. */
    private static Solution onLevels(Solution answer, UnaryOperator<double[]> change) {
        double[] levels = answer.problem().powerLevels();
        return levels.length < 2
                ? answer
                : new CertifiedSolver()
                        .withTolerance(1e-8)
                        .withNodeLimit(200)
                        .solve(answer.problem().withPowerLevels(change.apply(levels)));
    }

    @Test
    void aFalseClaimOfInfeasibilityIsCaught() {
        assertThat(firstFault(answer ->
                        Solution.builder(answer.problem(), answer.solver()).build(Status.INFEASIBLE)))
                .hasValueSatisfying(fault -> assertThat(fault).contains("calls a feasible problem infeasible"));
    }

    @Test
    void anUnfinishedSearchThatIsCalledOptimalIsCaught() {
        assertThat(firstFault(answer -> answer.hasPoint()
                        ? point(answer).logBound(answer.logBound()).build(Status.OPTIMAL)
                        : answer))
                .hasValueSatisfying(fault -> assertThat(fault).contains("its gap exceeds the tolerance"));
    }

    private static Optional<String> firstFault(UnaryOperator<Solution> tamper) {
        CrossCheck check = new CrossCheck(1, tamper);
        return LongStream.range(0, FULL)
                .mapToObj(check::fault)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Moves a bound by 0.1%, but not past the answer's own value, so that only another point can expose it. */
    private static Solution tightened(Solution answer) {
        if (!answer.hasPoint()) {
            return answer;
        }
        double bound = answer.problem().objective().kind().isMinimized()
                ? Math.min(answer.logValue(), answer.logBound() + 1e-3)
                : Math.max(answer.logValue(), answer.logBound() - 1e-3);
        return point(answer)
                .logBound(bound)
                .message(answer.message().orElse(null))
                .build(answer.status());
    }

    private static Solution.Builder point(Solution answer) {
        Solution.Builder copy = Solution.builder(answer.problem(), answer.solver());
        return answer.beamformers().isEmpty()
                ? copy.powers(answer.powers())
                : copy.powers(answer.powers(), answer.beamformers());
    }
}
