package org.eeopt.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eeopt.scenarios.files.ProblemFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextArrayTest {
    @TempDir
    Path folder;

    private String write(String text) throws IOException {
        return Files.writeString(folder.resolve("gains.csv"), text).toString();
    }

    private Numbers read(String text) throws IOException {
        return SavedFilesTest.read(write(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,0.25\n0.5,2",
                "1.5, 0.25\r0.5, 2\r",
                "\uFEFF1,5;0,25;\r\n;;\r\n0,5;2;\r\n",
                "sep=;\n1.5;.25\n+5E-1;2.",
                "1,5\t0,25\n0,5\t2",
                "1,5 0,25\n0,5 2",
                "  1.5 \t 0.25\n\n5D-1   2\n",
                "１．５，0.25\n0.5,２",
                "1.5|0.25\n0.5|2",
                "Gains, measured in 2024\n\ntx1,tx2\n1.5,0.25\n0.5,2",
                "Gains of 2 links\n1.5 0.25\n0.5 2",
                "Gains of 2 links,\n1.5,0.25\n0.5,2",
                "K,2,\nrx,1,2\n1,1.5,0.25\n2,0.5,2",
                "% MATLAB\n1.5 0.25 % first\n# second\n0.5 2 # last\n// end",
                "\"a, b\",\"c\"\n\"1.5\",\"0.25\"\n'0.5','2'",
                "\"V1\" \"V2\"\n\"1\" 1.5 0.25\n\"2\" 0.5 2",
                "\t0\t1\n7\t1.5\t0.25\n3\t0.5\t2",
                "   0  1\n0  1.5  0.25\n1  0.5  2.0",
                "#,a,b\n1,1.5,0.25\n2,0.5,2.0",
                "rx1,1.5,0.25\nrx2,0.5,2",
                "0,1\n1.5,0.25\n0.5,2",
                "1.5,0.25,near\n0.5,2,far",
                "1.5,0.25,a,b,c\n0.5,2,d,,e",
                "1.5 0.25 near the mast\n0.5 2 far",
                "1.5,0.25,\n0.5,2,\"far, 2 km\"",
                "a;b;note\n1,5;0,25;near\n0,5;2;",
                "rx1,1.5,0.25,,near\nrx2,0.5,2,,far",
                ",0,1,label\n0,1.5,0.25,near\n1,0.5,2.0,far",
                "0,1,label\n1.5,0.25,near\n0.5,2.0,far",
                ",,\n,1.5,0.25\n,0.5,2"
            })
    void readsTheSameMatrixHoweverItWasSaved(String text) throws IOException {
        try (NumericArray array = ArrayFiles.open(write(text))) {
            assertThat(array.shape()).containsExactly(2, 2);
            assertThat(array.all().re).containsExactly(1.5, 0.25, 0.5, 2);
            assertThat(array.slice(0, 1).re).containsExactly(0.5, 2);
            assertThat(array.slice(0, 0).re).containsExactly(1.5, 0.25);
            assertThat(array.slice(1, 1).re).containsExactly(0.25, 2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "windows-1251", "Shift_JIS"})
    void readsEveryEncoding(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("G.TXT"), "G \u0416\r\n3 4\r\n5 6", Charset.forName(charset));
        assertThat(SavedFilesTest.read(file.toString()).re).containsExactly(3, 4, 5, 6);
    }

    @Test
    void keepsNumbersThatOnlyResembleAHeaderOrAnIndex() throws IOException {
        assertThat(read("0,1\n1,0").re).containsExactly(0, 1, 1, 0);
        assertThat(read("1,0.5\n2,0.5").re).containsExactly(1, 0.5, 2, 0.5);
        assertThat(read("0,1,2").re).containsExactly(0, 1, 2);
        assertThat(read("1\n2\n3").re).containsExactly(1, 2, 3);
        assertThat(read("0\n0.5").re).containsExactly(0, 0.5);
        assertThat(read("0\n0.5\n0.25").re).containsExactly(0, 0.5, 0.25);
        assertThat(read("0,1\n0.5,0.5\n1,0.25\n1,1").re).hasSize(8);
        assertThat(read("0.0,1,2\n3,4,5").re).hasSize(6);
        assertThat(read("7").re).containsExactly(7);
        assertThat(read("\u22123 -Inf").re).containsExactly(-3, Double.NEGATIVE_INFINITY);
    }

    @Test
    void readsComplexNumbersAsMatlabShowsThem() throws IOException {
        Numbers numbers = read("1.5 + 2i   3 - 4e-1i\n  -2i  1+-3j");
        assertThat(numbers.re).containsExactly(1.5, 3, 0, 1);
        assertThat(numbers.im).containsExactly(2, -0.4, -2, -3);
    }

    @Test
    void saysHowItReadTheFile() throws IOException {
        try (NumericArray array = ArrayFiles.open(write(";a;b\nx;1,5;2\ny;3;4"))) {
            assertThat(array.description()).contains("semicolons", "decimal commas", "from line 2", "index");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3,4,near/5,6,far | text to the right of column 2 skipped",
                "a,b,c/3,4,/5,6, | empty columns at the right skipped",
                "a,b,c/,3,4/,5,6 | empty columns at the left skipped"
            })
    void saysWhichColumnsItSkipped(String rows, String words) throws IOException {
        try (NumericArray array = ArrayFiles.open(write(rows.replace('/', '\n')))) {
            assertThat(array.description()).contains(words);
            assertThat(array.all().re).containsExactly(3, 4, 5, 6);
        }
    }

    @Test
    void aNanSpoilsOnlyItsOwnRow() throws IOException {
        try (NumericArray array = ArrayFiles.open(write("3,NaN\n5,6"))) {
            assertThatThrownBy(() -> array.slice(0, 0)).hasMessageContaining("line 1, column 2");
            assertThat(array.slice(0, 1).re).containsExactly(5, 6);
        }
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                arguments("", "empty"),
                arguments("# nothing\n\n", "no rows"),
                arguments("a,b\n", "no rows"),
                arguments("3,4\r\n\r\n5,6,7", "line 3: the rows differ in length"),
                arguments("3,,4\n5,6,7", "line 1, column 2: the cell is empty"),
                arguments(",3,4\n5,6,7", "line 1, column 1: the cell is empty"),
                arguments("3,4x\n5,6", "line 1, column 2: '4x' is not a number"),
                arguments("3,x\n5,6", "line 1, column 2: this is not a number"),
                arguments("3,4\n5,x", "line 2, column 2: 'x' is not a number"),
                arguments("3,a,4\n5,b,6", "line 1, column 2: 'a' is not a number"),
                arguments("3 4 dB\n5 6 dB", "'dB' is not a number"),
                arguments("2 2 matrix\n3 4\n5 6", "may be a title"),
                arguments("a,b,note\n1,0.5,0.5,x\n2,0.5,0.5,y\n3,0.5,0.5,z", "may be an index"),
                arguments("3,,4\n5,,6", "line 1, column 2: the cell is empty"),
                arguments("size 2 2 2\n3\t\t4\n5\t\t6", "line 2: the cell is empty"),
                arguments("tx2,tx1\n3,4\n5,6", "out of order"),
                arguments("x,4\n5,6", "line 1, column 1"),
                arguments("3,4\n#N/A,6\n7,8", "line 2, column 1: '#N/A'"),
                arguments("3,4\n#####,6\n7,8", "line 2, column 1"),
                arguments("nan,nan\n5,6", "line 1, column 1: 'nan'"),
                arguments("3,4\n5,1e", "'1e' is not a number"),
                arguments("3,4\n5,1e999", "'1e999' is too large"),
                arguments("3,4\n5,6\ntotal,10", "line 3"),
                arguments("1,5;2.5\n3;4", "thousands"),
                arguments("1,234\t2\n3\t4", "thousands"),
                arguments("1.234;2\n3;4", "thousands"),
                arguments("1,05\n2,5", "decimal comma"),
                arguments("0,1,2\n3,4,5", "may be a header"),
                arguments("1,5,6\n2,7,8", "may be an index"),
                arguments("1.0e-03 *\n3 4\n5 6", "line 1"),
                arguments("3,4\n5,6\0\0\0", "neither text"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void refusalsNameTheFileThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(ProblemFileException.class)
                .hasMessageContainingAll("gains.csv", message);
    }

    @Test
    void refusesALinePastTheLimit() {
        assertThatThrownBy(() -> read("1".repeat(ArrayLimits.MAX_LINE + 1))).hasMessageContaining("limit");
        assertThatThrownBy(() -> read("1,".repeat(ArrayLimits.MAX_CELLS + 1))).hasMessageContaining("limit");
    }
}
