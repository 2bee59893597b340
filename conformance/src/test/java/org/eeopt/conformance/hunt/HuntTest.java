package org.eeopt.conformance.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The hunt of docs/testing.md. The properties hunt.count, hunt.first and hunt.effort make it the long form. */
class HuntTest {
    private static final long QUICK = 3000;
    private static final int MOST_FAULTS = 10;

    @Test
    void noAnswerIsWrong() {
        long first = Long.getLong("hunt.first", 0);
        long count = Long.getLong("hunt.count", QUICK);
        Hunt hunt = new Hunt(Long.getLong("hunt.effort", 1), answer -> answer);
        List<String> faults = new ArrayList<>();
        for (long from = first; from < first + count && faults.size() < MOST_FAULTS; from += QUICK) {
            long to = Math.min(from + QUICK, first + count);
            faults.addAll(LongStream.range(from, to)
                    .parallel()
                    .mapToObj(hunt::fault)
                    .flatMap(Optional::stream)
                    .toList());
            if (count > QUICK) {
                System.out.println("Seeds: " + (to - first) + " of " + count + ". Faults: " + faults.size());
            }
        }
        if (count != QUICK) {
            System.out.println(hunt.tally);
        }
        assertThat(faults.stream().limit(MOST_FAULTS)).isEmpty();
        if (count >= QUICK) {
            assertCovers(hunt.tally);
        }
    }

    /** Solvers that never decide anything would pass every property. */
    private static void assertCovers(Tally tally) {
        List<String> rows = new ArrayList<>(List.of("solver brb", "solver polyblock", "solver mmp"));
        List.of(Objective.Kind.values()).forEach(kind -> rows.add("objective " + kind));
        List.of(Air.Model.values()).forEach(model -> rows.add("model " + model));
        List.of(Drain.Shape.values()).forEach(shape -> rows.add("power " + shape));
        List.of(Rule.Kind.values()).forEach(kind -> rows.add("constraint " + kind));
        for (String row : rows) {
            assertThat(tally.count(row, "optimal")).as(row).isGreaterThan(30);
            assertThat(tally.count(row, "infeasible")).as(row).isPositive();
        }
        assertThat(tally.count("solver sequential", "stationary")).isGreaterThan(30);
        assertThat(tally.count("solver wmmse", "stationary")).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void aBoundThatIsATenthOfAPercentTooTightIsCaught(Objective.Kind kind) {
        assertThat(firstFault(answer -> answer.problem().objective().kind() == kind ? tightened(answer) : answer))
                .hasValueSatisfying(fault -> assertThat(fault).contains("certified: a point beats its bound"));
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
        Hunt hunt = new Hunt(1, tamper);
        return LongStream.range(0, QUICK)
                .mapToObj(hunt::fault)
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
