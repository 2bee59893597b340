package org.eeopt.monotonic.internal.paper;

import java.util.List;
import org.eeopt.core.Constraint;
import org.eeopt.core.internal.Inequality;
import org.eeopt.numerics.internal.Dense;

/**
 * Any number of constraints as the single one (33): min_j (c_j⁺ + Σ_{i≠j} c_i⁻) − Σ c_i⁻ ≥ 0.
 *
 * <p>Every c⁻ loosens every other row's bound there. So each row is divided by how much its halves vary over the
 * domain, which makes watts and bit/s comparable. A linear row that holds throughout the domain is left out.
 */
final class Rows implements Difference {
    private final Domain domain;
    private final List<Inequality> rows;
    private final double[] scales;
    private final double error;

    Rows(Domain domain, List<Inequality> inequalities) {
        this.domain = domain;
        this.rows = inequalities.stream()
                .filter(row -> !(row instanceof Inequality.Linear) || row.violation(domain.corner, domain.origin) > 0)
                .toList();
        this.scales = new double[rows.size()];
        double[][] lows = halvesAt(domain.origin);
        double[][] highs = halvesAt(domain.corner);
        double total = 0;
        for (int j = 0; j < scales.length; j++) {
            Inequality row = rows.get(j);
            double lowPlus = lows[j][0];
            double lowMinus = lows[j][1];
            double highPlus = highs[j][0];
            double highMinus = highs[j][1];
            double size = Math.abs(lowPlus) + Math.abs(lowMinus) + Math.abs(highPlus) + Math.abs(highMinus);
            size += row instanceof Inequality.Rate rate ? covered(rate, domain.sizes) : 0;
            // A row that barely varies must not be magnified until its rounding error swamps the others.
            double range = Math.max((highPlus - lowPlus) + (highMinus - lowMinus), 1e-6 * size);
            scales[j] = range > Double.MIN_NORMAL ? 1 / range : 1;
            total += size * scales[j];
        }
        this.error = domain.error(total) * Math.max(1, scales.length / 16.0);
    }

    /** Returns c⁺ and c⁻ of each row, from one evaluation of the network. */
    private double[][] halvesAt(double[] powers) {
        Terms at = domain.terms.at(powers);
        return rows.stream()
                .map(row -> new double[] {plus(row, at), minus(row, at)})
                .toArray(double[][]::new);
    }

    List<Inequality> inequalities() {
        return rows;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Returns the least share by which these powers meet a row, by the problem's own formulas, or +∞ for no rows. */
    double slack(double[] powers) {
        double least = Double.POSITIVE_INFINITY;
        double[] rates = rows.isEmpty() ? powers : domain.problem.network().rates(powers);
        for (Inequality row : rows) {
            least = Math.min(least, -row.violation(powers, rates));
        }
        return least;
    }

    /** Returns whether these powers may be given as an answer. */
    boolean admit(double[] powers) {
        return slack(powers) >= -Constraint.TOLERANCE / 2;
    }

    /** Returns whether some minimum rate exceeds what its links could reach with no interference at all. */
    boolean outOfReach() {
        return rows.stream()
                .anyMatch(row -> row instanceof Inequality.Rate rate && covered(rate, domain.rateLimits) < rate.rate());
    }

    /** Returns whether the linear rows hold, to rounding. They bound a normal set as they stand (Proposition 2). */
    boolean linearRowsHold(Terms at) {
        for (int j = 0; j < scales.length; j++) {
            if (rows.get(j) instanceof Inequality.Linear row && (minus(row, at) - row.limit()) * scales[j] > error) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double minus(Terms at) {
        double sum = 0;
        for (int j = 0; j < scales.length; j++) {
            sum += scales[j] * minus(rows.get(j), at);
        }
        return sum;
    }

    @Override
    public double raised(Terms at, double rest) {
        return value(at) + minus(at) + rest;
    }

    @Override
    public double value(Terms at) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < scales.length; j++) {
            least = Math.min(least, scales[j] * (plus(rows.get(j), at) - minus(rows.get(j), at)));
        }
        return least;
    }

    @Override
    public double error() {
        return error;
    }

    private static double plus(Inequality row, Terms at) {
        if (row instanceof Inequality.Rate rate) {
            return covered(rate, at.plus());
        } else if (row instanceof Inequality.Linear linear) {
            return linear.limit();
        } else if (row instanceof Inequality.Custom custom) {
            return at.finite(row.name(), "c⁺", custom.function().plus(at.powers()));
        }
        throw row.uncovered();
    }

    private static double minus(Inequality row, Terms at) {
        if (row instanceof Inequality.Rate rate) {
            return covered(rate, at.minus()) + rate.rate();
        } else if (row instanceof Inequality.Linear linear) {
            return linear.load(at.powers());
        } else if (row instanceof Inequality.Custom custom) {
            return at.finite(row.name(), "c⁻", custom.function().minus(at.powers()));
        }
        throw row.uncovered();
    }

    private static double covered(Inequality.Rate row, double[] terms) {
        return row.link() == Inequality.Rate.ALL ? Dense.sum(terms) : terms[row.link()];
    }
}
