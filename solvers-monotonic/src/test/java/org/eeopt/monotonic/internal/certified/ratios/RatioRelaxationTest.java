package org.eeopt.monotonic.internal.certified.ratios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Sinrs;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RatioRelaxationTest {
    private static final int DEPTH = 24;

    /** The regions on the way narrow until the bound is far closer to the point's value than the tolerance is. */
    @ParameterizedTest
    @EnumSource
    void aFeasiblePointAboveTheThresholdSurvivesEverySplitAndStaysUnderTheBound(Kind kind) {
        int followed = 0;
        int seeds = Effort.of(60, 600);
        for (int seed = 0; seed < seeds; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            int constraints = wild.random().nextInt(32) & wild.random().nextInt(32);
            ScaledProblem scaled = new ScaledProblem(wild.anyProblem(kind, 2 + seed % 2, constraints));
            if (RatioRelaxation.covers(scaled)) {
                double[][] box = wild.box(scaled.links());
                double[] best = Stream.generate(() -> wild.point(box[0], box[1]))
                        .limit(40)
                        .max(Comparator.comparingDouble(x -> RelaxationCheck.score(scaled, x)))
                        .orElseThrow();
                followed += follow(scaled, box, best, wild.toString()) ? 1 : 0;
            }
        }
        assertThat(followed).isGreaterThan(seeds / 30);
    }

    private static boolean follow(ScaledProblem scaled, double[][] box, double[] x, String name) {
        double value = RelaxationCheck.score(scaled, x);
        if (!(value > Score.LOG_ZERO)) {
            return false;
        }
        Domain domain = new Domain(scaled);
        Incumbent incumbent = new Incumbent(x.length, value - 1e-9 * Math.abs(value), best -> Double.NEGATIVE_INFINITY);
        RatioRelaxation relaxation = new RatioRelaxation(scaled, new double[x.length], incumbent, Budget.unlimited());
        Region region = new Region(domain.size);
        double[] node = relaxation.root();
        double[] y = new double[domain.size + 1];
        for (int k = 0; k < domain.size; k++) {
            int link = domain.link(k);
            y[k] = Math.log(Math.max(domain.floors[k], x[link]));
            node[k] = Math.max(node[k], Math.log(box[0][link]));
            node[region.variables + k] = Math.max(y[k], Math.log(box[1][link]));
        }
        for (int depth = 0; depth < DEPTH; depth++) {
            assertThat(relaxation.examine(node)).as(name).isGreaterThanOrEqualTo(value);
            assertThat(excess(domain, region, node, y)).as(name).isLessThan(1e-11);
            double[] other = node.clone();
            if (!relaxation.split(node, other)) {
                break;
            }
            node = excess(domain, region, node, y) <= excess(domain, region, other, y) ? node : other;
        }
        return true;
    }

    /** Returns how far a point's ratios, rates or efficiencies lie outside a node, in logarithms. */
    private static double excess(Domain domain, Region region, double[] node, double[] y) {
        System.arraycopy(node, 0, region.node, 0, node.length);
        Problem problem = domain.problem.original();
        double[] powers = domain.problem.powers(domain.powers(y));
        double[] rates = problem.network().rates(powers);
        double excess = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                excess = Math.max(excess, y[i] - y[j] - region.most(i, j));
            }
        }
        for (int k = 0; k < domain.size; k++) {
            int link = domain.link(k);
            double rate = rates[link] / domain.problem.rateUnit();
            int at = region.rate(k);
            excess = Math.max(excess, Math.log(Math.max(region.low(at) / rate, rate / region.high(at))));
            if (new Level(domain, region).usesEfficiencies()) {
                double earned = Formula.of(problem).isOfSinrs() ? Sinrs.of(problem.network(), powers)[link] : rate;
                double efficiency =
                        Math.log(earned / (Formula.of(problem).isEfficiency() ? problem.consumed(powers)[link] : 1));
                at = region.efficiency(k);
                excess = Math.max(excess, Math.max(region.low(at) - efficiency, efficiency - region.high(at)));
            }
        }
        return excess;
    }
}
