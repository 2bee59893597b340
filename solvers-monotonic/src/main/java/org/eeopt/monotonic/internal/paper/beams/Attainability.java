package org.eeopt.monotonic.internal.paper.beams;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;

/**
 * Decides whether some beams meet SINR targets with powers x that keep every row's load a_j · x at or under 1.
 *
 * <p>Multipliers ν ≥ 0 on the rows give the prices c = Σ ν_j a_j, and such powers cost at most Σ ν_j. The targets are
 * refuted only when {@link Uplink} proves that they cost more. To find the proof, the uplink is balanced at the current
 * prices, and weight is moved from a lightly loaded row to the heaviest, in turn. The problem is convex, so this tends
 * to a proof or to powers that fit. If the work runs out first, the targets stand.
 */
final class Attainability {
    /** The most sets of filters computed in one test. */
    private static final int STEPS = 400;

    /** The relative width at which a bracket counts as closed, and by which powers that fit may exceed a row. */
    private static final double CLOSE = 1e-10;

    /** The least multiplier at the start of a test, which otherwise starts where the last one ended. */
    private static final double RESTART = 1e-4;

    /** The largest logarithm of the ratio of two multipliers that a move aims for. */
    private static final double SPREAD = 60;

    /** A lower target is taken as zero. That only relaxes the test, and keeps its products from underflowing. */
    private static final double LOWEST = 1e-100;

    private enum Verdict {
        OPEN,
        REFUTED,
        STANDS
    }

    private final ReducedChannels channels;
    private final double[][] rows;
    private final Budget budget;
    private final BiConsumer<double[], Uplink> witness;
    private final Uplink uplink;
    private final SinrBalancing balance;
    private final double[] targets;
    private final double[] lambda;
    private final double[] prices;
    private final double[] powers;
    private final double[] weights;
    private final double[] loads;
    private Verdict verdict = Verdict.OPEN;
    private int steps;

    /**
     * Prepares tests against rows that the caller may change between them.
     *
     * @param rows not negative. Row i, for each link i, has that link's entry alone, and it is at least 1
     * @param witness is shown all powers that meet the targets, within the rows or not, and their beams
     */
    Attainability(ReducedChannels channels, double[][] rows, Budget budget, BiConsumer<double[], Uplink> witness) {
        this.channels = channels;
        this.rows = rows;
        this.budget = budget;
        this.witness = witness;
        this.uplink = new Uplink(channels);
        this.balance = new SinrBalancing(uplink.gains);
        this.targets = new double[channels.links];
        this.lambda = new double[channels.links];
        this.prices = new double[channels.links];
        this.powers = new double[channels.links];
        this.weights = new double[rows.length];
        this.loads = new double[rows.length];
    }

    /** Returns true only if it is proved that no beams and powers within the rows meet these SINRs. */
    boolean refutes(double[] sinrs) {
        for (int k = 0; k < targets.length; k++) {
            targets[k] = sinrs[k] >= LOWEST ? sinrs[k] : 0;
            if (targets[k] > channels.norms[k][k] * channels.norms[k][k] * (1 + channels.error)) {
                return true;
            }
            lambda[k] = targets[k] == 0 ? 0 : lambda[k] > 0 ? lambda[k] : RESTART;
        }
        if (Dense.sum(targets) == 0) {
            return false;
        }
        Dense.scale(lambda, 1 / Dense.sum(lambda));
        Arrays.setAll(weights, j -> weights[j] > RESTART ? weights[j] : RESTART);
        Dense.scale(weights, 1 / Dense.sum(weights));
        verdict = Verdict.OPEN;
        steps = 0;
        evaluate();
        while (verdict == Verdict.OPEN) {
            if (regroup()) {
                evaluate();
            }
            if (verdict == Verdict.OPEN) {
                shiftWeight();
            }
        }
        return verdict == Verdict.REFUTED;
    }

    /** Balances the uplink at the current multipliers and sets the loads, unless it reaches a verdict on the way. */
    private void evaluate() {
        Arrays.fill(prices, 0);
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < prices.length; i++) {
                prices[i] += weights[j] * rows[j][i];
            }
        }
        while (true) {
            if (!uplink.listen(lambda, prices, budget)) {
                verdict = Verdict.STANDS;
                return;
            }
            balance.measure(targets, prices, lambda);
            verdict = judge();
            if (verdict != Verdict.OPEN) {
                return;
            }
            // The nearer ρ is to 1, the more accurate the loads must be.
            double most = balance.most();
            double width = most * Math.max(CLOSE, Math.min(1e-3, 1e-2 * Math.abs(most - 1)));
            if (most - balance.least() <= width && balance.powers(targets, most * (1 + CLOSE), powers)) {
                Dense.scale(powers, 1 / Dense.dot(prices, powers));
                heaviest();
                return;
            }
            balance.advance(lambda);
        }
    }

    private Verdict judge() {
        if (balance.least() > 1 && uplink.provesDearer(targets, lambda, prices, Dense.sum(weights))) {
            return Verdict.REFUTED;
        }
        if (balance.powers(targets, 1, powers)) {
            witness.accept(powers, uplink);
            if (loads[heaviest()] <= 1 + CLOSE) {
                return Verdict.STANDS;
            }
        }
        return ++steps < STEPS && Double.isFinite(balance.most()) && !budget.expired() ? Verdict.OPEN : Verdict.STANDS;
    }

    /** Sets the loads at the current powers, and returns the row with the highest. */
    private int heaviest() {
        int heaviest = 0;
        for (int j = 0; j < rows.length; j++) {
            loads[j] = Dense.dot(rows[j], powers);
            heaviest = loads[j] > loads[heaviest] ? j : heaviest;
        }
        return heaviest;
    }

    /**
     * Trades weight between a shared row and the links' own, so that the prices stay and Σ ν falls. Moves between two
     * rows would only creep in that direction. Returns whether anything changed.
     */
    private boolean regroup() {
        boolean changed = false;
        for (int j = targets.length; j < rows.length; j++) {
            double worth = 0;
            double most = Double.POSITIVE_INFINITY;
            for (int i = 0; i < targets.length; i++) {
                if (targets[i] > 0) {
                    worth += rows[j][i] / rows[i][i];
                    most = Math.min(most, weights[i] * rows[i][i] / rows[j][i]);
                }
            }
            double moved = worth > 1 ? most : -weights[j];
            if (Math.abs(moved) > 10 * RESTART) {
                moved *= 1 - RESTART;
                weights[j] += moved;
                for (int i = 0; i < targets.length; i++) {
                    weights[i] -= targets[i] > 0 ? moved * rows[j][i] / rows[i][i] : 0;
                }
                changed = true;
            }
        }
        Dense.scale(weights, changed ? 1 / Dense.sum(weights) : 1);
        return changed;
    }

    /** Moves weight to the heaviest row from the one that wastes the most, until their loads are about equal. */
    private void shiftWeight() {
        int to = heaviest();
        int from = to;
        for (int j = 0; j < rows.length; j++) {
            if (weights[j] * (loads[to] - loads[j]) > weights[from] * (loads[to] - loads[from])) {
                from = j;
            }
        }
        double first = excess(to, from);
        double low = Math.log(weights[to] / weights[from]);
        if (!(first > 0 && low < SPREAD)) {
            verdict = Verdict.STANDS;
            return;
        }
        double atLow = first;
        double high = Double.NaN;
        double atHigh = 0;
        double stride = Math.min(1, 8 * first);
        double now = first;
        while (verdict == Verdict.OPEN && Math.abs(now) > first / 4 && low < SPREAD && !(high - low < CLOSE)) {
            double share = Math.max(0.1, Math.min(0.9, atLow / (atLow - atHigh)));
            double next = Double.isNaN(high) ? Math.min(SPREAD, low + stride) : low + share * (high - low);
            stride *= 3;
            double total = weights[to] + weights[from];
            weights[to] = total / (1 + Math.exp(-next));
            weights[from] = total / (1 + Math.exp(next));
            evaluate();
            now = excess(to, from);
            if (now > 0) {
                low = next;
                atLow = now;
            } else {
                high = next;
                atHigh = now;
            }
        }
    }

    private double excess(int to, int from) {
        return (loads[to] - loads[from]) / (loads[to] + loads[from]);
    }
}
