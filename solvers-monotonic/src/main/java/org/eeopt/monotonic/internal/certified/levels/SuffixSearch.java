package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.Objects;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Solves discrete powers on ever longer suffixes of a {@link Line}, so that each search can bound its open links by an
 * earlier one. It wins where interference is local.
 *
 * <p>For GEE, the suffixes are solved at the prices of the threshold at the start. The threshold only rises, so their
 * bounds hold at every later one.
 */
final class SuffixSearch implements Contender {
    private static final int DIVE = 1 << 14;

    private final Search search;
    private final Incumbent incumbent;
    private final Additive objective;
    private final Line line;
    private final LevelClimb climb;
    private final double threshold;
    private final double gap;
    private double[] best;
    private int start;
    private Incumbent stage;
    private Tree tree;
    private volatile double proved = Double.POSITIVE_INFINITY;
    private volatile @Nullable Tree last;

    /** Prepares the search, for at least two levels and an incumbent that has a point. */
    SuffixSearch(Search search, Incumbent incumbent, int[] order) {
        this.search = search;
        this.incumbent = incumbent;
        objective = Additive.of(search.problem());
        line = new Line(search.problem(), order);
        climb = new LevelClimb(search.problem(), search);
        threshold = incumbent.threshold();
        best = new double[line.links];
        gap = (objective.loss(best, threshold) - objective.loss(best, incumbent.value())) / 2;
        start = line.links;
        stage = incumbent;
        tree = nextStage();
    }

    private Tree nextStage() {
        int from = --start;
        if (from == 0) {
            Tree whole = search.tree(own -> relaxation(0, new Whole(own)), DIVE, incumbent);
            last = whole;
            return whole;
        }
        Incumbent own = new Incumbent(line.links, value -> value + gap);
        int[] links = Arrays.copyOfRange(line.order, from, line.links);
        for (double level : new double[] {line.levels[0], line.levels[line.levels.length - 1]}) {
            double[] x = best.clone();
            x[line.order[from]] = level;
            own.offer(climb.climb(x, links, threshold), x);
        }
        stage = own;
        return search.tree(problem -> relaxation(from, new Suffix(own)), DIVE, own);
    }

    private Relaxation relaxation(int from, SuffixRelaxation.Goal goal) {
        return new SuffixRelaxation(line, from, search.problem().roundoff(), goal);
    }

    @Override
    public boolean advance(long nodes) {
        return search.advanceInStages(nodes, () -> tree, () -> start == 0, () -> {
            line.proved[start] = stage.bound();
            best = Objects.requireNonNull(stage.point());
            offerAndBound();
            tree = nextStage();
        });
    }

    /** Completes the suffix's best point, and its bound by what each earlier link could earn alone. */
    private void offerAndBound() {
        double[] x = best.clone();
        double sum = line.proved[start];
        double magnitude = Math.abs(sum);
        for (int k = 0; k < start; k++) {
            x[line.order[k]] = line.levels[0];
            double alone = line.gain(k, line.levels[line.levels.length - 1], 1);
            sum += alone;
            magnitude += alone;
        }
        climb.offer(x, incumbent);
        double[] silence = new double[line.links];
        double loss = objective.loss(silence, threshold);
        double surplus = sum - loss + 2 * search.problem().roundoff() * (magnitude + loss);
        proved = Math.min(proved, objective.bound(silence, threshold, Math.max(0, surplus)));
    }

    /** Returns the length of the longest suffix that has been solved. */
    int solved() {
        return line.links - 1 - start;
    }

    @Override
    public double bound() {
        Tree whole = last;
        return Math.min(proved, whole == null ? Double.POSITIVE_INFINITY : whole.bound());
    }

    /** S itself, at the prices of the start. */
    private final class Suffix implements SuffixRelaxation.Goal {
        private final Incumbent own;
        private final double[] fixed = line.each(k -> objective.price(k, threshold));
        private double level;

        Suffix(Incumbent own) {
            this.own = own;
        }

        @Override
        public double level(double[] prices) {
            System.arraycopy(fixed, 0, prices, 0, fixed.length);
            level = own.threshold();
            return level;
        }

        @Override
        public double bound(double surplus) {
            return Math.nextUp(level + Math.nextUp(surplus));
        }

        @Override
        public void reach(double[] node, double value, double surplus) {
            own.offer(value, line.restored(node));
            own.concede(bound(surplus));
        }
    }

    /** The problem's objective, whose surplus is S less a constant, at the prices of the present threshold. */
    private final class Whole implements SuffixRelaxation.Goal {
        private final LevelClimb heuristic;
        private final double[] silence = new double[line.links];
        private double seen = Double.NaN;
        private double level;

        Whole(ScaledProblem problem) {
            heuristic = new LevelClimb(problem, search);
        }

        @Override
        public double level(double[] prices) {
            double now = incumbent.threshold();
            if (now != seen) {
                seen = now;
                Arrays.setAll(prices, k -> objective.price(line.order[k], now));
                level = objective.loss(silence, now) * (1 - search.problem().roundoff());
            }
            return level;
        }

        @Override
        public double bound(double surplus) {
            return objective.bound(
                    silence, seen, surplus * (1 + search.problem().roundoff()));
        }

        @Override
        public void reach(double[] node, double value, double surplus) {
            double[] x = line.restored(node);
            incumbent.concede(
                    objective.bound(x, seen, surplus * (1 + search.problem().roundoff())));
            heuristic.offer(x, incumbent);
        }
    }
}
