package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.Knapsacks;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.numerics.internal.Dense;

/**
 * The priced bound on the surplus of a {@link LevelBox}'s points, with a {@link Grid}'s credits in place of the rates.
 *
 * <p>The interval on the total power gives each receiver a least and a most interference. A credit is convex between
 * them, so it lies under its chord, and the flattest chord of a link's range holds for all its levels. Each transmitter
 * pays those slopes for the interference that it adds. A multiplier ν on the total power then makes the bound a sum of
 * one choice for each link. Any ν is valid: a positive one prices the total above its upper end, and a negative one
 * below its lower end. A link whose top level is capped under the least interference charges no price.
 *
 * <p><b>Shrinking.</b> If the bound is U, a level that earns U less than its link's best has no surplus.
 *
 * <p><b>Rounding.</b> Totals of power are moved by the box's slack before a gain multiplies them. The bound is raised
 * by four times the kernel's roundoff on all its terms, since a credit is at most twice as sensitive to n as n itself.
 */
final class LevelBound {
    private final ScalarKernel kernel;
    private final Grid grid;
    private final Knapsacks knapsacks;
    private final Additive objective;
    private final LevelBox box;
    private final double[] weights;
    private final double roundoff;
    private final double[] base;
    private final double[] prices;
    private final double[] scratch;
    private final double[] earned;
    private final int[] peak;
    private final Steps steps;
    private double multiplier;

    /** Each level's weighted credit under the least interference. */
    final double[][] credits;

    LevelBound(ScaledProblem problem, Grid grid, Knapsacks knapsacks, Additive objective, LevelBox box) {
        this.kernel = (ScalarKernel) problem.kernel();
        this.grid = grid;
        this.knapsacks = knapsacks;
        this.objective = objective;
        this.box = box;
        int links = box.links;
        roundoff = 4 * kernel.roundoff();
        weights = IntStream.range(0, links).mapToDouble(problem::weight).toArray();
        base = new double[links];
        prices = new double[links];
        earned = new double[links];
        peak = new int[links];
        credits = new double[links][];
        Arrays.setAll(credits, k -> new double[grid.levels(k).length]);
        steps = new Steps(Arrays.stream(credits).mapToInt(row -> row.length).sum());
        scratch = new double
                [Arrays.stream(credits).mapToInt(row -> row.length).max().orElseThrow()];
    }

    /** Returns the bound on the surplus of the box, which must have been tightened. */
    double surplus(double threshold) {
        kernel.interference(box.low, base);
        Arrays.fill(prices, 0);
        double refund = 0;
        double magnitude = 0;
        for (int n = 0; n < box.live; n++) {
            int k = box.alive[n];
            double[] own = credits[k];
            double least = knapsacks.least(k, box.leastTotal - box.lowTotal - box.width[k] - box.slack, box.width);
            grid.credits(k, box.first[k], box.last[k], base[k] + least, own);
            if (box.low[k] > 0 && !grid.isCapped(k, box.last[k], base[k] + least)) {
                double slope = weights[k] * flattestChord(k, least);
                refund += slope * least;
                Dense.add(prices, slope, kernel.suffered(k));
            }
            for (int i = box.first[k]; i <= box.last[k]; i++) {
                own[i] *= weights[k];
            }
        }
        for (int n = 0; n < box.live; n++) {
            int j = box.alive[n];
            prices[j] = (prices[j] + objective.price(j, threshold)) * (1 - roundoff);
        }
        double spare = chooseMultiplier();
        double sum = refund + spare;
        for (int n = 0; n < box.live; n++) {
            int j = box.alive[n];
            sum += earned[j];
            magnitude += credits[j][peak[j]] + Math.abs(multiplier) * (box.levels[j][peak[j]] - box.low[j]);
        }
        double loss = objective.loss(box.low, threshold);
        return sum - loss + roundoff * (2 * magnitude + refund + Math.abs(spare) + Math.abs(loss));
    }

    private double flattestChord(int k, double least) {
        double most = knapsacks.most(k, box.mostTotal - box.lowTotal + box.slack, box.width);
        if (!(most - least > 1e-9 * (base[k] + most))) {
            return 0;
        }
        grid.credits(k, box.first[k], box.last[k], base[k] + most, scratch);
        double drop = Double.POSITIVE_INFINITY;
        for (int i = box.first[k]; i <= box.last[k]; i++) {
            double own = credits[k][i] * (1 - roundoff) - scratch[i];
            drop = own < drop ? own : drop;
        }
        return drop > 0 ? drop / (most - least) : 0;
    }

    /** Finds ν, and each link's best level under it. Returns what ν refunds for the total that the interval allows. */
    private double chooseMultiplier() {
        steps.clear();
        double wanted = 0;
        for (int n = 0; n < box.live; n++) {
            int j = box.alive[n];
            double[] x = box.levels[j];
            for (int i = box.first[j]; i < box.last[j]; i++) {
                double length = x[i + 1] - x[i];
                double slope = (credits[j][i + 1] - credits[j][i]) / length - prices[j];
                steps.add(slope, length);
                wanted += slope > 0 ? length : 0;
            }
        }
        double most = box.mostTotal - box.lowTotal + box.slack;
        double least = box.leastTotal - box.lowTotal - box.slack;
        double slope = wanted > most ? steps.slopeAt(most) : wanted < least ? steps.slopeAt(least) : 0;
        choose(Double.isFinite(slope) ? slope : 0);
        return multiplier * (multiplier > 0 ? most : least);
    }

    /** Lets each link choose under a multiplier. */
    private void choose(double nu) {
        multiplier = nu;
        for (int n = 0; n < box.live; n++) {
            int j = box.alive[n];
            int best = box.first[j];
            double most = credits[j][best];
            for (int i = best + 1; i <= box.last[j]; i++) {
                double net = net(j, i);
                if (net > most) {
                    most = net;
                    best = i;
                }
            }
            peak[j] = best;
            earned[j] = most;
        }
    }

    private double net(int j, int level) {
        return credits[j][level] - (prices[j] + multiplier) * (box.levels[j][level] - box.low[j]);
    }

    /** Drops the end levels that the last bound rules out. Returns how many, with a raised lower end counted twice. */
    int shrink(double surplus) {
        int dropped = 0;
        for (int n = 0; n < box.live; n++) {
            int j = box.alive[n];
            while (box.first[j] < peak[j] && isRuledOut(j, box.first[j], surplus)) {
                box.first[j]++;
                dropped += 2;
            }
            while (box.last[j] > peak[j] && isRuledOut(j, box.last[j], surplus)) {
                box.last[j]--;
                dropped++;
            }
        }
        return dropped;
    }

    private boolean isRuledOut(int j, int level, double surplus) {
        double margin = roundoff * (credits[j][level] + Math.abs(multiplier) * (box.levels[j][level] - box.low[j]));
        return earned[j] - net(j, level) - margin >= surplus;
    }

    /** Returns the last bound's ν. */
    double multiplier() {
        return multiplier;
    }

    /** Returns the credit that a link's range leaves undecided. */
    double claim(int j) {
        return credits[j][box.last[j]] - credits[j][box.first[j]];
    }
}
