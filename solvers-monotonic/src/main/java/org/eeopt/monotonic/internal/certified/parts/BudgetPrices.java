package org.eeopt.monotonic.internal.certified.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.certified.parts.Mixture.Share;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * Bounds boxes of powers where only budgets g_j·x ≤ 1 tie the parts together. A node holds a box's lower corner and its
 * upper corner.
 *
 * <p>For any prices y ≥ 0, a feasible point's surplus is at most itself plus Σ y_j (1 − g_j·x). That falls apart into
 * one problem for each part, with a price on each link's power, and the priced tree bounds each on the box. The
 * {@link Mixture} improves y until the bound is as low as prices can make it.
 *
 * <p>What remains is the gap of the parts that mix distant points, such as two users on one carrier. They are at most
 * as many as the budgets. The one that gains most by mixing is split, between its points.
 *
 * <p><b>Rounding.</b> The links' prices are lowered by the problem's roundoff, which only raises each part's bound, and
 * the sum is raised by twice that share of its terms and of what the lower corner pays.
 */
final class BudgetPrices implements Relaxation {
    static final int DIVE = 8;

    private static final int MOST_ROUNDS = 60;

    /** The parts together are solved to this share of the tolerance, or of what the prices can still gain. */
    private static final double PRECISION = 0.25;

    private static final double FIRST_PRECISION = 0.05;

    private final Search search;
    private final ScaledProblem problem;
    private final Incumbent incumbent;
    private final Additive objective;
    private final ScaledConstraints limits;
    private final List<PricedPart> parts;
    private final Mixture mixture;
    private final int links;
    private final double roundoff;
    private int chosen;
    private double cut;
    private double preferred;

    BudgetPrices(Search search, ScaledProblem problem, List<int[]> partition, Incumbent incumbent) {
        this.search = search;
        this.problem = problem;
        this.incumbent = incumbent;
        objective = Additive.of(problem);
        limits = new ScaledConstraints(problem);
        parts = partition.stream().map(own -> new PricedPart(problem, own)).toList();
        mixture = new Mixture(parts, limits.budgets(), search.budget());
        links = problem.links();
        roundoff = problem.roundoff() + limits.budgets().size() * Numerics.EPSILON;
    }

    /**
     * Returns whether the powers are continuous from zero, the priced tree takes the objective, and all constraints are
     * budgets.
     */
    static boolean covers(ScaledProblem problem) {
        return Additive.covers(problem)
                && !problem.hasMinPower()
                && problem.original().powerLevels().length == 0
                && problem.inequalities().stream().allMatch(Inequality.Linear.class::isInstance);
    }

    @Override
    public double[] root() {
        double[] node = new double[2 * links];
        for (int k = 0; k < links; k++) {
            node[links + k] = problem.kernel().alive(k) && problem.weight(k) > 0 ? limits.ceiling(k) : 0;
        }
        offer(new double[links]);
        offer(Arrays.copyOfRange(node, links, 2 * links));
        return node;
    }

    @Override
    public double examine(double[] node) {
        double[] low = Arrays.copyOf(node, links);
        if (limits.exceeded(low, roundoff) || incumbent.threshold() == Double.POSITIVE_INFINITY) {
            return CLOSED;
        }
        tighten(node, low);
        double[] high = Arrays.copyOfRange(node, links, 2 * links);
        parts.forEach(part -> part.enter(low, high));
        double bound = Double.MAX_VALUE;
        double threshold = incumbent.threshold();
        start(low, threshold);
        double known = mixture.solve();
        double open = Double.NaN;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double loss = objective.loss(new double[links], threshold);
            double tolerance = objective.loss(best(), threshold) - objective.loss(best(), incumbent.value());
            double wanted = round > 0
                    ? open
                    : FIRST_PRECISION * Math.abs(known - loss) + (known == 0 ? FIRST_PRECISION * loss : 0);
            double gap = PRECISION * Math.max(tolerance, wanted);
            double surplus = surplus(low, loss, gap);
            if (surplus <= 0) {
                return CLOSED;
            }
            bound = Math.min(
                    bound,
                    surplus < Double.MAX_VALUE ? objective.bound(low, threshold, surplus * (1 + roundoff)) : bound);
            known = mixture.solve();
            open = surplus + loss - known;
            round(mixture.shares(), low, high);
            // No prices can close the box if the known points alone have a surplus, so they need not be exact.
            boolean settled = open <= Math.max(2 * PRECISION * tolerance, PRECISION * (known - loss));
            if (bound <= incumbent.threshold()
                    || search.budget().expired()
                    || (settled && threshold == incumbent.threshold())) {
                break;
            }
            if (threshold != incumbent.threshold()) {
                threshold = incumbent.threshold();
                start(low, threshold);
                known = mixture.solve();
            }
        }
        return bound;
    }

    private double[] best() {
        return Objects.requireNonNullElse(incumbent.point(), new double[links]);
    }

    private void start(double[] low, double threshold) {
        mixture.start(
                low,
                IntStream.range(0, links)
                        .mapToDouble(k -> objective.price(k, threshold))
                        .toArray());
    }

    /** Lowers each upper end to what the budgets leave its link, with the others at their lower ends. */
    private void tighten(double[] node, double[] low) {
        for (double[] loads : limits.budgets()) {
            double room = Math.max(0, 1 - Dense.dot(loads, low)) + 2 * roundoff;
            for (int k = 0; k < links; k++) {
                node[links + k] = Math.min(node[links + k], (low[k] + room / loads[k]) * (1 + roundoff));
            }
        }
    }

    /**
     * Returns a bound on the surplus over the box, at the mixture's prices, with the parts solved to this gap in all.
     */
    private double surplus(double[] low, double loss, double gap) {
        double sum = Dense.sum(mixture.prices());
        double magnitude = sum + Math.abs(loss);
        for (PricedPart part : parts) {
            double[] prices = Dense.scaled(1 - roundoff, mixture.linkPrices(part));
            double own = part.solve(search, prices, gap * part.part.links.length / links);
            sum += own;
            magnitude += Math.abs(own) + Dense.dot(prices, part.part.each(k -> low[k]));
        }
        return sum - loss + 2 * roundoff * magnitude;
    }

    /** Offers the mixture's mean and its heaviest points, and chooses where to split. */
    private void round(List<List<Share>> shares, double[] low, double[] high) {
        double[] mean = new double[links];
        double[] heaviest = new double[links];
        double[] claims = new double[links];
        for (int p = 0; p < parts.size(); p++) {
            PricedPart part = parts.get(p);
            double[] own = new double[part.part.links.length];
            double mixed = 0;
            for (Share share : shares.get(p)) {
                Dense.add(own, share.weight(), share.column().x);
                mixed += share.weight() * share.column().gain;
            }
            double[] spread = new double[own.length];
            for (Share share : shares.get(p)) {
                Arrays.setAll(spread, k -> spread[k] + share.weight() * Math.abs(share.column().x[k] - own[k]));
            }
            double error = Math.max(0, mixed - part.column(own).gain);
            part.part.place(Dense.scaled(error / (Dense.largest(spread) + Double.MIN_NORMAL), spread), claims);
            part.part.place(own, mean);
            part.part.place(shares.get(p).get(0).column().x, heaviest);
        }
        offer(mean.clone());
        offer(heaviest.clone());
        chosen = Dense.indexOfLeast(Dense.scaled(-1, claims));
        cut = mean[chosen];
        if (!(claims[chosen] > 0 && cut > low[chosen] && cut < high[chosen])) {
            chosen = Dense.indexOfLeast(Dense.move(low, -1, high));
            cut = (low[chosen] + high[chosen]) / 2;
        }
        preferred = heaviest[chosen];
    }

    /** Offers a point with each link scaled to its fullest budget, first only downwards and then upwards too. */
    private void offer(double[] x) {
        for (double most : new double[] {1, Double.POSITIVE_INFINITY}) {
            double[] factors = new double[links];
            Arrays.fill(factors, most);
            for (double[] loads : limits.budgets()) {
                double factor = (1 - roundoff) / Dense.dot(loads, x);
                Arrays.setAll(factors, k -> loads[k] > 0 ? Math.min(factors[k], factor) : factors[k]);
            }
            double[] y = new double[links];
            Arrays.setAll(
                    y,
                    k -> Math.min(limits.ceiling(k), factors[k] < Double.POSITIVE_INFINITY ? x[k] * factors[k] : x[k]));
            double[] rates = new double[links];
            problem.kernel().rates(y, rates);
            double value = objective.value(y, rates);
            if (value > incumbent.value() && problem.admits(y)) {
                incumbent.offer(value, y);
            }
        }
    }

    @Override
    public boolean split(double[] first, double[] second) {
        if (!(cut > first[chosen] && cut < first[links + chosen])) {
            return false;
        }
        Relaxation.cut(first, second, chosen, links, cut, preferred);
        return true;
    }
}
