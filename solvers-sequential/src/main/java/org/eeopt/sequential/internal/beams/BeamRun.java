package org.eeopt.sequential.internal.beams;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.numerics.internal.convex.KktNewton;
import org.eeopt.numerics.internal.convex.Program;
import org.eeopt.sequential.internal.Termination;

/** The outer iteration of Remark 3 from one feasible start, and its answer. */
final class BeamRun {
    private static final int PLAIN_ITERATIONS = 2;
    private static final int STALLED_ITERATIONS = 6;

    /** The share of the objective that may be given up to begin well inside the constraints. */
    private static final double RETREAT = 0.05;

    private final BeamPrograms programs;
    private final BeamSpace space;
    private final Termination termination;
    private final Budget budget;
    private final double[] centre;
    private final List<Double> trace = new ArrayList<>();
    private double[] x;
    private double value;
    private double residual;
    private boolean met;
    private int stalled;

    /** Takes a feasible start, and a point strictly inside the constraints. */
    BeamRun(BeamPrograms programs, Termination termination, double[] start, double[] centre, Budget budget) {
        this.programs = programs;
        this.termination = termination;
        this.centre = centre;
        this.budget = budget;
        space = programs.space;
        x = start;
        value = space.value(start);
        residual = space.isFlat() ? 0 : 1;
    }

    /** Iterates until the rule is met, progress ends, or a limit is reached. */
    void run(long iterationLimit) {
        trace.add(value);
        while (!met && stalled < STALLED_ITERATIONS && trace.size() <= iterationLimit && !budget.expired()) {
            double previous = value;
            double before = residual;
            if (!space.isFlat()) {
                iterate();
            }
            trace.add(value);
            double change = value == previous ? 0 : Math.abs(value - previous) / scale();
            stalled = change > 1e-13 || residual < before / 2 || trace.size() <= PLAIN_ITERATIONS + 1 ? 0 : stalled + 1;
            met = termination.isMet(change, residual);
        }
    }

    private void iterate() {
        if (!termination.byResidual()) {
            climb(programs.minorant(x), 0.1, 1e-9);
            return;
        }
        // The steps on the true objective supply the last digits.
        climb(programs.minorant(x), 0.1, 1e-3);
        if (trace.size() > PLAIN_ITERATIONS && residual > termination.threshold()) {
            // After an attempt that was refused, a weaker barrier stays nearer, and a finer one ends higher.
            double tolerance = Math.min(termination.threshold(), Termination.STATIONARY_RESIDUAL) / 100;
            climb(programs::exact, Math.pow(0.03, stalled + 1), tolerance * Math.pow(0.1, stalled));
        }
    }

    /** Maximizes a program, and moves to the result unless the problem finds it worse or not feasible. */
    private void climb(Program program, double pull, double tolerance) {
        Candidate found = KktNewton.from(
                program, programs::limits, inside(program, pull), pull, tolerance, Double.POSITIVE_INFINITY, budget);
        boolean moved = offer(space.join(i -> space.part(found.x, i)));
        double measured = BeamResidual.at(programs, x, found);
        residual = moved ? measured : Math.min(residual, measured);
        // The barrier ends just short of the limits, and at a low SNR that costs more than the best beams gain.
        double[] full = space.join(i -> snapped(space.part(found.x, i)));
        measured = BeamResidual.at(programs, full, found);
        if (measured <= Math.max(residual, tolerance) && offer(full)) {
            residual = measured;
        }
    }

    private boolean offer(double[] next) {
        double offered = space.value(next);
        boolean taken = space.formula.isMinimized() ? offered <= value : offered >= value;
        if (taken) {
            x = next;
            value = offered;
        }
        return taken;
    }

    /** Returns a beam at its cap if it is all but there. */
    private static double[] snapped(double[] v) {
        double length = Dense.norm(v);
        return length > 1 - 1e-7 ? Dense.scaled(1 / length, v) : v;
    }

    /** Returns a point near x, strictly inside the constraints. They are convex, so it lies toward any such point. */
    private double[] inside(Program program, double pull) {
        double[] target = space.hasMinRates() ? centre : Dense.scaled(0.5, x);
        double floor = program.at(x).value() - RETREAT;
        for (double share = pull; share > 1e-14; share /= 4) {
            double[] blend = Dense.scaled(1 - share, x);
            Dense.add(blend, share, target);
            if (programs.limits(blend).value() > 0 && program.at(blend).value() >= floor) {
                return blend;
            }
        }
        return programs.limits(x).value() > 0 ? x : centre;
    }

    /** Returns whether this run's point is better than another's, or as good and stationary where that is not. */
    boolean beats(BeamRun other) {
        double gain = space.formula.isMinimized() ? other.value - value : value - other.value;
        return gain > other.scale() * (isStationary() && !other.isStationary() ? -1e-7 : 1e-7);
    }

    /** Returns what makes a change of the value relative. A product's value is a logarithm already. */
    private double scale() {
        return space.formula.isLogarithmic() ? 1 : value;
    }

    private boolean isStationary() {
        return met && termination.isStationary(residual);
    }

    /** Completes an answer. A budget that ran out makes it a limit, even if that happened during another run. */
    Solution answer(Solution.Builder answer) {
        answer.powers(space.watts(x), space.beams(x))
                .iterations(trace.size() - 1L)
                .kktResidual(residual)
                .trace(trace);
        if (budget.reason() != null) {
            return answer.message(budget.reason()).build(Status.LIMIT);
        }
        if (isStationary()) {
            return answer.build(Status.STATIONARY);
        }
        String left = String.format(Locale.ROOT, ", but the KKT residual is still %.2g", residual);
        if (met) {
            return answer.message("the stopping rule was met" + left).build(Status.FEASIBLE);
        }
        return answer.message(
                        stalled < STALLED_ITERATIONS
                                ? "the iteration limit was reached"
                                : "no step improves the objective" + left)
                .build(Status.LIMIT);
    }
}
