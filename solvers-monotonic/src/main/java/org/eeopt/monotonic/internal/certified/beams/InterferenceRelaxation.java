package org.eeopt.monotonic.internal.certified.beams;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * Bounds and splits boxes of the K interference levels. A node is the box, then the multipliers of its
 * {@link Lagrangian}, and last the weight ε of their barrier, which is zero at the root.
 */
final class InterferenceRelaxation implements Relaxation {
    private static final int MOST_ROUNDS = 400;
    private static final int BISECTIONS = 8;

    /** Points can creep upward at one ε for hundreds of rounds, so only this many in a row raise the level. */
    private static final int MOST_RISES = 12;

    /** Newton's method resolves no ε below this share of the objective's size. */
    private static final double FINEST = 1e-14;

    private final BeamModel model;
    private final Incumbent incumbent;
    private final Budget budget;
    private final int links;
    private final Lagrangian dual;
    private final Centering centering;
    private final BeamPoints points;
    private final double[] theta;
    private final double[] weights;
    private final double[] reaches;
    private final double[] idles;
    private final int barriers;
    private int chosen;

    InterferenceRelaxation(BeamModel model, Incumbent incumbent, Budget budget) {
        this.model = model;
        this.incumbent = incumbent;
        this.budget = budget;
        links = model.size();
        dual = new Lagrangian(model);
        centering = new Centering(dual, budget);
        points = new BeamPoints(model, incumbent);
        theta = new double[dual.size()];
        barriers = theta.length + 3 * links;
        List<BeamModel.Goal> goals = model.goals();
        weights = new double[links];
        Arrays.setAll(
                weights,
                k -> goals.stream().mapToDouble(goal -> goal.weights()[k]).sum());
        double[] alone = new double[links];
        Arrays.setAll(alone, k -> Numerics.log1p(model.mostSignal(k)));
        reaches = goals.stream()
                .mapToDouble(goal -> Dense.dot(goal.weights(), alone))
                .toArray();
        idles = goals.stream().mapToDouble(BeamModel.Goal::idle).toArray();
    }

    @Override
    public double[] root() {
        double[] node = new double[2 * links + theta.length + 1];
        for (int k = 0; k < links; k++) {
            node[links + k] = model.mostInterference(k);
        }
        return node;
    }

    /** Returns the bound that ignores interference and the cost of transmitting. */
    double roughBound() {
        return IntStream.range(0, reaches.length)
                        .mapToDouble(r -> reaches[r] / idles[r])
                        .min()
                        .orElseThrow()
                * (1 + model.roundoff());
    }

    @Override
    public double examine(double[] node) {
        boolean root = node[node.length - 1] == 0;
        double level = level();
        if (!dual.pose(node, level)) {
            return closed(level);
        }
        double epsilon = start(node, level);
        double best = Double.POSITIVE_INFINITY;
        chosen = -1;
        int rises = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean centered = centering.run(theta, epsilon);
            if (dual.bound() <= 0) {
                return closed(level);
            }
            best = Math.min(best, dual.scoreBound());
            points.offer(dual);
            boolean last = epsilon < FINEST * size(level) || round == MOST_ROUNDS - 1 || budget.expired();
            boolean branch = (centered || last) && choose(last);
            if (root && (branch || last)) {
                points.polish(points.beams(dual), budget);
                root = false;
            }
            if (best <= incumbent.threshold()) {
                return CLOSED;
            } else if (level() > level && !last && rises++ < MOST_RISES) {
                level = level();
                if (!dual.pose(node, level)) {
                    return CLOSED;
                }
            } else if (branch || last) {
                break;
            } else {
                epsilon /= 10;
                rises = 0;
            }
        }
        System.arraycopy(theta, 0, node, 2 * links, theta.length);
        node[node.length - 1] = epsilon;
        return chosen < 0 ? leastClosingLevel(node, level, epsilon, best) : best;
    }

    /**
     * Tightens the bound on a box that will not be split. {@link Lagrangian#scoreBound} divides by the idle power,
     * which may be a tiny share of what is consumed. The same multipliers then close the box at a far lower level.
     */
    private double leastClosingLevel(double[] node, double level, double epsilon, double known) {
        for (double step = FINEST * Math.abs(level); step > 0 && level + step < known; step *= 4) {
            if (!dual.pose(node, level + step)) {
                return level + step;
            }
            dual.evaluate(theta, epsilon);
            if (dual.bound() <= 0) {
                return level + step;
            }
        }
        return known;
    }

    private double level() {
        return Math.max(incumbent.threshold(), model.firstLevel());
    }

    /** Without a point, only min-power's level lies under every score, and so proves the box empty. */
    private double closed(double level) {
        return model.formula().isMinimized() ? CLOSED : level;
    }

    /** Sets the first multipliers, and returns the first ε. */
    private double start(double[] node, double level) {
        System.arraycopy(node, 2 * links, theta, 0, theta.length);
        double epsilon = node[node.length - 1];
        if (epsilon == 0) {
            epsilon = IntStream.range(0, idles.length)
                    .mapToDouble(r -> span(r, level))
                    .min()
                    .orElseThrow();
        } else {
            dual.evaluate(theta, epsilon);
            epsilon = Math.max(epsilon, dual.bound() / barriers) / 10;
        }
        // At the minimum, each multiplier times its slack is ε, and no slack exceeds these.
        int first = dual.firstGoal();
        double sum = 0;
        for (int r = 0; r < theta.length; r++) {
            double slack = r < links ? node[links + r] : r < first ? 1 : span(r - first, level) + barriers * epsilon;
            theta[r] = Math.max(theta[r], epsilon / slack);
            sum += r < first ? 0 : theta[r];
        }
        for (int r = first; r < theta.length; r++) {
            theta[r] /= sum;
        }
        return epsilon;
    }

    /** Returns how far a goal's row can lie from zero, leaving out the cost of transmitting. */
    private double span(int goal, double level) {
        return reaches[goal] + Math.abs(level) * idles[goal];
    }

    /** Returns the size of the terms that cancel in the bound. */
    private double size(double level) {
        double sum = 0;
        for (int r = 0; r < idles.length; r++) {
            sum += theta[dual.firstGoal() + r] * idles[r] * Math.abs(level);
        }
        for (int k = 0; k < links; k++) {
            sum += dual.receiver(k).worth() * dual.receiver(k).rate();
        }
        return sum;
    }

    /** Picks the link to split, if any would help, and returns whether that is better than a smaller ε. */
    private boolean choose(boolean last) {
        double margin = dual.margin();
        double gap = dual.bound() - margin;
        if (gap < 0.5 * errors(k -> dual.receiver(k).worth())) {
            return true;
        }
        // WMEE puts next to no price on a link that has room to spare, though its error may spoil every point.
        double plain = errors(k -> weights[k]);
        if (plain > 0.1 * dual.bound() && (last || gap < 0.1 * margin)) {
            return true;
        }
        chosen = -1;
        return false;
    }

    /** Returns the links' errors in sum, and chooses the largest. */
    private double errors(IntToDoubleFunction worth) {
        double sum = 0;
        double largest = 0;
        for (int k = 0; k < links; k++) {
            double error = worth.applyAsDouble(k) * dual.receiver(k).error();
            sum += error;
            if (error > largest) {
                largest = error;
                chosen = k;
            }
        }
        return sum;
    }

    /**
     * Also cuts off the levels at which one link's term is so low that the bound is not positive. The term is convex,
     * so if it is that low at two levels, it is between them.
     */
    @Override
    public boolean split(double[] first, double[] second) {
        // Without a point nothing could be closed. Splitting does not help to find one, since feasibility is convex.
        if (chosen < 0 || incumbent.value() == Double.NEGATIVE_INFINITY) {
            return false;
        }
        for (int k = 0; k < links; k++) {
            double from = first[k];
            double to = first[links + k];
            first[k] = second[k] = reach(k, from, to);
            first[links + k] = second[links + k] = reach(k, to, first[k]);
        }
        double from = first[chosen];
        double to = first[links + chosen];
        double at = Numerics.middle(from, to, 1);
        if (!(from < at && at < to)) {
            return false;
        }
        boolean upperFirst = dual.receiver(chosen).interference() >= at;
        (upperFirst ? first : second)[chosen] = reach(chosen, at, to);
        (upperFirst ? second : first)[links + chosen] = reach(chosen, at, from);
        return true;
    }

    /** Returns how far from one level towards another the bound is proved not to be positive. */
    private double reach(int link, double from, double towards) {
        double term = dual.term(link);
        double enough = term - dual.bound() - model.roundoff() * (Math.abs(term) + dual.bound());
        Receiver receiver = dual.receiver(link);
        if (!(receiver.most(from) <= enough)) {
            return from;
        }
        double inside = from;
        double outside = towards;
        for (int count = 0; count < BISECTIONS; count++) {
            double middle = Numerics.middle(Math.min(inside, outside), Math.max(inside, outside), 1);
            if (receiver.most(middle) <= enough) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
