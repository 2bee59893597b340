package org.eeopt.reproduce.internal.claims;

import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Units;
import org.eeopt.reproduce.internal.exhibits.IterationsTable;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.Scenario;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.StoppingRule;

/**
 * The sequential method on one problem of Table I, under both stopping rules.
 *
 * @param early the run under Table I's rule
 * @param converged the run to convergence
 */
record SequentialAudit(Run early, Run converged) {
    private static final double ROUNDING = 1e-12;
    private static final double KKT_RESIDUAL = 1e-6;

    /** One run: whether any value fell below the one before it, and whether the last point is a KKT point. */
    record Run(Outcome outcome, boolean fell, boolean stationary) {
        static Run of(Outcome outcome, List<Double> trace, double residual) {
            boolean fell =
                    IntStream.range(1, trace.size()).anyMatch(j -> trace.get(j) < trace.get(j - 1) * (1 - ROUNDING));
            return new Run(outcome, fell, residual <= KKT_RESIDUAL);
        }

        static Run of(Solution solution) {
            return of(
                    Outcome.of(solution),
                    solution.trace(),
                    solution.kktResidual().orElse(Double.NaN));
        }
    }

    /** Returns the audits by drop, and then by Pmax in dBW. */
    static List<List<SequentialAudit>> run(Setup setup, double[] levels) {
        Scenario scenario = setup.massiveMimo().withLinks(IterationsTable.LINKS);
        Solver converged = new SequentialSolver();
        Solver early =
                new SequentialSolver().withStoppingRule(StoppingRule.squaredRelativeChange(Setup.SQUARED_CHANGE));
        return setup.runner().map("stopping rules", setup.drops(), index -> {
            Problem drop = scenario.drop(setup.seed(), index);
            return IntStream.range(0, levels.length)
                    .mapToObj(step -> drop.withMaxPower(Units.dBW(levels[step])))
                    .map(problem -> new SequentialAudit(Run.of(early.solve(problem)), Run.of(converged.solve(problem))))
                    .toList();
        });
    }
}
