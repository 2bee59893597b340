package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.eeopt.cli.internal.batch.BatchOptions;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.options.ProblemOptions;
import org.eeopt.cli.internal.options.SolverOptions;
import org.eeopt.core.Solver;
import picocli.CommandLine.Mixin;

/** A command that gives problems to solvers. Its own flags have the order {@link #FIRST}, which lists them first. */
abstract class SolvingCommand implements Callable<Integer> {
    static final int FIRST = -2;

    final Terminal terminal;

    @Mixin
    final ProblemOptions problems = new ProblemOptions();

    @Mixin
    final SolverOptions options = new SolverOptions();

    @Mixin
    final BatchOptions batch = new BatchOptions();

    SolvingCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public final Integer call() throws IOException {
        try (batch) {
            return execute();
        }
    }

    /** Returns the solver with its log or status line, for one problem or for several at once. */
    final Solver watched(Solver solver, boolean several) {
        return batch.watched(solver, options, terminal, several);
    }

    /** Does the work, which Ctrl-C waits for, and returns the exit code. */
    abstract int execute() throws IOException;
}
