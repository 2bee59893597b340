package org.eeopt.monotonic.internal.certified.ratios;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.PowerLawModel;
import org.eeopt.core.PowerModel;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Formula.Term;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.cuts.Consumption;
import org.eeopt.numerics.internal.Numerics;

/**
 * The objective's part of the program. The <em>level</em> is the logarithm of the objective, of its reciprocal for
 * min-power, and of its root by the total weight for a product.
 *
 * <p>Products and minimums are linear in the log-efficiencies. Where they are of rates or SINRs, a link's rate or SINR
 * stands for its efficiency, and it consumes 1. For the others, the logarithm of a numerator lies under its tangent,
 * and that of a sum of powers above {@link Plane#underLogSum}. WSEE takes each efficiency at its chord in the
 * log-efficiency.
 */
final class Level {
    private final Domain domain;
    private final Region region;
    private final Formula formula;
    private final Consumption consumption;
    private final double totalWeight;
    private final double silentWatts;

    Level(Domain domain, Region region) {
        this.domain = domain;
        this.region = region;
        formula = domain.problem.formula();
        consumption = domain.problem.consumption();
        totalWeight =
                IntStream.range(0, domain.size).mapToDouble(domain::weight).sum();
        silentWatts = domain.silentWatts();
    }

    /** Returns whether the objective is made of the links' own efficiencies. */
    boolean usesEfficiencies() {
        return switch (formula.combination()) {
            case MINIMUM, PRODUCT -> true;
            case SUM -> formula.isEfficiency();
            case RATIO_OF_SUMS -> false;
        };
    }

    /** Returns a level that every lifted point reaches if it stands for one that beats a score. It may be −∞. */
    double of(double score) {
        if (formula.isLogarithmic()) {
            return score <= Score.LOG_ZERO ? Double.NEGATIVE_INFINITY : widened(score / totalWeight, -1);
        }
        return widened(formula.isMinimized() ? -Math.log(-score) : Math.log(Math.max(0, score)), -1);
    }

    /** Returns a bound on the score of the points whose lifted level is at most this. */
    double score(double level) {
        double raised = widened(level, 1);
        if (formula.isLogarithmic()) {
            return raised * totalWeight;
        }
        return formula.isMinimized() ? -Math.exp(-raised) : Math.max(Double.MIN_NORMAL, Math.exp(raised));
    }

    private double widened(double level, int sign) {
        double margin = domain.blur + (domain.size + 4) * Numerics.EPSILON * Math.abs(level);
        return Double.isFinite(level) ? level + sign * margin : level;
    }

    /** Returns planes over the level, which are tightest at a point. */
    List<Plane> cut(double[] point) {
        if (formula.combination() == Combination.MINIMUM) {
            return IntStream.range(0, domain.size)
                    .mapToObj(k -> efficiency(k).plus(Math.log(domain.weight(k))))
                    .toList();
        }
        Plane sum = new Plane(region, 0);
        for (int k = 0; k < domain.size; k++) {
            if (formula.isLogarithmic()) {
                sum.plus(domain.weight(k) / totalWeight, efficiency(k));
            } else if (usesEfficiencies()) {
                sum.plus(domain.weight(k), efficiencyChord(k));
            } else {
                sum.plus(region.rate(k), domain.weight(k), 0);
            }
        }
        if (formula.isLogarithmic()) {
            return List.of(sum);
        }
        Plane level = formula.isMinimized() ? new Plane(region, 0) : sum.logarithm(sum.at(point));
        if (formula.isMinimized() || formula.combination() == Combination.RATIO_OF_SUMS) {
            level.plus(-1, logTotalWatts(point));
        }
        return List.of(level);
    }

    /** Returns the share of the level that the chord of a link's efficiency adds at a point. Only WSEE has one. */
    double chordError(int k, double[] point) {
        if (!formula.is(Term.EFFICIENCY, Combination.SUM)) {
            return 0;
        }
        double excess = efficiencyChord(k).at(point) - Math.exp(point[region.efficiency(k)]);
        return domain.weight(k) * excess / Math.exp(point[region.level]);
    }

    /**
     * Returns a plane under the logarithm of a link's watts. That is convex in y for a power law, and for any line that
     * is not negative at zero, such as a convex model's tangent that rises more slowly than in proportion. Otherwise
     * the logarithm of the {@link Consumption} line is concave, and lies above its chord.
     */
    Plane logWatts(int k, double[] point) {
        int link = domain.link(k);
        double y = point[k];
        double x = Math.min(1, Math.exp(y));
        double watts = domain.watts(k, y);
        PowerModel model = domain.problem.divisor();
        if (formula.isMinimized()) {
            return tangent(k, y, watts, 1);
        } else if (model instanceof SmoothPowerModel smooth) {
            double elasticity = x * domain.problem.cost(link, x) / watts;
            if (model instanceof AffinePowerModel
                    || model instanceof PowerLawModel
                    || (smooth.isConvex(link) && elasticity <= 1)) {
                return tangent(k, y, watts, elasticity);
            }
        }
        double from = Math.min(1, Math.exp(region.low(k)));
        double to = Math.min(1, Math.exp(region.high(k)));
        consumption.enclose(link, from, to);
        double base = consumption.base(link);
        double slope = consumption.slope(link);
        if (base >= slope * from) {
            double line = base + slope * (x - from);
            return tangent(k, y, line, slope * x / line);
        }
        double rise = Math.log1p(slope * (to - from) / base);
        return tangent(k, region.low(k), base, to > from ? rise / (region.high(k) - region.low(k)) : 0);
    }

    private Plane tangent(int k, double y, double watts, double elasticity) {
        return new Plane(region, Math.log(watts))
                .plus(-domain.blur * (1 + elasticity))
                .plus(k, elasticity, y);
    }

    private Plane logTotalWatts(double[] point) {
        List<Plane> terms = new ArrayList<>();
        for (int k = 0; k < domain.size; k++) {
            if (domain.watts(k, region.low(k)) > 0) {
                terms.add(logWatts(k, point));
            }
        }
        if (silentWatts > 0) {
            terms.add(new Plane(region, Math.log(silentWatts)).plus(-domain.blur));
        }
        return Plane.underLogSum(region, terms, point);
    }

    private Plane efficiency(int k) {
        return new Plane(region, 0).plus(region.efficiency(k), 1, 0);
    }

    private Plane efficiencyChord(int k) {
        int variable = region.efficiency(k);
        return efficiency(k).chord(Math::exp, region.low(variable), region.high(variable));
    }
}
