package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares two links with a search over both powers, and both beams' angles between zero-forcing and matched. */
class BeamSearchTest {
    @ParameterizedTest
    @EnumSource(names = {"GEE", "WMEE", "SUM_RATE"})
    void isNeverAboveADenseSearchAndUsuallyEqual(Kind kind) {
        int equal = 0;
        for (int n = 0; n < 12; n++) {
            Problem problem = BeamCases.problem(kind, n, 2, 2 + n % 2, 10 * (n % 3));
            double searched = search(problem);
            double found = new SequentialSolver().solve(problem).value();

            // A grid closes in slowly on the ridge of a minimum.
            assertThat(found).isLessThan(searched * (kind == Kind.WMEE ? 1.002 : 1.00001));
            assertThat(new SequentialSolver().withStarts(8, 1).solve(problem).value())
                    .isGreaterThan(searched * (1 - 1e-6));
            equal += found > searched * (1 - 1e-6) ? 1 : 0;
        }
        assertThat(equal).isGreaterThanOrEqualTo(10);
    }

    /** Searches a grid on the unit box, and then ever finer ones around the best point. */
    private static double search(Problem problem) {
        double[] best = {0.5, 0.5, 0.5, 0.5};
        double most = 0;
        for (double width = 1; width > 1e-4; width *= 0.7) {
            int side = width == 1 ? 15 : 7;
            double[] middle = best;
            for (int cell = 0; cell < side * side * side * side; cell++) {
                double[] point = new double[4];
                for (int d = 0, rest = cell; d < 4; d++, rest /= side) {
                    point[d] = Math.max(0, Math.min(1, middle[d] + width * (rest % side / (side - 1.0) - 0.5)));
                }
                double value = value(problem, point);
                if (value > most) {
                    most = value;
                    best = point;
                }
            }
        }
        return most;
    }

    /** The point holds both amplitudes, and how far each beam has turned from zero-forcing to matched. */
    private static double value(Problem problem, double[] point) {
        BeamformingNetwork network = (BeamformingNetwork) problem.network();
        double[] signal = new double[2];
        double[] leak = new double[2];
        double[] consumed = new double[2];
        for (int i = 0; i < 2; i++) {
            double own = network.channel(i, i).normSquared();
            double cross = network.channel(1 - i, i).normSquared();
            double matched = Math.asin(Math.sqrt(network.channel(i, i).gain(network.channel(1 - i, i)) / own / cross));
            signal[i] = own * Math.pow(point[i] * Math.cos(matched * (1 - point[2 + i])), 2);
            leak[i] = cross * Math.pow(point[i] * Math.sin(matched * point[2 + i]), 2);
            consumed[i] = problem.powerModel().consumed(i, point[i] * point[i]);
        }
        double[] rates = new double[2];
        Arrays.setAll(
                rates,
                k -> problem.objective().weight(k)
                        * Math.log1p(signal[k] / (network.noise(k) + leak[1 - k]))
                        / Math.log(2));
        return switch (problem.objective().kind()) {
            case GEE -> (rates[0] + rates[1]) / (consumed[0] + consumed[1]);
            case WMEE -> Math.min(rates[0] / consumed[0], rates[1] / consumed[1]);
            default -> rates[0] + rates[1];
        };
    }
}
