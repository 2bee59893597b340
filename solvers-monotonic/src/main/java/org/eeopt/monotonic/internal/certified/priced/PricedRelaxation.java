package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the priced tree. A node holds a box's lower corner, its upper corner, and a bound on the objective
 * there.
 *
 * <p>{@link Stationarity} and the {@link PricedBound} shrink the box in turn, while either makes headway. Then the
 * variable that causes most of the bound's error is split, at the geometric mean of its ends shifted by the knee of its
 * own rate.
 *
 * <p>Where power is free, raising all powers in proportion raises every SINR, so some link of an optimum is at its
 * limit. The tree then first decides which link that is: one part fixes a power at 1, and the other keeps it below 1.
 */
public final class PricedRelaxation implements Relaxation {
    private static final int NODES_BEFORE_RESTARTS = 64;
    private static final int ROUNDS = 4;
    private static final int TRIAL_PERIOD = 16;
    private static final double LEAST_PAYOFF = 0.08;
    private static final double WORTH_ANOTHER_ROUND = 0.7;
    private static final int CONTRACTIONS = 12;
    private static final double WORTH_ANOTHER_CONTRACTION = 0.9;

    private final SinrKernel kernel;
    private final Additive objective;
    private final Incumbent incumbent;
    private final PricedBound bound;
    private final BestResponse heuristic;
    private final @Nullable Stationarity stationarity;
    private final boolean anchored;
    private final boolean shrinking;
    private final boolean errorLed;
    private final int links;
    private final double[] low;
    private final double[] high;
    private final double[] rates;
    private final double[] blame;
    private @Nullable Consumer<double[]> shrunk;
    private boolean ownsRoot;
    private long examined;
    /** A running mean of how often stationarity closes a box that the bound does not. */
    private double payoff = 1;

    /** Creates the relaxation, less any parts that are switched off. */
    public PricedRelaxation(
            SinrKernel kernel, Additive objective, Incumbent incumbent, Set<Technique> off, Budget budget) {
        this.kernel = kernel;
        this.objective = objective;
        this.incumbent = incumbent;
        bound = new PricedBound(kernel, objective, !off.contains(Technique.PRICES));
        heuristic = new BestResponse(kernel, objective, incumbent, !off.contains(Technique.LOCAL_SEARCH), budget);
        stationarity = kernel instanceof ScalarKernel scalar && !off.contains(Technique.STATIONARITY)
                ? new Stationarity(scalar, objective)
                : null;
        anchored = objective.powerIsFree() && !off.contains(Technique.FULL_POWER);
        shrinking = !off.contains(Technique.SHRINKING);
        errorLed = !off.contains(Technique.ERROR_BRANCHING);
        links = kernel.links();
        low = new double[links];
        high = new double[links];
        rates = new double[links];
        blame = new double[links];
    }

    /** Tells a listener of the node after each time that the bound has cut slabs off it. */
    public void onShrink(Consumer<double[]> listener) {
        shrunk = listener;
    }

    /** Returns the whole box, less the links that can only do harm, after seeding the incumbent from its corners. */
    @Override
    public double[] root() {
        double[] node = new double[2 * links + 1];
        for (int k = 0; k < links; k++) {
            node[links + k] = kernel.alive(k) && objective.weights[k] > 0 ? 1 : 0;
        }
        node[2 * links] = Double.MAX_VALUE;
        ownsRoot = true;
        heuristic.climb(Arrays.copyOfRange(node, 0, links));
        heuristic.climb(Arrays.copyOfRange(node, links, 2 * links));
        return node;
    }

    @Override
    public double examine(double[] node) {
        if (++examined == NODES_BEFORE_RESTARTS && ownsRoot) {
            heuristic.climbFromEachLink();
        }
        double threshold = incumbent.threshold();
        if (stationarity != null && examined % TRIAL_PERIOD == 0 && closedInTrial(node, threshold)) {
            return CLOSED;
        }
        double surplus;
        int round = 0;
        double kept;
        do {
            if (!load(node) || (payoff > LEAST_PAYOFF && !contract(threshold, node[2 * links]))) {
                return CLOSED;
            }
            surplus = bound.surplus(low, high, threshold);
            if (surplus <= 0) {
                return CLOSED;
            }

            double proved = objective.bound(low, threshold, surplus * (1 + kernel.roundoff()));
            node[2 * links] = proved < node[2 * links] ? proved : node[2 * links];
            kept = bound.shrink(low, high, shrinking ? surplus : Double.POSITIVE_INFINITY, node);
            if (shrunk != null) {
                shrunk.accept(node);
            }
        } while (kept < WORTH_ANOTHER_ROUND && ++round < ROUNDS);
        bound.blame(low, high, rates, blame);
        if (objective.value(bound.peak, rates) > incumbent.value()) {
            heuristic.climb(bound.peak);
        }
        if (bound.isNoise(surplus)) {
            incumbent.concede(node[2 * links]);
            return CLOSED;
        }
        return node[2 * links];
    }

    /** Tries the bound first and stationarity second, to learn whether the latter pays for its time here. */
    private boolean closedInTrial(double[] node, double threshold) {
        if (!load(node) || bound.surplus(low, high, threshold) <= 0) {
            return true;
        }
        boolean closed = !contract(threshold, node[2 * links]);
        payoff += ((closed ? 1 : 0) - payoff) / TRIAL_PERIOD;
        return closed;
    }

    /** Reads a node's box, and returns false if it lacks the link at full power that an optimum must have. */
    private boolean load(double[] node) {
        System.arraycopy(node, 0, low, 0, links);
        System.arraycopy(node, links, high, 0, links);
        if (anchored) {
            int candidates = 0;
            int last = 0;
            for (int j = 0; j < links; j++) {
                if (high[j] == 1) {
                    candidates++;
                    last = j;
                }
            }
            if (candidates == 0) {
                return false;
            }
            low[last] = candidates == 1 ? 1 : low[last];
        }
        return true;
    }
    /** Shrinks the box to where an optimum can be stationary, and returns false if nothing is left. */
    private boolean contract(double least, double most) {
        double kept = 0;
        for (int n = 0; stationarity != null && n < CONTRACTIONS && kept < WORTH_ANOTHER_CONTRACTION; n++) {
            kept = stationarity.contract(low, high, least, most);
            if (kept == Stationarity.EMPTY) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean split(double[] first, double[] second) {
        if (anchored && splitOnAnchor(first, second)) {
            return true;
        }
        int chosen = -1;
        double worst = -1;
        double at = 0;
        for (int j = 0; j < links; j++) {
            double from = first[j];
            double to = first[links + j];
            double claim = errorLed ? blame[j] : to - from;
            if (!(claim <= worst) && to > from) {
                double middle = Numerics.middle(from, to, errorLed ? bound.own[j].knee() : Double.POSITIVE_INFINITY);
                if (middle > from && middle < to) {
                    chosen = j;
                    worst = claim;
                    at = middle;
                }
            }
        }
        if (chosen >= 0) {
            Relaxation.cut(first, second, chosen, links, at, bound.peak[chosen]);
        }
        return chosen >= 0;
    }

    private boolean splitOnAnchor(double[] first, double[] second) {
        int chosen = -1;
        for (int j = 0; j < links; j++) {
            if (first[j] == 1) {
                return false;
            }
            if (first[links + j] == 1 && (chosen < 0 || blame[j] > blame[chosen])) {
                chosen = j;
            }
        }
        if (chosen >= 0) {
            first[chosen] = 1;
            second[links + chosen] = Math.nextDown(1.0);
        }
        return chosen >= 0;
    }
}
