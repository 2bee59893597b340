package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.CellFreeScenario.PilotAssignment;
import org.eeopt.scenarios.CellFreeScenario.Shadowing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CellFreeScenarioTest {
    /** Boltzmann's constant times 290 K, 20 MHz and 9 dB. */
    private static final double NOISE = 1.380649e-23 * 290 * 20e6 * 7.94328;

    @Test
    void defaultsAreTheSources() {
        Problem problem = new CellFreeScenario().drop(1, 0);
        assertThat(problem.maxPower()).hasSize(40).containsOnly(0.1);
        assertThat(((ScalarNetwork) problem.network()).noise(0)).isCloseTo(NOISE, withinPercentage(0.02));
        assertThat(new CellFreeScenario().layout(1, 0).orElseThrow().receivers())
                .hasSize(100);
    }

    /** Returns the distance to the nearest of a place's nine images. */
    private static double wrapped(Position from, Position to, double side) {
        return IntStream.range(0, 9)
                .mapToDouble(n -> Math.hypot(
                        to.x() - from.x() + (n % 3 - 1) * side, to.y() - from.y() + (Math.floorDiv(n, 3) - 1) * side))
                .min()
                .orElseThrow();
    }

    /** Returns how many dB a path's gain lies above the three slopes, which give −81.185 dB at 10 m. */
    private static double shadow(CellFreeUplink uplink, Layout layout, int user, int point) {
        double d = wrapped(layout.transmitters().get(user), layout.receivers().get(point), layout.side());
        double mean = d > 50 ? -140.7 - 35 * Math.log10(d / 1000) : -81.185 - 20 * Math.log10(Math.max(d, 10) / 10);
        return 10 * Math.log10(uplink.pathGain(user, point)) - mean;
    }

    @Test
    void pathsHaveThreeSlopesAndOnlyLongOnesAreShadowed() {
        CellFreeScenario scenario = new CellFreeScenario().withAreaSide(200);
        Layout layout = scenario.layout(1, 0).orElseThrow();
        CellFreeUplink shadowed = scenario.uplink(1, 0);
        CellFreeUplink plain = scenario.withShadowingDeviation(0).uplink(1, 0);
        for (int k = 0; k < 40; k++) {
            for (int m = 0; m < 100; m++) {
                assertThat(shadow(plain, layout, k, m)).isCloseTo(0, within(1e-3));
                double d =
                        wrapped(layout.transmitters().get(k), layout.receivers().get(m), 200);
                assertThat(shadowed.pathGain(k, m) == plain.pathGain(k, m)).isEqualTo(d <= 50);
            }
        }
    }

    /** On 1,000 km, users are far apart, so two paths are correlated only by an end that they share. */
    @ParameterizedTest
    @EnumSource
    void shadowingHasEightDecibelsAndHalfComesFromEachEnd(Shadowing kind) {
        CellFreeScenario scenario = new CellFreeScenario()
                .withLinks(2)
                .withAccessPoints(2)
                .withAreaSide(1e6)
                .withShadowing(kind);
        double[][] shadows = new double[4][5000];
        for (int index = 0; index < 5000; index++) {
            CellFreeUplink uplink = scenario.uplink(1, index);
            Layout layout = scenario.layout(1, index).orElseThrow();
            for (int path = 0; path < 4; path++) {
                shadows[path][index] = shadow(uplink, layout, path / 2, path % 2);
            }
        }
        assertThat(StatUtils.mean(shadows[0])).isCloseTo(0, within(0.4));
        assertThat(Math.sqrt(StatUtils.variance(shadows[0]))).isCloseTo(8, within(0.3));
        for (int path = 1; path < 4; path++) {
            assertThat(new PearsonsCorrelation().correlation(shadows[0], shadows[path]))
                    .isCloseTo(kind == Shadowing.CORRELATED && path < 3 ? 0.5 : 0, within(0.05));
        }
    }

    @Test
    void correlationHalvesEveryHundredMetresAlsoAcrossTheEdge() {
        List<Position> places = List.of(new Position(450, 0), new Position(-450, 0), new Position(250, 0));
        Random random = new Random(1);
        double[][] samples = IntStream.range(0, 20_000)
                .mapToObj(n -> new ShadowField(1000, 100)
                        .at(places, new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()}))
                .toArray(double[][]::new);
        double[][] found =
                new PearsonsCorrelation(samples).getCorrelationMatrix().getData();
        assertThat(new double[] {found[0][1], found[0][2], found[1][2]})
                .containsExactly(new double[] {0.5, 0.25, 0.125}, within(0.02));
    }

    @Test
    void squareTooSmallForItsCorrelationsStillHasDrops() {
        Problem problem = new CellFreeScenario().withDecorrelationDistance(1e4).drop(1, 0);
        assertThat(problem.validate().value(problem.maxPower())).isPositive().isFinite();
    }

    @Test
    void pilotsAreUniformOrInTurn() {
        CellFreeScenario scenario = new CellFreeScenario()
                .withLinks(4000)
                .withAccessPoints(1)
                .withShadowing(Shadowing.INDEPENDENT)
                .withPilots(4);
        CellFreeUplink drawn = scenario.uplink(1, 0);
        CellFreeUplink inTurn =
                scenario.withPilotAssignment(PilotAssignment.IN_TURN).uplink(1, 0);
        int[] pairs = new int[16];
        for (int k = 0; k < 4000; k++) {
            assertThat(inTurn.pilot(k)).isEqualTo(k % 4);
            assertThat(inTurn.pathGain(k, 0)).isEqualTo(drawn.pathGain(k, 0));
            pairs[4 * inTurn.pilot(k) + drawn.pilot(k)]++;
        }
        assertThat(IntStream.of(pairs)).allSatisfy(count -> assertThat(count).isBetween(200, 300));
    }

    /**
     * Sends pilots over random channels, scales what each access point hears by its regression coefficient, and
     * combines. The signal is the mean of the user's own combined channel, and all other received power disturbs it.
     */
    @Test
    void sinrsAreThoseOfASimulatedUplink() {
        int links = 3;
        int points = 6;
        int runs = 200_000;
        CellFreeScenario scenario = new CellFreeScenario()
                .withLinks(links)
                .withAccessPoints(points)
                .withAreaSide(500)
                .withShadowingDeviation(3)
                .withPilots(2)
                .withPilotAssignment(PilotAssignment.IN_TURN);
        CellFreeUplink paths = scenario.uplink(1, 0);
        double[] powers = {0.1, 0.03, 0.06};
        double pilot = Math.sqrt(2 * 0.1);
        Random random = new Random(1);
        Complex[] own = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
        double[] received = new double[links];
        for (int run = 0; run < runs; run++) {
            Complex[] combined = new Complex[links * links];
            Arrays.fill(combined, Complex.ZERO);
            for (int m = 0; m < points; m++) {
                Complex[] heard = {normal(random, NOISE), normal(random, NOISE)};
                double[] variance = {NOISE, NOISE};
                Complex[] channels = new Complex[links];
                for (int i = 0; i < links; i++) {
                    channels[i] = normal(random, paths.pathGain(i, m));
                    heard[i % 2] = heard[i % 2].add(channels[i].multiply(pilot));
                    variance[i % 2] += pilot * pilot * paths.pathGain(i, m);
                }
                for (int k = 0; k < links; k++) {
                    Complex filter = heard[k % 2].conjugate().multiply(pilot * paths.pathGain(k, m) / variance[k % 2]);
                    received[k] += square(filter) * NOISE / runs;
                    for (int i = 0; i < links; i++) {
                        combined[k * links + i] = combined[k * links + i].add(filter.multiply(channels[i]));
                    }
                }
            }
            for (int k = 0; k < links; k++) {
                own[k] = own[k].add(combined[k * links + k].divide(runs));
                for (int i = 0; i < links; i++) {
                    received[k] += powers[i] * square(combined[k * links + i]) / runs;
                }
            }
        }
        ScalarNetwork network = (ScalarNetwork) scenario.drop(1, 0).network();
        for (int k = 0; k < links; k++) {
            double signal = powers[k] * square(own[k]);
            assertThat(network.sinr(k, powers)).isCloseTo(signal / (received[k] - signal), withinPercentage(3));
        }
    }

    private static Complex normal(Random random, double variance) {
        return new Complex(random.nextGaussian(), random.nextGaussian()).multiply(Math.sqrt(variance / 2));
    }

    private static double square(Complex number) {
        return number.getReal() * number.getReal() + number.getImaginary() * number.getImaginary();
    }
}
