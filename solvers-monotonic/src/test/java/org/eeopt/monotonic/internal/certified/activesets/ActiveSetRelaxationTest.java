package org.eeopt.monotonic.internal.certified.activesets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.monotonic.RelaxationCheck;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.concave.Coupling;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.junit.jupiter.api.Test;

class ActiveSetRelaxationTest {
    /** A random network, a point, and knees. */
    private static final class Sample {
        final WildProblems wild;
        final int links;
        final ScaledProblem scaled;
        final double[] x;
        final double[] knees;

        Sample(int seed) {
            wild = new WildProblems(seed, 1 + seed % 11);
            links = 2 + seed % 5;
            scaled = new ScaledProblem(wild.problem(Model.PLAIN, Kind.SUM_RATE, links));
            x = wild.point(new double[links], wild.spread(links, 1, 0));
            knees = new double[links];
            Arrays.setAll(knees, k -> Math.min(1, wild.spread(3)));
        }

        InflatedRates rates() {
            double[] weights =
                    IntStream.range(0, links).mapToDouble(scaled::weight).toArray();
            return new InflatedRates(new Coupling(scaled.kernel(), k -> true), weights, knees);
        }

        double sinr(int k, double[] at) {
            return ((ScalarNetwork) scaled.original().network()).sinr(k, scaled.powers(at));
        }

        /** Returns the inflated sum by its definition, on the network's own SINRs. */
        double sum(double[] at) {
            double sum = 0;
            for (int k = 0; k < links; k++) {
                double sinr = sinr(k, at);
                double bump = sinr <= knees[k] ? sinr : 2 * knees[k] - knees[k] * knees[k] / sinr;
                sum += scaled.weight(k) * Math.max(Math.log1p(sinr), bump);
            }
            return sum;
        }

        double[] with(int link, double power) {
            double[] other = x.clone();
            other[link] = power;
            return other;
        }

        /** Lowers knees until the point is decided. */
        void decide() {
            for (int k = 0; k < links; k++) {
                knees[k] = x[k] > 0 && x[k] < 1 ? Math.min(knees[k], sinr(k, x) * (1 - 1e-12)) : knees[k];
            }
        }

        /** Returns the least bounds on the suffixes that the point allows, and none for some. */
        double[] suffixes() {
            double[] bounds = new double[links + 1];
            double[] rest = x.clone();
            for (int k = 0; k < links; k++) {
                bounds[k] = wild.random().nextBoolean() ? sum(rest) * (1 + 1e-13) : Double.POSITIVE_INFINITY;
                rest[k] = 0;
            }
            return bounds;
        }

        boolean isIn(double[] node) {
            return IntStream.range(0, (int) node[3 * links])
                    .allMatch(k -> node[links + k] == 0
                            ? x[k] == 0
                            : x[k] > 0 && sinr(k, x) >= node[k] && sinr(k, x) <= node[links + k]);
        }
    }

    @Test
    void theInflatedSumIsNeverBelowTheSumRate() {
        for (int seed = 0; seed < 2000; seed++) {
            Sample sample = new Sample(seed);
            InflatedRates rates = sample.rates();
            double plain = RelaxationCheck.score(sample.scaled, sample.x);
            double defined = sample.sum(sample.x);
            assertThat(defined).as("%s", sample.wild).isGreaterThanOrEqualTo(plain * (1 - 1e-13));
            assertThat(rates.sum(sample.x)).isBetween(defined * (1 - 1e-13), defined * (1 + 1e-13));
            assertThat(rates.loweredAt(sample.x).sum(sample.x)).isBetween(plain * (1 - 1e-13), rates.sum(sample.x));
        }
    }

    @Test
    void aFaintLinkDoesAsWellSilentOrAtItsKnee() {
        int faint = 0;
        for (int seed = 0; seed < 4000; seed++) {
            Sample sample = new Sample(seed);
            InflatedRates rates = sample.rates();
            for (int k = 0; k < sample.links; k++) {
                double end = Math.min(1, sample.knees[k] / sample.sinr(k, sample.with(k, 1)));
                if (sample.x[k] > 0 && sample.x[k] < end) {
                    faint++;
                    double share = sample.x[k] / end;
                    double chord = (1 - share) * rates.sum(sample.with(k, 0)) + share * rates.sum(sample.with(k, end));
                    assertThat(rates.sum(sample.x)).as("%s", sample.wild).isLessThanOrEqualTo(chord * (1 + 1e-13));
                }
            }
        }
        assertThat(faint).isGreaterThan(2000);
    }

    @Test
    void everyNodeAroundADecidedPointKeepsItAndBoundsIt() {
        int tight = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Sample sample = new Sample(seed);
            sample.decide();
            double value = sample.sum(sample.x);
            double least = value > 0 ? leastBoundOnThePathTo(sample, value) : Double.POSITIVE_INFINITY;
            assertThat(least).as("%s", sample.wild).isGreaterThanOrEqualTo(value);
            tight += least < value * (1 + 1e-4) ? 1 : 0;
        }
        assertThat(tight)
                .as("paths that would show a bound that is 0.01% too low")
                .isGreaterThan(2000);
    }

    private static double leastBoundOnThePathTo(Sample sample, double value) {
        Incumbent incumbent = new Incumbent(sample.links, value * (1 - 1e-9), best -> Double.NEGATIVE_INFINITY);
        Relaxation relaxation = new ActiveSetRelaxation(
                sample.rates(), 0, sample.suffixes(), 2 * sample.scaled.roundoff(), incumbent, (x, sum) -> {});
        double[] node = relaxation.root();
        double least = Double.POSITIVE_INFINITY;
        for (int depth = 0; depth < 10 * sample.links; depth++) {
            least = Math.min(least, Math.max(relaxation.examine(node), incumbent.bound()));
            double[] first = node.clone();
            if (least < value || !relaxation.split(first, node)) {
                break;
            }
            node = sample.isIn(first) ? first : node;
            assertThat(sample.isIn(node)).as("%s", sample.wild).isTrue();
        }
        return least;
    }
}
