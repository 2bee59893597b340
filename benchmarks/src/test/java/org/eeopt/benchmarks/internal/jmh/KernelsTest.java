package org.eeopt.benchmarks.internal.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eeopt.benchmarks.internal.workloads.Workload;
import org.junit.jupiter.api.Test;

class KernelsTest {
    @Test
    void kernelsComputeWhatTheirReferencesDo() {
        NumericsBenchmark numerics = new NumericsBenchmark();
        assertThat(numerics.log1p()).isCloseTo(numerics.log1pReference(), within(1e-10));
        assertThat(numerics.linearProgram()).isCloseTo(numerics.linearProgramReference(), within(1e-7));
        KernelBenchmark kernels = new KernelBenchmark();
        kernels.workload = Workload.LTE;
        kernels.prepare();
        assertThat(kernels.rates()[3] * 180e3 / Math.log(2)).isCloseTo(kernels.ratesReference()[3], within(1e-6));
        assertThat(kernels.bound()).isNotNegative();
    }
}
