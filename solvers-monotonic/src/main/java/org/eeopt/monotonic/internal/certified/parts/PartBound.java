package org.eeopt.monotonic.internal.certified.parts;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.eeopt.monotonic.internal.certified.priced.PricedMethod;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.Ties;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Race;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a connected network by a {@link Split} into ever larger parts, as a lane of a {@link Race}. Leaving out the
 * interference between parts only raises the rates, so every partition gives a bound, and the least stands. The parts
 * are solved to a small share of the present gap, and a {@link Partitioner} chooses them.
 *
 * <p>It seldom closes a problem, but it is the favourite while the race's gap is wide or its own bound is the best,
 * until it has solved parts of half the network. The work grows exponentially with the links, so that costs little
 * beside a search of the whole that can end at all. After that it takes turns with the priced tree, whose bound tells
 * that it is far from its end. The other searches have loose bounds until they end, and stay the favourites.
 */
public final class PartBound implements Contender {
    /** The name that answers and logs give. */
    public static final String NAME = "parts";

    /** With more links, the table of ties would take too much memory. */
    private static final int MOST_LINKS = 2048;

    /**
     * It stays idle until the race has done this much work, in nodes times K² times the root of their cost. Easier
     * problems end before.
     */
    private static final double DELAY = 4e7;

    private static final double WIDE_GAP = 0.25;

    /** Parts are solved to this share of the relative gap, within these limits. */
    private static final double LOOSENESS = 0.1;

    private static final double TIGHTEST = 1e-3;
    private static final double LOOSEST = 0.04;

    /** A node's time is about proportional to K² plus this. */
    private static final double NODE_OVERHEAD = 2000;

    /** Setting up a part takes about as long as this many of its nodes. */
    private static final int SET_UP = 32;

    private final Search search;
    private final Incumbent incumbent;
    private final double cost;

    /** Whether it runs without a race: from the start, and to the problem's own tolerance. */
    private final boolean alone;

    private final int links;
    private @Nullable Partitioner partitioner;
    private volatile @Nullable Stage stage;
    private volatile double proved = Double.POSITIVE_INFINITY;

    /** The size of the last parts that were solved. */
    private int solved;

    /** The nodes of the whole that it has been given, and has not spent. A part's search cannot be paused. */
    private double credit;

    private boolean hadTurn;

    private record Stage(int size, Split split, Incumbent best) {}

    private PartBound(Search search, Incumbent incumbent, double cost, boolean alone) {
        this.alone = alone;
        this.search = search;
        this.incumbent = incumbent;
        this.cost = cost;
        links = search.problem().links();
    }

    /**
     * Enters the lane in a race, if it covers the problem.
     *
     * @param incumbent the race's own
     * @param cost the time of a node of the methods that solve such a problem, in those of the priced tree
     * @param favourite names the favourite among the other lanes
     * @return what names the favourite among all
     */
    public static Supplier<String> enter(
            Race race, Search search, Incumbent incumbent, double cost, Supplier<String> favourite) {
        ScaledProblem problem = search.problem();
        if (search.off().contains(Technique.PARTS)
                || !Part.covers(problem)
                || !problem.hasKernel()
                || problem.links() > MOST_LINKS) {
            return favourite;
        }
        PartBound lane = new PartBound(search, incumbent, cost, false);
        race.enter(NAME, cost, own -> lane);
        return () -> {
            String other = favourite.get();
            return lane.isWanted() || (other.equals(PricedMethod.NAME) && lane.takesTurn()) ? NAME : other;
        };
    }

    /** Bounds a problem by its parts alone, and ends the search there. */
    static void alone(Search search, Incumbent incumbent) {
        PartBound lane = new PartBound(search, incumbent, 1, true);
        incumbent.following(lane::bound, () -> lane.advance(Long.MAX_VALUE));
        incumbent.concede(lane.bound());
        search.budget().stop("only parts of the network were searched");
    }

    private boolean isDue() {
        return alone || search.budget().nodes() * Math.sqrt(cost) * links * links >= DELAY;
    }

    private boolean isWanted() {
        double race = incumbent.boundSoFar();
        return isDue() && 2 * solved < links && (race > (1 + WIDE_GAP) * incumbent.value() || race >= bound());
    }

    /** Returns true in every second round in which this lane has the best bound. */
    private boolean takesTurn() {
        hadTurn = !hadTurn && solved > 0 && incumbent.boundSoFar() >= bound();
        return hadTurn;
    }

    @Override
    public boolean advance(long nodes) {
        credit += isDue() ? nodes : 0;
        while (credit > 0 && (stage != null || solved < links - 1)) {
            Stage now = stage == null ? nextStage() : stage;
            stage = now;
            double weight = (NODE_OVERHEAD + (double) now.size * now.size) / (NODE_OVERHEAD + (double) links * links);
            if (search.budget().expired() || credit < weight * now.split.patience()) {
                break;
            }
            long before = search.budget().nodes();
            now.split.step((long) (credit / weight));
            credit -= weight * (search.budget().nodes() - before + SET_UP);
            if (now.split.isOver()) {
                finish(now);
            }
        }
        return solved < links - 1 && !search.budget().expired() && bound() > incumbent.threshold();
    }

    private Partitioner partitioner() {
        if (partitioner == null) {
            ScaledProblem problem = search.problem();
            double[] point = Objects.requireNonNullElse(incumbent.point(), search.floor());
            partitioner = new Partitioner(Ties.of(problem.kernel(), point, problem::weight), search.budget());
        }
        return partitioner;
    }

    /** Returns the next size of the parts. It grows by a sixth, or by up to a third if only that saves a part. */
    private int nextSize() {
        int size = Math.min(solved + 1 + solved / 6, links - 1);
        int count = solved == 0 ? 0 : (links + solved - 1) / solved;
        if (count <= 2) {
            return size;
        }
        int fewer = (links + count - 2) / (count - 1);
        return Math.min(3 * fewer <= 4 * solved ? Math.max(size, fewer) : size, (links + 1) / 2);
    }

    private Stage nextStage() {
        int size = nextSize();
        double gap = incumbent.value() > 0 ? proved / incumbent.value() - 1 : Double.POSITIVE_INFINITY;
        double loose = Numerics.clamp(LOOSENESS * gap, TIGHTEST, LOOSEST);
        Incumbent best = new Incumbent(links, value -> alone ? incumbent.thresholdAt(value) : value + loose * value);
        List<int[]> partition = partitioner().partition(size);
        return new Stage(size, new Split(search, partition, Set.of(Technique.PARTS, Technique.SPLITTING), best), best);
    }

    private void finish(Stage done) {
        proved = bound();
        stage = null;
        // What was saved up as the favourite is not spent on more than halves.
        credit = 2 * solved < links && 2 * done.size >= links && !alone ? 0 : credit;
        solved = proved == Double.NEGATIVE_INFINITY ? links : done.size;
        search.offer(done.best.point(), incumbent);
    }

    @Override
    public double bound() {
        Stage now = stage;
        return Math.min(proved, now == null ? Double.POSITIVE_INFINITY : now.split.bound());
    }
}
