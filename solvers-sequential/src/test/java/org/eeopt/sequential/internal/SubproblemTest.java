package org.eeopt.sequential.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Budget;
import org.eeopt.sequential.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SubproblemTest {
    @ParameterizedTest
    @EnumSource
    void derivativesMatchDifferences(Problems.Model kindOfModel) {
        Random random = new Random(1);
        for (int n = 0; n < 6; n++) {
            Problem problem = Problems.ordinary(random, Objective.Kind.values()[n % 3], kindOfModel, 3);
            Metric metric = new Metric(problem);
            RateModel model = new RateModel(problem.network(), problem.maxPower());
            RateSample anchor = model.at(random.doubles(3).toArray());
            double[] reference = metric.denominators(anchor.x());
            check(random, x -> new LogRatios(metric, model.at(x), 1));
            check(random, x -> new Parametric(metric, new Minorant(anchor, model.at(x)), 2, reference));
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
            assertThat(gradient[i]).isCloseTo(rise / (2 * step), within(1e-5));
            for (int j = 0; j < 3; j++) {
                double fall =
                        Dense.combine(weights, below.gradients())[j] - Dense.combine(weights, above.gradients())[j];
                assertThat(curvature[i][j]).isCloseTo(fall / (2 * step), within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CUSTOM")
    void subproblemsMeetTheirTolerance(Problems.Model kindOfModel) {
        Random random = new Random(2);
        for (int n = 0; n < 60; n++) {
            Problem problem = Problems.ordinary(random, Objective.Kind.values()[n % 3], kindOfModel, 1 + n % 7);
            RateModel model = new RateModel(problem.network(), problem.maxPower());
            RateSample anchor = model.at(random.doubles(problem.links()).toArray());
            ApproximateProblem approximation =
                    new ApproximateProblem(new Metric(problem), model, anchor, Budget.unlimited());
            assertThat(approximation.ratio(approximation.solve())).isGreaterThan(approximation.ratio(anchor.x()));
            assertThat(approximation.residual()).isLessThanOrEqualTo(ApproximateProblem.TOLERANCE);
        }
    }
}
