package org.eeopt.reproduce.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eeopt.reproduce.internal.claims.Verdict.NOT_REPRODUCED;
import static org.eeopt.reproduce.internal.claims.Verdict.NOT_TESTABLE;
import static org.eeopt.reproduce.internal.claims.Verdict.REPRODUCED;
import static org.eeopt.reproduce.internal.claims.Verdict.REPRODUCED_IN_TREND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.reproduce.internal.claims.SequentialAudit.Run;
import org.eeopt.reproduce.internal.exhibits.Policy;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;
import org.junit.jupiter.api.Test;

class SweepRulesTest {
    private static final List<Integer> LEVELS =
            IntStream.rangeClosed(0, 20).mapToObj(i -> 2 * i - 50).toList();

    @Test
    void theBootstrapMatchesTheNormalIntervalOfAMean() {
        DropStatistic mean = DropStatistic.bootstrap(
                1,
                400,
                sample -> Arrays.stream(sample).map(i -> i % 2).average().orElseThrow());
        assertThat(mean.estimate()).isEqualTo(0.5);
        assertThat(mean.low()).isCloseTo(0.5 - 1.96 * 0.025, within(0.008));
        assertThat(mean.high()).isCloseTo(0.5 + 1.96 * 0.025, within(0.008));
        assertThat(DropStatistic.bootstrap(1, 1, sample -> 3).low()).isNaN();
    }

    @Test
    void reachingTheOptimumNeedsTheDropsAndNotOnlyTheMeans() {
        assertThat(reaches(1, 0.9, 0)).isEqualTo(REPRODUCED);
        assertThat(reaches(2, 0.9, 0)).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(reaches(100, 0.9999, 0)).isEqualTo(REPRODUCED);
        assertThat(reaches(100, 0.991, 0)).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(reaches(100, 0.989, 0)).isEqualTo(NOT_REPRODUCED);
        assertThat(reaches(0, 1, 21)).isEqualTo(REPRODUCED);
        assertThat(reaches(0, 1, 22)).isEqualTo(NOT_TESTABLE);
    }

    @Test
    void saturationIsJudgedOnTheLastTenDecibels() {
        assertThat(saturates(1.009)).isEqualTo(REPRODUCED);
        assertThat(saturates(1.011)).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(saturates(1.049)).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(saturates(1.051)).isEqualTo(NOT_REPRODUCED);
    }

    @Test
    void aThresholdIsInterpolatedAndJudgedWithinTwoDecibels() {
        assertThat(crossingAt(-35.9).estimate()).isCloseTo(-35.9, within(1e-9));
        assertThat(crossingAt(-35.9).verdict()).isEqualTo(REPRODUCED);
        assertThat(crossingAt(-32.1).verdict()).isEqualTo(REPRODUCED);
        assertThat(crossingAt(-36.1).verdict()).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(crossingAt(-31.9).verdict()).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(crossingAt(-51).verdict()).isEqualTo(NOT_REPRODUCED);
        assertThat(crossingAt(-9).verdict()).isEqualTo(NOT_REPRODUCED);
    }

    @Test
    void aNumberDiffersByItsFactorWhileTheTrendAgrees() {
        assertThat(crossingAt(-44).number().text()).isEqualTo("differs by a factor of 10 (-44.0 dBW)");
        assertThat(crossingAt(-44).trend().text()).isEqualTo("agrees");
        assertThat(crossingAt(-35).number().text()).isEqualTo("agrees");
        assertThat(crossingAt(-51).number().text()).isEqualTo("differs (below -50 dBW)");
        assertThat(crossingAt(-51).trend().text()).isEqualTo("differs");
        assertThat(entryClaim(1, 2).number().text()).isEqualTo("differs by a factor of 2.0");
        assertThat(entryClaim(1, 2).trend().text()).isEqualTo("agrees");
        assertThat(entryClaim(5, 4).number().text()).isEqualTo("agrees");
        assertThat(entryClaim(5, 4).trend().text()).isEqualTo("differs");
    }

    @Test
    void anEntryOfTheTableIsJudgedByItsRatioToThePapers() {
        assertThat(entry(1, 4.4)).isEqualTo(REPRODUCED);
        assertThat(entry(1, 3.6)).isEqualTo(REPRODUCED);
        assertThat(entry(1, 4.41)).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(entry(1, 5.99)).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(entry(1, 6.01)).isEqualTo(NOT_REPRODUCED);
        assertThat(entry(1, 2.66)).isEqualTo(NOT_REPRODUCED);
        assertThat(entry(6, 5)).isEqualTo(NOT_REPRODUCED);
    }

    @Test
    void oneFallRefutesTheAscent() {
        assertThat(ascent(100, 2, 9e-7)).isEqualTo(REPRODUCED);
        assertThat(ascent(5, 2, 2e-6)).isEqualTo(REPRODUCED_IN_TREND);
        assertThat(ascent(6, 2, 2e-6)).isEqualTo(NOT_REPRODUCED);
        assertThat(ascent(1, 1 - 1e-9, 0)).isEqualTo(NOT_REPRODUCED);
    }

    private static Verdict reaches(int misses, double value, long unfinished) {
        double[][] method = values((level, drop) -> level == -30 && drop < misses ? value : 1);
        GeeComparison data = new GeeComparison(LEVELS, values((level, drop) -> 1), method, unfinished);
        return CurveClaims.reachesOptimum("K2", "", data, 1).verdict();
    }

    private static Verdict saturates(double last) {
        double[][] optimum = values((level, drop) -> level < -20 ? 0.5 : level == -10 ? last : 1);
        return CurveClaims.saturates(2, new GeeComparison(LEVELS, optimum, optimum, 0), 1)
                .verdict();
    }

    private static Claim crossingAt(double dbw) {
        double[][] method = values((level, drop) -> Math.min(1, 0.99 - 0.001 * (level - dbw)));
        GeeComparison data = new GeeComparison(LEVELS, values((level, drop) -> 1), method, 0);
        return CurveClaims.optimalUpTo(Policy.FULL_POWER, 2, data, 1);
    }

    private static Verdict entry(double first, double last) {
        return entryClaim(first, last).verdict();
    }

    private static Claim entryClaim(double first, double last) {
        Table table = Table.of(List.of(first, last).stream()
                .map(mean -> new Row()
                        .put(PowerSweep.PMAX, -10)
                        .put("m", mean)
                        .put("m_ci95", 0.1)
                        .put("m_unfinished", 0)
                        .put("paper_m", 4)
                        .put("drops", 100))
                .toList());
        return IterationClaims.entry(12, "m", table, 1, "");
    }

    private static Verdict ascent(int odd, double second, double residual) {
        Outcome outcome = new Outcome(1, Double.NaN, 1, true);
        Run early = Run.of(outcome, List.of(1.0, 1.0), 0.1);
        SequentialAudit good = new SequentialAudit(early, Run.of(outcome, List.of(1.0, 2.0), 0));
        SequentialAudit other = new SequentialAudit(early, Run.of(outcome, List.of(1.0, second), residual));
        List<List<SequentialAudit>> drops = new ArrayList<>(Collections.nCopies(100 - odd, List.of(good, good)));
        drops.addAll(Collections.nCopies(odd, List.of(good, other)));
        return IterationClaims.ascent(drops).verdict();
    }

    private static double[][] values(ToDoubleBiFunction<Integer, Integer> value) {
        return LEVELS.stream()
                .map(level -> IntStream.range(0, 100)
                        .mapToDouble(drop -> value.applyAsDouble(level, drop))
                        .toArray())
                .toArray(double[][]::new);
    }
}
