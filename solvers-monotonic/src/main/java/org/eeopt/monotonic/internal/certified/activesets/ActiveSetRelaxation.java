package org.eeopt.monotonic.internal.certified.activesets;

import java.util.function.ObjDoubleConsumer;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;

/**
 * Bounds the {@link InflatedRates inflated sum} over the decided points, and so its maximum. The links are made active
 * or silent in their order. Only when none is open are the active links' intervals split.
 *
 * <p>The active links earn at most their {@link ChordBound}. Interference only harms, so the open links from any one on
 * earn at most that suffix's maximum alone, and each open link before it at most the rate of its highest SINR.
 */
final class ActiveSetRelaxation implements Relaxation {
    /** The most pairs of sweeps while links are open. The children go on from where these end. */
    private static final int ROUNDS = 10;

    /** The most once none is, since splitting cannot remove the residual. */
    private static final int LEAF_ROUNDS = 100;

    /** An interval is split at the knee if it would otherwise be split below this multiple of it. */
    private static final double NEAR_KNEE = 1.3;

    private final InflatedRates rates;
    private final int from;
    private final double[] suffixes;
    private final double roundoff;
    private final Incumbent incumbent;
    private final ObjDoubleConsumer<double[]> points;
    private final int size;
    private final ActiveBox box;
    private final ChordBound chords;
    private final double[] errors;

    /**
     * Creates the relaxation.
     *
     * @param from the first link that may be active
     * @param suffixes for each link, a bound on the inflated sum of the links from there on, or +∞; and then 0
     * @param incumbent has a threshold that is not negative
     * @param points is told of each point whose inflated sum beats the incumbent's value, and of that sum
     */
    ActiveSetRelaxation(
            InflatedRates rates,
            int from,
            double[] suffixes,
            double roundoff,
            Incumbent incumbent,
            ObjDoubleConsumer<double[]> points) {
        this.rates = rates;
        this.from = from;
        this.suffixes = suffixes;
        this.roundoff = roundoff;
        this.incumbent = incumbent;
        this.points = points;
        size = rates.coupling.size();
        box = new ActiveBox(rates, roundoff);
        chords = new ChordBound(box, rates, roundoff);
        errors = new double[size];
    }

    @Override
    public double[] root() {
        return ActiveBox.root(size, from);
    }

    @Override
    public double examine(double[] node) {
        box.load(node);
        if (!box.tighten()) {
            return CLOSED;
        }
        double open = openBound();
        double threshold = incumbent.threshold();
        double bound = Math.nextUp(open + chords.fit());
        boolean leaf = box.depth == size;
        for (int round = 0; round < (leaf ? LEAF_ROUNDS : ROUNDS) && bound > threshold; round++) {
            chords.sweep();
            chords.sweep();
            double next = Math.nextUp(open + chords.bound());
            bound = next < bound ? next : bound;
            if (next - threshold > (leaf ? 2 : 1) * chords.residual()) {
                break;
            }
        }
        if (bound <= threshold) {
            return CLOSED;
        }
        if (leaf) {
            assess();
            if (bound - threshold <= 2 * chords.margin()) {
                incumbent.concede(bound);
                return CLOSED;
            }
        }
        box.store(node);
        return bound;
    }

    private double openBound() {
        double least = suffixes[box.depth];
        double singles = 0;
        for (int k = box.depth; k < size && singles < least; k++) {
            singles += rates.rate(k, box.mostSinr(k));
            least = Math.min(least, singles * (1 + roundoff) + suffixes[k + 1]);
        }
        return Math.nextUp(least);
    }

    /** Finds each chord's error at the present point, and reports that point if it is good. */
    private void assess() {
        double sum = 0;
        for (int a = 0; a < box.count; a++) {
            double rate = rates.rate(box.links[a], chords.sinr(a));
            errors[a] = chords.error(a, rate);
            sum += rate;
        }
        if (sum > incumbent.value()) {
            points.accept(box.point(), sum);
        }
    }

    @Override
    public boolean split(double[] first, double[] second) {
        if (box.depth < size) {
            box.decide(first, second);
            return true;
        }
        int chosen = -1;
        double at = 0;
        for (int a = 0; a < box.count; a++) {
            if (chosen < 0 || errors[a] > errors[chosen]) {
                double cut = cut(a);
                if (cut > box.low[a] && cut < box.high[a]) {
                    chosen = a;
                    at = cut;
                }
            }
        }
        if (chosen >= 0) {
            Relaxation.cut(first, second, box.links[chosen], size, at, chords.sinr(chosen));
        }
        return chosen >= 0;
    }

    /** Prefers the knee, since the link is at full power in the part below it. */
    private double cut(int a) {
        double knee = rates.knee(box.links[a]);
        double cut = chords.cut(a);
        boolean spansKnee = box.low[a] < knee && knee < box.high[a];
        return spansKnee && (cut < NEAR_KNEE * knee || 2 * box.low[a] < knee) ? knee : cut;
    }
}
