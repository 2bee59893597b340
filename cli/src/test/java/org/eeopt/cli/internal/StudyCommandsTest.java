package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.campaigns.internal.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Without interference and with μ = 0, each link's rate and efficiency is log₂(1 + gain × power). */
class StudyCommandsTest {
    private static final String RATE = problem("sum-rate", "");

    @TempDir
    Path folder;

    private static String problem(String objective, String more) {
        return "{\"objective\":\"" + objective + "\",\"gains\":[[3,0],[0,15]],\"noise\":1,\"maxPower\":1,"
                + "\"amplifierInefficiency\":0,\"circuitPower\":1" + more + "}\n";
    }

    private static String constraint(String type, String field, double value) {
        return ",\"constraints\":[{\"type\":\"" + type + "\",\"" + field + "\":" + value + "}]";
    }

    private static JsonNode evaluate(String problem, String powers) throws IOException {
        return Run.of(problem, "evaluate - --format json --powers " + powers)
                .answers()
                .get(0);
    }

    private static List<Double> column(String csv, String name) {
        int index = List.of(csv.lines().findFirst().orElseThrow().split(",")).indexOf(name);
        return csv.lines()
                .skip(1)
                .map(line -> line.split(",", -1)[index])
                .map(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toList();
    }

    private static void assertGap(JsonNode answer, double truth) {
        assertThat(answer.get("gap").asDouble()).isBetween(truth - 1e-3, truth + 1e-8);
        assertThat(answer.get("gapBound").asDouble()).isBetween(truth - 1e-8, truth + 1e-3);
    }

    @Test
    void theTrueGapLiesBetweenTheTwoGaps() throws IOException {
        assertGap(evaluate(RATE, "1W,200mW"), 1 - 4.0 / 6);
        assertGap(evaluate(RATE, "0"), 1);
        assertGap(evaluate(problem("min-power", constraint("minRate", "rate", 1)), "30dBm"), 1 - 0.4 / 2);
        assertGap(evaluate(problem("min-power", ""), "0"), 0);
        assertGap(evaluate(problem("wpee", ",\"weights\":[2000,1]"), "1,0.2"), 0.5);
        assertThat(Run.of("{\n" + RATE.substring(1), "evaluate - --powers 1,0.2")
                        .out())
                .contains("33.33", "at most");
    }

    @Test
    void infeasiblePowersGetNoGap() throws IOException {
        JsonNode answer = evaluate(problem("gee", constraint("minRate", "rate", 1)), "2,0");
        assertThat(answer.get("feasible").asBoolean()).isFalse();
        assertThat(answer.get("violations").toString()).contains("maxPower of link 0", "minRate of link 1");
        assertThat(answer.get("gap").isNull()).isTrue();
        assertThat(answer.get("gapBound").isNull()).isTrue();
    }

    @Test
    void aFileGivesEachNetworkItsRowEvenAfterABadOne() throws IOException {
        Path powers = Files.writeString(folder.resolve("p.csv"), "1,0.2\n1,1\n-1,1\n2,1\n1,0\n");
        Path chart = folder.resolve("gaps.svg");
        String batch = RATE + "{}\n" + RATE.repeat(3);
        Run run = Run.of(batch, "evaluate - --format json --powers " + powers + " --chart " + chart);
        assertThat(run.exitCode()).isEqualTo(2);
        assertGap(run.answers().get(0), 1.0 / 3);
        assertGap(run.answers().get(4), 2.0 / 3);
        assertThat(run.err()).contains("network 3", "infeasible powers: 1", "With a gap: 2", "0.5000");
        assertThat(chart).content().contains("<svg");
        assertThat(Run.of("", "evaluate ../examples/two-links.json --powers " + powers)
                        .err())
                .contains("1 in all, but has 5");
        assertThat(Run.of(RATE.repeat(6), "evaluate - --powers " + powers).err())
                .contains("ends after 5");
    }

    @Test
    void aFileNameIsNoFormula() {
        assertThat(Cells.text("=1+1.jsonl, line 2")).doesNotStartWith("=");
        assertThat(Cells.text(-1.5)).isEqualTo("-1.5");
    }

    @Test
    void compareShowsGapsAndRefusals() throws IOException {
        String jammed = problem("wmee", "").replace("[[3,0],[0,15]]", "[[3,0],[14,30]]");
        String fair = problem("gee", "").replace("[[3,0],[0,15]]", "[[1,1e9],[1e9,3]]");
        Run run = Run.of(fair + jammed, "compare - --solvers full-power,certified,wmmse --format json");
        List<JsonNode> rows = run.answers();
        assertThat(run.exitCode()).isZero();
        assertThat(rows.get(0).get("gapBound").asDouble()).isCloseTo(1, within(1e-6));
        assertThat(rows.get(1).get("value").asDouble()).isCloseTo(1, within(1e-3));
        assertThat(rows.get(5).get("status").asText()).isEqualTo("refused");
        assertThat(run.err()).contains("2 optimal", "2 refused");
    }

    @ParameterizedTest
    @CsvSource({
        "max-power, 200mW, 1.339036",
        "circuit-power, 2, 1.5",
        "amplifier-inefficiency, 0, 3",
        "noise, 3, 1.792481",
        "bandwidth, 2kHz, 6000",
        "min-rate, 1, 3",
        "min-sum-rate, 5, 3",
        "total-power, 0.2, 1"
    })
    void sweepSetsEachParameter(String name, String value, double gee) {
        Run run = Run.of(problem("gee", ""), "sweep - --vary " + name + " --values " + value);
        assertThat(column(run.out(), "value").get(0)).isCloseTo(gee, within(2e-4 * gee));
    }

    @Test
    void sweepStepsInDecibelsAndAveragesAStack() throws IOException {
        Path csv = folder.resolve("s.csv");
        Path chart = folder.resolve("s.PNG");
        String stack = RATE + RATE.replace("15", "3");
        Run.of(stack, "sweep - --vary max-power --from -10dBm --to 30dBm --points 3 -o " + csv + " --chart " + chart);
        String text = Files.readString(csv);
        assertThat(column(text, "setting")).containsExactly(-10.0, 10.0, 30.0);
        assertThat(column(text, "value").get(2)).isCloseTo(5, within(1e-3));
        assertThat(column(text, "halfWidth").get(2)).isCloseTo(12.706, within(1e-2));
        assertThat(chart).isNotEmptyFile();
        String rates = Run.of(RATE, "sweep - --vary min-rate --values 1,3").out();
        assertThat(column(rates, "infeasible")).containsExactly(0.0, 1.0);
        assertThat(column(rates, "value").get(1)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"two-antennas", "ergodic", "ergodic-antennas", "worst-case", "class-b-amplifier"})
    void aSweptValueActsAsItsFlagDoes(String example) {
        String file = " ../examples/" + example + ".json --solver full-power";
        for (String name : List.of("noise", "bandwidth", "circuit-power", "amplifier-inefficiency")) {
            double swept = column(
                            Run.of("", "sweep" + file + " --vary " + name + " --values 2")
                                    .out(),
                            "value")
                    .get(0);
            double flagged = column(
                            Run.of("", "solve" + file + " --format csv --" + name + " 2")
                                    .out(),
                            "value")
                    .get(0);
            assertThat(swept).as(name).isCloseTo(flagged, within(1e-9 * flagged));
        }
    }

    @Test
    void aMatrixNeedsNoFlagForWhatIsSwept() throws IOException {
        String gains = " --gains " + Files.writeString(folder.resolve("g.csv"), "3,0\n0,15\n") + " --noise 1";
        Run run = Run.of("", "sweep" + gains + " --objective sum-rate --vary max-power --values 0,1");
        assertThat(column(run.out(), "value").get(0)).isZero();
        assertThat(column(run.out(), "value").get(1)).isCloseTo(6, within(1e-3));
        assertThat(Run.of("", "pareto" + gains + " --max-power 1 --circuit-power 1 --points 3")
                        .out())
                .hasLineCount(4);
    }

    @Test
    void theBoundaryUsesTheWholePowerBudget() {
        Path chart = folder.resolve("edge.pdf");
        String csv = Run.of(
                        problem("gee", constraint("totalPower", "limit", 1)), "pareto - --points 7 --chart " + chart)
                .out();
        List<Double> x = column(csv, "efficiency0");
        List<Double> y = column(csv, "efficiency1");
        assertThat(x).hasSize(7);
        assertThat(x.get(0)).isCloseTo(2, within(1e-2));
        assertThat(y.get(6)).isCloseTo(4, within(1e-2));
        for (int i = 0; i < 7; i++) {
            double watts = (Math.pow(2, x.get(i)) - 1) / 3 + (Math.pow(2, y.get(i)) - 1) / 15;
            assertThat(watts).isBetween(0.999, 1 + 1e-8);
        }
        assertThat(chart).isNotEmptyFile();
        assertThat(Run.of("", "pareto ../examples/fair-three-links.json --points 3")
                        .out())
                .hasLineCount(8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "evaluate - --powers 1,1,1 | each of 2 links",
                "evaluate - --powers -1 | negative",
                "evaluate - --powers 1 --chart a.gif | .png",
                "compare - --solvers certified,brr | --solvers",
                "sweep - --vary noise --values 0 | --values",
                "sweep - --vary noise --from 1 | --to",
                "sweep - --vary noise --from 1 --to 2 --points 1e9 | --points",
                "sweep ../examples/power-table.json --vary circuit-power --values 1,2 | table",
                "pareto ../examples/power-sweep.jsonl | one network",
                "pareto ../examples/infeasible.json | cannot be met"
            })
    void badInputGetsOneMessage(String arguments, String cause) {
        Run run = Run.of("{\n" + problem("gee", "").substring(1), arguments);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }

    @Test
    void anInputIsNotOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("network.txt"), RATE);
        assertThat(Run.of("", "pareto " + input + " -o " + input).err()).contains("is an input");
        assertThat(input).hasContent(RATE);
    }
}
