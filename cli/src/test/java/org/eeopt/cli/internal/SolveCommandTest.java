package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eeopt.cli.internal.commands.EeoptCommand;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.scenarios.MassiveMimoScenario;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    /** log₂(1 + p) / (p + 1) peaks at p = e − 1. */
    private static final String ONE_LINK =
            "{\"objective\": \"gee\", \"gains\": [[1]], \"noise\": 1, \"maxPower\": 9, \"circuitPower\": 1}\n";

    private static final double PEAK = 1 / (Math.E * Math.log(2));

    private static String sumRate(int maxPower) {
        return "{\"objective\": \"sum-rate\", \"gains\": [[1]], \"noise\": 1, \"maxPower\": " + maxPower + "}\n";
    }

    private static JsonNode answer(String input, String arguments) throws IOException {
        Run run = Run.of(input, "solve --format json " + arguments);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.answers()).hasSize(1);
        return run.answers().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "certified --tolerance 1e-9, optimal, 1e-9",
        "certified --abs-tolerance 1e-9 --time-limit 1e30 --node-limit 1e30, optimal, 1e-9",
        "brb --tolerance 0.01, optimal, 0.01",
        "polyblock --tolerance 0.01, optimal, 0.01",
        "sequential --subproblem charnes-cooper --start 100mW, stationary, 1e-7",
        "sequential --subproblem dinkelbach --starts 3 --seed -5, stationary, 1e-7",
        "sequential --time-limit 1e30, stationary, 1e-7"
    })
    void solversFindTheKnownPeak(String flags, String status, double error) throws IOException {
        JsonNode answer = answer(ONE_LINK, "- --solver " + flags);
        assertThat(answer.get("solver").asText()).isEqualTo(flags.split(" ")[0]);
        assertThat(answer.get("status").asText()).isEqualTo(status);
        assertThat(answer.get("value").asDouble()).isCloseTo(PEAK, within(error));
        if (status.equals("optimal")) {
            assertThat(answer.get("bound").asDouble()).isBetween(PEAK - 1e-15, PEAK + error);
        } else {
            assertThat(answer.get("bound").isNull()).isTrue();
            assertThat(answer.get("kktResidual").isNumber()).isTrue();
        }
    }

    @Test
    void startsDecideWhichLocalOptimumIsFound() throws IOException {
        // Either link is best left alone, with 2 bit/s for the first and 3 bit/s for the second.
        String rivals = sumRate(1).replace("[[1]]", "[[3, 50], [50, 7]]");
        String flags = "- --solver sequential --start 30dBm,0";
        assertThat(answer(rivals, flags).get("value").asDouble()).isCloseTo(2, within(1e-6));
        assertThat(answer(rivals, flags + " --starts 20").get("value").asDouble())
                .isCloseTo(3, within(1e-6));
        assertThat(Run.of(rivals, "solve " + flags + ",0").err()).contains("start", "3 values");
        assertThat(Run.of(rivals, "solve - --starts 2").err()).contains("warning: --starts is ignored");
        assertThat(Run.of(rivals, "solve " + flags + " --seed 2").err()).contains("warning: --seed is ignored");
    }

    @Test
    void everyAnswerHasEveryField() throws IOException {
        List<JsonNode> answers = Run.of(sumRate(3) + "{}", "solve - --format json --solver full-power")
                .answers();
        String names = "status value bound logValue logBound powers rates efficiencies receivers beamformers solver"
                + " iterations nodes seconds kktResidual conflicts message gap method sinrs";
        assertThat(answers)
                .hasSize(2)
                .allSatisfy(
                        answer -> assertThat(answer.fieldNames()).toIterable().containsExactly(names.split(" ")));
        assertThat(answers.get(0).get("value").asDouble()).isCloseTo(2, within(1e-15));
        assertThat(answers.get(0).get("efficiencies").isNull()).isTrue();
    }

    @Test
    void oneLinkGetsTheMatchedFilter() throws IOException {
        String channels = "\"channels\": {\"re\": [[[3, 0]]], \"im\": [[[0, 4]]]}";
        JsonNode receivers =
                answer(ONE_LINK.replace("\"gains\": [[1]]", channels), "-").get("receivers");
        assertThat(receivers.at("/re/0/0").asDouble()).isCloseTo(0.6, within(1e-12));
        assertThat(receivers.at("/im/0/1").asDouble()).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void infiniteEfficiencyIsNull() throws IOException {
        String free = sumRate(1).replace("}", ", \"circuitPower\": 0, \"amplifierInefficiency\": 0}");
        assertThat(answer(free, "-").get("efficiencies")).hasToString("[null]");
    }

    @ParameterizedTest
    @CsvSource({"--node-limit 1", "--time-limit 0", "--solver sequential --node-limit 1"})
    void limitIsAStatusAndNotAFailure(String flags) throws IOException {
        String hard = ProblemFiles.toJson(new MassiveMimoScenario()
                .withLinks(14)
                .withPathGainConstant(1e-6)
                .drop(1, 0));
        JsonNode answer = answer(hard, "- --tolerance 1e-9 " + flags);
        assertThat(answer.get("status").asText()).isEqualTo("limit");
        assertThat(answer.get("message").asText()).contains("limit");
    }

    @ParameterizedTest
    @CsvSource({"--solver mmp", "--threads 2"})
    void otherSearchesBracketTheSameOptimum(String flags) throws IOException {
        String problem =
                ProblemFiles.toJson(new MassiveMimoScenario().withLinks(3).drop(1, 0));
        double optimum = answer(problem, "- --tolerance 1e-9").get("value").asDouble();
        JsonNode answer = answer(problem, "- --tolerance 1e-2 " + flags);
        assertThat(answer.get("status").asText()).isEqualTo("optimal");
        assertThat(optimum * (1 + 1e-9))
                .isBetween(answer.get("value").asDouble(), answer.get("bound").asDouble());
    }

    @Test
    void batchKeepsItsOrderAndReportsABadProblemInPlace() throws IOException {
        String batch = IntStream.rangeClosed(1, 500)
                .mapToObj(line -> sumRate(line == 7 ? -1 : line))
                .collect(Collectors.joining());
        Run run = Run.of(batch, "solve - --format json --threads 3");
        List<JsonNode> answers = run.answers();
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("standard input, line 7: maxPower");
        assertThat(answers).hasSize(500);
        assertThat(answers.get(6).get("status").asText()).isEqualTo("failed");
        assertThat(answers.get(6).get("message").asText()).contains("line 7: maxPower");
        IntStream.rangeClosed(1, 500)
                .filter(line -> line != 7)
                .forEach(line -> assertThat(answers.get(line - 1).get("value").asDouble())
                        .isCloseTo(Math.log1p(line) / Math.log(2), within(1e-3)));
    }

    @Test
    void endlessInputIsReadOnlyALittleAheadAndAClosedOutputEndsTheRun() {
        String line = sumRate(1);
        AtomicLong read = new AtomicLong();
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return line.charAt((int) (read.getAndIncrement() % line.length()));
            }
        };
        PrintWriter closed = new PrintWriter(Writer.nullWriter());
        closed.close();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(endless, closed, new PrintWriter(err));
        assertThat(EeoptCommand.run(terminal, "solve", "-", "--threads", "2")).isEqualTo(1);
        assertThat(err.toString()).contains("cannot write");
        assertThat(read.get() / line.length()).isLessThan(1000);
    }

    @Test
    void warningIsGivenOnceAndOnStandardError() throws IOException {
        Run run = Run.of(ONE_LINK.replace("{", "{\"weights\": 2, ").repeat(3), "solve - --format json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.answers()).hasSize(3);
        assertThat(run.err()).hasLineCount(1).startsWith("eeopt: warning: standard input, line 1: weights");
    }

    @Test
    void tableAndCsvIgnoreTheLocale() throws IOException {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Run.of(ONE_LINK.replace(",", ",\n"), "solve - --tolerance 1e-9")
                            .out())
                    .contains("value      0.5307378 bit/J", "bound      0.5307379 bit/J", "32.35");
            assertThat(Run.of(sumRate(3) + "{}", "solve -").out())
                    .hasLineCount(3)
                    .contains("2.000000", "line 2: objective: is required");
            String csv =
                    Run.of(sumRate(3) + "{\"zzz\": 1}", "solve - --format CSV").out();
            List<CSVRecord> rows = CSVParser.parse(
                            csv, CSVFormat.DEFAULT.builder().setHeader().get())
                    .getRecords();
            assertThat(rows).hasSize(2).allMatch(CSVRecord::isConsistent);
            assertThat(rows.get(0).get("powers")).isEqualTo("3.0");
            assertThat(rows.get(1).get("status")).isEqualTo("failed");
        } finally {
            Locale.setDefault(original);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve -                        | standard input, line 2: gains: is required
            solve missing.json             | missing.json: no such file
            solve src                      | src: is a folder
            solve pom.xml                  | pom.xml, line 1, column 1: syntax error
            solve                          | FILE
            solve - --solver certifed      | Did you mean certified?
            solve - --start 1,-2           | --start[1]: must not be negative
            solve - --start 1,             | --start[1]: must be a finite number
            solve - --starts 0             | --starts: must be a whole number
            solve - --starts 1e10          | --starts: must be at most
            solve - --seed 1.5             | --seed: must be a whole number
            solve - --subproblem charnes   | --subproblem: "charnes" is unknown
            solve - --tolerance -1         | --tolerance: must not be negative
            solve - --abs-tolerance NaN    | --abs-tolerance: must be a finite number
            solve - --time-limit 1,5       | --time-limit: must be a finite number
            solve - --node-limit 0.5       | --node-limit: must be a whole number
            solve - --threads 0            | --threads: must be a whole number
            solve - --format xml           | --format: "xml" is unknown
            solve - --fast                 | --fast
            dissolve                       | dissolve
            """)
    void badInputGetsOneMessageAndExitCode2(String arguments, String message) {
        Run run = Run.of("\n{\n\"objective\": \"gee\"}", arguments);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).startsWith("eeopt: ").contains(message);
    }

    @Test
    void helpShowsAProblemThatSolves() throws IOException {
        String help = Run.of("", "solve --help").out();
        String problem = help.substring(help.indexOf('{'), help.indexOf('}') + 1);
        assertThat(answer(problem, "-").get("status").asText()).isEqualTo("optimal");
        assertThat(Run.of("", "--version").out()).containsPattern("^eeopt \\d+\\.\\d+");
        assertThat(Run.of("", "").exitCode()).isEqualTo(2);
    }
}
