package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Witness;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the priced tree. A node holds a box's lower corner, its upper corner, and a bound on the objective
 * there. The box has an edge for each power, and then one for each of the {@link Loads}.
 *
 * <p>{@link Stationarity} and the {@link PricedBound} shrink the box in turn, while either makes headway. Then the
 * variable that causes most of the bound's error is split, at the geometric mean of its ends shifted by the knee of its
 * own rate.
 *
 * <p>Where power is free, raising all powers in proportion raises every SINR, so some power or load of an optimum is at
 * its limit. The tree then first decides which: one part fixes an edge at 1, and the other keeps it below 1. A link
 * that fills a load by the time it is at full power needs no part of its own.
 */
public final class PricedRelaxation implements Relaxation {
    private static final int NODES_BEFORE_RESTARTS = 64;
    private static final int ROUNDS = 4;
    private static final int TRIAL_PERIOD = 16;
    private static final double LEAST_PAYOFF = 0.08;

    /** Loads make stationarity dearer. That matters on many links without self-interference, where most are off. */
    private static final double LEAST_PAYOFF_WITH_LOADS = 0.5;

    private static final int MANY_LINKS = 10;

    private static final double WORTH_ANOTHER_ROUND = 0.7;
    private static final int CONTRACTIONS = 12;
    private static final double WORTH_ANOTHER_CONTRACTION = 0.9;

    /** A load is split only if it has this many links, and while its ends differ by more than this ratio. */
    private static final int LEAST_MEMBERS = 8;

    private static final double LOAD_RATIO = 1.15;

    private final SinrKernel kernel;
    private final Additive objective;
    private final Incumbent incumbent;
    private final PricedBound bound;
    private final BestResponse heuristic;
    private final @Nullable Stationarity stationarity;
    private final boolean anchored;
    private final boolean shrinking;
    private final boolean errorLed;
    private final Loads loads;
    private final @Nullable LoadedAscent ascent;
    private final boolean[] anchors;
    private final int links;
    private final int edges;
    private final double leastPayoff;
    private final boolean splitsLoads;
    private final double[] low;
    private final double[] high;
    private final double[] rates;
    private final double[] blame;
    private @Nullable Witness witness;
    private boolean ownsRoot;
    private long examined;
    private int contractions;
    /** A running mean of how often stationarity closes a box that the bound does not. */
    private double payoff;

    /** Creates the relaxation of a problem without constraints, less any parts that are switched off. */
    public PricedRelaxation(
            SinrKernel kernel, Additive objective, Incumbent incumbent, Set<Technique> off, Budget budget) {
        this(kernel, objective, Loads.none(kernel, objective), incumbent, off, budget);
    }

    PricedRelaxation(
            SinrKernel kernel,
            Additive objective,
            Loads loads,
            Incumbent incumbent,
            Set<Technique> off,
            Budget budget) {
        this.loads = loads;
        this.kernel = kernel;
        this.objective = objective;
        this.incumbent = incumbent;
        InterferenceRanges ranges = InterferenceRanges.of(kernel, loads);
        splitsLoads = ranges != null && !loads.overlap();
        bound = new PricedBound(kernel, objective, !off.contains(Technique.PRICES), loads, ranges);
        boolean climbs = !off.contains(Technique.LOCAL_SEARCH);
        heuristic = new BestResponse(kernel, objective, incumbent, climbs, budget);
        ascent = loads.bind ? new LoadedAscent(kernel, objective, loads, incumbent, climbs, budget) : null;
        stationarity = kernel instanceof ScalarKernel scalar && !off.contains(Technique.STATIONARITY)
                ? new Stationarity(scalar, objective, loads, ranges)
                : null;
        anchored = objective.powerIsFree() && !off.contains(Technique.FULL_POWER);
        shrinking = !off.contains(Technique.SHRINKING);
        errorLed = !off.contains(Technique.ERROR_BRANCHING);
        links = kernel.links();
        edges = links + loads.count;
        boolean dearer = loads.count > 0
                && links >= MANY_LINKS
                && kernel instanceof ScalarKernel gains
                && IntStream.range(0, links).allMatch(k -> gains.self(k) == 0);
        leastPayoff = dearer ? LEAST_PAYOFF_WITH_LOADS : LEAST_PAYOFF;
        payoff = dearer ? 0 : 1;
        anchors = new boolean[edges];
        for (int j = 0; j < edges; j++) {
            anchors[j] = !loads.isCapped(j);
        }
        low = new double[edges];
        high = new double[edges];
        rates = new double[links];
        blame = new double[links];
    }

    /** Has a witness told of all that is dropped, and returns this relaxation. Stationarity must be switched off. */
    PricedRelaxation telling(Witness other) {
        witness = other;
        return this;
    }

    /** Returns the whole box, with useless links at their minimum, after seeding the incumbent from its corners. */
    @Override
    public double[] root() {
        double[] node = new double[2 * edges + 1];
        Arrays.fill(node, edges, 2 * edges, 1);
        System.arraycopy(loads.lowest, 0, node, 0, links);
        System.arraycopy(loads.ceilings, 0, node, edges, links);
        node[2 * edges] = Double.MAX_VALUE;
        ownsRoot = true;
        climb(new double[links], Double.NEGATIVE_INFINITY);
        climb(loads.ceilings, Double.NEGATIVE_INFINITY);
        return node;
    }

    /** Climbs from a point, unless making it feasible brings it down to a level. */
    private void climb(double[] start, double level) {
        if (ascent == null) {
            heuristic.climb(start);
        } else {
            ascent.climb(start, level);
        }
    }

    @Override
    public double examine(double[] node) {
        contractions = 0;
        if (++examined == NODES_BEFORE_RESTARTS && ownsRoot) {
            if (ascent == null) {
                heuristic.climbFromEachLink();
            } else {
                ascent.climbFromEachLink();
            }
        }
        double threshold = incumbent.threshold();
        if (stationarity != null && examined % TRIAL_PERIOD == 0 && closedInTrial(node, threshold)) {
            return CLOSED;
        }
        double surplus;
        int round = 0;
        double kept;
        do {
            if (!load(node) || (payoff > leastPayoff && !contract(threshold, node[2 * edges]))) {
                return closed();
            }
            if (witness != null) {
                System.arraycopy(low, 0, node, 0, edges);
                System.arraycopy(high, 0, node, edges, edges);
                witness.fit(node);
            }
            surplus = bound.surplus(low, high, threshold);
            if (surplus <= 0) {
                return closed();
            }
            double proved = objective.bound(low, threshold, surplus * (1 + kernel.roundoff()));
            node[2 * edges] = proved < node[2 * edges] ? proved : node[2 * edges];
            kept = bound.shrink(low, high, shrinking ? surplus : Double.POSITIVE_INFINITY, node);
            if (witness != null) {
                witness.trim(node, bound.multipliers());
            }
        } while (kept < WORTH_ANOTHER_ROUND && ++round < ROUNDS);
        bound.blame(low, high, rates, blame);
        if (objective.value(bound.peak, rates) > incumbent.value()) {
            climb(bound.peak, incumbent.value());
        }
        if (bound.isNoise(surplus)) {
            incumbent.concede(node[2 * edges]);
            return CLOSED;
        }
        return node[2 * edges];
    }

    private double closed() {
        if (witness != null) {
            witness.close(bound.multipliers());
        }
        return CLOSED;
    }

    @Override
    public double effort() {
        return Math.max(1, 0.5 * contractions);
    }

    /** Tries the bound first and stationarity second, to learn whether the latter pays for its time here. */
    private boolean closedInTrial(double[] node, double threshold) {
        if (!load(node) || bound.surplus(low, high, threshold) <= 0) {
            return true;
        }
        boolean closed = !contract(threshold, node[2 * edges]);
        payoff += ((closed ? 1 : 0) - payoff) / TRIAL_PERIOD;
        return closed;
    }

    /** Reads a node's box, and returns false if it is infeasible, or lacks the edge at 1 that an optimum must have. */
    private boolean load(double[] node) {
        System.arraycopy(node, 0, low, 0, edges);
        System.arraycopy(node, edges, high, 0, edges);
        if (!loads.tighten(low, high)) {
            return false;
        }
        if (anchored) {
            int candidates = 0;
            int last = 0;
            for (int j = 0; j < edges; j++) {
                if (high[j] == 1 && anchors[j]) {
                    candidates++;
                    last = j;
                }
            }
            if (candidates == 0) {
                return false;
            }
            if (candidates == 1 && low[last] < 1) {
                low[last] = 1;
                return loads.tighten(low, high);
            }
        }
        return true;
    }

    /** Shrinks the box to where an optimum can be stationary, and returns false if nothing is left. */
    private boolean contract(double least, double most) {
        double kept = 0;
        for (int n = 0; stationarity != null && n < CONTRACTIONS && kept < WORTH_ANOTHER_CONTRACTION; n++) {
            contractions++;
            kept = stationarity.contract(low, high, least, most);
            if (kept == Stationarity.EMPTY || !loads.tighten(low, high)) {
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
        if (splitsLoads && splitOnLoad(first, second)) {
            return true;
        }
        int chosen = -1;
        double worst = -1;
        double at = 0;
        for (int j = 0; j < links; j++) {
            double from = first[j];
            double to = first[edges + j];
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
            Relaxation.cut(first, second, chosen, edges, at, bound.peak[chosen]);
        }
        return chosen >= 0;
    }

    /** A narrow load narrows every receiver's interference at once. Where loads overlap, that did not pay. */
    private boolean splitOnLoad(double[] first, double[] second) {
        for (int m = 0; m < loads.count; m++) {
            int j = links + m;
            double unit = Math.min(1, Dense.sum(loads.rows[m]) / loads.members[m].length);
            if (loads.members[m].length >= LEAST_MEMBERS && first[edges + j] > LOAD_RATIO * first[j] + unit / 2) {
                Relaxation.cut(first, second, j, edges, Numerics.middle(first[j], first[edges + j], unit), 1);
                return true;
            }
        }
        return false;
    }

    /** Prefers a load, since knowing it to be full raises every receiver's least interference. */
    private boolean splitOnAnchor(double[] first, double[] second) {
        int chosen = -1;
        for (int j = 0; j < edges; j++) {
            if (first[j] == 1) {
                return false;
            }
            if (first[edges + j] == 1 && anchors[j] && chosen < links) {
                chosen = chosen < 0 || j >= links || blame[j] > blame[chosen] ? j : chosen;
            }
        }
        if (chosen >= 0) {
            first[chosen] = 1;
            second[edges + chosen] = Math.nextDown(1.0);
        }
        return chosen >= 0;
    }
}
