package org.eeopt.monotonic.internal.certified.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;

/**
 * Solves a problem with the interference between its parts left out, one {@link Part} at a time, by whichever methods
 * cover it. The bound is {@link Claim#combine made of the parts' proved bounds} alone, so it holds however the work and
 * the tolerance are shared.
 *
 * <p>The work goes in rounds. The first examines only each part's root, and the nodes grow from there, so that a
 * stopped search is about as far with every part. For a sum, the parts that are still open share what the others leave
 * of the tolerance.
 *
 * <p>For GEE, each round is a step of Dinkelbach's method at one shared λ, just under the threshold. Each part gets the
 * circuit power at which its best point has that efficiency, plus its share of what is left of Ψ. So no part beats λ
 * unless it has a point with more surplus, and if none does, neither does the whole. Minimum rates or the lowest level
 * can force a negative surplus on a part, which no circuit power expresses. It is then joined to the part with the
 * most.
 */
final class Split {
    /** The share of the tolerance that the parts get. The rest is for rounding. */
    private static final double AIM = 0.9;

    /** For GEE, a part's threshold stays this share of the tolerance above its best value. */
    private static final double CLEARANCE = 0.08;

    private static final long FEWEST_NODES = 1024;
    private static final long GROWTH = 8;
    private static final int MOST_ROUNDS = 100;

    private final Search search;
    private final ScaledProblem whole;
    private final Set<Technique> without;
    private final Incumbent best;
    private final boolean ratio;
    private final ArrayDeque<Piece> waiting = new ArrayDeque<>();
    private final List<Piece> stopped = new ArrayList<>();
    private volatile List<Piece> pieces;
    private volatile double proved = Double.POSITIVE_INFINITY;
    private int rounds;
    private long patience;
    private long mostInVain;
    private double lambda;
    private double leastProgress;
    private boolean progressed;

    /**
     * Prepares the search.
     *
     * @param without techniques that the parts do without
     * @param best an empty incumbent, which receives the parts' points together, with the value that they have apart
     */
    Split(Search search, List<int[]> partition, Set<Technique> without, Incumbent best) {
        this.search = search;
        this.without = without;
        this.best = best;
        whole = search.problem();
        ratio = whole.isAffine(Combination.RATIO_OF_SUMS);
        pieces = partition.stream().map(links -> new Piece(whole, links)).toList();
        for (Piece piece : pieces) {
            piece.rule = value -> value + AIM * share(piece) * (best.thresholdAt(value) - value);
            piece.idle = ratio ? share(piece) * whole.idlePower() : 0;
        }
        waiting.addAll(pieces);
    }

    private double share(Piece piece) {
        return (double) piece.size() / whole.links();
    }

    /** Returns whether the gap is closed, or nothing more can be done about it. */
    boolean isOver() {
        return waiting.isEmpty();
    }

    /** Returns the rounds that are complete. After the first, the bound is finite. */
    int rounds() {
        return rounds;
    }

    /** Returns the fewest nodes that are worth giving to the next {@link #step}. */
    long patience() {
        return patience;
    }

    /** Returns whether the next step is the only one of its round that may be long. */
    boolean isLastOpen() {
        return !ratio && patience > FEWEST_NODES && waiting.size() == 1 && stopped.isEmpty();
    }

    /** Searches the next part, for at most so many nodes. Searches of roots alone get none. */
    void step(long nodes) {
        Piece piece = waiting.remove();
        long allowed = patience == 0 ? 0 : nodes;
        double before = piece.surplus(lambda);
        if (!piece.solve(problem -> search.part(problem, allowed, without), lambda)) {
            stopped.add(piece);
            mostInVain = Math.max(mostInVain, allowed);
        }
        progressed |= piece.surplus(lambda) - before > leastProgress * share(piece);
        if (rounds > 0 || waiting.isEmpty()) {
            proved = bound();
        }
        if (waiting.isEmpty()) {
            endRound();
        }
    }

    /** Returns a bound on the problem. Any thread may ask. */
    double bound() {
        return Math.min(proved, Claim.combine(pieces.stream().map(Piece::claim).toList(), whole));
    }

    /** Offers the parts' points together, if each has one. Returns whether they beat the threshold. */
    boolean assemble() {
        if (pieces.stream().anyMatch(piece -> piece.point == null)) {
            return false;
        }
        double[] x = new double[whole.links()];
        pieces.forEach(piece -> piece.part.place(Objects.requireNonNull(piece.point), x));
        double gain = pieces.stream().mapToDouble(piece -> piece.gain).sum();
        double value = ratio
                ? gain
                        / (whole.idlePower()
                                + pieces.stream()
                                        .mapToDouble(piece -> piece.watts)
                                        .sum())
                : gain;
        boolean beats = value > best.threshold();
        best.offer(value, x);
        return beats;
    }

    private void endRound() {
        boolean moved = assemble() && ratio;
        double gap = best.threshold() - best.value();
        boolean closed = proved == Double.NEGATIVE_INFINITY || proved <= best.value() + (AIM + 1.1 * CLEARANCE) * gap;
        boolean stalled = rounds > 0 && stopped.isEmpty() && !progressed && !moved;
        if (++rounds == MOST_ROUNDS || closed || (stalled && !joinLoser())) {
            return;
        }
        // While λ still moves, longer searches would be wasted.
        if (!stopped.isEmpty() && !moved) {
            patience = Math.max(FEWEST_NODES, GROWTH * Math.min(mostInVain, Long.MAX_VALUE / GROWTH));
        }
        if (best.point() == null) {
            waiting.addAll(stopped);
        } else if (ratio) {
            shareIdlePower(gap);
        } else {
            shareTolerance(gap);
        }
        stopped.clear();
        progressed = false;
    }

    private void shareTolerance(double gap) {
        leastProgress = gap / 4;
        double left = AIM * gap;
        for (Piece piece : pieces) {
            double own = piece.claim().bound() - piece.gain;
            if (own <= AIM * gap * share(piece)) {
                left -= own;
            } else {
                waiting.add(piece);
            }
        }
        double each = left / waiting.stream().mapToInt(Piece::size).sum();
        waiting.forEach(piece -> piece.rule = value -> value + each * piece.size());
    }

    private void shareIdlePower(double gap) {
        double level = best.value() + AIM * gap;
        lambda = level;
        double left = whole.idlePower()
                - pieces.stream()
                        .mapToDouble(piece -> piece.surplus(level) / level)
                        .sum();
        leastProgress = level * left / 4;
        for (Piece piece : pieces) {
            double spare = left * share(piece);
            piece.idle = Math.max(piece.surplus(level) / level + spare, spare / 64);
            piece.rule = value -> value > level ? value + gap : Math.max(level, value + CLEARANCE * gap);
        }
        if (pieces.stream().allMatch(piece -> piece.idle >= Double.MIN_NORMAL && piece.idle < Double.MAX_VALUE)) {
            waiting.addAll(pieces);
        }
    }

    /** Joins the part with the least surplus, if that is negative, to the one with the most. */
    private boolean joinLoser() {
        List<Piece> sorted = new ArrayList<>(pieces);
        sorted.sort(Comparator.comparingDouble(piece -> piece.surplus(lambda)));
        if (!ratio
                || sorted.size() <= 2
                || best.point() == null
                || !(sorted.get(0).surplus(lambda) < 0)) {
            return false;
        }
        sorted.add(sorted.remove(0).join(sorted.remove(sorted.size() - 1), whole));
        pieces = List.copyOf(sorted);
        return true;
    }
}
