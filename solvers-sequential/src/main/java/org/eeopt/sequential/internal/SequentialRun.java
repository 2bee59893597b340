package org.eeopt.sequential.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.jspecify.annotations.Nullable;

/** One solve: the outer iteration of Propositions 6 and 7, and its answer. */
public final class SequentialRun {
    /** The first iterations jump far and settle which optimum is reached, so they are left as the paper has them. */
    private static final int PLAIN_ITERATIONS = 2;

    private static final int CONTINUATION_STEPS = 50;
    private static final int STALLED_ITERATIONS = 3;

    private final Problem problem;
    private final Termination termination;
    private final Budget budget;
    private final double[] maxPower;
    private final Metric metric;
    private final RateModel model;
    private final Continuation continuation;
    private final List<Double> trace = new ArrayList<>();
    private RateSample sample;
    private double residual;

    /** Prepares to solve a valid problem from full power. */
    public SequentialRun(Problem problem, Termination termination, Budget budget) {
        this.problem = problem;
        this.termination = termination;
        this.budget = budget;
        maxPower = problem.maxPower();
        metric = new Metric(problem);
        model = new RateModel(problem.network(), maxPower);
        continuation = new Continuation(metric, model, budget);
        double[] full = new double[maxPower.length];
        Arrays.fill(full, 1);
        sample = model.at(full);
        residual = new Candidate(original()).residual;
    }

    /** Iterates, and returns the answer under this solver's name. */
    public Solution solve(String solver, long iterationLimit) {
        double value = problem.value(maxPower);
        trace.add(value);
        int stalled = 0;
        double lowest = residual;
        while (!budget.expired()) {
            double previous = value;
            iterate();
            // A step that rounding cannot tell from no change counts as none.
            value = Math.max(previous, problem.value(RateModel.watts(sample.x(), maxPower)));
            trace.add(value);
            if (budget.reason() != null) {
                break;
            }
            if (termination.isMet(previous, value, residual)) {
                return ended(solver, "the stopping rule was met");
            }
            stalled = value - previous > 1e-13 * value || residual < lowest / 2 ? 0 : stalled + 1;
            lowest = Math.min(lowest, residual);
            if (termination.byResidual() && stalled >= PLAIN_ITERATIONS + STALLED_ITERATIONS) {
                return ended(solver, "no step improves the objective within the precision of the rates");
            }
            if (trace.size() > iterationLimit) {
                budget.stop("the iteration limit was reached");
            }
        }
        return answer(solver, Status.LIMIT, budget.reason());
    }

    private void iterate() {
        ApproximateProblem approximation = new ApproximateProblem(metric, model, sample, budget);
        offer(approximation.solve(), approximation.multipliers());
        if (!termination.byResidual() || trace.size() <= PLAIN_ITERATIONS || residual <= termination.threshold()) {
            return;
        }
        // Newton steps converge so fast that the extra digits are nearly free.
        double tolerance = termination.threshold() / 100;
        double lambda = metric.value(sample);
        if (metric.ratios() == 1) {
            Candidate result = continuation.advance(sample, CONTINUATION_STEPS, tolerance);
            offer(result.x, result.multipliers);
        } else if (lambda > 0) {
            // A barrier stays short of the optimum, so this one must end nearer to it than the subproblems' did.
            Candidate result = InteriorPoint.maximize(
                    x -> new LogRatios(metric, model.at(x), lambda),
                    sample.x(),
                    Math.min(tolerance, ApproximateProblem.TOLERANCE / 10),
                    budget);
            offer(result.x, result.multipliers);
        }
    }

    /** Moves to a point unless the objective is lower there, and measures the residual with these multipliers too. */
    private void offer(double[] x, double[] multipliers) {
        Evaluation here = original();
        RateSample next = model.at(x);
        if (!Arrays.equals(x, sample.x())
                && metric.value(next) >= metric.value(sample) * (1 - here.rounding(here.bottleneck()))) {
            sample = next;
            here = original();
            residual = new Candidate(here).residual;
        }
        if (metric.ratios() > 1) {
            residual = Math.min(residual, new Candidate(here, multipliers).residual);
        }
    }

    /** Returns the original problem at the current point. */
    private Evaluation original() {
        double lambda = metric.value(sample);
        return lambda > 0
                ? new LogRatios(metric, sample, lambda)
                : new Parametric(metric, sample, 0, metric.denominators(sample.x()));
    }

    private Solution ended(String solver, String reason) {
        if (termination.isStationary(residual)) {
            return answer(solver, Status.STATIONARY, null);
        }
        return answer(
                solver,
                Status.FEASIBLE,
                String.format(Locale.ROOT, "%s, but the KKT residual is still %.2g", reason, residual));
    }

    private Solution answer(String solver, Status status, @Nullable String message) {
        return Solution.builder(problem, solver)
                .powers(RateModel.watts(sample.x(), maxPower))
                .iterations(trace.size() - 1L)
                .kktResidual(residual)
                .trace(trace)
                .message(message)
                .seconds(budget.seconds())
                .build(status);
    }
}
