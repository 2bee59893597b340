package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gains in layouts that are easy to misread. These tests need no h5py. */
class SavedGainsTest {
    private static List<Double> values(String array) throws IOException {
        Run run = Run.of(
                "",
                "solve --gains src/test/resources/layouts/" + array
                        + " --objective sum-rate --noise 0.1 --max-power 1 --format json");
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.answers().stream()
                .map(answer -> answer.get("value").asDouble())
                .toList();
    }

    /** The last axis of growable.h5 is unlimited. */
    @ParameterizedTest
    @CsvSource({"growable.h5, growable.npy, 6", "stack-last.mat:Hcell, stack-last.mat:H, 3"})
    void aStackHasTheAnswersOfItsPlainCopy(String array, String copy, int count) throws IOException {
        assertThat(values(array)).hasSize(count).isEqualTo(values(copy));
    }

    /** The gains are [1, 0.2; 0.3, g]. Two links are best off or at full power, and here both are on. */
    @ParameterizedTest
    @CsvSource({"latest-gzip.h5, 1.2", "longdouble-sibling.h5:G, 0.8", "array-type.h5:G, 0.8"})
    void twoLinksHaveTheirBestSumRate(String array, double g) throws IOException {
        double best = Math.log((1 + 1 / 0.3) * (1 + g / 0.4)) / Math.log(2);
        assertThat(values(array).get(0)).isCloseTo(best, withinPercentage(0.01));
    }
}
