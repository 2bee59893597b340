package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.StoppingRule;

/**
 * Table I: the mean number of outer iterations for K = 8. Both methods start from full power, and stop when the GEE's
 * squared relative change is at most a threshold, which is 1e-4 in the paper.
 */
public final class IterationsTable implements Exhibit {
    public static final int LINKS = 8;
    private static final int STEP_DB = 5;

    // As printed in the paper. They stand beside the computed values, and enter no computation.
    private static final double[] PAPER_MONOTONIC = {1, 1, 1.57, 2.23, 2.47, 2.81, 3.01, 3.15, 3.28};
    private static final double[] PAPER_SEQUENTIAL = {1, 1, 2.17, 3.01, 4.17, 5.90, 7.77, 8.56, 8.64};

    @Override
    public String name() {
        return "table1";
    }

    /** Returns every drop's outcomes. */
    PowerSweep sweep(Setup setup) {
        CertifiedSolver certified = setup.certified();
        double change = setup.get(SolverSetting.SQUARED_CHANGE);
        Solver sequential = new SequentialSolver().withStoppingRule(StoppingRule.squaredRelativeChange(change));
        List<Method> methods = List.of(
                new Method("monotonic", new PaperDinkelbach(certified, change)), new Method("sequential", sequential));
        return PowerSweep.run(setup, name(), LINKS, STEP_DB, methods);
    }

    @Override
    public Table compute(Setup setup) {
        PowerSweep sweep = sweep(setup);
        List<Row> rows = new ArrayList<>();
        for (int step = 0; step < sweep.levels().size(); step++) {
            rows.add(sweep.summary(step, outcome -> (double) outcome.iterations())
                    .put("paper_monotonic", PAPER_MONOTONIC[step])
                    .put("paper_sequential", PAPER_SEQUENTIAL[step]));
        }
        return Table.of(rows);
    }

    @Override
    public String text(Table data) {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%nTable I. Mean iterations with 95%% intervals, K = %d; drops: %s%n%10s%16s%8s%16s%8s%n",
                LINKS,
                data.text("drops"),
                "Pmax [dBW]",
                "Monotonic",
                "Paper",
                "Sequential",
                "Paper"));
        for (Table row : data.groups(PowerSweep.PMAX)) {
            long unfinished = Exhibit.unfinished(row);
            text.append(String.format(
                    Locale.ROOT,
                    "%10s%s%s%s%n",
                    row.text(PowerSweep.PMAX),
                    cells(row, "monotonic"),
                    cells(row, "sequential"),
                    unfinished == 0 ? "" : "  unfinished: " + unfinished));
        }
        return text.append(System.lineSeparator()).toString();
    }

    private static String cells(Table row, String method) {
        double halfWidth = row.number(method + "_ci95");
        String interval = Double.isNaN(halfWidth) ? "" : String.format(Locale.ROOT, " +- %.2f", halfWidth);
        String measured = String.format(Locale.ROOT, "%.2f%s", row.number(method), interval);
        return String.format(Locale.ROOT, "%16s%8.2f", measured, row.number("paper_" + method));
    }

    /** Algorithm 1 under the table's stopping rule, with each subproblem solved globally. */
    private record PaperDinkelbach(CertifiedSolver certified, double change) implements Solver {
        @Override
        public String name() {
            return "dinkelbach";
        }

        @Override
        public Solution solve(Problem problem) {
            Dinkelbach.Result result = new Dinkelbach()
                    .withSquaredRelativeChange(change)
                    .maximize(FractionalProgram.of(problem), certified.subproblems(problem), problem.maxPower());
            Solution.Builder answer = Solution.builder(problem, name())
                    .powers(result.point().orElseThrow())
                    .iterations(result.trace().size());
            return result.converged()
                    ? answer.build(Status.FEASIBLE)
                    : answer.message("it did not converge").build(Status.LIMIT);
        }
    }
}
