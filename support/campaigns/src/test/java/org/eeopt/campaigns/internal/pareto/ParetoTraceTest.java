package org.eeopt.campaigns.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.monotonic.CertifiedSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParetoTraceTest {
    /** The solves before the first direction: the fair point, and each link's best efficiency. */
    private static final int PRELIMINARY = 3;

    private final Problem problem = Problem.maximize(Objective.gee())
            .over(ScalarNetwork.of(new double[][] {{9, 2}, {3, 7}}, 1))
            .withMaxPower(1)
            .withPowerModel(PowerModel.affine(1, 1));

    @Test
    void aStoppedTraceHasPointsAllAlongTheBoundary() {
        List<Solution> whole = trace(16, Integer.MAX_VALUE);
        List<Solution> part = trace(16, PRELIMINARY + 4);
        assertThat(whole).hasSize(16);
        assertThat(part).hasSize(4);
        for (int i = 0; i < 4; i++) {
            assertThat(part.get(i).powers()).isEqualTo(whole.get(4 * i).powers());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, PRELIMINARY})
    void aStopBeforeTheFirstDirectionLeavesTheFairPoint(int solves) {
        Solution fair = new CertifiedSolver().solve(problem.withObjective(Objective.wmee(1)));
        assertThat(trace(16, solves)).extracting(Solution::powers).containsExactly(fair.powers());
    }

    @Test
    void aStopBeforeAnySolveStillGivesAnAnswer() {
        ParallelRunner runner = new ParallelRunner(1, Progress.silent());
        runner.stop();
        assertThat(new ParetoTrace(runner)
                        .of(problem, new CertifiedSolver(), 16)
                        .get(0))
                .hasSize(1);
        assertThat(Thread.interrupted()).isFalse();
    }

    /** Traces on one thread, and stops at the end of this many solves. */
    private List<Solution> trace(int points, int solves) {
        AtomicInteger count = new AtomicInteger();
        ParallelRunner runner = new ParallelRunner(1, Progress.silent());
        Solver stopping = new Solver() {
            @Override
            public String name() {
                return "stopping";
            }

            @Override
            public Solution solve(Problem direction) {
                Solution solution = new CertifiedSolver().solve(direction);
                if (count.incrementAndGet() == solves) {
                    runner.stop();
                }
                return solution;
            }
        };
        return new ParetoTrace(runner).of(problem, stopping, points).get(0);
    }
}
