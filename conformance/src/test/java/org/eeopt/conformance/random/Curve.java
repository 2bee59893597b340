package org.eeopt.conformance.random;

import java.util.function.UnaryOperator;

/** What turns each link's SINR into its rate: prelog · log(1 + min(SINR, cap) / gap). */
record Curve(double[] gaps, double[] caps, double[] prelogs) {
    static Curve of(double[] gaps) {
        return new Curve(gaps, Dice.fill(gaps.length, () -> Double.POSITIVE_INFINITY), Dice.fill(gaps.length, () -> 1));
    }

    double nats(int k, double sinr) {
        return prelogs[k] * Math.log1p(Math.min(sinr, caps[k]) / gaps[k]);
    }

    Curve moved(UnaryOperator<double[]> move) {
        return new Curve(move.apply(gaps), move.apply(caps), move.apply(prelogs));
    }
}
