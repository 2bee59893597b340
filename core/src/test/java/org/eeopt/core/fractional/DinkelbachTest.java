package org.eeopt.core.fractional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DinkelbachTest {
    /** The ratio log(1 + x) / (1 + x) on [0, 100], whose maximum is 1/e at x = e − 1. */
    private static final FractionalProgram PROGRAM =
            FractionalProgram.of(x -> new double[] {Math.log1p(x[0])}, x -> new double[] {1 + x[0]});

    private static final SubproblemSolver EXACT = lambda -> solved(Math.min(100, 1 / lambda - 1));

    private static SubproblemResult solved(double x) {
        return new SubproblemResult(new double[] {x}, Double.POSITIVE_INFINITY, 1, true);
    }

    @Test
    void convergesSuperlinearlyWithARisingTrace() {
        Dinkelbach.Result result =
                new Dinkelbach().withAuxiliaryTolerance(1e-13).maximize(PROGRAM, EXACT, 0);
        assertThat(result.converged()).isTrue();
        assertThat(result.ratio()).isCloseTo(1 / Math.E, within(1e-13));
        assertThat(result.point().orElseThrow()[0]).isCloseTo(Math.E - 1, within(1e-6));
        assertThat(result.trace()).hasSizeLessThan(10);
        assertThat(result.trace().get(0).auxiliary()).isEqualTo(Math.log1p(100));
        assertThat(result.trace().stream().map(Dinkelbach.Iteration::lambda).toList())
                .isSorted();
    }

    @Test
    void balancesSeveralRatios() {
        // min(x / 1, (1 − x) / 3) peaks at x = 1/4, and min(x − λ, 1 − x − 3λ) at x = 1/2 − λ.
        FractionalProgram program = FractionalProgram.of(x -> new double[] {x[0], 1 - x[0]}, x -> new double[] {1, 3});
        assertThat(new Dinkelbach()
                        .maximize(program, lambda -> solved(0.5 - lambda), 0)
                        .ratio())
                .isCloseTo(0.25, within(1e-8));
    }

    @Test
    void anOptimalStartTakesOneIteration() {
        assertThat(new Dinkelbach()
                        .withSquaredRelativeChange(1e-4)
                        .maximize(PROGRAM, EXACT, new double[] {Math.E - 1})
                        .trace())
                .hasSize(1);
    }

    @Test
    void aLimitIsNotConvergenceAndKeepsTheBestPoint() {
        assertThat(new Dinkelbach()
                        .withIterationLimit(2)
                        .maximize(PROGRAM, EXACT, 0)
                        .converged())
                .isFalse();
        SubproblemSolver stopped = lambda -> new SubproblemResult(new double[] {100}, 5, 1, false);
        Dinkelbach.Result result = new Dinkelbach().maximize(PROGRAM, stopped, new double[] {1});
        assertThat(result.converged()).isFalse();
        assertThat(result.point().orElseThrow()).containsExactly(1);
    }
}
