package org.eeopt.campaigns.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;

/** Traces the whole {@link ParetoBoundary} of two or three links, under a problem's constraints. */
public final class ParetoTrace {
    private ParetoTrace() {}

    /**
     * Returns the boundary as arcs of this many solves, at least two, from link 0's axis to link 1's. Two links have
     * one arc. Three have as many arcs as points, which rise towards link 2's axis, and the last is that single point.
     *
     * @throws InvalidProblemException if there is no such boundary
     */
    public static List<List<Solution>> of(Problem problem, Solver solver, int points) {
        int links = problem.links();
        if (links != 2 && links != 3) {
            throw new InvalidProblemException("the network", "must have 2 or 3 links, but has " + links);
        }
        Solution fair = solver.solve(problem.withObjective(Objective.wmee(1)));
        if (fair.status() == Status.INFEASIBLE) {
            throw new InvalidProblemException(
                    "the constraints",
                    "cannot be met, so there is no boundary: " + String.join("; ", fair.conflicts()));
        }
        if (!fair.hasPoint() || !(fair.value() > 0)) {
            throw new InvalidProblemException(
                    "the boundary",
                    "needs powers that give every link a rate, but " + solver.name() + " found none"
                            + fair.message().map(why -> ": " + why).orElse(""));
        }
        ParetoBoundary boundary = new ParetoBoundary(problem, solver);
        List<List<Solution>> arcs = new ArrayList<>();
        for (int arc = 0; arc < (links == 2 ? 1 : points); arc++) {
            double rise = angle(arc, points);
            arcs.add(IntStream.range(0, arc == points - 1 ? 1 : points)
                    .parallel()
                    .mapToDouble(i -> angle(i, points))
                    .mapToObj(turn -> boundary.towards(
                            Math.cos(rise) * Math.cos(turn), Math.cos(rise) * Math.sin(turn), Math.sin(rise)))
                    .toList());
        }
        return arcs;
    }

    private static double angle(int index, int count) {
        return Math.PI / 2 * index / (count - 1);
    }
}
