package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;

/**
 * The bound on the surplus of the objective over a {@link SinrBox}, from any point and any multipliers y ≥ 0.
 *
 * <p>A quiet link earns at most its highest rate, and silencing it only raises the others' levels and saves power. Each
 * other link's rate lies under the {@link Chords#line line} with slope y in its level, and y times a limit's level is
 * not negative. The sum of these, less the price of power, is concave in log x. So it lies under its tangent plane at
 * the point, and the plane is maximized between the box's floor and full power.
 *
 * <p>Each slope of the plane is widened, and the sum raised, by the model's roundoff on their terms.
 */
final class PlaneBound {
    final double[] logFloor;

    private final SinrModel model;
    private final Chords chords;
    private final ChordProgram at;
    private double margin;

    PlaneBound(SinrModel model, Chords chords, ChordProgram at) {
        this.model = model;
        this.chords = chords;
        this.at = at;
        logFloor = new double[model.links];
    }

    /** Takes up a tightened box. */
    void begin(SinrBox box) {
        Arrays.setAll(logFloor, k -> Math.log(box.floor[k]));
    }

    /** Returns the bound at the program's point, given what the surplus subtracts at silence. It is never NaN. */
    double surplus(double loss) {
        double sum = -loss;
        double magnitude = loss;
        for (int k = 0; k < model.links; k++) {
            magnitude += chords.highRates[k];
            if (chords.isQuiet(k)) {
                sum += chords.highRates[k];
                continue;
            }
            double y = at.multipliers[k];
            double slope = y - at.charges[k];
            sum += chords.line(k, y, at.levels[k]) - at.prices[k] * at.x[k];
            sum += slope * ((slope > 0 ? 0 : logFloor[k]) - at.logs[k]);
            magnitude += (y + at.charges[k]) * (1 + Math.abs(at.logs[k]) - logFloor[k]);
            magnitude += y * (Math.abs(at.levels[k]) + Math.abs(chords.from[k]) + Math.abs(chords.to[k]));
        }
        for (int r = model.links; r < model.rows; r++) {
            sum += at.multipliers[r] * at.levels[r];
            magnitude += at.multipliers[r] * (1 + Math.abs(at.levels[r]));
        }
        margin = 2 * model.roundoff * magnitude;
        return Double.isNaN(sum + margin) ? Double.POSITIVE_INFINITY : sum + margin;
    }

    /** Returns the part of the last bound that is there for rounding. */
    double margin() {
        return margin;
    }
}
