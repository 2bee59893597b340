package org.eeopt.monotonic.internal.certified.discrete;

import java.util.Set;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.linear.LinearRelaxation;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * Bounds the points of a box [l, u] that lie on the power levels. A node holds l and then u.
 *
 * <p>They are among the box's continuous points, so the {@link LinearRelaxation} bounds them, and what it cuts off the
 * box is no loss. The ends then move inwards to the next levels. A split falls between two neighbouring levels, so the
 * tree is finite, and a single point is valued and not bounded.
 *
 * <p>A box's programs cost about as much as 4K² first-order tests. Which bound wins depends on the problem, so an
 * {@link Enumeration} first gets that many tests, and a program is solved only if they do not finish the box.
 */
final class DiscreteRelaxation implements Relaxation {
    private static final int ROUNDS = 3;
    private static final int MOST_TESTS = 4000;

    /** What a power that lies on a level keeps of its blame, beside up to a half more for lying between two. */
    private static final double ON_A_LEVEL = 0.05;

    private final ScaledConstraints limits;
    private final Lattice lattice;
    private final LinearRelaxation linear;
    private final Climb climb;
    private final Enumeration enumeration;
    private final Incumbent incumbent;
    private final boolean climbs;
    private final int tests;
    private final int links;

    /** The indices of the last box's ends, and of the levels nearest to its program's vertex. */
    private final int[] from;

    private final int[] to;
    private final int[] rounded;

    DiscreteRelaxation(ScaledProblem problem, Incumbent incumbent, Set<Technique> off, Budget budget) {
        this.incumbent = incumbent;
        links = problem.links();
        limits = new ScaledConstraints(problem);
        lattice = new Lattice(problem);
        linear = new LinearRelaxation(problem, problem.lowest(), incumbent, off, budget);
        climb = new Climb(problem, lattice, incumbent, budget);
        enumeration = new Enumeration(problem, limits, lattice, climb, incumbent, budget);
        climbs = !off.contains(Technique.LOCAL_SEARCH);
        tests = off.contains(Technique.ENUMERATION) ? 0 : (int) Math.min(MOST_TESTS, 4L * links * links);
        from = new int[links];
        to = new int[links];
        rounded = new int[links];
    }

    @Override
    public double[] root() {
        double[] node = new double[2 * links];
        for (int k = 0; k < links; k++) {
            node[links + k] = limits.ceiling(k);
            to[k] = Math.max(0, lattice.below(k, node[links + k]));
        }
        if (climbs) {
            climb.from(to);
            climb.from(new int[links]);
        }
        return node;
    }

    @Override
    public double examine(double[] node) {
        for (int k = 0; k < links; k++) {
            from[k] = lattice.above(k, node[k]);
            to[k] = lattice.below(k, node[links + k]);
            if (from[k] > to[k]) {
                return CLOSED;
            }
        }
        if (enumeration.settles(from, to, tests)) {
            return CLOSED;
        }
        double bound = Double.POSITIVE_INFINITY;
        int steps = write(node);
        for (int round = 0, before = steps + 1; round < ROUNDS && 0 < steps && steps < before; round++) {
            bound = Math.min(bound, linear.examine(node));
            if (bound <= incumbent.threshold() || !lattice.narrow(from, to, node)) {
                return CLOSED;
            }
            for (int k = 0; k < links; k++) {
                rounded[k] = lattice.nearest(k, linear.vertex(k), from[k], to[k]);
            }
            if (climb.offer(rounded) && climbs) {
                climb.from(rounded);
            }
            before = steps;
            steps = write(node);
        }
        return enumeration.settles(from, to, 0) ? CLOSED : bound;
    }

    /** Puts a node's ends on the box's levels, and returns the number of steps between its corners. */
    private int write(double[] node) {
        int steps = 0;
        for (int k = 0; k < links; k++) {
            node[k] = lattice.level(k, from[k]);
            node[links + k] = lattice.level(k, to[k]);
            steps += to[k] - from[k];
        }
        return steps;
    }

    /** Halves the levels of the link that is blamed most, or else that the vertex puts furthest from a level. */
    @Override
    public boolean split(double[] first, double[] second) {
        int chosen = enumeration.widest(from, to);
        double worst = 0;
        for (int k = 0; k < links; k++) {
            double between = from[k] < to[k] ? lattice.distance(k, linear.vertex(k), from[k], to[k]) : 0;
            double claim = linear.blame(k) * (ON_A_LEVEL + between) + Double.MIN_NORMAL * between;
            if (from[k] < to[k] && claim > worst) {
                chosen = k;
                worst = claim;
            }
        }
        int middle = (from[chosen] + to[chosen]) / 2;
        boolean upperFirst = rounded[chosen] > middle;
        (upperFirst ? first : second)[chosen] = lattice.level(chosen, middle + 1);
        (upperFirst ? second : first)[links + chosen] = lattice.level(chosen, middle);
        return true;
    }
}
