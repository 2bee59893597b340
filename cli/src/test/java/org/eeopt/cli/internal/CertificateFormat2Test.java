package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Certificates for the search over levels, for discrete powers, and for constraints. */
class CertificateFormat2Test {
    private static final String D2D = "d2d --set powerLevels=any --set sinrGap=1";

    private Path file;
    private String problem;
    private String flags;
    private List<String> lines;

    @BeforeEach
    void open(@TempDir Path folder) {
        file = folder.resolve("proof.cert");
    }

    private void prove(String scenario, String fields) throws IOException {
        problem = Run.of("", "generate " + scenario).out();
        flags = fields == null ? "" : " " + fields;
        Run run = Run.of(problem, "solve - --tolerance 1e-3 --node-limit 1e6 --certificate " + file + flags);
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        lines = Files.readAllLines(file);
        assertThat(lines.get(0)).isEqualTo("eeopt-certificate 2");
    }

    private Run verify(List<String> text, String fields) throws IOException {
        Files.write(file, text);
        return Run.of(problem, "verify - " + file + fields);
    }

    /** Changes the lines that match, and mends the checksum, so that only the proof itself can fail. */
    private List<String> forged(String pattern, UnaryOperator<String> change) {
        List<String> text = new ArrayList<>(lines.subList(0, lines.size() - 1));
        text.replaceAll(line -> line.matches(pattern) ? change.apply(line) : line);
        CRC32 checksum = new CRC32();
        text.stream().skip(1).forEach(line -> checksum.update((line + "\n").getBytes(StandardCharsets.US_ASCII)));
        text.add("end " + checksum.getValue());
        return text;
    }

    private void assertRejected(List<String> text, String fields, String reason) throws IOException {
        Run run = verify(text, fields);
        assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(1);
        assertThat(run.err()).contains("is rejected: line", reason);
    }

    /** Scales the numbers after a word, but for those that are 1. */
    private static UnaryOperator<String> scaling(String word, double factor) {
        return line -> line.substring(0, line.indexOf(word) + word.length())
                + Arrays.stream(line.substring(line.indexOf(word) + word.length())
                                .strip()
                                .split(" "))
                        .mapToDouble(Double::parseDouble)
                        .mapToObj(number -> " " + (number == 1 ? 1 : number * factor))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gaussian --set links=24 | | tangents",
                "d2d --set links=14 | | powerLevels",
                "gaussian --set links=8 | --power-levels 0,0.3,1 --total-power 2 | limit",
                "gaussian --set links=6 --set noise=0.1 | --power-levels 0.1,0.3,1 --min-rate 0.001 | minRate",
                "gaussian --set links=10 --set noise=0.01 | --total-power 1 | layer 1",
                "gaussian --set links=8 | --group-power 0,1,2,3:1W --group-power 4,5,6,7:0.5W | layer 1.0 2.0",
                D2D + " --set links=8 | --min-sinr 0.2 | sinrs",
                D2D + " --set links=6 | --min-rate 1e6 --total-power 1 --objective gee --circuit-power 0.1 | sinrs"
            })
    void eachKindIsVerifiedAndNoLowerBoundIs(String scenario, String fields, String mark) throws IOException {
        prove(scenario, fields);
        assertThat(lines).anyMatch(line -> line.startsWith(mark));
        assertThat(verify(lines, flags).out()).contains("verified");
        assertThat(verify(forged("", line -> line), flags).exitCode()).isZero();
        // The tree holds for 0.9 of the tolerance, and no longer for a ten-thousandth of it.
        double value = Double.parseDouble(lines.stream()
                .filter(line -> line.startsWith("value"))
                .findFirst()
                .orElseThrow()
                .substring(6));
        assertRejected(forged("bound .*", line -> "bound " + value * (1 - 1e-7)), flags, "below the value");
        assertRejected(forged("(trim|box).*", line -> line.startsWith("box") ? "split 0 0.5" : line), flags, "");
        assertRejected(forged("(split|trim|fit) .*", line -> "box"), flags, "not proved");
    }

    @Test
    void aChangedTangentLevelOrMultiplierIsRejected() throws IOException {
        prove("gaussian --set links=24 --set noise=0.1", null);
        assertRejected(forged("tangents .*", line -> line.replaceAll(" \\S+", " 0")), "", "not proved");
        assertRejected(forged("levels .*", scaling("levels", 0.5)), "", "not proved");
        assertRejected(forged("levels .*", line -> line.replace(" 1.0", " 0.9999")), "", "rise from 0 to 1");
        assertRejected(forged(".* with .*", scaling(" with", -1)), "", "not proved");
        for (String name : List.of("tangents", "levels")) {
            List<String> text = new ArrayList<>(lines);
            int at = IntStream.range(0, text.size())
                    .filter(n -> text.get(n).startsWith(name) && text.get(n).matches(".*\\.\\d{9}.*"))
                    .findFirst()
                    .orElseThrow();
            text.set(at, scaling(name, 1 + 1e-14).apply(text.get(at)));
            assertRejected(text, "", name.equals("tangents") ? "checksum is wrong" : "");
        }
    }

    @Test
    void aProofUnderConstraintsHoldsForNoOtherProblem() throws IOException {
        prove("gaussian --set links=10 --set noise=0.01", "--total-power 0.1");
        assertRejected(lines, "", "differs in its limit");
        assertRejected(lines, " --total-power 0.2", "differs in its limit");
        assertRejected(lines, flags + " --min-rate 0.001", "differs in its minRate");
        assertRejected(forged("limit .*", line -> line.replace(" 0.1", " 0.2")), " --total-power 0.2", "not proved");
        assertRejected(
                forged("limit .*", line -> line.replace(" 0.1", " 0.05")), " --total-power 0.05", "break a constraint");
        assertRejected(forged("layer .*", line -> "levels 0 1"), flags, "tangents need continuous powers");

        prove(D2D + " --set links=8", "--min-sinr 0.2");
        assertRejected(forged("minSinr .*", scaling("minSinr", 0.5)), " --min-sinr 0.1", "not proved");
        assertRejected(forged("minSinr .*", scaling("minSinr", 2)), " --min-sinr 0.4", "break a constraint");
        assertRejected(forged(".* with .*", scaling(" with", 0.9)), flags, "not proved");

        prove("d2d --set links=14", null);
        assertRejected(
                forged("powerLevels .*", line -> "powerLevels 0 0.5"), " --power-levels 0,0.5", "not on the levels");
        assertRejected(lines, " --power-levels 0,0.5,1", "differs in its powerLevels");
    }

    @Test
    void aLinkWhoseLimitIsZeroBreaksNoBudgetAtAnyLevel() throws IOException {
        prove("gaussian --set links=3", "--max-power 1,0,1 --power-levels 0.1,1 --total-power 1.5");
        assertThat(verify(lines, flags).out()).contains("verified");
    }

    @Test
    void anInfeasibleProblemKeepsItsAnswerAndGetsNoCertificate() {
        Run run = Run.of(Run.of("", "generate gaussian").out(), "solve - --min-rate 5 --certificate " + file);
        assertThat(run.out()).contains("infeasible");
        assertThat(file).doesNotExist();
    }
}
