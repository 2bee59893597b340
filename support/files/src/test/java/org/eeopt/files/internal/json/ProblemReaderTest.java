package org.eeopt.files.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.scenarios.files.ProblemFileException;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
    private static final String PROBLEM = """
            {
              "objective": "gee",

              "gains": [[4, 1],
                        [2, 8]],
              "noise": 0.5,
              "maxPower": 3,
              "circuitPower": [1, 2]
            }
            """;
    private static final String LINE = PROBLEM.replace("\n", "") + "\n";

    private static ProblemReader open(String name, String text) throws IOException {
        return ProblemReader.open(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), name);
    }

    private static Problem read(String text) throws IOException {
        return open("p.json", text).next().orElseThrow().problem();
    }

    @Test
    void rowsAreReceiversAndDefaultsAreOne() throws IOException {
        // At p = (1, 2), the SINRs are 4 / 2.5 and 16 / 2.5, and the links consume 2 W and 4 W.
        double expected = Math.log(2.6 * 7.4) / Math.log(2) / 6;
        assertThat(read(PROBLEM).value(new double[] {1, 2})).isCloseTo(expected, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "20 dBm, 0.1",
        "-20dBW, 0.01",
        "10mW, 0.01",
        "' 5 µW ', 5e-6",
        "5 μW, 5e-6",
        "−30\u00a0dbm, 1e-6",
        "2e3 mw, 2",
        ".5, 0.5"
    })
    void powersTakeUnits(String text, double watts) throws IOException {
        assertThat(read(PROBLEM.replace(": 3", ": \"" + text + "\"")).maxPower()[1])
                .isCloseTo(watts, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "maxPower"   | "max_power"          | 7: max_power: is an unknown field. Did you mean maxPower?
            "noise"      | "noisePower"         | 6: noisePower: is an unknown field. Did you mean noise?
            "maxPower"   | "noise"              | 7: noise: is given twice
            "noise": 0.5,| ``                   | 1: noise: is required
            0.5          | 0                    | 6: noise: must be positive
            0.5          | null                 | 6: noise: must be a number or a list, but is null
            0.5          | [1, 2, 3]            | 6: noise: has 3 values
            0.5          | "0,5"                | 6: noise: must be a finite number
            0.5          | "3 dB"               | 6: noise: cannot have the unit "dB"
            0.5          | "3 MW"               | 6: noise: cannot have the unit "MW"
            0.5          | "4000 dBm"           | 6: noise: "4000 dBm" is too large
            0.5          | 0.5 0.6              | 6, column 16: syntax error
            8]           | -80] | 5: gains[1][1]: must not be negative, but is -80.0. Are the gains in dB
            8]           | NaN]                 | 5: gains[1][1]: must be a finite number
            8]           | -INF]                | 5: gains[1][1]: must be a finite number
            8]           | 1e999]               | 5: gains[1][1]: must be a finite number
            8]           | true]                | 5: gains[1][1]: must be a number, but is true
            8]           | 8, 9]                | 5: gains[1]: has 3 values
            [1, 2]       | 0                    | 8: circuitPower: must be positive in total
            "gee"        | 3                    | 2: objective: must be a string
            "gee"        | "sumrate"            | 2: objective: "sumrate" is unknown. Did you mean sum-rate?
            "gee"        | "gee", "weights": -1 | 2: weights: must not be negative
            "gee"        | "gee", "channels": 1 | 2: channels: cannot be given with gains
            "gee"        | "gee", "selfChannels": 1     | 2: selfChannels: goes with channels
            "gee"        | "gee", "transmitChannels": 1 | 2: transmitChannels: cannot be given with gains
            }            | ``                   | 8, column 25: syntax error: the text ends
            }            | } {}                 | 9: more text follows the problem
            """)
    void badInputNamesFileLineAndField(String from, String to, String message) {
        assertThatThrownBy(() -> read(PROBLEM.replace(from, to)))
                .isInstanceOf(ProblemFileException.class)
                .hasMessageStartingWith("p.json, line " + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \r\n\n", "\uFEFF"})
    void emptyFileIsCalledEmpty(String text) {
        assertThatThrownBy(() -> open("p.jsonl", text)).hasMessage("p.jsonl: is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingReadsAlike(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + PROBLEM.replace("\n", "\r\n")).getBytes(charset);
            ProblemReader reader = ProblemReader.open(new ByteArrayInputStream(bytes), "P.JSON");
            assertThat(ProblemFiles.toJson(reader.next().orElseThrow().problem()))
                    .isEqualTo(ProblemFiles.toJson(read(PROBLEM)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.jsonl", "standard input"})
    void badLineSpoilsNoOther(String name) throws IOException {
        ProblemReader reader = open(name, "\n{\"objective\": \n" + LINE + "\n\uFEFF" + LINE);
        assertThatThrownBy(reader.next().orElseThrow()::problem).hasMessageStartingWith(name + ", line 2, column");
        assertThat(reader.next().orElseThrow().problem().links()).isEqualTo(2);
        assertThat(reader.next().orElseThrow().place()).isEqualTo(name + ", line 5");
        assertThat(reader.next()).isEmpty();
    }

    @Test
    void contentDecidesWhenTheNameDoesNot() throws IOException {
        assertThat(open("input", LINE).isBatch()).isTrue();
        assertThat(open("input", PROBLEM).next().orElseThrow().problem().links())
                .isEqualTo(2);
    }

    @Test
    void indentedJsonIsOneEntryEvenUnderABatchName() throws IOException {
        assertThat(open("b.jsonl", PROBLEM).next().orElseThrow().problem().links())
                .isEqualTo(2);
        ProblemReader list = open("b.jsonl", "[\n" + LINE + "," + LINE + "]");
        assertThatThrownBy(list.next().orElseThrow()::problem).hasMessageContaining("but this is a list");
        assertThat(list.next()).isEmpty();
    }

    @Test
    void slipsOfTypingAndPastingAreNamed() {
        assertThatThrownBy(() -> read("{\"noise\": 1,}")).hasMessageContaining("no comma after the last item");
        assertThatThrownBy(() -> read("{\"noise\": [1,]}")).hasMessageContaining("no comma after the last item");
        assertThatThrownBy(() -> read("```json\n" + PROBLEM + "```")).hasMessageContaining("code fence");
    }

    @Test
    void binaryFileIsCalledNotText() {
        assertThatThrownBy(() -> read("PK\3\4\0\0")).hasMessageContaining("not JSON text");
    }

    @Test
    void weightsWithGeeAreIgnoredWithAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        String text = PROBLEM.replace("{", "{\"weights\": [5, 7], \"constraints\": [],");
        Problem problem = open("p.json", text).next().orElseThrow().problem(warnings::add);
        assertThat(ProblemFiles.toJson(problem)).isEqualTo(ProblemFiles.toJson(read(PROBLEM)));
        assertThat(warnings).singleElement().asString().startsWith("weights: ignored");
    }

    @Test
    void listsOfOneMayBeBareAsMatlabWritesThem() throws IOException {
        String start = "{\"objective\": \"sum-rate\", \"noise\": 1, \"maxPower\": 1, ";
        assertThat(((ScalarNetwork) read(start + "\"gains\": 3}").network()).gain(0, 0))
                .isEqualTo(3);
        String channels = "\"channels\": {\"re\": [[1, 2], [3, 4]], \"im\": [[5, 6], [7, 8]]}}";
        LmmseNetwork network = (LmmseNetwork) read(start + channels).network();
        assertThat(network.channel(0, 1)).hasToString("[2.0] + j[6.0]");
        assertThatThrownBy(() -> read(start + channels.replace("7, 8", "7")))
                .hasMessageContaining("channels.im[1]: has length 1, but channels.re[1] has length 2");
    }

    @Test
    void damagedTextIsReadOrRefusedInOneLine() throws IOException {
        Random random = new Random(1);
        String noise = "{}[]\",:-+.eE0 \\/\n\0'x";
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder(PROBLEM);
            text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            text.setLength(trial % 4 == 0 ? 2 + random.nextInt(text.length() - 2) : text.length());
            try {
                assertThat(read(text.toString()).links()).isEqualTo(2);
            } catch (ProblemFileException e) {
                assertThat(e.getMessage()).startsWith("p.json").doesNotContain("\n", "`", "Source");
            }
        }
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nesting depth");
    }
}
