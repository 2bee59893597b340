package org.eeopt.monotonic.internal.paper.beams;

import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Formula;
import org.eeopt.numerics.internal.Dense;

/** The best beams and powers so far. Only the problem's own formulas admit a point and give its value. */
final class BestPoint {
    private final Problem problem;
    private final BeamRegion region;
    private final Formula formula;
    private final double[] watts;
    private final double[] estimates;
    private double[] powers = {};
    private double[] rates = {};
    private List<ComplexVector> beams = List.of();
    private double score = Double.NEGATIVE_INFINITY;

    /** Starts from silence, if that is feasible. */
    BestPoint(Problem problem, BeamRegion region) {
        this.problem = problem;
        this.region = region;
        this.formula = Formula.of(problem);
        this.watts = new double[problem.links()];
        this.estimates = new double[problem.links()];
        verify(((BeamformingNetwork) problem.network()).beams());
    }

    /** Returns the best value, negated for min-power, or −∞ if there is no point. */
    double score() {
        return score;
    }

    /** Returns a new array of the best point's rates. */
    double[] rates() {
        return rates.clone();
    }

    /** Considers these shares of the power limits, scaled down to meet every limit on power. */
    void offer(double[] shares, Uplink uplink) {
        double load = 1;
        for (double[] row : region.rows) {
            load = Math.max(load, Dense.dot(row, shares));
        }
        // The estimate spares most points the check, whose work grows with the antennas.
        if (estimate(shares, load, uplink.gains) > (score > 0 ? 1 + 1e-13 : 1 - 1e-13) * score) {
            verify(IntStream.range(0, watts.length)
                    .mapToObj(i -> region.channels.beam(i, uplink.beams[i]))
                    .toList());
        }
    }

    /** Puts the point in an answer, if there is one. */
    void report(Solution.Builder answer) {
        if (!beams.isEmpty()) {
            answer.powers(powers, beams);
        }
    }

    /** Sets the watts, and returns their score under these gains, or −∞ if they miss a minimum rate. */
    private double estimate(double[] shares, double load, double[][] gains) {
        for (int k = 0; k < watts.length; k++) {
            double heard = load;
            for (int i = 0; i < watts.length; i++) {
                heard += i == k ? 0 : gains[k][i] * shares[i];
            }
            estimates[k] = region.bitsPerNat * Math.log1p(gains[k][k] * shares[k] / heard);
            if (estimates[k] < region.minRate[k] * (1 - Constraint.TOLERANCE)) {
                return Double.NEGATIVE_INFINITY;
            }
            watts[k] = Math.min(1, shares[k] / load) * region.maxPower[k];
        }
        return formula.score(problem, watts, estimates);
    }

    private void verify(List<ComplexVector> directions) {
        Problem fixed = problem.withBeams(directions);
        double value = formula.isMinimized() ? -fixed.value(watts) : fixed.value(watts);
        if (value > score && fixed.violations(watts).isEmpty()) {
            score = value;
            powers = watts.clone();
            rates = fixed.network().rates(watts);
            beams = directions;
        }
    }
}
