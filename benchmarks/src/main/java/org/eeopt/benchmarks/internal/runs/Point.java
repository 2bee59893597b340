package org.eeopt.benchmarks.internal.runs;

import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.files.internal.Names;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * One solver on the problems of one size.
 *
 * @param constrained whether {@link Workload#constrain} applies
 * @param antennas those of each beam, or 0 for the workload's own
 * @param absolute whether the tolerance is in the objective's unit
 */
public record Point(
        Workload workload,
        Kind objective,
        boolean constrained,
        String solver,
        int links,
        int antennas,
        double tolerance,
        boolean absolute) {
    /** Returns the point of {@code certified} at a relative 1e-3. */
    public static Point of(Workload workload, Kind objective, int links) {
        return new Point(workload, objective, false, "certified", links, 0, 1e-3, false);
    }

    public Point by(String other) {
        return new Point(workload, objective, constrained, other, links, antennas, tolerance, absolute);
    }

    public Point withConstraints(boolean on) {
        return new Point(workload, objective, on, solver, links, antennas, tolerance, absolute);
    }

    public Point withLinks(int count) {
        return new Point(workload, objective, constrained, solver, count, antennas, tolerance, absolute);
    }

    public Point withAntennas(int count) {
        return new Point(workload, objective, constrained, solver, links, count, tolerance, absolute);
    }

    public Point withTolerance(double relative) {
        return new Point(workload, objective, constrained, solver, links, antennas, relative, false);
    }

    public Point withAbsoluteTolerance(double gap) {
        return new Point(workload, objective, constrained, solver, links, antennas, gap, true);
    }

    /** Returns the workload and the objective, such as rayleigh/gee. */
    public String family() {
        return Names.label(workload) + "/" + objective.label() + (constrained ? "+constraints" : "");
    }

    /** Returns the links that it needs of the user's stack, or 0 if it needs no stack. */
    public int stackLinks() {
        return workload == Workload.STACK ? links : 0;
    }

    /** Returns whether the solver takes this kind of problem. */
    @SuppressWarnings("ReturnValueIgnored") // Only a refusal matters.
    public boolean isCovered(String stack) {
        try {
            Problem problem = workload.problem(objective, 2, antennas, 0, stack);
            Settings glance = new Settings(Double.NaN, Double.NaN, null, 1);
            SolverVariants.named(solver, glance).apply(problem);
            return true;
        } catch (UnsupportedProblemException e) {
            return false;
        }
    }
}
