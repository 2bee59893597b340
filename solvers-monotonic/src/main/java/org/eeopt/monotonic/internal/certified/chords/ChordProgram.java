package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.ejml.data.DMatrixRMaj;

/**
 * Looks for the point and the multipliers of the concave program of a box: maximize the sum of the {@link Chords}, less
 * the price of power, over log x. Nothing that is proved depends on how well it does.
 *
 * <p>It is the method of multipliers, with Newton steps. A row's multiplier is its chord's slope while its level is in
 * its interval, and beyond that moves away from its <em>anchor</em> in proportion. Unlike an interior-point method it
 * starts from any point, so a node goes on from where its parent ended, and needs only a few steps.
 */
final class ChordProgram {
    /** A multiplier grows by this many times its usual size when its level misses the interval by 1. */
    private static final double STIFFNESS = 6;

    /** A minimum is scarce if no feasible SINR exceeds it by this share. */
    private static final double TIGHT = 0.3;

    private static final double DAMPING = 0.2;
    private static final int HALVINGS = 12;
    private static final int BISECTIONS = 12;
    /** No power rises or falls by more than about e to this power in one step. */
    private static final double LONGEST_STEP = 8;

    private static final double HIGHEST_LOG = 8;
    private static final double LOWEST_LOG = -300;

    /** The point, which is 0 for a quiet link. */
    final double[] x;

    final double[] logs;
    final double[] levels;
    final double[] multipliers;
    /** Each link's price for one unit of x. */
    final double[] prices;
    /** The derivative in log x_i of the price of power, less the other terms of Σ multiplier · level than its own. */
    final double[] charges;

    private final SinrModel model;
    private final Chords chords;
    private final int links;
    private final int rows;
    /** The rows' anchors, and then those of the powers' ranges. A minimum power's multiplier is negative. */
    private final double[] anchors;

    /** At least 1. Where a minimum can only just be met, its multiplier and its accuracy must be this much higher. */
    private final double[] scarcity;

    private final double[] lowestLogs;

    private final double[] stiffness;
    private final double[] loads;
    private final double[] gradient;
    private final double[] direction;
    private final double[] moves;
    private final double[] start;
    private final double[] shares;
    private final double[][] curvature;
    private final DMatrixRMaj matrix;
    private double value;

    ChordProgram(SinrModel model, Chords chords) {
        this.model = model;
        this.chords = chords;
        links = model.links;
        rows = model.rows;
        x = new double[links];
        logs = new double[links];
        lowestLogs = Arrays.stream(model.lowest).map(Math::log).toArray();
        prices = new double[links];
        charges = new double[links];
        gradient = new double[links];
        direction = new double[links];
        start = new double[links];
        shares = new double[links];
        curvature = new double[links][links];
        matrix = new DMatrixRMaj(links, links);
        levels = new double[rows];
        multipliers = new double[rows];
        loads = new double[rows];
        moves = new double[rows];
        anchors = new double[rows + links];
        stiffness = new double[rows + links];
        scarcity = new double[rows + links];
        Arrays.fill(scarcity, 1);
        SinrBox whole = new SinrBox(model);
        whole.reset();
        boolean feasible = whole.tighten();
        for (int k = 0; k < links && feasible; k++) {
            scarcity[k] = Numerics.clamp(TIGHT / (whole.high[k] / whole.low[k] - 1), 1, 1e6);
        }
    }

    /** Returns the length of what {@link #store} writes. */
    int stateSize() {
        return links + anchors.length;
    }

    void load(double[] node, int at) {
        System.arraycopy(node, at, logs, 0, links);
        System.arraycopy(node, at + links, anchors, 0, anchors.length);
    }

    void store(double[] node, int at) {
        System.arraycopy(logs, 0, node, at, links);
        System.arraycopy(anchors, 0, node, at + links, anchors.length);
    }

    /** Returns the point and the multipliers, as a certificate has them. */
    double[] numbers() {
        return Stream.of(
                        model.coupling.expand(x),
                        model.coupling.expand(multipliers),
                        Arrays.copyOfRange(multipliers, links, rows))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Takes up the present chords and prices. */
    void begin() {
        double mean = Double.MIN_NORMAL;
        for (int k = 0; k < links; k++) {
            mean += chords.slopes[k] / links;
        }
        for (int r = 0; r < anchors.length; r++) {
            double scale = r < links && chords.slopes[r] > 0 ? chords.slopes[r] : mean;
            stiffness[r] = STIFFNESS * Math.max(scale * scarcity[r] * scarcity[r], Math.abs(anchors[r]));
        }
        evaluate();
    }

    /** Takes up a new slope of one link's chord. */
    void tilt(int link) {
        anchors[link] = chords.slopes[link];
        begin();
    }

    /** Moves the anchors to the multipliers. */
    void anchor() {
        System.arraycopy(multipliers, 0, anchors, 0, rows);
        for (int i = 0; i < links; i++) {
            anchors[rows + i] = restraint(i, logs[i]);
        }
        begin();
    }

    /** Estimates what better anchors could take off the bound. */
    double slack() {
        double sum = 0;
        for (int r = 0; r < anchors.length; r++) {
            double now = r < rows ? multipliers[r] : restraint(r - rows, logs[r - rows]);
            double miss = r < links && now == chords.slopes[r] ? 0 : Math.abs(now - anchors[r]) / stiffness[r];
            // A limit that is broken may need a far higher multiplier than it has so far.
            double size = Math.abs(now);
            sum += miss * (r >= links && size > Math.abs(anchors[r]) ? Math.max(size, stiffness[r] / STIFFNESS) : size);
        }
        return sum;
    }

    /** Estimates what a better point could take off it, over a box with this floor. */
    double residual(double[] logFloor) {
        double sum = 0;
        for (int i = 0; i < links; i++) {
            sum += x[i] > 0 ? Math.abs(gradient[i] * (gradient[i] > 0 ? logs[i] : logs[i] - logFloor[i])) : 0;
        }
        return sum;
    }

    private double multiplier(int r, double level) {
        double slope = chords.slopes[r];
        double below = anchors[r] + stiffness[r] * (chords.from[r] - level);
        double above = anchors[r] + stiffness[r] * (chords.to[r] - level);
        return below > slope ? below : above > slope ? slope : above > 0 ? above : 0;
    }

    private double restraint(int i, double log) {
        double pull = anchors[rows + i] + stiffness[rows + i] * log;
        double push = anchors[rows + i] + stiffness[rows + i] * (log - lowestLogs[i]);
        return chords.isQuiet(i) ? 0 : pull > 0 ? pull : push < 0 ? push : 0;
    }

    /** Computes the augmented Lagrangian, less a constant, and its gradient. */
    private void evaluate() {
        value = 0;
        for (int i = 0; i < links; i++) {
            x[i] = chords.isQuiet(i) ? 0 : Math.exp(logs[i]);
            double pull = restraint(i, logs[i]);
            value -= prices[i] * x[i] + pull * (pull / stiffness[rows + i]) / 2;
        }
        System.arraycopy(prices, 0, charges, 0, links);
        for (int r = 0; r < rows; r++) {
            loads[r] = chords.isQuiet(r) ? 0 : model.load(r, x);
            multipliers[r] = 0;
            levels[r] = 0;
            if (loads[r] > 0) {
                double level = (r < links ? logs[r] : 0) - Math.log(loads[r]);
                double y = multiplier(r, level);
                double slope = chords.slopes[r];
                value += y >= slope
                        ? slope * level + (y - slope) * (level - chords.from[r])
                        : slope * chords.to[r] + y * (level - chords.to[r]);
                value += (y - anchors[r]) * ((y - anchors[r]) / stiffness[r]) / 2;
                levels[r] = level;
                multipliers[r] = y;
                Dense.add(charges, y / loads[r], model.gains[r]);
            }
        }
        for (int i = 0; i < links; i++) {
            charges[i] *= x[i];
            gradient[i] = multipliers[i] - charges[i] - restraint(i, logs[i]);
        }
    }

    /** Estimates how far each link's level moves for one unit of its multiplier. Returns false if it cannot. */
    boolean compliance(double[] out) {
        Cholesky factor = Cholesky.of(newtonMatrix());
        for (int k = 0; k < links && factor != null; k++) {
            out[k] = 0;
            if (x[k] > 0) {
                for (int i = 0; i < links; i++) {
                    shares[i] = (i == k ? 1 : 0) - model.gains[k][i] * x[i] / loads[k];
                }
                factor.forward(shares);
                out[k] = Dense.dot(shares, shares);
            }
        }
        return factor != null;
    }

    /** Takes a Newton step, and returns false if none gains. */
    boolean step() {
        System.arraycopy(gradient, 0, direction, 0, links);
        if (Cholesky.solve(newtonMatrix(), direction) == null) {
            return false;
        }
        double length = Math.min(modelledLength(), LONGEST_STEP / Dense.largest(direction));
        double before = value;
        System.arraycopy(logs, 0, start, 0, links);
        for (int n = 0; n <= HALVINGS; n++) {
            for (int i = 0; i < links; i++) {
                logs[i] = Numerics.clamp(start[i] + length * direction[i], LOWEST_LOG, HIGHEST_LOG);
            }
            evaluate();
            if (value >= before - model.roundoff * Math.abs(before)) {
                return true;
            }
            length /= 2;
        }
        return false;
    }

    /**
     * Returns the Hessian's negative, damped in proportion to the gradient, since it is nearly singular at high SNR.
     */
    private DMatrixRMaj newtonMatrix() {
        for (double[] row : curvature) {
            Arrays.fill(row, 0);
        }
        for (int r = 0; r < rows; r++) {
            double y = multipliers[r];
            if (y > 0) {
                double stiff = y == chords.slopes[r] ? 0 : stiffness[r];
                for (int i = 0; i < links; i++) {
                    shares[i] = model.gains[r][i] * x[i] / loads[r];
                }
                Dense.addOuter(curvature, stiff - y, shares, shares);
                for (int i = 0; i < links && r < links && stiff > 0; i++) {
                    curvature[r][i] -= stiff * shares[i];
                    curvature[i][r] -= stiff * shares[i];
                }
                if (r < links) {
                    curvature[r][r] += stiff;
                }
            }
        }
        for (int i = 0; i < links; i++) {
            curvature[i][i] += charges[i]
                    + (restraint(i, logs[i]) != 0 ? stiffness[rows + i] : 0)
                    + DAMPING * Math.abs(gradient[i])
                    + 1e-11 * stiffness[i];
            System.arraycopy(curvature[i], 0, matrix.data, i * links, links);
        }
        return matrix;
    }

    /**
     * Returns the best length of the step if the levels moved in straight lines, which foresees the multipliers' kinks.
     */
    private double modelledLength() {
        double bend = 0;
        double cost = 0;
        for (int i = 0; i < links; i++) {
            shares[i] = x[i] * direction[i];
            bend += (charges[i] + DAMPING * Math.abs(gradient[i])) * direction[i] * direction[i];
            cost += prices[i] * shares[i];
        }
        for (int r = 0; r < rows; r++) {
            double rise = loads[r] > 0 ? Dense.dot(model.gains[r], shares) / loads[r] : 0;
            moves[r] = (r < links ? direction[r] : 0) - rise;
            bend -= multipliers[r] * rise * rise;
        }
        double shortest = 0;
        double longest = 1;
        for (int n = 0; n < BISECTIONS && longest > 1.1 * shortest; n++) {
            double length = n == 0 ? 0.95 : (shortest + longest) / 2;
            double slope = -cost - length * bend;
            for (int r = 0; r < rows; r++) {
                slope += loads[r] > 0 ? multiplier(r, levels[r] + length * moves[r]) * moves[r] : 0;
            }
            for (int i = 0; i < links; i++) {
                slope -= restraint(i, logs[i] + length * direction[i]) * direction[i];
            }
            shortest = slope > 0 ? length : shortest;
            longest = slope > 0 ? longest : length;
        }
        return longest;
    }
}
