package org.eeopt.sequential.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eeopt.core.Constraint;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.convex.Interior;
import org.eeopt.numerics.internal.convex.NoRows;
import org.eeopt.numerics.internal.convex.Program;
import org.jspecify.annotations.Nullable;

/** The outer iteration of Propositions 6 and 7 from one feasible start, and its answer. */
final class SequentialRun {
    /** The first iterations jump far and settle which optimum is reached, so they are left as the paper has them. */
    private static final int PLAIN_ITERATIONS = 2;

    private static final int STALLED_ITERATIONS = 3;

    private final FeasibleSet region;
    private final Metric metric;
    private final RunOptions settings;
    private final Termination termination;
    private final Budget budget;
    private final BestIterate best;
    private final Acceleration acceleration;
    private final List<Double> trace = new ArrayList<>();

    /** The share by which the constraints are eased. It stays zero unless they leave no room to move. */
    private double allowance;

    /** The point of the trace's last entry. Where caps are rounded, the true objective may have fallen since. */
    private double[] peak;

    /** Why the run ended, unless a limit ended it. */
    private @Nullable String ending;

    SequentialRun(FeasibleSet region, Metric metric, RunOptions settings, double[] start, Budget budget) {
        this.region = region;
        this.metric = metric;
        this.settings = settings;
        this.budget = budget;
        termination = settings.termination();
        peak = start;
        best = new BestIterate(region, metric, start);
        acceleration = new Acceleration(region, metric, budget);
    }

    /** Iterates until the rule is met, progress ends, or a limit is reached. It continues any earlier stage's trace. */
    void run(@Nullable SequentialRun before) {
        trace.addAll(before == null ? List.of(objective()) : before.trace);
        double value = trace.get(trace.size() - 1);
        int stalled = 0;
        double lowest = best.residual();
        while (ending == null && trace.size() <= settings.iterationLimit() && !budget.expired()) {
            double previous = value;
            iterate();
            // A step that rounding cannot tell from no change counts as none.
            double now = objective();
            value = metric.formula.isMinimized() ? Math.min(previous, now) : Math.max(previous, now);
            trace.add(value);
            peak = value == now ? best.sample().x() : peak;
            double change = change(previous, value);
            stalled = change > 1e-13 || best.residual() < lowest / 2 ? 0 : stalled + 1;
            lowest = Math.min(lowest, best.residual());
            if (termination.isMet(change, best.residual())) {
                ending = "the stopping rule was met";
            } else if (termination.byResidual() && stalled >= PLAIN_ITERATIONS + STALLED_ITERATIONS) {
                ending = "no step improves the objective within the precision of the rates";
            }
        }
    }

    double[] peak() {
        return peak;
    }

    private double objective() {
        return metric.formula.traced(region.problem, region.watts(best.sample().x()));
    }

    /** Returns |f_j − f_{j−1}| / f_j, given two entries of the trace. */
    private double change(double previous, double value) {
        if (previous == value) {
            return 0;
        }
        return metric.formula.isLogarithmic() ? -Math.expm1(previous - value) : Math.abs(value - previous) / value;
    }

    private void iterate() {
        double before = best.value();
        step();
        if (region.rows() > 0
                && allowance == 0
                && best.residual() > Termination.STATIONARY_RESIDUAL
                && !(best.value() > before * (1 + 1e-13))
                && region.margins(best.sample().x(), 0).at(best.sample().x()).value() < Constraint.TOLERANCE) {
            allowance = Constraint.TOLERANCE / 2;
            step();
        }
    }

    private void step() {
        if (trace.size() == 1 && metric.formula.isMinimized()) {
            best.offer(new double[region.maxPower.length]);
        }
        double[] anchor = best.sample().x();
        Program margins = region.margins(anchor, allowance);
        if (!best.isRegular()) {
            // Inside the box, every link that can have a rate has one.
            double[] inside = best.residual() == 0 ? null : Interior.near(NoRows::new, margins, anchor, budget);
            if (inside == null || !best.offer(inside) || !best.isRegular()) {
                return;
            }
        }
        ApproximateProblem approximation = new ApproximateProblem(metric, region, best.sample(), allowance, budget);
        best.offer(approximation.solve(settings.charnesCooper()), margins);
        if (termination.byResidual()
                && trace.size() > PLAIN_ITERATIONS
                && best.residual() > termination.threshold()
                && best.isRegular()) {
            // Newton steps converge so fast that the extra digits are nearly free.
            acceleration.improve(best, allowance, termination.threshold() / 100);
        }
    }

    /** Returns whether this run's point is better than another's, or as good and stationary where that is not. */
    boolean beats(SequentialRun other) {
        double margin = isStationary() == other.isStationary() || other.isStationary() ? 1e-9 : -1e-9;
        return best.value() > other.best.value() * (1 + margin);
    }

    private boolean isStationary() {
        return ending != null && termination.isStationary(best.residual());
    }

    /**
     * Completes an answer. A budget that ran out makes it a limit, even if that happened during another run.
     *
     * @param shift how far the stated problem's trace lies above this one's
     */
    Solution answer(Solution.Builder answer, double shift) {
        if (region.isRounded() && !metric.formula.isMinimized()) {
            // The last stage may give up as much as its rounding hides.
            double reached = objective();
            trace.replaceAll(entry -> Math.min(entry, reached));
        }
        answer.powers(region.watts(best.sample().x()))
                .iterations(trace.size() - 1L)
                .kktResidual(best.residual())
                .trace(trace.stream().map(entry -> entry + shift).toList());
        if (budget.reason() != null || ending == null) {
            return answer.message(budget.reason() == null ? "the iteration limit was reached" : budget.reason())
                    .build(Status.LIMIT);
        }
        if (isStationary()) {
            return answer.build(Status.STATIONARY);
        }
        return answer.message(
                        String.format(Locale.ROOT, "%s, but the KKT residual is still %.2g", ending, best.residual()))
                .build(Status.FEASIBLE);
    }
}
