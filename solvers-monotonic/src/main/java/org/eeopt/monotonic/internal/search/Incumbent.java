package org.eeopt.monotonic.internal.search;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The best point so far in a maximization, and the threshold that a node must beat to be worth searching.
 *
 * <p>A closed node is bounded by the threshold, and a better point may lift that above what had been proved. So each
 * such point first has the bound of that moment recorded, and no later bound exceeds it.
 */
public final class Incumbent {
    private final Best best;
    private final Incumbent owner;
    private volatile boolean abandoned;
    private double conceded = Double.NEGATIVE_INFINITY;
    private double cap = Double.POSITIVE_INFINITY;
    private double earlier = Double.POSITIVE_INFINITY;
    private volatile DoubleSupplier open = () -> Double.POSITIVE_INFINITY;

    /** What searches that take turns have in common. */
    private static final class Best {
        final DoubleUnaryOperator thresholdAt;
        final double[] point;
        volatile double value = Double.NEGATIVE_INFINITY;
        volatile double threshold = Double.NEGATIVE_INFINITY;
        volatile long improvements;

        Best(int links, DoubleUnaryOperator thresholdAt) {
            this.point = new double[links];
            this.thresholdAt = thresholdAt;
        }

        synchronized boolean accept(double candidate, double[] x) {
            if (candidate <= value) {
                return false;
            }
            System.arraycopy(x, 0, point, 0, point.length);
            if (candidate > threshold) {
                improvements = improvements + 1;
            }
            threshold = Math.max(threshold, thresholdAt.applyAsDouble(candidate));
            value = candidate;
            return true;
        }

        synchronized double @Nullable [] copy() {
            return value == Double.NEGATIVE_INFINITY ? null : point.clone();
        }
    }

    /** Creates an empty incumbent, given the threshold as an increasing function of the best value. */
    public Incumbent(int links, DoubleUnaryOperator thresholdAt) {
        this.best = new Best(links, thresholdAt);
        this.owner = this;
    }

    /** Creates an empty incumbent that asks from the start only for points above a level. */
    public Incumbent(int links, double level, DoubleUnaryOperator thresholdAt) {
        this(links, thresholdAt);
        best.threshold = level;
    }

    private Incumbent(Incumbent owner) {
        this.best = owner.best;
        this.owner = owner;
    }

    /** Returns what the threshold would be at a best value. */
    public double thresholdAt(double value) {
        return best.thresholdAt.applyAsDouble(value);
    }

    /** Returns an incumbent with the same threshold rule, and no point. */
    public Incumbent emptyCopy() {
        return new Incumbent(best.point.length, best.thresholdAt);
    }

    /** Returns the incumbent of another search, which shares the point and the threshold, but not what is conceded. */
    public Incumbent shared() {
        return new Incumbent(owner);
    }

    /** Returns an incumbent with this one's point and another threshold rule, for which nothing is closed yet. */
    public Incumbent withThreshold(DoubleUnaryOperator rule) {
        Incumbent other = new Incumbent(best.point.length, rule);
        other.offer(best.value, best.point);
        other.best.improvements = best.improvements;
        return other;
    }

    /**
     * Returns an incumbent with this one's point, which asks for nothing more once its best point is a hopeless one.
     */
    public Incumbent givingUp(Predicate<double[]> hopeless) {
        AtomicReference<Incumbent> watched = new AtomicReference<>(this);
        Incumbent other = withThreshold(value -> {
            double[] x = Objects.requireNonNull(watched.get()).point();
            return x != null && hopeless.test(x) ? Double.POSITIVE_INFINITY : thresholdAt(value);
        });
        watched.set(other);
        return other;
    }

    /** Keeps a feasible point if it is the best so far, and returns whether it is. */
    public boolean offer(double candidate, double[] x) {
        if (!(candidate > best.value)) {
            return false;
        }
        owner.record(owner.boundSoFar());
        return best.accept(candidate, x);
    }

    private synchronized void record(double bound) {
        earlier = bound < earlier ? bound : earlier;
    }

    /** Records a bound on a part of the problem that is given up, since rounding or a limit bars closing it. */
    public synchronized void concede(double bound) {
        conceded = Double.isNaN(bound) ? Double.POSITIVE_INFINITY : Math.max(conceded, bound);
    }

    /** Gives up the whole search, which then proves nothing. The best point stays. */
    public void abandon() {
        abandoned = true;
    }

    /** Records a bound on the whole problem, found by other means. It stands in for any looser one that is conceded. */
    public synchronized void cap(double bound) {
        cap = bound < cap ? bound : cap;
    }

    /** Returns the least bound that {@link #cap(double)} was given, or +∞. */
    public synchronized double cap() {
        return cap;
    }

    /** Runs a search, during which a supplier bounds whatever is neither closed nor conceded. */
    public void following(DoubleSupplier rest, Runnable search) {
        DoubleSupplier before = open;
        open = rest;
        try {
            search.run();
        } finally {
            open = before;
        }
    }

    /** Returns a bound on the problem while a search is under way. */
    public double boundSoFar() {
        return boundWith(open.getAsDouble());
    }

    /**
     * Returns a bound on the problem, given one on the open nodes. That is read first, so that a node which leaves them
     * later is under the threshold or conceded by now.
     */
    synchronized double boundWith(double rest) {
        double now = Math.max(threshold(), Math.min(Math.max(conceded, rest), cap));
        return Math.min(now, Math.max(earlier, best.value));
    }

    /** Returns the best value, or −∞. */
    public double value() {
        return best.value;
    }

    /** Returns the value that a node must beat, or −∞ while there is no point. It never falls. */
    public double threshold() {
        return abandoned ? Double.POSITIVE_INFINITY : best.threshold;
    }

    /** Returns a bound on everything that has been closed or conceded. */
    public double bound() {
        return boundWith(Double.NEGATIVE_INFINITY);
    }

    /** Returns how often the best value rose by more than the tolerance. */
    public long improvements() {
        return best.improvements;
    }

    /** Returns a copy of the best point, if there is one. */
    public double @Nullable [] point() {
        return best.copy();
    }
}
