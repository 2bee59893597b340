package org.eeopt.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.junit.jupiter.api.Test;

class MajorantTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private double[] wild(int count, double centre) {
        return DoubleStream.generate(
                        () -> random.nextInt(10) == 0 ? 0 : centre * Math.pow(10, random.nextDouble(-2, 2)))
                .limit(count)
                .toArray();
    }

    /**
     * A level just under a sampled point's value must close neither its box nor its slab. One well over it often does.
     */
    @Test
    void noSampledPointBeatsTheBoundOfItsBoxOrSlab() {
        int tight = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            int links = random.nextInt(1, 5);
            double snr = Math.pow(10, random.nextDouble(-10, 10));
            double[][] gains = new double[links][];
            Arrays.setAll(gains, k -> wild(links, snr));
            Problem problem = Problem.maximize(
                            random.nextBoolean() ? Objective.gee() : Objective.sumRate(wild(links, 1)))
                    .over(ScalarNetwork.of(gains, 1).withSelfInterference(wild(links, random.nextInt(2) * snr)))
                    .withMaxPower(1)
                    .withPowerModel(PowerModel.affine(wild(links, 1), new double[] {0.3}));
            double width = Math.pow(10, random.nextDouble(-4, 0));
            double[] low = DoubleStream.generate(() -> random.nextInt(5) == 0 ? 0 : Math.pow(random.nextDouble(), 4))
                    .limit(links)
                    .toArray();
            double[] high = Arrays.stream(low)
                    .map(from -> Math.min(1, from + width * random.nextDouble()))
                    .toArray();
            Model model = new Model(problem, Outward.UP);
            double[] best = bestSample(problem, low, high);
            double nats = problem.value(best) * Math.log(2);
            if (nats > 0) {
                Loads loads = new Loads(model, new Constraints(problem));
                Box box = new Box(Arrays.copyOf(low, links + 1), Arrays.copyOf(high, links + 1));
                box.high()[links] = links;
                Majorant under = new Majorant(model, nats * (1 - 1e-13), loads, null, box, new double[1]);
                assertThat(under.closesBox()).as("trial %d", trial).isFalse();
                assertThat(under.closesSlab(0, low[0], best[0]) || under.closesSlab(0, best[0], high[0]))
                        .isFalse();
                assertThat(new Model(problem, Outward.DOWN).least(best, best)).isCloseTo(nats, withinPercentage(1e-11));
                tight += new Majorant(model, nats * 1.0001, loads, null, box, new double[1]).closesBox() ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThan(5000);
    }

    private double[] bestSample(Problem problem, double[] low, double[] high) {
        double[] best = low;
        for (int sample = 0; sample < 30; sample++) {
            double[] x = new double[low.length];
            Arrays.setAll(
                    x,
                    j -> Math.max(low[j], Math.min(high[j], low[j] + (high[j] - low[j]) * random.nextDouble(-1, 2))));
            best = problem.value(x) > problem.value(best) ? x : best;
        }
        return best;
    }

    @Test
    void eachOperationEnclosesTheExactResult() {
        MathContext digits = new MathContext(80);
        for (int trial = 0; trial < 2000; trial++) {
            double a = Math.pow(10, random.nextDouble(-170, 150));
            double b = Math.pow(10, random.nextDouble(-150, 150));
            BigDecimal x = new BigDecimal(a);
            BigDecimal y = new BigDecimal(b);
            assertEncloses(side -> side.add(a, -b), x.subtract(y));
            assertEncloses(side -> side.multiply(a, b), x.multiply(y));
            assertEncloses(side -> side.times(-a, b), x.multiply(y).negate());
            assertEncloses(side -> side.divide(a, b), x.divide(y, digits));
            // log(1 + z) = 2 artanh(z / (2 + z)), as a series.
            double z = Math.pow(10, random.nextDouble(-20, 0.5));
            BigDecimal ratio = new BigDecimal(z).divide(new BigDecimal(z).add(BigDecimal.valueOf(2)), digits);
            BigDecimal sum = BigDecimal.ZERO;
            for (int n = 1; n < 120 && trial < 200; n += 2) {
                sum = sum.add(ratio.pow(n, digits).divide(BigDecimal.valueOf(n / 2.0), digits), digits);
            }
            if (trial < 200) {
                assertEncloses(side -> side.log1p(z), sum);
            }
        }
    }

    private static void assertEncloses(ToDoubleFunction<Outward> operation, BigDecimal exact) {
        assertThat(exact)
                .isBetween(
                        new BigDecimal(operation.applyAsDouble(Outward.DOWN)),
                        new BigDecimal(operation.applyAsDouble(Outward.UP)));
    }
}
