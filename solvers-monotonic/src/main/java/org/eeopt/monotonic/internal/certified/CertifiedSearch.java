package org.eeopt.monotonic.internal.certified;

import java.util.List;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Conclusion;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Monitor;
import org.eeopt.monotonic.internal.search.Refinement;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Tuning;

/** One run of the certified solver: searches, and words the answer. */
public final class CertifiedSearch {
    private static final int REFINING_NODES = 10_000;

    private final String solver;
    private final Budget budget;
    private final Tolerance tolerance;
    private final ScaledProblem problem;
    private final Tuning tuning;
    private final Search search;

    /** Carries a result over to the problem that the searched one stands for, and which has the same values. */
    @FunctionalInterface
    public interface Reading {
        /** Gives an answer the point that these powers stand for, if it is feasible, and returns whether it is. */
        boolean place(double[] watts, Solution.Builder answer);

        /** Returns the conflict that these names stand for. */
        default List<String> conflicts(List<String> names) {
            return names;
        }
    }

    /** Starts the clock for a valid problem. */
    public CertifiedSearch(String solver, Problem problem, Settings settings, Tuning tuning) {
        this.solver = solver;
        this.budget = settings.startBudget();
        this.tolerance = settings.tolerance();
        this.problem = new ScaledProblem(problem);
        this.tuning = tuning;
        this.search = Methods.search(this.problem, tuning, budget);
    }

    /** Solves the problem. */
    public Solution solve() {
        return solve(problem.stated(), (watts, answer) -> {
            answer.powers(watts);
            return true;
        });
    }

    /** Solves the problem, and answers the one that it stands for. */
    public Solution solve(Problem asked, Reading reading) {
        Score score = new Score(problem);
        Monitor monitor = new Monitor(tuning.listener(), score, budget);
        Incumbent incumbent = new Refinement(score, tolerance, 0, REFINING_NODES).run(problem.links(), budget, best -> {
            if (tuning.start() != null) {
                search.offer(problem.shares(tuning.start()), best);
            }
            search.run(best, method -> monitor.start(method, best));
        });
        Solution.Builder answer = Solution.builder(asked, solver);
        double[] x = incumbent.point();
        Solution found = x != null && reading.place(problem.powers(x), answer) ? answer.build(Status.FEASIBLE) : null;
        return Conclusion.of(
                answer,
                found,
                score,
                incumbent,
                tolerance,
                budget,
                monitor,
                () -> reading.conflicts(Conflicts.of(problem, budget)));
    }

    /** Throws unless {@link #solveSubproblem} covers the problem. */
    public void requireSubproblems() {
        if (!problem.isAffine(Combination.RATIO_OF_SUMS)
                || !problem.inequalities().isEmpty()
                || !new PricedMethod().covers(search)) {
            throw new UnsupportedProblemException(
                    solver,
                    "it solves Dinkelbach's subproblems only for gee on gains or channel vectors, with the affine"
                            + " power model and no constraints. Use brb for others, or solve the problem itself");
        }
    }

    /** Solves Dinkelbach's subproblem (25), for λ in bit/J. */
    public SubproblemResult solveSubproblem(double lambda) {
        double unit = problem.rateUnit();
        double leastGap = tolerance.gap(lambda) / unit * problem.idlePower();
        double relative = Math.max(tolerance.relative(), 16 * problem.roundoff());
        Incumbent incumbent =
                new Incumbent(problem.links(), best -> best + Math.max(leastGap, relative * Math.abs(best)));
        PricedMethod.tree(search, Additive.subproblem(problem, lambda / unit), incumbent)
                .search();
        double[] x = incumbent.point();
        double bound = incumbent.bound() * unit;
        return new SubproblemResult(
                x == null ? null : problem.powers(x),
                bound + 0x1p-50 * Math.abs(bound),
                budget.nodes(),
                incumbent.bound() <= incumbent.threshold());
    }
}
