package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eeopt.scenarios.files.ProblemFiles.toJson;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioTest {
    static List<Scenario> scenarios() {
        return List.of(new LteScenario().withLinks(8), new MassiveMimoScenario().withLinks(8));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void dropDependsOnSeedAndIndexOnly(Scenario scenario) {
        List<String> parallel = IntStream.range(0, 50)
                .parallel()
                .mapToObj(index -> toJson(scenario.drop(7, index)))
                .toList();
        assertThat(parallel).doesNotHaveDuplicates().element(31).isEqualTo(toJson(scenario.drop(7, 31)));
        assertThat(parallel)
                .doesNotContain(
                        toJson(scenario.drop(8, 0)),
                        toJson(scenario.drop(7 + (1L << 32), 0)),
                        toJson(scenario.drop(7, 1L << 32)));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void powerParametersLeaveTheChannelsAlone(Scenario scenario) {
        Problem base = scenario.drop(1, 2);
        Problem other = scenario.with("maxPower", "1 mW")
                .with("amplifierInefficiency", "2")
                .with("circuitPower", "1")
                .drop(1, 2);
        assertThat(other.consumed(other.maxPower())).containsOnly(1.002);
        assertThat(toJson(base.withNetwork(other.network()))).isEqualTo(toJson(base));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void defaultsAreThePapers(Scenario scenario) {
        Problem problem = scenario.drop(0, 0);
        SinrNetwork network = (SinrNetwork) problem.network();
        assertThat(network.noise(0)).isCloseTo(1.42979e-15, withinPercentage(1e-3));
        assertThat(network.bandwidth()).isEqualTo(180e3);
        assertThat(problem.maxPower()).hasSize(8).containsOnly(0.01);
        assertThat(problem.consumed(problem.maxPower())[0]).isCloseTo(0.11, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void everyParameterReadsBackAndChangesTheDrops(Scenario scenario) {
        Map<String, String> words = Map.of(
                "stations", "0.1 km, 0; 0, 300",
                "association", "strongest",
                "beam", "random",
                "coefficients", "as-printed");
        scenario.parameters().forEach((name, value) -> {
            assertThat(scenario.with(name, value)).isEqualTo(scenario);
            String other = words.containsKey(name) ? words.get(name) : String.valueOf(2 * Double.parseDouble(value));
            assertThat(drops(scenario.with(name, other))).as(name).isNotEqualTo(drops(scenario));
        });
    }

    /** The expected values come from NumPy's MT19937, seeded with the same key, and the documented formulas. */
    @Test
    void dropsAreFixedForEver() {
        ScalarNetwork network =
                (ScalarNetwork) new MassiveMimoScenario().drop(7, 3).network();
        assertThat(network.gain(0, 0)).isCloseTo(6.190364938270904e-11, withinPercentage(1e-10));
        assertThat(network.gain(0, 1)).isCloseTo(7.048663804518143e-13, withinPercentage(1e-10));
        assertThat(network.selfInterference(1)).isCloseTo(8.127637948192559e-13, withinPercentage(1e-10));
    }

    @Test
    void moreUsersLeaveTheFirstInPlace() {
        LmmseNetwork two = (LmmseNetwork) new LteScenario().drop(3, 4).network();
        LmmseNetwork five =
                (LmmseNetwork) new LteScenario().withLinks(5).drop(3, 4).network();
        assertThat(five.channel(1, 0)).isEqualTo(two.channel(1, 0));
    }

    /** A 2 × 2 complex Wishart matrix has a mean largest eigenvalue of 7/2. Any unrelated beam collects N_R = 2. */
    @Test
    void beamsCollectTheirKnownMeanPower() {
        LteScenario unit = new LteScenario().withPathLossExponent(0).withPathGainConstant(2);
        assertThat(mean(unit, network -> network.channel(0, 0).normSquared())).isCloseTo(3.5, withinPercentage(3));
        assertThat(mean(
                        unit.withBeam(LteScenario.Beam.RANDOM),
                        network -> network.channel(0, 0).normSquared()))
                .isCloseTo(2, withinPercentage(3));
    }

    @Test
    void usersJoinTheNearestStationAndItsPathGainApplies() {
        LteScenario scenario = new LteScenario()
                .withAreaSide(1e-6)
                .withStations(new Position(900, 0), new Position(0, 70))
                .withBeam(LteScenario.Beam.RANDOM);
        double pathGain = 2 * Math.pow(10, -8.4) / (1 + Math.pow(2, 3.5));
        assertThat(mean(scenario, network -> network.channel(0, 1).normSquared()))
                .isCloseTo(2 * pathGain, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "maxPowr | 1 | Did you mean maxPower?",
                "links | 0 | links: must be a whole number",
                "links | 2.5 | links: must be a whole number",
                "bandwidth | 3 mW | bandwidth: cannot have the unit",
                "errorVectorMagnitude | 1 | errorVectorMagnitude: must be below 1",
                "stations | 1,2,3 | stations: needs one or more positions",
                "coefficients | asPrinted | Did you mean as-printed?",
                "areaSide | NaN | areaSide: must be a finite number"
            })
    void badParametersAreNamed(String name, String value, String message) {
        assertThatThrownBy(() -> new MassiveMimoScenario().with(name, value))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(message);
    }

    private static List<String> drops(Scenario scenario) {
        return IntStream.range(0, 5).mapToObj(i -> toJson(scenario.drop(1, i))).toList();
    }

    private static double mean(Scenario scenario, ToDoubleFunction<LmmseNetwork> measure) {
        return IntStream.range(0, 5000)
                .mapToObj(index -> (LmmseNetwork) scenario.drop(1, index).network())
                .mapToDouble(measure)
                .average()
                .orElseThrow();
    }
}
