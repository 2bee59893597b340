package org.eeopt.benchmarks.internal.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
    @Test
    void aTimeThatDoublesWithEachLinkIsForeseenAndAnOvershootLeavesTheSizesBetween() {
        Growth growth = new Growth(128);
        growth.add(2, 4e-4, 1);
        assertThat(growth.furthest(growth.open(), 0.5))
                .as("one time shows no growth")
                .isEqualTo(3);
        IntStream.of(2, 4, 8).forEach(links -> growth.add(links, Math.pow(2, links) / 1e4, 1));
        assertThat(growth.predicted(12)).isCloseTo(0.4096, within(1e-12));
        assertThat(growth.furthest(growth.open(), 0.5)).isEqualTo(12);
        growth.add(14, Double.POSITIVE_INFINITY, 1);
        assertThat(growth.reached()).isEqualTo(8);
        assertThat(growth.open()).containsExactly(9, 10, 12);
    }
}
