package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.LteScenario;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
    /** One link whose SINR is its power. The fields have apostrophes in place of JSON's quotes. */
    private static String oneLink(String fields) {
        return ("{'gains': 1, 'noise': 1,\n" + fields + "}").replace('\'', '"');
    }

    private static JsonNode json(String problem, String flags) throws IOException {
        Run run = Run.of(problem, "solve - --format json " + flags);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().get(0);
    }

    /** At its limit of 1 W, the link has the efficiency B / 1 W, so the product is B to the power of the weight. */
    @ParameterizedTest
    @CsvSource({"2e6, 100, 1.267651e+630", "2e-6, 100, 1.267651e-570", "2e-6, 56, 7.205759e-320", "2, 1e9, exp(6.93"})
    void productBeyondADoubleIsGivenByItsLogarithm(double bandwidth, double weight, String shown) throws IOException {
        String problem = oneLink("'objective': 'wpee', 'maxPower': 1, 'circuitPower': 1, 'amplifierInefficiency': 0,"
                + "'bandwidth': " + bandwidth + ", 'weights': " + weight);
        JsonNode answer = json(problem, "");
        double log = weight * Math.log(bandwidth);
        assertThat(answer.get("value").isNull()).isTrue();
        assertThat(answer.get("bound").isNull()).isTrue();
        assertThat(answer.get("logValue").asDouble()).isCloseTo(log, within(1e-4));
        assertThat(answer.get("logBound").asDouble()).isCloseTo(log, within(2e-4 + 1e-10 * Math.abs(log)));
        assertThat(Run.of(problem, "solve - --solver full-power").out()).contains("value      " + shown);
    }

    @Test
    void zeroHasNoLogarithm() throws IOException {
        JsonNode answer = json(oneLink("'objective': 'wpee', 'maxPower': 0, 'circuitPower': 1"), "");
        assertThat(answer.get("value")).hasToString("0.0");
        assertThat(answer.get("bound")).hasToString("0.0");
        assertThat(answer.get("logValue").isNull()).isTrue();
        assertThat(answer.get("logBound").isNull()).isTrue();
    }

    @Test
    void leastPowerIsInWattsAndItsBoundIsRoundedDown() {
        // Half a bit needs √2 − 1 = 0.41421356 W.
        String problem =
                oneLink("'objective': 'min-power', 'maxPower': 9, 'constraints': {'type': 'minRate', 'rate': 0.5}");
        assertThat(Run.of(problem, "solve - --tolerance 1e-8").out())
                .contains("value      0.4142136 W", "bound      0.4142135 W (lower)");
    }

    @Test
    void infeasibleAnswerNamesItsConflictsInEveryFormat() throws IOException {
        String problem = oneLink("'objective': 'sum-rate', 'maxPower': 9, 'constraints':"
                + " [{'type': 'minRate', 'rate': 2}, {'type': 'totalPower', 'limit': 2}]");
        JsonNode answer = json(problem, "");
        assertThat(answer.get("status").asText()).isEqualTo("infeasible");
        assertThat(answer.get("powers").isNull()).isTrue();
        assertThat(answer.get("conflicts"))
                .extracting(JsonNode::asText)
                .containsExactly("constraints[0]: minRate of link 0", "constraints[1]: totalPower");
        assertThat(Run.of(problem, "solve -").out())
                .contains("conflict   constraints[1]: totalPower")
                .doesNotContain("value");
        for (String format : new String[] {"csv", "table"}) {
            assertThat(Run.of(problem.replace("\n", ""), "solve - --format " + format)
                            .out())
                    .contains("link 0; constraints[1]");
        }
    }

    @Test
    void refusalNamesTheSolverTheCauseAndAWayOut() {
        Run run = Run.of("", "solve ../examples/power-table.json --solver sequential");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("solver sequential cannot take", "power model", "certified");
    }

    @Test
    void applyingTheReceiversGivesTheReportedRates() throws IOException {
        Problem drop = new LteScenario().withLinks(3).drop(1, 0);
        LmmseNetwork plain = (LmmseNetwork) drop.network();
        LmmseNetwork network = plain.withSelfChannels(plain.channel(0, 1), plain.channel(1, 2), plain.channel(2, 0));
        JsonNode answer = json(ProblemFiles.toJson(drop.withNetwork(network)), "");
        double[] powers = numbers(answer.get("powers"));
        for (int k = 0; k < 3; k++) {
            ComplexVector filter = ComplexVector.of(
                    numbers(answer.at("/receivers/re/" + k)), numbers(answer.at("/receivers/im/" + k)));
            double disturbance = network.noise(k) * filter.normSquared();
            for (int i = 0; i < 3; i++) {
                disturbance += powers[i] * filter.gain(i == k ? network.selfChannel(k) : network.channel(k, i));
            }
            double sinr = powers[k] * filter.gain(network.channel(k, k)) / disturbance;
            assertThat(filter.normSquared()).isCloseTo(1, within(1e-12));
            assertThat(answer.get("rates").get(k).asDouble())
                    .isCloseTo(network.bandwidth() * Math.log1p(sinr) / Math.log(2), withinPercentage(1e-8));
        }
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
