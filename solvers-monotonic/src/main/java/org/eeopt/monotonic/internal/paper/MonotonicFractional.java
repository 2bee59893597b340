package org.eeopt.monotonic.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.fractional.SubproblemSolver;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.canonical.BoundsListener;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.Settings;
import org.eeopt.monotonic.internal.Tolerance;

/**
 * Monotonic fractional programming (Section IV): Dinkelbach's algorithm over subproblems in canonical form.
 *
 * <p>A bound U on F(λ) bounds the ratio too. At any p, some k has f_k − λ g_k ≤ U, so the least ratio is at most λ +
 * max(0, U) / D(0), where D(0) is the least denominator at zero power. That holds for an unfinished subproblem as well.
 */
public final class MonotonicFractional {
    /** A subproblem that rounding keeps open still raises λ, so this many are allowed before the solve gives up. */
    private static final int OPEN_SUBPROBLEMS = 6;

    private final Problem problem;
    private final CanonicalMethod method;
    private final Settings settings;
    private final Tolerance tolerance;
    private final FractionalProgram program;
    private final double leastDenominator;

    /** Prepares to solve a valid problem that meets Assumption 3. */
    public MonotonicFractional(Problem problem, CanonicalMethod method, Settings settings) {
        this.problem = problem;
        this.method = method;
        this.settings = settings;
        this.tolerance = settings.tolerance();
        this.program = FractionalProgram.of(problem);
        this.leastDenominator =
                Arrays.stream(program.denominators(silence())).min().orElseThrow();
    }

    /** Returns a solver of subproblems that gives each a budget of its own. */
    public SubproblemSolver subproblems(BoundsListener listener) {
        return lambda -> subproblem(lambda, silence(), settings.startBudget(), listener);
    }

    /** Solves the problem, under one budget for all its subproblems. */
    public Solution solve(String solver) {
        Run run = new Run();
        Dinkelbach.Result result =
                new Dinkelbach().withStoppingRule(step -> run.closed()).maximize(program, run, 0);
        Solution.Builder answer = Solution.builder(problem, solver)
                .powers(run.point)
                .bound(run.bound)
                .iterations(result.trace().size())
                .nodes(run.budget.nodes())
                .trace(run.values)
                .seconds(run.budget.seconds());
        if (run.closed()) {
            return answer.build(Status.OPTIMAL);
        }
        String own = result.converged() || run.open > 0 ? Search.TOO_FINE : "Dinkelbach's iteration limit was reached";
        return answer.message(Objects.requireNonNullElse(run.budget.reason(), own))
                .build(Status.LIMIT);
    }

    private SubproblemResult subproblem(double lambda, double[] start, Budget budget, BoundsListener listener) {
        if (lambda == 0 && ZeroOptimum.holds(problem)) {
            listener.onIteration(0, 0, 0);
            return new SubproblemResult(start, 0, 0, true);
        }
        AuxiliaryForm form = Subproblem.canonical(problem, lambda);
        // F(λ) tends to zero, so the gap must also have an absolute part: the one that moves the ratio by its own.
        Tolerance gap = new Tolerance(tolerance.relative(), tolerance.gap(lambda) * leastDenominator);
        Search search = new Search(form, gap, budget, listener);
        search.offer(form.lift(start));
        MonotonicSolution found = method.maximize(search);
        return new SubproblemResult(
                found.point().map(form::powers).orElse(null),
                found.bound(),
                found.nodes(),
                found.status() != Status.LIMIT);
    }

    private double[] silence() {
        return new double[problem.links()];
    }

    /** The subproblems of one solve. Each starts from the best point so far, and tightens the bound on the ratio. */
    private final class Run implements SubproblemSolver {
        private final Budget budget = settings.startBudget();
        private double[] point = silence();
        private double value = problem.value(point);
        private double bound = Double.POSITIVE_INFINITY;
        private final List<Double> values = new ArrayList<>(List.of(value));
        private int open;

        @Override
        public SubproblemResult solve(double lambda) {
            SubproblemResult result = subproblem(lambda, point, budget, Search.SILENT);
            double[] found = result.point().orElse(point);
            if (problem.value(found) > value) {
                point = found;
                value = problem.value(found);
            }
            values.add(value);
            double proved = (lambda + Math.max(0, result.bound()) / leastDenominator) * (1 + 4 * Math.ulp(1.0));
            bound = Math.max(value, Math.min(bound, proved));
            boolean goOn = result.solved() || (budget.reason() == null && ++open < OPEN_SUBPROBLEMS);
            return new SubproblemResult(found, result.bound(), result.nodes(), goOn);
        }

        boolean closed() {
            return tolerance.accepts(value, bound);
        }
    }
}
