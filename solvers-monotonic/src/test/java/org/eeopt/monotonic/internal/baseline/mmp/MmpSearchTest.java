package org.eeopt.monotonic.internal.baseline.mmp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.Memory;
import org.eeopt.monotonic.internal.search.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MmpSearchTest {
    @ParameterizedTest
    @EnumSource(WildProblems.Model.class)
    void noPointOfABoxBeatsItsBound(WildProblems.Model model) {
        for (int seed = 0; seed < 300; seed++) {
            WildProblems wild = new WildProblems(seed, 8);
            int links = 1 + seed % 5;
            ScaledProblem problem = new ScaledProblem(wild.problem(model, Objective.Kind.values()[seed % 10], links));
            Random random = wild.random();
            double[] low = random.doubles(links).map(x -> Math.pow(x, 4)).toArray();
            double[] high = new double[links];
            for (int k = 0; k < links; k++) {
                high[k] = low[k] + (1 - low[k]) * Math.pow(random.nextDouble(), 8);
            }
            MixedBound bound = new MixedBound(problem, new ScaledConstraints(problem));
            bound.from(low);
            double most = bound.upTo(high);
            for (int sample = 0; sample < 20; sample++) {
                double[] x = new double[links];
                double[] rates = new double[links];
                for (int k = 0; k < links; k++) {
                    x[k] = Math.min(high[k], low[k] + (high[k] - low[k]) * random.nextInt(4) / 3);
                }
                for (int k = 0; k < links; k++) {
                    rates[k] = problem.original().network().rate(k, problem.powers(x)) / problem.rateUnit();
                }
                assertThat(new Score(problem).of(x, rates)).as("seed " + seed).isLessThanOrEqualTo(most);
            }
        }
    }

    @Test
    void theHeapAgreesWithAPriorityQueue() {
        Random random = new Random(1);
        PriorityQueue<Double> expected = new PriorityQueue<>(Comparator.reverseOrder());
        double[] corner = new double[2];
        try (BoxHeap heap = new BoxHeap(2, Memory.HEAP)) {
            for (int step = 0; step < 20_000 || !expected.isEmpty(); step++) {
                if (expected.isEmpty() || (step < 20_000 && random.nextInt(5) < 3)) {
                    int bound = random.nextInt(3000);
                    expected.add((double) bound);
                    heap.add(bound, new double[] {-bound, 2 * bound}, bound + 1);
                } else {
                    int bound = expected.remove().intValue();
                    assertThat(heap.highest()).isEqualTo(bound);
                    assertThat(heap.remove(corner)).isEqualTo(bound + 1);
                    assertThat(corner).containsExactly(-bound, 2 * bound);
                }
            }
            assertThat(heap.highest()).isEqualTo(Double.NEGATIVE_INFINITY);
        }
    }

    @Test
    void aFullMemoryLeavesAValidBoundAndIsGivenBack() {
        Problem problem = gee(new double[][] {{3, 0.2, 0.1}, {0.3, 2, 0.1}, {0.2, 0.1, 4}});
        Memory memory = new Memory(100_000);
        Solution stopped = new MmpSearch(problem, Settings.DEFAULT, memory).solve("mmp");
        assertThat(stopped.status()).isEqualTo(Status.LIMIT);
        assertThat(stopped.message()).contains(Memory.FULL);
        assertThat(new CertifiedSolver().withTolerance(1e-9).solve(problem).value())
                .isBetween(stopped.value(), stopped.bound());
        assertThat(memory.reserve(100_000)).isTrue();
    }

    @Test
    void degenerateProblemsEndWithTheRightAnswer() {
        MmpSolver solver = new MmpSolver().withNodeLimit(100_000);
        Problem two = gee(new double[][] {{3, 1}, {1, 0}});
        for (Problem zero : new Problem[] {
            two.withMaxPower(0),
            gee(new double[][] {{0}}),
            two.withObjective(Objective.wmee()),
            two.withObjective(Objective.wpee()),
            two.withObjective(Objective.sumRate(0, 1)),
            two.subjectTo(Constraint.totalPower(0))
        }) {
            Solution answer = solver.solve(zero);
            assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
            assertThat(answer.bound()).isZero();
        }
        Solution alone = solver.solve(two.withObjective(Objective.sumRate()).withMaxPower(1, 0));
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        assertThat(2.0).isBetween(alone.value(), alone.bound());
        assertThat(solver.solve(two.subjectTo(Constraint.minRate(0.1))).status())
                .isEqualTo(Status.INFEASIBLE);
        Problem single = gee(new double[][] {{3}}).withObjective(Objective.sumRate());
        assertThat(solver.withTolerance(0).solve(single).nodes()).isLessThan(100);
    }

    private static Problem gee(double[][] gains) {
        return Problem.maximize(Objective.gee())
                .over(ScalarNetwork.of(gains, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 0.5));
    }
}
