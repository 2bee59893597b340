package org.eeopt.monotonic.internal.certified.beams;

import org.eeopt.numerics.internal.Numerics;

/**
 * One link's term of the {@link Lagrangian}. If a nat is worth a, a unit of signal costs I, and the receiver is paid λ
 * for each unit of the interference z, the link earns at most
 *
 * <pre>T(z) = max over γ ≥ γmin of  a log(1 + γ) − I γ (1 + z) + λ z</pre>
 *
 * <p>This is a maximum of functions that are linear in z. So it is convex, and highest at an end of any interval.
 *
 * <p>For Newton's method, both maxima are smoothed by logarithmic barriers of weight ε. That mixes the two ends, as if
 * the link spent a share of its time at each.
 */
final class Receiver {
    /** The link's smoothed choice at one end of the interval, with 1 + γ = (1 + γmin)(1 + extra). */
    final class End {
        double interference;
        double extra;
        double rate;
        /** The cost of one unit of extra. */
        double price;

        double paid;
        /** The inverse of the curvature in extra. */
        double give;
        /** The share of the time. */
        double time;

        private double smooth(double z, double signalPrice, double epsilon) {
            interference = z;
            price = signalPrice * (1 + z) * (1 + minSinr);
            double gain = (worth + epsilon) / price - 1;
            double root = Math.sqrt(gain * gain + 4 * epsilon / price);
            extra = gain > 0 ? (gain + root) / 2 : 2 * epsilon / price / (root - gain);
            rate = minRate + Numerics.log1p(extra);
            paid = price * (minSinr / (1 + minSinr) + extra);
            give = 1 / (worth / (1 + extra) / (1 + extra) + epsilon / extra / extra);
            return worth * rate - paid + reward * z + epsilon * Math.log(extra);
        }

        private double signal() {
            return (1 + interference) * (minSinr + (1 + minSinr) * extra);
        }
    }

    final End low = new End();
    final End high = new End();
    private final double roundoff;
    private double minRate;
    private double minSinr;
    private double worth;
    private double reward;
    private double leastPrice;

    Receiver(double roundoff) {
        this.roundoff = roundoff;
    }

    /** Sets γmin by its rate, and returns it. */
    double require(double rate) {
        minRate = rate;
        minSinr = Math.expm1(rate);
        return minSinr;
    }

    /** Sets a, λ and a lower bound on I. */
    void price(double nat, double interference, double signal) {
        worth = nat;
        reward = interference;
        leastPrice = signal * (1 - roundoff);
    }

    /** Returns T(z), rounded up. The computed γ is the exact maximizer for a price within the margin under I. */
    double most(double z) {
        double price = leastPrice * (1 + z);
        double free = worth / price - 1;
        double earned = worth * (free > minSinr ? Numerics.log1p(free) : minRate) + reward * z;
        return earned * (1 + roundoff) - price * (free > minSinr ? free : minSinr) * (1 - roundoff);
    }

    /** Returns the smoothed maximum of T on an interval, and sets both ends. */
    double smooth(double from, double to, double signalPrice, double epsilon) {
        double atLow = low.smooth(from, signalPrice, epsilon);
        double atHigh = high.smooth(to, signalPrice, epsilon);
        double lead = Math.abs(atLow - atHigh) / epsilon;
        double lesser = 2 / (lead + 2 + Math.sqrt(lead * lead + 4));
        low.time = atLow < atHigh ? lesser : 1 - lesser;
        high.time = atLow < atHigh ? 1 - lesser : lesser;
        return low.time * atLow + high.time * atHigh + epsilon * Math.log(low.time * high.time);
    }

    /** Returns the mean signal of the mix. */
    double signal() {
        return low.time * low.signal() + high.time * high.signal();
    }

    /** Returns the mean interference of the mix. */
    double interference() {
        return low.time * low.interference + high.time * high.interference;
    }

    /** Returns the mean rate of the mix. */
    double rate() {
        return low.time * low.rate + high.time * high.rate;
    }

    /** Returns the nats that the mix gains over its mean signal and interference. Only splitting removes them. */
    double error() {
        return Math.max(0, rate() - Numerics.log1p(signal() / (1 + interference())));
    }

    /** Returns a. */
    double worth() {
        return worth;
    }
}
