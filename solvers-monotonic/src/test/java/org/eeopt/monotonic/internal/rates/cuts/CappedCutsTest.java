package org.eeopt.monotonic.internal.rates.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cuts of capped rates, against sampled points of random boxes. */
class CappedCutsTest {
    private static final int LINKS = 3;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void everyCutLiesAboveTheCappedMean(int samples) {
        Random random = new Random(samples);
        for (int trial = 0; trial < Effort.of(300, 5000); trial++) {
            double[] caps = decades(random, -1, 2);
            Network mean =
                    ErgodicNetwork.of(Stream.generate(() -> sample(random).withMaxSinr(caps))
                            .limit(samples)
                            .toList());
            RateCuts cuts = new ScaledProblem(
                            Problem.maximize(Objective.sumRate()).over(mean).withMaxPower(1))
                    .rateCuts();
            double[] high = decades(random, -2, 0);
            double[] low = between(new double[LINKS], high, random);
            cuts.enclose(low, high);
            double[] x = between(low, high, random);
            for (int n = 0; n < 60; n++) {
                int k = n % LINKS;
                int family = random.nextInt(cuts.families());
                double[] y = between(low, high, random);
                double[] slopes = new double[LINKS];
                double height = cuts.cut(family, k, x, slopes);
                for (int i = 0; i < LINKS; i++) {
                    height += slopes[i] * (y[i] - low[i]);
                }
                height -= family == 0 ? cuts.bend(k) * Math.pow(y[k] - x[k], 2) / 2 : 0;
                double nats = mean.rate(k, y) * Math.log(2);
                assertThat(nats).isBetween(cuts.least(k), Math.min(height + 1e-13, cuts.most(k)));
            }
        }
    }

    private static ScalarNetwork sample(Random random) {
        double[][] gains = new double[LINKS][];
        Arrays.setAll(gains, k -> decades(random, -1, 3));
        return ScalarNetwork.of(gains, 1).withSelfInterference(decades(random, -3, 1));
    }

    private static double[] decades(Random random, double from, double to) {
        return random.doubles(LINKS, from, to).map(power -> Math.pow(10, power)).toArray();
    }

    private static double[] between(double[] low, double[] high, Random random) {
        return IntStream.range(0, LINKS)
                .mapToDouble(i -> low[i] + (high[i] - low[i]) * Numerics.clamp(random.nextDouble(-0.3, 1.3), 0, 0.999))
                .toArray();
    }
}
