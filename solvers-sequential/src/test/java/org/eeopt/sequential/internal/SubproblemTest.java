package org.eeopt.sequential.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Sinrs;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.numerics.internal.convex.Evaluation;
import org.eeopt.numerics.internal.convex.Program;
import org.eeopt.sequential.Problems;
import org.eeopt.sequential.internal.rates.Minorant;
import org.eeopt.sequential.internal.rates.RateModel;
import org.eeopt.sequential.internal.rates.RateSample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SubproblemTest {
    @ParameterizedTest
    @EnumSource
    void derivativesMatchDifferences(Problems.Model kindOfModel) {
        Random random = new Random(1);
        for (Objective.Kind kind : Objective.Kind.values()) {
            for (double exponent : new double[] {0.5, 1, 2}) {
                Problem plain = Problems.bent(Problems.ordinary(random, kind, kindOfModel, 3), exponent);
                if (Formula.of(kind).isOfSinrs() && Sinrs.in(plain.network()).isEmpty()) {
                    continue;
                }
                FeasibleSet region = new FeasibleSet(Problems.constrained(random, plain, 0b10011, 0.1));
                Metric metric = new Metric(region);
                RateModel model = region.model;
                RateSample anchor = model.at(random.doubles(3, 0.2, 0.9).toArray());
                double[] reference = metric.denominators(anchor.x());
                Program margins = region.margins(anchor.x(), 0);
                Program linearized = region.linearized(model.minorants(anchor), anchor.x(), 0);
                check(random, x -> metric.original(model.at(x), metric.value(anchor)));
                check(random, x -> new LogMargins(margins.at(x), region.minima.size()));
                check(random, linearized);
                if (!metric.isSummed()) {
                    check(random, x -> new Parametric(metric, new Minorant(anchor, model.at(x)), 2, reference));
                }
            }
        }
    }

    /** Each surrogate gains no more than the true function between the anchor and any point, and has its slope. */
    @ParameterizedTest
    @EnumSource(names = {"WSEE", "WPEE", "RATE_PRODUCT"})
    void summedObjectivesLieAboveTheirMinorants(Objective.Kind kind) {
        Random random = new Random(3);
        for (int n = 0; n < 60; n++) {
            Problem plain = Problems.ordinary(random, kind, Problems.Model.values()[n % 4], 3);
            FeasibleSet region = new FeasibleSet(Problems.bent(plain, 0.5 * (1 + n % 3)));
            Metric metric = new Metric(region);
            RateSample anchor = region.model.at(Multistart.draw(new SplittableRandom(n), 3));
            Term.Form form = Term.minorant(metric, anchor);
            Program exact = x -> metric.original(region.model.at(x), metric.value(anchor));
            Program lower =
                    x -> new TermSum(metric.majorized(anchor.x()), new Minorant(anchor, region.model.at(x)), form);
            assertThat(lower.at(anchor.x()).gradients()[0])
                    .containsExactly(exact.at(anchor.x()).gradients()[0], within(1e-8));
            for (int trial = 0; trial < 50; trial++) {
                double[] x = anchor.x().clone();
                Arrays.setAll(x, i -> Math.min(1, x[i] * Problems.spread(random, 1)));
                double promised = lower.at(x).value() - lower.at(anchor.x()).value();
                double gained = exact.at(x).value() - exact.at(anchor.x()).value();
                assertThat(promised > gained + 1e-12).isFalse();
            }
        }
    }

    private static void check(Random random, Program program) {
        double[] x = random.doubles(3, 0.2, 0.9).toArray();
        Evaluation point = program.at(x);
        double[] weights = random.doubles(point.values().length).toArray();
        double[] gradient = Dense.combine(weights, point.gradients());
        double[][] curvature = point.curvature(weights);
        double step = 1e-4;
        for (int i = 0; i < 3; i++) {
            double[] unit = new double[3];
            unit[i] = 1;
            Evaluation above = program.at(Dense.move(x, step, unit));
            Evaluation below = program.at(Dense.move(x, -step, unit));
            double rise = Dense.dot(weights, above.values()) - Dense.dot(weights, below.values());
            assertThat(gradient[i]).isCloseTo(rise / (2 * step), within(1e-4 * (1 + Math.abs(gradient[i]))));
            for (int j = 0; j < 3; j++) {
                double fall =
                        Dense.combine(weights, below.gradients())[j] - Dense.combine(weights, above.gradients())[j];
                assertThat(curvature[i][j])
                        .isCloseTo(fall / (2 * step), within(1e-3 * (1 + Math.abs(curvature[i][j]))));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CUSTOM")
    void subproblemsMeetTheirTolerance(Problems.Model kindOfModel) {
        Random random = new Random(2);
        for (int n = 0; n < 60; n++) {
            Problem plain = Problems.ordinary(random, Objective.Kind.values()[n % 6], kindOfModel, 1 + n % 7);
            FeasibleSet region =
                    new FeasibleSet(Problems.constrained(random, plain, n < 30 && n % 6 < 5 ? 0 : 0b1101, 0.2));
            double[] start =
                    FeasibilityPhase.find(region, random.doubles(plain.links()).toArray(), Budget.unlimited());
            Metric metric = new Metric(region);
            RateSample anchor = region.model.at(start);
            Candidate result = new ApproximateProblem(metric, region, anchor, 0, Budget.unlimited()).solve(false);
            assertThat(metric.value(region.model.at(result.x))).isGreaterThan(metric.value(anchor));
            assertThat(region.contains(result.x)).isTrue();
            assertThat(result.residual).isLessThanOrEqualTo(ApproximateProblem.TOLERANCE);
        }
    }
}
