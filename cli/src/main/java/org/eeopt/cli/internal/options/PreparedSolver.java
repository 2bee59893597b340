package org.eeopt.cli.internal.options;

import java.util.function.UnaryOperator;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;

/** A solver that first changes or checks its problem, so that a fault there is reported like any other. */
public record PreparedSolver(Solver solver, UnaryOperator<Problem> preparation) implements Solver {
    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public Solution solve(Problem problem) {
        return solver.solve(preparation.apply(problem));
    }
}
