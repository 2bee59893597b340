package org.eeopt.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eeopt.scenarios.files.ProblemFileException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The files come from write_cells.py, beside them. */
class CellArraysTest {
    static final List<String> FILES = List.of("cells5.mat", "cells7.mat", "cells73.mat", "cells.h5");

    private static NumericArray open(String file, String name) throws IOException {
        return ArrayFiles.open("src/test/resources/org/eeopt/files/internal/arrays/binary/" + file + ":" + name);
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void theCellsAreTheLastAxis(String file) throws IOException {
        for (String name : List.of("G", "column", "run.G", "H")) {
            NumericArray array = open(file, name);
            assertThat(array.shape()).containsExactly(2, 3, 5);
            assertThat(array.stacksLast()).isTrue();
            assertThat(array.isComplex()).isEqualTo(name.equals("H"));
            for (int c = 0; c < 5; c++) {
                Numbers cell = array.slice(2, c);
                assertThat(cell.re).containsExactly(c, 10 + c, 20 + c, 100 + c, 110 + c, 120 + c);
                for (int i = 0; i < cell.im.length; i++) {
                    assertThat(cell.im[i]).isEqualTo(c == 0 ? 0 : -cell.re[i] / 2);
                }
            }
        }
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void cellsMayHaveThreeAxesOrOneEntry(String file) throws IOException {
        NumericArray deep = open(file, "deep");
        assertThat(deep.shape()).containsExactly(2, 3, 2, 2);
        assertThat(deep.all().re)
                .containsExactly(IntStream.range(0, 24)
                        .map(i -> 1000 * (i / 12) + 100 * (i / 4 % 3) + 10 * (i / 2 % 2) + i % 2)
                        .asDoubleStream()
                        .toArray());
        NumericArray many = open(file, "many");
        assertThat(many.shape()).containsExactly(1, 1, 12);
        assertThat(many.all().re).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void namesTheCellThatDoesNotFit(String file) {
        Map.of(
                        "unequal", "cell {2} is 3 x 2, and cell {1} is 2 x 3",
                        "mixed", "cell {3} is text",
                        "holes", "cell {2} is empty",
                        "nested", "cell {1} is a cell array",
                        "grid", "is a cell array of 2 x 3")
                .forEach((name, cause) -> assertThatThrownBy(() -> open(file, name))
                        .isInstanceOf(ProblemFileException.class)
                        .hasMessageContainingAll(file + ":" + name, cause));
    }
}
