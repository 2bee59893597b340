package org.eeopt.core.fractional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eeopt.core.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The generalized Dinkelbach algorithm (Algorithm 1): solve the subproblem at λ, set λ to the ratio at its maximizer,
 * and repeat. It reaches the global optimum if each subproblem is solved globally.
 *
 * <p>Algorithm 1 assumes exact subproblems. Here one may be solved to a tolerance, so the best point is kept, and the
 * run also ends when an iteration fails to raise λ, since the next would repeat it. Instances are immutable.
 */
public final class Dinkelbach {
    private final Predicate<Iteration> stop;
    private final int iterationLimit;

    /** Creates the algorithm with the stopping rule λ_{j+1} − λ_j ≤ 1e-9 |λ_{j+1}|, and at most 1,000 iterations. */
    public Dinkelbach() {
        this(step -> step.ratio() - step.lambda() <= 1e-9 * Math.abs(step.ratio()), 1000);
    }

    private Dinkelbach(Predicate<Iteration> stop, int iterationLimit) {
        this.stop = stop;
        this.iterationLimit = iterationLimit;
    }

    /**
     * One subproblem and its outcome.
     *
     * @param lambda λ_j
     * @param auxiliary the subproblem's objective at its maximizer, which is F(λ_j), or −∞ if it found no point
     * @param auxiliaryBound the proved upper bound on F(λ_j)
     * @param ratio the program's objective at the maximizer, which is λ_{j+1}, or −∞ if there is none
     * @param nodes the subproblem solver's work
     */
    public record Iteration(double lambda, double auxiliary, double auxiliaryBound, double ratio, long nodes) {}

    /** The outcome of a run. */
    public static final class Result {
        private final double @Nullable [] point;
        private final double ratio;
        private final List<Iteration> trace;
        private final boolean converged;

        private Result(double @Nullable [] point, double ratio, List<Iteration> trace, boolean converged) {
            this.point = point;
            this.ratio = ratio;
            this.trace = List.copyOf(trace);
            this.converged = converged;
        }

        /** Returns the best point seen, the start included. */
        public Optional<double[]> point() {
            return Optional.ofNullable(point).map(double[]::clone);
        }

        /** Returns the objective at that point, or −∞ if there is none. */
        public double ratio() {
            return ratio;
        }

        /** Returns the iterations in order. */
        public List<Iteration> trace() {
            return trace;
        }

        /** Returns whether the run ended by its stopping rule, and not by a limit here or in a subproblem. */
        public boolean converged() {
            return converged;
        }
    }

    /** Returns the algorithm with Algorithm 1's own rule: stop when F(λ_j) ≤ ε. */
    public Dinkelbach withAuxiliaryTolerance(double epsilon) {
        Checks.nonNegative("epsilon", epsilon);
        return withStoppingRule(step -> step.auxiliary() <= epsilon);
    }

    /** Returns the algorithm with Table I's rule: stop when (λ_{j+1} − λ_j)² ≤ threshold · λ_{j+1}². */
    public Dinkelbach withSquaredRelativeChange(double threshold) {
        double change = Math.sqrt(Checks.nonNegative("threshold", threshold));
        return withStoppingRule(step -> Math.abs(step.ratio() - step.lambda()) <= change * Math.abs(step.ratio()));
    }

    /** Returns the algorithm that stops after the first iteration that this rule accepts. */
    public Dinkelbach withStoppingRule(Predicate<Iteration> rule) {
        return new Dinkelbach(rule, iterationLimit);
    }

    /** Returns the algorithm with a limit on the number of subproblems. */
    public Dinkelbach withIterationLimit(int limit) {
        Checks.positive("iterationLimit", limit);
        return new Dinkelbach(stop, limit);
    }

    /** Runs from λ_0, which must not exceed the optimum. Zero suits any ratio that is not negative. */
    public Result maximize(FractionalProgram program, SubproblemSolver subproblems, double initialLambda) {
        return run(program, subproblems, Checks.finite("initialLambda", initialLambda), null);
    }

    /** Runs from a feasible point, with λ_0 the ratio there. */
    public Result maximize(FractionalProgram program, SubproblemSolver subproblems, double[] start) {
        return run(program, subproblems, program.ratio(start), start.clone());
    }

    private Result run(
            FractionalProgram program, SubproblemSolver subproblems, double initialLambda, double @Nullable [] start) {
        List<Iteration> trace = new ArrayList<>();
        double[] best = start;
        double bestRatio = start == null ? Double.NEGATIVE_INFINITY : initialLambda;
        double lambda = initialLambda;
        while (trace.size() < iterationLimit) {
            SubproblemResult result = subproblems.solve(lambda);
            double[] x = result.point().orElse(null);
            double ratio = x == null ? Double.NEGATIVE_INFINITY : program.ratio(x);
            double auxiliary = x == null ? Double.NEGATIVE_INFINITY : program.auxiliary(x, lambda);
            Iteration step = new Iteration(lambda, auxiliary, result.bound(), ratio, result.nodes());
            trace.add(step);
            if (ratio > bestRatio) {
                best = x;
                bestRatio = ratio;
            }
            if (!result.solved() || !(ratio > lambda) || stop.test(step)) {
                return new Result(best, bestRatio, trace, result.solved());
            }
            lambda = ratio;
        }
        return new Result(best, bestRatio, trace, false);
    }
}
