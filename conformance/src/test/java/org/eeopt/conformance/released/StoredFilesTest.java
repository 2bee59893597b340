package org.eeopt.conformance.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eeopt.conformance.released.Samples.FIRST;
import static org.eeopt.conformance.released.Samples.JSON;
import static org.eeopt.conformance.released.Samples.assertClose;
import static org.eeopt.conformance.released.Samples.assertHolds;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.eeopt.campaigns.internal.Checksums;
import org.eeopt.cli.internal.Campaigns;
import org.eeopt.cli.internal.Run;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.arrays.NumericArray;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the problems, answers, certificates and results of each release with today's code. */
class StoredFilesTest {
    /** Two optimal values differ by at most the default tolerance. */
    private static final double OPTIMA = 1.001e-4;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void theSamplesAreFrozen(String release) throws IOException {
        Path folder = Samples.ALL.resolve(release);
        Map<String, String> sums = new TreeMap<>();
        for (Path file : Samples.files(folder)) {
            sums.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), Checksums.sha256(file));
        }
        assertThat(sums.entrySet().stream().map(sum -> sum.getValue() + "  " + sum.getKey()))
                .containsExactlyElementsOf(Files.readAllLines(Samples.ALL.resolve(release + ".sha256")));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1.0, forms.jsonl, 17",
        "0.1.0, written.jsonl, 17",
        "0.2.0, forms.jsonl, 12",
        "0.2.0, written.jsonl, 12"
    })
    void everyFormOfAProblemKeepsItsMeaning(String release, String file, int count) throws IOException {
        Path folder = Samples.ALL.resolve(release).resolve("problems");
        List<Problem> problems = new ArrayList<>();
        ProblemFiles.readEach(folder.resolve(file), problems::add, error -> {
            throw error;
        });
        List<JsonNode> written = Samples.lines(folder.resolve("written.jsonl"));
        assertThat(problems).hasSize(count);
        for (int i = 0; i < problems.size(); i++) {
            assertHolds("line " + (i + 1), JSON.readTree(ProblemFiles.toJson(problems.get(i))), written.get(i));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"one.json", "one-utf16-crlf.json", "written.json"})
    void aSingleProblemKeepsItsMeaning(String file) throws IOException {
        Problem problem = ProblemFiles.read(FIRST.resolve("problems").resolve(file));
        assertThat(problem.maxPower()).containsExactly(2, 3);
        assertClose(file, problem.value(new double[] {1, 2}), efficiency(1, 2), 1e-12);
    }

    /** The GEE of one.json, by (5) and (12). */
    private static double efficiency(double p0, double p1) {
        double nats = Math.log1p(4 * p0 / (0.5 + 0.125 * p0 + 0.5 * p1))
                + Math.log1p(2 * p1 / (0.25 + 0.25 * p0 + 0.25 * p1));
        return 2000 * nats / Math.log(2) / (2 * p0 + 1 + 3 * p1 + 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void answersInJsonKeepTheirFieldsAndOptima(String release) throws IOException {
        Path folder = Samples.ALL.resolve(release);
        List<JsonNode> stored = Samples.lines(folder.resolve("answers/forms.jsonl"));
        List<JsonNode> now = Samples.run("solve " + folder + "/problems/forms.jsonl --format json")
                .answers();
        assertThat(now).hasSameSizeAs(stored);
        for (int i = 0; i < stored.size(); i++) {
            for (Map.Entry<String, JsonNode> field : stored.get(i).properties()) {
                String place = "line " + (i + 1) + ", " + field.getKey();
                JsonNode today = now.get(i).path(field.getKey());
                assertThat(today.isMissingNode()).as(place).isFalse();
                if (!field.getValue().isNull()) {
                    assertThat(shape(today)).as(place).isEqualTo(shape(field.getValue()));
                }
            }
            assertThat(now.get(i).get("status")).isEqualTo(stored.get(i).get("status"));
            double value = stored.get(i).get("value").asDouble();
            assertClose("line " + (i + 1), now.get(i).get("value").asDouble(), value, OPTIMA);
        }
    }

    /** Keeps the nesting and the keys of a value, and drops its numbers and words. */
    private static String shape(JsonNode value) {
        return value.toString().replaceAll("\"[^\"]*\"(?!:)", "text").replaceAll("-?\\d[\\d.E-]*", "number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void answersInCsvKeepTheirColumnsAndOptima(String release) throws IOException {
        Path folder = Samples.ALL.resolve(release);
        Samples.run("solve " + folder + "/problems/forms.jsonl --out " + scratch.resolve("now.csv"));
        List<CSVRecord> now = new Campaigns(scratch).rows("now.csv");
        List<CSVRecord> stored = new Campaigns(folder).rows("answers/forms.csv");
        assertThat(now).hasSameSizeAs(stored);
        assertThat(now.get(0).getParser().getHeaderNames())
                .startsWith(stored.get(0).getParser().getHeaderNames().toArray(String[]::new));
        for (int i = 0; i < stored.size(); i++) {
            CSVRecord today = now.get(i);
            CSVRecord then = stored.get(i);
            assertThat(today.get("status")).isEqualTo(then.get("status"));
            for (String name : List.of("powers", "rates", "efficiencies", "beamformers")) {
                assertThat(layout(today.get(name))).as(name).isEqualTo(layout(then.get(name)));
            }
            if (!then.get("value").isEmpty()) {
                double value = Double.parseDouble(then.get("value"));
                assertClose("row " + (i + 1), Double.parseDouble(today.get("value")), value, OPTIMA);
            }
        }
    }

    private static String layout(String cell) {
        return cell.replaceAll("[-+]?[\\d.]+([eE]-?\\d+)?", "#");
    }

    @ParameterizedTest
    @ValueSource(strings = {"beams.npz", "beams.mat"})
    void answersInArraysAreReadBackAndKeepTheirShapes(String name) throws IOException {
        Path file = FIRST.resolve("answers").resolve(name);
        List<JsonNode> rows = Samples.run("evaluate @/problems/beams.jsonl --format json --powers " + file
                        + ":powers --beams " + file + ":beamformers")
                .answers();
        assertThat(rows).hasSize(2);
        try (NumericArray values = ArrayFiles.open(file + ":value")) {
            double[] stored = values.all().re;
            for (int i = 0; i < rows.size(); i++) {
                assertClose(name, rows.get(i).get("value").asDouble(), stored[i], 1e-12);
                assertClose(name, rows.get(i).get("optimum").asDouble(), stored[i], OPTIMA);
            }
        }

        Path now = scratch.resolve(name);
        Samples.run("solve @/problems/beams.jsonl --out " + now);
        List<String> arrays = Samples.arrayNames(file);
        assertThat(Samples.arrayNames(now)).containsAll(arrays);
        arrays.remove("status");
        for (String array : arrays) {
            try (NumericArray then = ArrayFiles.open(file + ":" + array);
                    NumericArray today = ArrayFiles.open(now + ":" + array)) {
                assertThat(today.shape()).as(array).isEqualTo(then.shape());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.1.0, problems/one.json, one.cert, 0, 1",
        "0.1.0, certificates/problems.jsonl, batch.cert, 0, 2",
        "0.1.0, certificates/problems.jsonl, partial.cert, 1, 1",
        "0.2.0, certificates/problems.jsonl, batch.cert, 0, 5",
        "0.2.0, certificates/gaussian.json, tangents.cert, 0, 1"
    })
    void certificatesStillProveTheirBounds(String release, String problems, String name, int exitCode, int proved)
            throws IOException {
        Path folder = Samples.ALL.resolve(release);
        Path file = folder.resolve("certificates").resolve(name);
        Run run = Run.of("", "verify " + folder.resolve(problems) + " " + file);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
        List<Double> claimed = numbers("(?m)^bound (\\S+)", Files.readString(file));
        assertThat(claimed).hasSize(proved);
        assertThat(numbers("verified: .*? to (\\S+)", run.out()))
                .zipSatisfy(claimed, (bound, claim) -> assertClose(name, bound, claim, 1e-9));
    }

    private static List<Double> numbers(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    /** A resumed campaign mixes old drops with new ones, so they must come from the same generator. */
    @ParameterizedTest
    @CsvSource({
        "0.1.0, lte, lte",
        "0.1.0, lte-random, lte --set beam=random --set association=strongest",
        "0.1.0, massive-mimo, massive-mimo",
        "0.1.0, massive-mimo-as-printed, massive-mimo --set coefficients=as-printed",
        "0.1.0, downlink, downlink",
        "0.1.0, rayleigh, rayleigh",
        "0.2.0, gaussian, gaussian",
        "0.2.0, d2d, d2d",
        "0.2.0, geometric, geometric",
        "0.2.0, cell-free, cell-free",
    })
    void aSeedStillGivesTheSameDrops(String release, String file, String scenario) throws IOException {
        Run run = Samples.run("generate " + scenario + " --set links=3 --seed 7 --drops 2");
        assertThat(run.answers())
                .zipSatisfy(
                        Samples.lines(Samples.ALL.resolve(release + "/drops/" + file + ".jsonl")),
                        (now, then) -> assertHolds(file, now, then));
    }

    @Test
    void aReproductionIsRedrawnAndItsManifestGivesItsParameters() throws IOException {
        Path old = scratch.resolve("old");
        Samples.copy(FIRST.resolve("reproduction"), old);
        Files.delete(old.resolve("README.md"));
        Samples.run("reproduce --redraw --out " + old);
        assertThat(old.resolve("README.md")).content().contains("17.5");

        Path again = scratch.resolve("again");
        Samples.run("reproduce --only table1 --parameters @/reproduction/manifest.json --out " + again);
        assertHolds("parameters", parameters(again), parameters(FIRST.resolve("reproduction")));
    }

    @Test
    void judgedNumbersAndAFittedReadingAreRedrawn() throws IOException {
        Samples.copy(Samples.SECOND.resolve("reproduction"), scratch);
        Samples.run("reproduce --redraw --out " + scratch);
        assertThat(scratch.resolve("README.md"))
                .content()
                .contains("**differs** by a factor of", "(fitted.md)", "(brb.md)");
    }

    private static JsonNode parameters(Path folder) throws IOException {
        return JSON.readTree(folder.resolve("manifest.json").toFile()).requiredAt("/runs/0/parameters");
    }
}
