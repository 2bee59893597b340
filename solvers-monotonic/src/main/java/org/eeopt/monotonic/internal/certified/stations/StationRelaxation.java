package org.eeopt.monotonic.internal.certified.stations;

import java.util.Arrays;
import java.util.Set;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.BestResponse;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * The nodes of the tree over {@link Stations}, for the sum rate or GEE. A few steps of {@link Pricing} lower the
 * {@link StationBound}, which then shrinks the node. The station or the power that causes most of its error is split.
 */
public final class StationRelaxation implements Relaxation {
    private static final int STEPS = 8;
    private static final int ROUNDS = 3;
    private static final double WORTH_ANOTHER_STEP = 0.8;
    private static final double WORTH_ANOTHER_ROUND = 0.6;

    /** An edge is split at the geometric mean of its ends, shifted by this share of the upper one. */
    private static final double SHIFT = 1.0 / 32;

    /** Where the multipliers are poor, no error may show. Then wide intervals claim this share of the surplus. */
    private static final double TIE = 1e-3;

    private final ScaledProblem problem;
    private final Stations stations;
    private final Additive objective;
    private final Incumbent incumbent;
    private final BestResponse heuristic;
    private final StationBox box;
    private final StationBound bound;
    private final Pricing pricing;
    private final boolean anchored;
    private final int links;
    private final double[] costs;
    private final double[] rates;
    private final double[] silence;
    private final double[] claims;
    private final double[] kept;
    private double margin;

    /** Creates the relaxation of an unconstrained problem on gains. */
    public StationRelaxation(
            ScaledProblem problem, Stations stations, Incumbent incumbent, Set<Technique> off, Budget budget) {
        this.problem = problem;
        this.stations = stations;
        this.incumbent = incumbent;
        objective = Additive.of(problem);
        heuristic =
                new BestResponse(problem.kernel(), objective, incumbent, !off.contains(Technique.LOCAL_SEARCH), budget);
        links = problem.links();
        box = new StationBox(stations, links, problem.roundoff());
        bound = new StationBound(problem, stations, box);
        pricing = new Pricing(stations, box, bound);
        anchored = objective.powerIsFree() && !off.contains(Technique.FULL_POWER);
        costs = new double[links];
        rates = new double[links];
        silence = new double[links];
        claims = new double[links + stations.count];
        kept = new double[box.size()];
    }

    @Override
    public double[] root() {
        double[] node = new double[box.size()];
        box.load(node);
        Arrays.setAll(box.high, k -> problem.kernel().alive(k) && problem.weight(k) > 0 ? 1 : 0);
        Arrays.fill(box.most, Double.MAX_VALUE);
        box.store(node);
        return node;
    }

    @Override
    public double examine(double[] node) {
        box.load(node);
        double threshold = incumbent.threshold();
        Arrays.setAll(costs, k -> objective.price(k, threshold));
        double loss = objective.loss(silence, threshold);
        double proved = Double.POSITIVE_INFINITY;
        for (int round = 1; ; round++) {
            // Where power is free, some link of an optimum is at its limit.
            if (!box.tighten() || (anchored && Dense.largest(box.high) < 1)) {
                return CLOSED;
            }
            double surplus = settle(loss);
            if (surplus <= 0) {
                return CLOSED;
            }
            double own = objective.bound(box.low, threshold, surplus * (1 + problem.roundoff()));
            proved = own < proved ? own : proved;
            assess(surplus);
            if (surplus <= 8 * margin) {
                incumbent.concede(proved);
                return CLOSED;
            }
            if (bound.shrink(surplus) > WORTH_ANOTHER_ROUND || round == ROUNDS) {
                box.store(node);
                return proved;
            }
        }
    }

    /** Improves the multipliers while that pays, and returns the bound on the surplus under the best. */
    private double settle(double loss) {
        bound.enclose();
        double least = surplus(loss);
        for (int step = 0; step < STEPS && least > 0; step++) {
            box.store(kept);
            pricing.mix();
            pricing.step();
            double next = surplus(loss);
            if (!(next < least)) {
                box.halveStep(kept);
                next = surplus(loss);
            }
            if (!(next < least)) {
                box.load(kept);
                return surplus(loss);
            } else if (next > WORTH_ANOTHER_STEP * least) {
                return next;
            }
            least = next;
        }
        return least;
    }

    private double surplus(double loss) {
        double most = bound.evaluate(costs);
        margin = 2 * problem.roundoff() * (Math.abs(most) + loss);
        return most - loss + margin;
    }

    /** Offers the mixed powers, and shares the bound's error there among the stations and the powers. */
    private void assess(double surplus) {
        pricing.mix();
        double[] x = pricing.x;
        problem.kernel().rates(x, rates);
        if (objective.value(x, rates) > incumbent.value()) {
            heuristic.climb(x);
        }
        Arrays.setAll(claims, v -> v < links ? TIE * TIE * surplus * (box.high[v] - box.low[v]) : 0);
        for (int k = 0; k < links; k++) {
            int b = stations.station[k];
            double level = pricing.level(b);
            double mix = pricing.mix[b];
            double rest = stations.rest(k, x);
            double mixed = (1 - mix) * bound.earned(k, 0) + mix * bound.earned(k, 1);
            double atLevel = Math.max(best(k, level, bound.rests[0][k]), best(k, level, bound.rests[1][k]));
            claims[links + b] += mixed - atLevel;
            double error = atLevel - best(k, level, rest);
            double spread = bound.rests[1][k] - bound.rests[0][k];
            for (int n = 0; n < stations.sources[k].length && error > 0 && spread > 0; n++) {
                int i = stations.sources[k][n];
                claims[i] += error * stations.rest[k][n] * (box.high[i] - box.low[i]) / spread;
            }
        }
        for (int b = 0; b < stations.count; b++) {
            claims[links + b] += TIE * surplus * (box.most[b] - box.least[b]) / (1 + box.most[b]);
        }
    }

    private double best(int k, double level, double rest) {
        OwnRate own = bound.ownRate(k, level, rest);
        double x = own.maximizer(bound.weights[k], bound.prices[k], box.low[k], box.high[k]);
        return bound.weights[k] * own.rate(x) - bound.prices[k] * x + box.restPrices[k] * rest;
    }

    @Override
    public boolean split(double[] first, double[] second) {
        int chosen = -1;
        double at = 0;
        for (int v = 0; v < claims.length; v++) {
            double from = v < links ? box.low[v] : box.least[v - links];
            double to = v < links ? box.high[v] : box.most[v - links];
            double middle = Numerics.middle(from, to, v < links ? SHIFT * to : 1);
            if (middle > from && middle < to && (chosen < 0 || claims[v] > claims[chosen])) {
                chosen = v;
                at = middle;
            }
        }
        if (chosen >= links) {
            Relaxation.cut(first, second, links + chosen, stations.count, at, pricing.level(chosen - links));
        } else if (chosen >= 0) {
            Relaxation.cut(first, second, chosen, links, at, pricing.x[chosen]);
        }
        return chosen >= 0;
    }
}
