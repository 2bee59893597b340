package org.eeopt.cli.internal.console;

import java.io.PrintWriter;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.log.SearchListener;

/**
 * A solver that shows its work on standard error.
 *
 * @param limits what it was set up with
 * @param place what the log calls the problem
 */
public record WatchedSolver(Solver solver, View view, SolverLimits limits, PrintWriter err, String place)
        implements Solver {
    /** What is shown. Only the certified solver has a log, and gives the status line more than the time. */
    public enum View {
        /** One line that is rewritten. */
        STATUS_LINE,
        /** A log, line by line. */
        LOG,
        /** A log among those of other solves. */
        SHARED_LOG
    }

    /** Returns the same view of another solver, for the problem at this place. */
    public WatchedSolver of(Solver other, String where) {
        return new WatchedSolver(other, view, limits, err, where);
    }

    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public Solution solve(Problem problem) {
        if (view != View.STATUS_LINE) {
            return solve(problem, new SearchLog(err, place, problem, limits, view == View.SHARED_LOG));
        }
        try (StatusLine line = new StatusLine(err, problem)) {
            return solve(problem, line);
        }
    }

    private Solution solve(Problem problem, SearchListener listener) {
        return (solver instanceof CertifiedSolver certified ? certified.withListener(listener) : solver).solve(problem);
    }
}
