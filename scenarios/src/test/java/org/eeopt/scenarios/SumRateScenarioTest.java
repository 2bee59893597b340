package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.internal.BuiltInScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SumRateScenarioTest {
    static List<SumRateScenario<?>> scenarios() {
        return List.of(
                new GaussianScenario(),
                new D2dScenario().withLinks(30),
                new GeometricScenario(),
                new CellFreeScenario().withLinks(12).withAccessPoints(30).withAreaSide(400));
    }

    private static double[] gains(Problem problem) {
        ScalarNetwork network = (ScalarNetwork) problem.network();
        int links = network.links();
        return IntStream.range(0, links * links)
                .mapToDouble(n -> network.gain(n / links, n % links))
                .toArray();
    }

    /** Returns numbers that change with anything in a scenario's first drops. */
    private static List<Object> behaviour(Scenario scenario) {
        return IntStream.range(0, 20)
                .mapToObj(index -> scenario.drop(1, index))
                .<Object>map(drop ->
                        Arrays.toString(drop.efficiencies(drop.maxPower())) + Arrays.toString(drop.powerLevels()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void dropDependsOnSeedAndIndexOnly(Scenario scenario) {
        List<String> parallel = IntStream.range(0, 20)
                .parallel()
                .mapToObj(index -> Arrays.toString(gains(scenario.drop(7, index))))
                .toList();
        assertThat(parallel)
                .doesNotHaveDuplicates()
                .doesNotContain(Arrays.toString(gains(scenario.drop(8, 0))))
                .element(13)
                .isEqualTo(Arrays.toString(gains(scenario.drop(7, 13))));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void sharedParametersChangeTheProblemAndNotItsGains(SumRateScenario<?> scenario) {
        Problem plain = scenario.withPowerLevels().withSinrGap(1).drop(1, 2);
        assertThat(plain.objective().kind()).isEqualTo(Objective.Kind.SUM_RATE);
        assertThat(plain.hasPowerModel()).isFalse();
        assertThat(plain.powerLevels()).isEmpty();
        Problem other = scenario.with("powerLevels", "[1, 0]")
                .withSinrGap(4)
                .withMaxPower(2)
                .withCircuitPower(3)
                .withAmplifierInefficiency(5)
                .drop(1, 2);
        assertThat(gains(other)).isEqualTo(gains(plain));
        assertThat(other.powerLevels()).containsExactly(0, 1);
        assertThat(other.consumed(other.maxPower())).containsOnly(13);
        ScalarNetwork network = (ScalarNetwork) plain.network();
        double rate = network.bandwidth() * Math.log1p(network.sinr(0, other.maxPower()) / 4) / Math.log(2);
        assertThat(other.network().rates(other.maxPower())[0]).isCloseTo(rate, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void everyParameterReadsBackAndChangesTheDrops(SumRateScenario<?> plain) {
        Map<String, String> words = Map.of(
                "powerLevels", "0, 0.5, 1",
                "areaSide", "0.3 km",
                "minSeparation", "10",
                "shadowing", "independent",
                "pilotAssignment", "in-turn");
        plain.parameters()
                .forEach((name, value) -> assertThat(plain.with(name, value)).isEqualTo(plain));
        Scenario scenario = plain.withCircuitPower(1);
        List<Object> before = behaviour(scenario);
        scenario.parameters().forEach((name, value) -> {
            String other = words.containsKey(name) ? words.get(name) : String.valueOf(2 * Double.parseDouble(value));
            assertThat(behaviour(scenario.with(name, other))).as(name).isNotEqualTo(before);
        });
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void everyNumberHasAMethodOfItsName(Scenario scenario) throws ReflectiveOperationException {
        for (String name : scenario.parameters().keySet()) {
            String wanted = "with" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            Method method = Arrays.stream(scenario.getClass().getMethods())
                    .filter(candidate -> candidate.getName().equals(wanted))
                    .findFirst()
                    .orElseThrow();
            if (method.getParameterTypes()[0].isPrimitive()) {
                assertThat(method.invoke(scenario, 7)).as(name).isEqualTo(scenario.with(name, "7"));
            }
        }
    }

    @Test
    void gaussianGainsAreExponentialWithUnitNoiseAndPower() {
        Problem problem = new GaussianScenario().withLinks(200).drop(1, 0);
        for (double level : new double[] {0.1, 1, 3}) {
            assertThat(shareAbove(gains(problem), level)).isCloseTo(Math.exp(-level), within(0.01));
        }
        assertThat(problem.maxPower()).containsOnly(1);
        assertThat(((ScalarNetwork) problem.network()).noise(0)).isEqualTo(1);
    }

    /** The square of a Rayleigh variable of scale 1 is exponential with mean 2. */
    @Test
    void geometricGainsAreRayleighAroundThePathLoss() {
        GeometricScenario scenario = new GeometricScenario().withLinks(200);
        Layout layout = scenario.layout(1, 0).orElseThrow();
        Problem problem = scenario.drop(1, 0);
        double[] fading = gains(problem);
        for (int n = 0; n < fading.length; n++) {
            Position to = layout.receivers().get(n / 200);
            Position from = layout.transmitters().get(n % 200);
            fading[n] *= Math.pow(Math.hypot(to.x() - from.x(), to.y() - from.y()), 4.4);
        }
        for (double level : new double[] {0.2, 2, 6}) {
            assertThat(shareAbove(fading, level)).isCloseTo(Math.exp(-level / 2), within(0.01));
        }
        assertThat(((ScalarNetwork) problem.network()).noise(0)).isCloseTo(7.94328e-10, withinPercentage(1e-3));
    }

    @Test
    void geometricPlacesAreUniformInTheirSquares() {
        List<Layout> layouts = IntStream.range(0, 5000)
                .mapToObj(index -> new GeometricScenario().layout(1, index).orElseThrow())
                .toList();
        double[] east =
                layouts.stream().mapToDouble(at -> at.transmitters().get(3).x()).toArray();
        double[] offset = layouts.stream()
                .mapToDouble(at ->
                        at.receivers().get(3).y() - at.transmitters().get(3).y())
                .toArray();
        for (double share : new double[] {0, 0.1, 0.5, 0.9, 1}) {
            assertThat(shareAbove(east, 20 - 40 * share)).isCloseTo(share, within(share % 1 == 0 ? 0 : 0.02));
            assertThat(shareAbove(offset, 5 - 10 * share)).isCloseTo(share, within(share % 1 == 0 ? 0 : 0.02));
        }
    }

    static double shareAbove(double[] numbers, double level) {
        return Arrays.stream(numbers).filter(number -> number > level).count() / (double) numbers.length;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d2d | powerLevels | 0,2 | powerLevels: are shares of maxPower",
                "d2d | powerLevels | all | It may also be \"any\"",
                "d2d | sinrGap | 0 | sinrGap: must be positive",
                "d2d | areaSide | 1 m | areaSide: a square of 1.0 m has no room",
                "d2d | minLinkDistance | 70 | minLinkDistance: is 70.0 m, above",
                "cell-free | flatDistance | 60 | flatDistance: is 60.0 m, above",
                "cell-free | pilots | 0 | pilots: must be a whole number",
                "cell-free | accessPoints | 1e6 | coefficients in a drop"
            })
    void badParametersAreNamed(String scenario, String name, String value, String message) {
        assertThatThrownBy(() -> {
                    Scenario changed =
                            BuiltInScenarios.named("scenario", scenario).with(name, value);
                    BuiltInScenarios.refuseHuge("parameters", changed);
                    changed.drop(1, 0);
                })
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(message);
    }
}
