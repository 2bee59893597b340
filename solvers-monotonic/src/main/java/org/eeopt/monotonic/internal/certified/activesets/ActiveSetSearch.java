package org.eeopt.monotonic.internal.certified.activesets;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.certified.concave.Coupling;
import org.eeopt.monotonic.internal.certified.levels.LinkOrder;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the weighted sum rate by the maximum of the {@link InflatedRates inflated sum}, in three stages.
 *
 * <ol>
 *   <li>A random walk over the peaks of that sum improves the incumbent, and lowers the knees that it finds too high.
 *   <li>The suffixes of the {@link LinkOrder} are solved loosely, from the shortest up, each with the bounds of the
 *       earlier ones. Lower knees only lower the sum, so those bounds hold from then on.
 *   <li>One pass searches all links. If it meets a peak that is too high, knees are lowered and a new pass starts,
 *       since other points are then decided.
 * </ol>
 */
public final class ActiveSetSearch implements Contender {
    private static final int DIVE = 1 << 12;

    /** With more links it closes no network in hours, unless the priced tree does too. */
    private static final int MOST_LINKS = 32;

    /** Gains and weights within this factor of 1 keep every product far from overflow and underflow. */
    private static final double RANGE = 1e30;

    /** A link counts as limited by interference where its disturbance is this many times the noise. */
    private static final double LIMITED = 3;

    /** A step of the walk takes about as long as this many nodes for each link. */
    private static final int NODES_PER_STEP = 3;

    /** The mean loss, as a share of the best value, that a step of the walk may take. */
    private static final double TEMPERATURE = 0.006;

    /** The gap to which suffixes are solved, as a share of the best value. */
    private static final double SUFFIX_GAP = 0.004;

    private static final int SUFFIX_KICKS = 10;

    private final Search search;
    private final Incumbent incumbent;
    private final Coupling coupling;
    private final InflatedClimb climb;
    private final double roundoff;
    private final double[] suffixes;
    private final Random random = new Random(1);
    private volatile InflatedRates rates;
    private double[] walker;
    private int steps;
    private int from;
    private double[] suffixPoint;
    private @Nullable Stage stage;
    private volatile @Nullable Tree pass;
    private volatile double proved = Double.POSITIVE_INFINITY;

    /** One tree, with its own incumbent and the rates that it bounds. */
    private record Stage(Tree tree, Incumbent best, InflatedRates rates) {}

    /** Prepares the search, for a problem that it {@link #covers} and an incumbent that has a point. */
    public ActiveSetSearch(Search search, Incumbent incumbent) {
        this.search = search;
        this.incumbent = incumbent;
        ScaledProblem problem = search.problem();
        double[] best = Objects.requireNonNull(incumbent.point());
        int[] order = new LinkOrder((ScalarKernel) problem.kernel(), best).order();
        coupling = new Coupling(problem.kernel(), Arrays.stream(order), k -> problem.weight(k) > 0);
        int size = coupling.size();
        rates = new InflatedRates(
                coupling,
                IntStream.range(0, size)
                        .map(coupling::link)
                        .mapToDouble(problem::weight)
                        .toArray());
        climb = new InflatedClimb(search, problem, coupling, incumbent);
        roundoff = 2 * problem.roundoff();
        suffixes = new double[size + 1];
        Arrays.fill(suffixes, 0, size, Double.POSITIVE_INFINITY);
        walker = coupling.select(best);
        steps = search.off().contains(Technique.LOCAL_SEARCH) ? 0 : size * size;
        from = size;
        suffixPoint = new double[size];
    }

    /**
     * Returns whether a problem without constraints is a sum rate on gains, with no self-interference, and in reach.
     */
    public static boolean covers(ScaledProblem problem) {
        if (!problem.isSumRate()
                || problem.hasMinPower()
                || problem.links() > MOST_LINKS
                || !(problem.kernel() instanceof ScalarKernel kernel)) {
            return false;
        }
        int[] useful = IntStream.range(0, problem.links())
                .filter(k -> kernel.alive(k) && problem.weight(k) > 0)
                .toArray();
        return useful.length > 0
                && Arrays.stream(useful)
                        .allMatch(k -> kernel.self(k) == 0
                                && inRange(kernel.signal(k))
                                && inRange(problem.weight(k))
                                && Arrays.stream(kernel.suffered(k)).allMatch(gain -> gain < RANGE));
    }

    private static boolean inRange(double value) {
        return value > 1 / RANGE && value < RANGE;
    }

    /**
     * Returns whether this search is likely to win, judging by a good point: a fifth of the links have a SINR above 1
     * that interference limits, and an eighth have a lower one. Where fewer are on, or all, boxes of powers do better.
     */
    public static boolean suits(ScalarKernel kernel, double[] point) {
        double[] n = new double[point.length];
        kernel.interference(point, n);
        int quiet = 0;
        int limited = 0;
        for (int k = 0; k < point.length; k++) {
            if (kernel.signal(k) * point[k] <= n[k]) {
                quiet++;
            } else if (n[k] > LIMITED) {
                limited++;
            }
        }
        return 5 * limited >= point.length && 8 * quiet >= point.length;
    }

    @Override
    public boolean advance(long nodes) {
        long left = nodes;
        for (; steps > 0 && left > 0 && !search.budget().expired(); steps--) {
            step();
            left -= (long) NODES_PER_STEP * coupling.size();
        }
        return search.advanceInStages(left, () -> stage().tree, () -> from == 0 && stage().rates == rates, () -> {
            if (from > 0) {
                suffixes[from] = stage().best.bound();
                suffixPoint = Objects.requireNonNull(stage().best.point());
            }
            stage = null;
        });
    }

    private void step() {
        double[] next = climb.kicked(walker, 0, random);
        rates = climb.deflate(rates, next, climb.climb(rates, next, 0));
        double allowed = -TEMPERATURE * incumbent.value() * Math.log(random.nextDouble());
        if (rates.sum(next) > rates.sum(walker) - allowed) {
            walker = next;
        }
    }

    /** Returns the present stage, and starts the next if there is none. */
    private Stage stage() {
        if (stage == null) {
            // The longest suffixes would cost more nodes than they save.
            from = from - 1 > coupling.size() / 3 ? from - 1 : 0;
            stage = from == 0 ? newPass() : newSuffix();
        }
        return stage;
    }

    private Stage newSuffix() {
        InflatedRates fixed = rates;
        int first = from;
        double gap = SUFFIX_GAP * incumbent.value();
        Incumbent own = new Incumbent(coupling.size(), suffixes[first + 1], value -> value + gap);
        own.offer(fixed.sum(suffixPoint), suffixPoint);
        for (int kick = 0; kick < SUFFIX_KICKS; kick++) {
            double[] x = climb.kicked(Objects.requireNonNull(own.point()), first, random);
            x[first] = kick == 0 ? 1 : x[first];
            own.offer(climb.climb(fixed, x, first), x);
        }
        Tree tree = search.tree(
                problem ->
                        new ActiveSetRelaxation(fixed, first, suffixes, roundoff, own, (x, sum) -> own.offer(sum, x)),
                DIVE,
                own);
        return new Stage(tree, own, fixed);
    }

    private Stage newPass() {
        InflatedRates fixed = rates;
        Incumbent own = incumbent.shared();
        Tree tree = search.tree(
                problem -> new ActiveSetRelaxation(fixed, 0, suffixes, roundoff, own, peaks(problem, fixed, own)),
                DIVE,
                own);
        pass = tree;
        return new Stage(tree, own, fixed);
    }

    private ObjDoubleConsumer<double[]> peaks(ScaledProblem problem, InflatedRates fixed, Incumbent own) {
        InflatedClimb local = new InflatedClimb(search, problem, coupling, incumbent);
        return (x, sum) -> {
            InflatedRates lower = local.deflate(fixed, x, sum);
            if (lower != fixed) {
                proved = bound();
                rates = lower;
                own.abandon();
            }
        };
    }

    @Override
    public double bound() {
        Tree whole = pass;
        return Math.min(proved, whole == null ? Double.POSITIVE_INFINITY : whole.bound());
    }
}
