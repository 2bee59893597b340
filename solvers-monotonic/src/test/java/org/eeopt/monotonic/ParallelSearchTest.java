package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.WildProblems.Model;
import org.junit.jupiter.api.Test;

class ParallelSearchTest {
    private final CertifiedSolver solver = new CertifiedSolver();

    @Test
    void severalThreadsProveTheSameOptimumAndHonourTheNodeLimit() {
        int shared = 0;
        for (int seed = 0; seed < 24; seed++) {
            WildProblems wild = new WildProblems(seed, 1);
            Problem problem =
                    seed % 2 == 0 ? wild.problem(Model.PLAIN, Kind.SUM_RATE, 9) : wild.anyProblem(Kind.WSEE, 4, 4);
            Solution one = solver.solve(problem);
            Solution many = solver.withThreads(2 + seed % 3).solve(problem);
            Solution stopped = solver.withThreads(3).withNodeLimit(200).solve(problem);
            assertThat(many.status()).isEqualTo(Status.OPTIMAL);
            assertThat(many.value()).isLessThanOrEqualTo(one.bound());
            assertThat(one.value()).isLessThanOrEqualTo(Math.min(many.bound(), stopped.bound()));
            assertThat(stopped.nodes()).isLessThanOrEqualTo(200);
            assertThat(solver.solve(problem).powers()).isEqualTo(one.powers());
            shared += one.nodes() > 400 ? 1 : 0;
        }
        assertThat(shared).isGreaterThan(3);
    }

    @Test
    void aFailureOnAnotherThreadIsThrownAndNotTakenForAClosedSearch() {
        Thread caller = Thread.currentThread();
        Constraint fragile = Constraint.custom(
                "fragile",
                ConstraintFunction.of(
                        p -> {
                            if (Thread.currentThread() != caller) {
                                throw new IllegalStateException("not shared");
                            }
                            return 1;
                        },
                        p -> 0,
                        Assumption.INCREASING));
        Problem problem =
                new WildProblems(1, 1).problem(Model.LMMSE, Kind.WPEE, 8).subjectTo(fragile);
        assertThatThrownBy(() -> solver.withThreads(2).withNodeLimit(50_000).solve(problem))
                .hasMessage("not shared");
    }
}
