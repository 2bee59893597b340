package org.eeopt.monotonic.internal.priced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.ScaledProblem;
import org.eeopt.monotonic.internal.tree.Incumbent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PricedRelaxationTest {
    private static final int LINKS = 3;

    @ParameterizedTest
    @EnumSource
    void pointsAboveTheThresholdSurviveAndStayUnderTheBound(Model model) {
        int kept = 0;
        for (int seed = 0; seed < 600; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 8);
            boolean gee = seed % 2 == 0;
            Problem problem = wild.problem(model, gee ? Objective.Kind.GEE : Objective.Kind.SUM_RATE, LINKS);
            ScaledProblem scaled = new ScaledProblem(problem);
            double[] weights =
                    IntStream.range(0, LINKS).mapToDouble(scaled::weight).toArray();
            double[] costs = IntStream.range(0, LINKS).mapToDouble(scaled::cost).toArray();
            Tradeoff objective = gee
                    ? Tradeoff.ratio(weights, costs, scaled.idlePower())
                    : Tradeoff.difference(weights, new double[LINKS], 0);
            double[][] box = wild.box(LINKS);
            double[][] points = new double[60][];
            Arrays.setAll(points, n -> wild.point(box[0], box[1]));
            double[] values = Arrays.stream(points)
                    .mapToDouble(x -> problem.value(scaled.powers(x)) / scaled.rateUnit())
                    .toArray();
            double threshold = Arrays.stream(values).sorted().toArray()[54] * (1 - 1e-9);
            Incumbent incumbent = new Incumbent(LINKS, value -> threshold);
            incumbent.offer(0, new double[LINKS]);
            double[] node = Arrays.copyOf(box[0], 2 * LINKS);
            System.arraycopy(box[1], 0, node, LINKS, LINKS);

            double bound = new PricedRelaxation(scaled.kernel(), objective, incumbent).examine(node);

            for (int n = 0; n < points.length; n++) {
                if (values[n] > incumbent.bound()) {
                    kept++;
                    assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(values[n]);
                    for (int k = 0; k < LINKS; k++) {
                        assertThat(points[n][k]).as("seed %d", seed).isBetween(node[k], node[LINKS + k]);
                    }
                }
            }
        }
        assertThat(kept).isGreaterThan(2000);
    }
}
