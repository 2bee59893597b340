package org.eeopt.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A minimum SINR above a cap is bounded through the values of q⁺ and q⁻. With LMMSE receivers those are logarithms of
 * determinants, which are prone to rounding both far below the noise and in a deep null.
 */
class MinimumOverCapTest {
    /** A seed whose null is deep enough to matter. */
    private static final long DEEP_NULL = 1297;

    static LongStream seeds() {
        return LongStream.concat(LongStream.range(0, Effort.of(40, 300)), LongStream.of(DEEP_NULL));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noRandomClimbBeatsTheBound(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int links = 2 + random.nextInt(2);
        int antennas = 2 + random.nextInt(2);
        double decades = random.nextBoolean() ? random.nextDouble(-20, 0) : random.nextDouble(0, 18);
        LmmseNetwork network = network(random, links, antennas, decades);
        double[] best = random.doubles(links, 0.01, 1).toArray();
        double[] least = new double[links];
        double[] caps = new double[links];
        for (int k = 0; k < links; k++) {
            double sinr = network.sinr(k, best);
            least[k] = random.nextInt(4) == 0 ? 0 : sinr * random.nextDouble(0.5, 1);
            caps[k] = sinr * random.nextDouble(0.05, random.nextBoolean() ? 0.5 : 5);
        }
        List<Objective> objectives =
                List.of(Objective.gee(), Objective.wsee(1), Objective.wmee(1), Objective.sumRate());
        Problem problem = Problem.maximize(objectives.get(random.nextInt(4)))
                .over(network.withMaxSinr(caps))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(1, 0.1))
                .subjectTo(Constraint.minSinr(least));
        Solution answer =
                new CertifiedSolver().withTolerance(1e-7).withNodeLimit(150).solve(problem);

        double margin = 1 + 1e-12 + 1e-14 * Math.pow(10, Math.max(0, decades) / 2);
        double value = problem.value(best);
        for (int step = 0; step < 3000; step++) {
            double width = Math.pow(10, random.nextDouble(-8, 0));
            double[] near = Arrays.stream(step % 4 == 0 && answer.hasPoint() ? answer.powers() : best)
                    .map(power -> Math.min(1, power * Math.exp(width * random.nextGaussian())))
                    .toArray();
            if (IntStream.range(0, links).allMatch(k -> network.sinr(k, near) >= least[k] * margin)
                    && problem.value(near) > value) {
                best = near;
                value = problem.value(near);
            }
        }
        assertThat(answer.bound() * margin).isGreaterThanOrEqualTo(value);
    }

    private static LmmseNetwork network(SplittableRandom random, int links, int antennas, double decades) {
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                boolean weaker = i == k && random.nextInt(3) == 0 && decades > 0;
                double size =
                        Math.pow(10, (weaker ? random.nextDouble(-8, decades) : decades - random.nextDouble(0, 2)) / 2);
                channels[k][i] = ComplexVector.of(
                        random.doubles(antennas, -size, size).toArray(),
                        random.doubles(antennas, -size, size).toArray());
            }
        }
        return LmmseNetwork.of(channels, 1);
    }
}
