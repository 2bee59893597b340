package org.eeopt.monotonic.internal.paper.beams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.junit.jupiter.api.Test;

/** The search over rates and {@code certified} share no code for their bounds on beams, so each checks the other. */
class SecondMethodTest {
    private static Problem draw(int seed, int links) {
        Random random = new Random(7919L * seed);
        double[] weights = random.doubles(links, 0.5, 2).toArray();
        Objective objective = List.of(
                        Objective.gee(), Objective.wmee(weights), Objective.sumRate(weights), Objective.minPower())
                .get(seed % 4);
        double noise = Math.pow(10, -4 * random.nextDouble());
        Problem problem = Arrangements.problem(objective, Arrangements.channels(seed, links, 2 + seed % 3, 1), noise);
        if (objective.kind().isMinimized() || random.nextBoolean()) {
            problem = problem.subjectTo(Constraint.minRate(
                    random.doubles(links, 0, Math.log1p(1 / noise)).toArray()));
        }
        return random.nextInt(3) == 0 ? problem.subjectTo(Constraint.totalPower(0.8)) : problem;
    }

    @Test
    void eachValueIsWithinTheOtherMethodsBound() {
        int closed = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 28; seed++) {
            Problem problem = draw(seed, seed < 20 ? 2 : 3);
            double tolerance = seed < 20 ? 1e-3 : 1e-2;
            double sign = problem.objective().kind().isMinimized() ? -1 : 1;
            Solution certified = new CertifiedSolver()
                    .withTolerance(1e-4)
                    .withNodeLimit(200_000)
                    .solve(problem);
            assertThat(certified.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            for (var solver : List.of(new BrbSolver(), new PolyblockSolver())) {
                Solution found =
                        solver.withTolerance(tolerance).withNodeLimit(200).solve(problem);
                assertThat(found.status() == Status.INFEASIBLE)
                        .as("seed %d", seed)
                        .isEqualTo(certified.status() == Status.INFEASIBLE);
                if (found.status() == Status.INFEASIBLE) {
                    infeasible++;
                    continue;
                }
                double slack = 1e-8 * certified.value();
                assertThat(sign * (certified.bound() - found.value()))
                        .as("seed %d", seed)
                        .isGreaterThan(-slack);
                assertThat(sign * (found.bound() - certified.value()))
                        .as("seed %d", seed)
                        .isGreaterThan(-slack);
                closed += found.status() == Status.OPTIMAL ? 1 : 0;
            }
        }
        assertThat(closed).isGreaterThan(24);
        assertThat(infeasible).isPositive();
    }
}
