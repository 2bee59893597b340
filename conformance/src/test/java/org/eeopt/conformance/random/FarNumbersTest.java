package org.eeopt.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.scenarios.files.ProblemFiles;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;

/** A problem with numbers anywhere in the range of doubles is refused, or gets answers that are right. */
class FarNumbersTest {
    private static final double MARGIN = 1e-6;
    private static final Solver CERTIFIED = new CertifiedSolver().withNodeLimit(100);
    private static final Solver[] OTHERS = {
        new MmpSolver().withNodeLimit(100), new BrbSolver().withNodeLimit(5), new PolyblockSolver().withNodeLimit(5)
    };

    @Test
    void noAnswerIsWrong() {
        long first = Long.getLong("eeopt.firstProblem", 0);
        long count = Long.getLong("eeopt.problems", Effort.of(1500, 6000));
        List<String> faults = new ArrayList<>();
        int accepted = 0;
        for (long seed = first; seed < first + count && faults.size() < 10; seed++) {
            Dice dice = new Dice(seed);
            FarProblem far = new FarProblem(dice);
            Problem problem = far.problem();
            try {
                problem.validate();
            } catch (InvalidProblemException refusal) {
                continue;
            }
            accepted++;
            double[] best = climb(far, dice);
            for (Solver solver : dice.oneIn(4) ? List.of(CERTIFIED, dice.pick(OTHERS)) : List.of(CERTIFIED)) {
                String fault = fault(far, problem, solver, best);
                if (!fault.isEmpty()) {
                    faults.add("seed " + seed + ", " + solver.name() + ": " + fault + ", against "
                            + Arrays.toString(best) + "\n" + ProblemFiles.toJson(problem));
                }
            }
        }
        assertThat(faults).isEmpty();
        // Refusing everything would pass too.
        assertThat(accepted).isGreaterThanOrEqualTo((int) (count / 3));
    }

    private static String fault(FarProblem far, Problem problem, Solver solver, double[] best) {
        Solution answer;
        try {
            answer = solver.solve(problem);
        } catch (UnsupportedProblemException | InvalidProblemException refusal) {
            // mmp takes no ergodic rates, and the paper's methods refuse a subproblem that overflows.
            return solver == CERTIFIED ? refusal.toString() : "";
        } catch (RuntimeException e) {
            return e + " in " + e.getStackTrace()[0];
        }
        if (answer.hasPoint() && !far.allows(answer.powers(), -MARGIN)) {
            return "its point is not feasible: " + answer;
        } else if (best == null) {
            return "";
        } else if (answer.status() == Status.INFEASIBLE) {
            return "it calls a feasible problem infeasible";
        } else if (answer.hasBound()
                && far.merit(best) > (far.kind.isMinimized() ? -1 : 1) * answer.logBound() + MARGIN) {
            return "a point beats its bound: " + answer;
        }
        boolean poor = answer.status() == Status.OPTIMAL && far.merit(best) > far.merit(answer.powers()) + 0.02;
        return poor ? "its point is far from optimal: " + answer : "";
    }

    /** Returns the best feasible point among random ones over all decades, and steps from those, or null. */
    private static double[] climb(FarProblem far, Dice dice) {
        double[] best = null;
        for (int n = 0; n < 200; n++) {
            double[] powers = far.maxPower.clone();
            for (int k = 0; k < powers.length; k++) {
                double tried = best != null && n > 70
                        ? best[k] * (dice.oneIn(3) ? 1 : Math.exp(dice.gaussian() * dice.decades(-2, 2)))
                        : dice.oneIn(3) ? dice.pick(0.0, powers[k]) : dice.decades(-305, Math.log10(powers[k]));
                powers[k] = tried < 1e-305 ? 0 : Math.min(powers[k], tried);
            }
            if (far.allows(powers, MARGIN) && (best == null || far.merit(powers) > far.merit(best))) {
                best = powers;
            }
        }
        return best;
    }
}
