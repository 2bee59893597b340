package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * A witness that a region is not convex: two achievable points, and a proof that their midpoint m is out of reach. The
 * WMEE with weights 1/m_k is at least 1 at any point that matches m, so a bound below 1 is that proof.
 *
 * @param first the efficiencies of one point
 * @param second those of the other
 * @param bound the proved bound on that WMEE
 * @param floor the efficiencies of its optimum, which is the boundary point in the direction of m
 */
public record NonconvexityWitness(List<Double> first, List<Double> second, double bound, List<Double> floor) {
    private static final int STEPS = 4;

    /** The deepest dent found, if any. Finding none does not prove that the region is convex. */
    public record Search(Optional<NonconvexityWitness> dent, long unfinished) implements Finding {
        public boolean hidesAPoint() {
            return dent.isPresent() && dent.get().hidden() > Setup.MARGIN;
        }
    }

    /** Tries every pair of 15 boundary points of three links. */
    public static Search search(Problem problem, Solver solver) {
        ParetoBoundary boundary = new ParetoBoundary(problem, solver);
        List<Solution> solves =
                new ArrayList<>(lattice(0).stream().map(boundary::towards).toList());
        List<List<Double>> points = solves.stream()
                .filter(solve -> Outcome.of(solve).value() > 0)
                .map(NonconvexityWitness::point)
                .toList();
        List<NonconvexityWitness> dents = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            for (List<Double> other : points.subList(0, i)) {
                List<Double> one = points.get(i);
                double[] weights = new double[one.size()];
                Arrays.setAll(weights, k -> 2 / (one.get(k) + other.get(k)));
                Solution solve = solver.solve(problem.withObjective(Objective.wmee(weights)));
                solves.add(solve);
                if (Outcome.isFinished(solve) && solve.bound() < 1 - Setup.MARGIN) {
                    dents.add(new NonconvexityWitness(one, other, solve.bound(), point(solve)));
                }
            }
        }
        return new Search(
                dents.stream().max(Comparator.comparingDouble(NonconvexityWitness::hidden)),
                Finding.countUnfinished(solves));
    }

    /** Returns 15 evenly spread directions, whose components are whole numbers from the least one up. */
    public static List<double[]> lattice(int least) {
        List<double[]> directions = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; i + j <= STEPS; j++) {
                directions.add(new double[] {least + i, least + j, least + STEPS - i - j});
            }
        }
        return directions;
    }

    public double midpoint(int link) {
        return (first.get(link) + second.get(link)) / 2;
    }

    /**
     * Returns the least relative lead of the midpoint over the floor. If it is positive, any weighted sum is larger at
     * the midpoint, and so at one of the two ends. Then no WSEE weights have the floor as their optimum.
     */
    public double hidden() {
        return IntStream.range(0, floor.size())
                .mapToDouble(k -> midpoint(k) / floor.get(k) - 1)
                .min()
                .orElseThrow();
    }

    private static List<Double> point(Solution solve) {
        return Arrays.stream(solve.efficiencies()).boxed().toList();
    }
}
