package org.eeopt.reproduce.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.reproduce.internal.exhibits.BoundsTrace;
import org.eeopt.reproduce.internal.exhibits.BrbBoundsFigure;
import org.eeopt.reproduce.internal.exhibits.NonconvexityWitness;
import org.eeopt.reproduce.internal.setup.Setup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DropClaimsTest {
    private final CertifiedSolver solver = new CertifiedSolver().withTolerance(Setup.TOLERANCE);

    /** With μ = 0 and Ψ = 1, each link's efficiency is its rate. */
    private static Problem network(double[]... gains) {
        return Problem.maximize(Objective.gee())
                .over(ScalarNetwork.of(gains, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(0, 1));
    }

    private static double[] row(double... gains) {
        return gains;
    }

    @Test
    void onlyTheCornerAndEdgesOfABoxAreNotInside() {
        Problem box = network(row(3, 0), row(0, 15));
        assertThat(RegionClaims.depth(box, solver, 1, 1).inside()).isFalse();
        assertThat(RegionClaims.depth(box, solver, 0, 1).inside()).isFalse();
        assertThat(RegionClaims.geePoint(box, solver).inside()).isFalse();
        // The point (1, 2) is half of the corner (2, 4).
        assertThat(RegionClaims.depth(box, solver, 1.0 / 3, 0.2).gain()).isCloseTo(1, within(1e-3));
        assertThat(RegionClaims.depth(box, solver, 0, 0.2).gain()).isCloseTo(1, within(1e-3));
    }

    @Test
    void dropsWithASilentUserAreCountedApart() {
        assertThat(RegionClaims.geePoint(network(row(15, 30), row(30, 14)), solver)
                        .silent())
                .isTrue();
        assertThat(RegionClaims.geePoint(network(row(3, 0), row(0, 15)), solver).silent())
                .isFalse();
        RegionClaims.GeePoint silent = new RegionClaims.GeePoint(new RegionClaims.Depth(1, 0), true);
        RegionClaims.GeePoint inside = new RegionClaims.GeePoint(new RegionClaims.Depth(1, 0), false);
        RegionClaims.GeePoint onEdge = new RegionClaims.GeePoint(new RegionClaims.Depth(0, 0), false);
        Claim claim = RegionClaims.geeInside(new DropSurvey<>(0, silent, List.of(silent, inside, onEdge, onEdge), 0));
        assertThat(claim.verdict()).isEqualTo(Verdict.REPRODUCED_IN_TREND);
        assertThat(claim.trend().text()).isEqualTo("agrees in 33% of drops without a silent user (25% have one)");
        assertThat(claim.trend().size()).isEqualTo(0.25);
        assertThat(RegionClaims.geeInside(new DropSurvey<>(0, silent, List.of(silent), 0))
                        .trend())
                .isEqualTo(Agreement.OPEN);
    }

    @Test
    void aCountThatDiffersNamesItsFactor() {
        assertThat(BrbClaims.number(new BrbRun(1694, 0, 0), new BrbRun(10_000, 0, 0))
                        .text())
                .isEqualTo("differs by a factor of 42 (1,694 at K = 2)");
        assertThat(BrbClaims.number(new BrbRun(10, 0, 0), new BrbRun(50_000, 0, 1))
                        .text())
                .isEqualTo("differs by a factor of 4.0 (10 at K = 2)");
        assertThat(BrbClaims.number(new BrbRun(40, 0, 0), new BrbRun(100, 0, 1)))
                .isEqualTo(Agreement.OPEN);
        assertThat(BrbClaims.number(new BrbRun(120, 0, 0), new BrbRun(3334, 0, 0))
                        .text())
                .isEqualTo("agrees");
        DinkelbachClaims.Steps slow = new DinkelbachClaims.Steps(0, List.of(0.5, 0.2, 0.1, 0.0), 0);
        assertThat(DinkelbachClaims.number(List.of(slow)).text())
                .isEqualTo("differs by a factor of 1.5 (3 more steps)");
    }

    @Test
    void aGridCoversABoxButMissesAPeakBetweenItsPoints() {
        assertThat(RegionClaims.coverage(network(row(3, 0), row(0, 15)), solver, 3)
                        .missed())
                .isZero();
        Problem peaked = network(row(1e4, 0), row(0, 1e4)).withPowerModel(PowerModel.affine(100, 1));
        assertThat(RegionClaims.coverage(peaked, solver, 3).holds()).isTrue();
        assertThat(new RegionClaims.Coverage(1, 5, 0.1, 0).holds()).isFalse();
    }

    @Test
    void isolatedLinksHaveNoDent() {
        assertThat(NonconvexityWitness.search(network(row(3, 0, 0), row(0, 7, 0), row(0, 0, 15)), solver)
                        .dent())
                .isEmpty();
    }

    @Test
    void strongInterferenceHidesAPointFromWsee() {
        Problem jammed = network(row(15, 30, 30), row(30, 15, 30), row(30, 30, 15));
        NonconvexityWitness.Search search = NonconvexityWitness.search(jammed, solver);
        NonconvexityWitness dent = search.dent().orElseThrow();
        assertThat(search.hidesAPoint()).isTrue();
        for (int i = 0; i < 41 * 41 * 41; i++) {
            int[] at = {i % 41, i / 41 % 41, i / (41 * 41)};
            double[] point = jammed.efficiencies(row(at[0] / 40.0, at[1] / 40.0, at[2] / 40.0));
            assertThat(IntStream.range(0, 3).anyMatch(k -> point[k] <= dent.bound() * dent.midpoint(k)))
                    .isTrue();
        }
        assertThat(ConvexityClaims.lead(jammed, solver, dent).least()).isGreaterThan(dent.hidden() - 1e-2);
    }

    @Test
    void dinkelbachNeedsOneStepWhenPowerIsFree() {
        DinkelbachClaims.Steps steps = DinkelbachClaims.steps(network(row(3, 1), row(1, 15)), solver);
        assertThat(steps.rateGap()).isCloseTo(0, within(1e-3));
        assertThat(steps.geeGaps().get(0)).isCloseTo(0, within(1e-3));
        assertThat(new DinkelbachClaims.Steps(0, List.of(0.5, 0.1, 0.01), 0).holds(0.01))
                .isTrue();
        assertThat(new DinkelbachClaims.Steps(0, List.of(0.5, 0.1, 0.011, 0.0), 0).holds(0.01))
                .isFalse();
        assertThat(new DinkelbachClaims.Steps(0.002, List.of(0.0), 0).holds(0.01))
                .isFalse();
    }

    private static DropSurvey<RegionClaims.Depth> survey(double shown, int hits) {
        return new DropSurvey<>(
                0,
                new RegionClaims.Depth(shown, 0),
                IntStream.range(0, 100)
                        .mapToObj(i -> new RegionClaims.Depth(i < hits ? 1 : 0, 0))
                        .toList(),
                0);
    }

    private static Verdict example(double shown, int hits) {
        return survey(shown, hits)
                .example("", "", "", "", RegionClaims.Depth::inside)
                .verdict();
    }

    private static Verdict typical(int hits) {
        return survey(1, hits)
                .typical("", "", "", Agreement.NONE, "", RegionClaims.Depth::inside)
                .verdict();
    }

    @Test
    void verdictsChangeAtTheStatedLines() {
        assertThat(List.of(example(0.0011, 0), typical(90))).containsOnly(Verdict.REPRODUCED);
        assertThat(List.of(example(0.0009, 1), typical(89), typical(50))).containsOnly(Verdict.REPRODUCED_IN_TREND);
        assertThat(List.of(example(0.0009, 0), typical(49))).containsOnly(Verdict.NOT_REPRODUCED);
    }

    @Test
    void aGeneralTrendNeedsHalfOfTheDropsAndAnExampleOne() {
        assertThat(Agreement.mostly(new Share(50, 100)).text()).isEqualTo("agrees in 50% of drops");
        assertThat(Agreement.mostly(new Share(49, 100)).text()).isEqualTo("differs: it shows in 49% of drops");
        assertThat(Stream.of(survey(1, 0), survey(0, 1), survey(0, 0))
                        .map(survey -> survey.example("", "", "", "", RegionClaims.Depth::inside)
                                .trend()
                                .text()))
                .containsExactly(
                        "agrees in the shown drop alone", "agrees in 1% of drops", "differs: it shows in 0% of drops");
    }

    private static Verdict counts(long two, long three, long unfinished) {
        return BrbClaims.verdict(new BrbRun(two, 0, 0), new BrbRun(three, 0, unfinished));
    }

    @Test
    void brbsCountsAreJudgedWithinAFactorOfThree() {
        assertThat(List.of(counts(120, 30_000, 0), counts(14, 3334, 0))).containsOnly(Verdict.REPRODUCED);
        assertThat(List.of(counts(121, 1210, 0), counts(13, 10_000, 0), counts(40, 30_001, 0), counts(40, 9000, 1)))
                .containsOnly(Verdict.REPRODUCED_IN_TREND);
        assertThat(counts(121, 1209, 0)).isEqualTo(Verdict.NOT_REPRODUCED);
        assertThat(counts(121, 1209, 1)).isEqualTo(Verdict.NOT_TESTABLE);
        assertThat(BrbClaims.median(List.of(new BrbRun(1, 0, 1), new BrbRun(9, 0, 0), new BrbRun(5, 0, 0)))
                        .iterations())
                .isEqualTo(9);
    }

    private static boolean slowsDown(long knee, double gap) {
        List<BoundsTrace.Step> steps = List.of(
                new BoundsTrace.Step(0, 0, 100), new BoundsTrace.Step(knee, 0, gap), new BoundsTrace.Step(100, 0, 1));
        return BrbRun.of(steps, true).slowsDown();
    }

    @Test
    void aSearchSlowsDownIfItsFirstTenthClosesNineTenths() {
        assertThat(slowsDown(10, 10)).isTrue();
        assertThat(slowsDown(11, 10)).isFalse();
        assertThat(slowsDown(10, 11)).isFalse();
    }

    private static List<Claim> claims(int threads) {
        Progress silent = new Progress(new PrintWriter(Writer.nullWriter()), false);
        return DropClaims.of(Setup.of(1, 2, new ParallelRunner(threads, silent)));
    }

    @Test
    @Tag("long")
    void theClaimsQuoteTheFiguresSearchAndDoNotDependOnTheThreads() {
        List<Claim> claims = claims(2);
        Progress silent = new Progress(new PrintWriter(Writer.nullWriter()), false);
        double[] drawn = new BrbBoundsFigure(4, 3)
                .compute(Setup.of(1, 2, new ParallelRunner(1, silent)))
                .numbers("iteration");
        assertThat(claims.get(8).measured())
                .contains(DropSurvey.words("K = 3: drop 0 takes %,.0f,", drawn[drawn.length - 1]));
        assertThat(claims)
                .isEqualTo(claims(1))
                .extracting(Claim::id)
                .containsExactly("1", "2", "3", "4a", "4b", "5a", "5b", "6a", "6b", "6c", "7a", "7b");
    }
}
