package org.eeopt.monotonic.internal.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SinrKernelTest {
    private static final int LINKS = 4;

    @ParameterizedTest
    @EnumSource
    void ratesAndEnclosuresHoldAgainstTheNetworksOwnFormulas(Model model) {
        OwnRate[] own = Stream.generate(OwnRate::new).limit(LINKS).toArray(OwnRate[]::new);
        double[] rates = new double[LINKS];
        for (int seed = 0; seed < Effort.of(80, 400); seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 10);
            Problem problem = wild.problem(model, Objective.Kind.GEE, LINKS);
            ScaledProblem scaled = new ScaledProblem(problem);
            SinrKernel kernel = scaled.kernel();
            double[][] box = wild.box(LINKS);

            for (int sample = 0; sample < 30; sample++) {
                double[] x = wild.point(box[0], box[1]);
                kernel.rates(x, rates);
                for (int k = 0; k < LINKS; k++) {
                    double rate = problem.network().rate(k, scaled.powers(x)) / scaled.rateUnit();

                    double[] prices = new double[LINKS];
                    double[] only = new double[LINKS];
                    only[k] = 1;
                    kernel.enclose(box[0], box[1], only, only, own, prices);
                    double enclosure = own[k].rate(x[k]) * (1 + kernel.roundoff());
                    for (int i = 0; i < LINKS; i++) {
                        enclosure -= prices[i] * (1 - kernel.roundoff()) * (x[i] - box[0][i]);
                    }
                    assertThat(rates[k]).isCloseTo(rate, within(kernel.roundoff() * rate));
                    assertThat(enclosure).as("seed %d", seed).isGreaterThanOrEqualTo(rate);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void jacobianAndHarmMatchFiniteDifferences(Model model) {
        WildProblems wild = new WildProblems(1, 1);
        SinrKernel kernel = new ScaledProblem(wild.problem(model, Objective.Kind.GEE, LINKS)).kernel();
        double[] x = wild.spread(LINKS, 0.3, 0.5);
        double[] weights = wild.spread(LINKS, 1, 1);
        double[][] jacobian = new double[LINKS][LINKS];
        double[][] values = new double[4][LINKS];
        kernel.disturbance(x, values[0], jacobian);
        kernel.rates(x, values[2]);
        kernel.focus(x);
        for (int i = 0; i < LINKS; i++) {
            double[] moved = x.clone();
            moved[i] += 1e-7;
            kernel.disturbance(moved, values[1], null);
            kernel.rates(moved, values[3]);
            OwnRate own = new OwnRate();
            double change = -kernel.respond(x, i, weights, own) + weights[i] * own.slope(x[i]);
            for (int k = 0; k < LINKS; k++) {
                assertThat(jacobian[k][i]).isCloseTo((values[1][k] - values[0][k]) / 1e-7, within(1e-5));
                change -= weights[k] * (values[3][k] - values[2][k]) / 1e-7;
            }
            assertThat(change).isCloseTo(0, within(1e-5));
        }
    }

    @Test
    void noSampleBeatsTheOwnRatesMaximizer() {
        WildProblems wild = new WildProblems(2, 12);
        OwnRate own = new OwnRate();
        for (int trial = 0; trial < 5000; trial++) {
            double a = wild.spread(24);
            double f = trial % 3 == 0 ? 0 : wild.spread(24);
            own.set(a, f);
            double price = own.slope(Math.min(1, 1e-5 * wild.spread(12)));
            double best = own.maximizer(1, price, 0, 1);
            for (double factor : new double[] {0, 0.5, 0.999, 1.001, 2, 1e6}) {
                double x = Math.min(1, best * factor);
                assertThat(own.rate(x) - price * x)
                        .isLessThanOrEqualTo(own.rate(best) * (1 + 1e-14) + 1e-14 * own.rate(x) - price * best);
            }
        }
    }

    @Test
    void fastLog1pMatchesTheLibrarys() {
        WildProblems wild = new WildProblems(3, 0);
        for (int trial = 0; trial < 100_000; trial++) {
            double x = trial % 2 == 0 ? wild.spread(50) : -1 / (1 + wild.spread(30));
            assertThat(Math.abs(Numerics.log1p(x) / StrictMath.log1p(x) - 1)).isLessThan(4 * Numerics.EPSILON);
        }
    }
}
