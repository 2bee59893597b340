package org.eeopt.monotonic.internal.certified.fixedpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;

class LeastPointTest {
    /** Each link's demand is a rising line through its rate at a planted point, which is therefore a solution. */
    @Test
    void anErgodicClimbNeverPassesASolution() {
        int reached = 0;
        int seeds = Effort.of(400, 4000);
        for (int seed = 0; seed < seeds; seed++) {
            WildProblems wild = new WildProblems(seed, 1 + seed % 7);
            Problem drawn = wild.anyProblem(Kind.WMEE, 2 + seed % 3, 0);
            while (!(drawn.network() instanceof ErgodicNetwork)) {
                drawn = wild.anyProblem(Kind.WMEE, 2 + seed % 3, 0);
            }
            ScaledProblem scaled = new ScaledProblem(drawn);
            double[][] box = wild.box(scaled.links());
            double[] planted = wild.point(box[0], box[1]);
            double[] rates = drawn.network().rates(scaled.powers(planted));
            Arrays.setAll(rates, k -> rates[k] / scaled.rateUnit() * (1 - 1e-11));
            double rising = wild.random().nextBoolean() ? 0 : wild.random().nextDouble();
            Demand demand = new Demand() {
                @Override
                public double rate(int link, double x) {
                    return (1 - rising) * rates[link] + slope(link, x) * x;
                }

                @Override
                public double slope(int link, double x) {
                    return rates[link] > 0 ? rising * rates[link] / planted[link] : 0;
                }
            };
            double[] x = new double[planted.length];

            LeastPoint.Outcome outcome =
                    new LeastPoint(scaled, new ScaledConstraints(scaled), Budget.unlimited()).climb(demand, x, 1e-9);

            assertThat(outcome).as("%s", wild).isNotEqualTo(LeastPoint.Outcome.EMPTY);
            for (int k = 0; k < x.length; k++) {
                assertThat(x[k]).as("%s", wild).isLessThanOrEqualTo(planted[k]);
            }
            reached += outcome == LeastPoint.Outcome.REACHED ? 1 : 0;
        }
        assertThat(reached).isGreaterThan(seeds * 95 / 100);
    }
}
