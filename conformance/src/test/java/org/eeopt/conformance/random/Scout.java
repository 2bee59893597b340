package org.eeopt.conformance.random;

import java.util.Arrays;

/**
 * Keeps the best point that is feasible beyond doubt from rounding, and looks for better ones with a grid and with
 * random climbs. A solver's point may miss a constraint by 1e-9, and then it does not count.
 */
final class Scout {
    private static final double[] LEVELS = {0, 1, 0.3, 0.03, 1e-3};
    private static final int GRID_POINTS = 32;

    private final Quarry quarry;
    private Point best;
    private double merit = Double.NEGATIVE_INFINITY;

    Scout(Quarry quarry) {
        this.quarry = quarry;
    }

    /** Returns a point with powers up to so many decades below their limits, or at them, or on their levels. */
    static Point anyPoint(Quarry quarry, Dice dice, double decades) {
        double[] powers = Arrays.stream(quarry.maxPower())
                .map(limit -> limit
                        * (quarry.isDiscrete()
                                ? quarry.levels()[dice.below(quarry.levels().length)]
                                : dice.oneIn(6) ? 1 : dice.decades(-decades, 0)))
                .toArray();
        double[][] beams = new double[quarry.air().model() == Air.Model.BEAMS ? powers.length : 0][];
        Arrays.setAll(beams, k -> {
            double[] own = quarry.air().channels()[0][k][k];
            double[] any = dice.direction(own.length / 2);
            return Vectors.dot(own, own) == 0
                    ? any
                    : Vectors.unit(Vectors.plus(Vectors.unit(own), dice.decades(-2, 0), any));
        });
        return new Point(powers, beams);
    }

    /** Returns the best point, or null if none was feasible. */
    Point best() {
        return best;
    }

    /** Returns a merit that the best point reaches for sure. */
    double merit() {
        return merit;
    }

    /** Tries a point, and returns whether it is the new best. */
    boolean offer(Point point) {
        double[] rates = quarry.air().rates(point);
        double found =
                quarry.merit(point.powers(), quarry.isOfSinrs() ? quarry.air().sinrs(point) : rates);
        if (best != null && !(found > merit)) {
            return false;
        }
        found -= quarry.rounding(point);
        if ((best != null && !(found > merit))
                || !quarry.allows(point, rates, quarry.air().rounding(point))) {
            return false;
        }
        best = point;
        merit = found;
        return true;
    }

    /** Tries a point that may lie on a constraint, and then points ever further from it towards one inside. */
    void offerNear(Point point, Point inside) {
        double[] step = Vectors.plus(inside.powers(), -1, point.powers());
        boolean done = offer(point) || quarry.rules().isEmpty() || quarry.isDiscrete();
        for (double share = 1e-10; share < 0.1 && !done; share *= 100) {
            done = offer(new Point(Vectors.plus(point.powers(), share, step), point.beams()))
                    || offer(new Point(within(Vectors.times(1 + share, point.powers())), point.beams()))
                    || offer(new Point(Vectors.times(1 - share, point.powers()), point.beams()));
        }
    }

    /**
     * Tries a coarse grid, which from four links on is the corners of the box, and some random points. Under power
     * levels the grid is every point, so the best is the optimum.
     */
    void sweep(Dice dice) {
        double[] shares = quarry.isDiscrete() ? quarry.levels() : LEVELS;
        int side = quarry.isDiscrete()
                ? shares.length
                : Math.min(LEVELS.length, (int) Math.pow(GRID_POINTS + 0.5, 1.0 / quarry.links()));
        double[][] beams = anyPoint(quarry, dice, 0).beams();
        for (int cell = 0; cell < Math.pow(side, quarry.links()); cell++) {
            double[] powers = quarry.maxPower().clone();
            for (int k = 0, rest = cell; k < powers.length; k++, rest /= side) {
                powers[k] *= shares[rest % side];
            }
            offer(new Point(within(powers), beams));
        }
        for (int n = 0; n < 12; n++) {
            offer(anyPoint(quarry, dice, 1 + n));
        }
    }

    /** Takes random steps from the best point, which grow after a success and shrink after a failure. */
    void climb(Dice dice, double firstStep, int steps) {
        double step = firstStep;
        for (int n = 0; n < steps && best != null && !quarry.isDiscrete(); n++) {
            double[] powers = best.powers().clone();
            double[][] beams = best.beams().clone();
            int chosen = dice.below(powers.length);
            boolean all = dice.oneIn(3);
            for (int k = 0; k < powers.length; k++) {
                if (beams.length > 0 && k == chosen && dice.oneIn(2)) {
                    beams[k] = Vectors.unit(Vectors.plus(beams[k], step / 4, dice.direction(beams[k].length / 2)));
                } else if (all || k == chosen) {
                    powers[k] = powers[k] == 0
                            ? quarry.maxPower()[k] * dice.decades(-9, 0)
                            : powers[k] * Math.exp(step * dice.gaussian());
                }
            }
            step = offer(new Point(within(powers), beams)) ? Math.min(3, 2 * step) : 0.85 * step;
        }
    }

    private double[] within(double[] powers) {
        Arrays.setAll(powers, k -> Math.min(Math.max(powers[k], quarry.minPower()[k]), quarry.maxPower()[k]));
        return powers;
    }
}
