package org.eeopt.sequential.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.RateField;
import org.eeopt.core.internal.SortedConstraints;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.NoRows;
import org.eeopt.numerics.internal.convex.Program;
import org.eeopt.sequential.internal.rates.RateModel;
import org.eeopt.sequential.internal.rates.RateSample;
import org.eeopt.sequential.internal.rates.Rates;
import org.eeopt.sequential.internal.rates.Rounding;

/**
 * A problem's feasible set and its rates, in terms of x = (p − minPower) / (maxPower − minPower).
 *
 * <p>Where a linear constraint keeps a link far below Pmax, its range is twice what that constraint leaves it. This
 * keeps x well scaled, and a limit that leaves nothing, and so no interior, becomes a link whose x has no effect.
 */
final class FeasibleSet {
    final Problem problem;
    final double[] minPower;
    final double[] maxPower;

    /** Each minPower / maxPower. */
    final double[] lowest;

    /** Whether the minimum powers break a linear constraint. */
    final boolean empty;

    final RateModel model;

    /** The bit/s in one unit of the model's rates. */
    final double unit;

    final List<Inequality.Rate> minima;

    /** Each row a stands for aᵀx ≤ 1. */
    final List<double[]> loads;

    final List<RateModel> customs;

    /** Each link's prelog, which the model's rates lack. */
    final double[] prelogs;

    private final double width;

    FeasibleSet(Problem problem) {
        this(problem, 0);
    }

    /** Describes a problem whose caps on the SINR are rounded over this width, which is 0 if none can be reached. */
    FeasibleSet(Problem problem, double width) {
        this.width = width;
        prelogs = RateField.PRELOG.of(problem.network());
        this.problem = problem;
        SortedConstraints sorted = SortedConstraints.of(Inequality.of(problem));
        double[] limits = problem.maxPower();
        minPower = problem.minPower();
        Arrays.setAll(minPower, k -> Math.min(minPower[k], limits[k]));
        empty = sorted.linears().stream()
                .anyMatch(row -> row.load(minPower) > row.limit() * (1 + Constraint.TOLERANCE));
        SortedConstraints left = SortedConstraints.of(sorted.linears().stream()
                .<Inequality>map(row ->
                        new Inequality.Linear(row.name(), row.gains(), Math.max(0, row.limit() - row.load(minPower))))
                .toList());
        double[] spans = left.reach(
                IntStream.range(0, limits.length)
                        .mapToDouble(k -> limits[k] - minPower[k])
                        .toArray(),
                2);
        maxPower = new double[limits.length];
        lowest = new double[limits.length];
        for (int k = 0; k < limits.length; k++) {
            maxPower[k] = spans[k] < limits[k] - minPower[k] ? minPower[k] + spans[k] : limits[k];
            lowest[k] = minPower[k] > 0 ? minPower[k] / maxPower[k] : 0;
        }
        minima = sorted.rates();
        loads = left.loads(spans).stream()
                .filter(load -> Arrays.stream(load).sum() > 1)
                .toList();
        customs = sorted.customs().stream()
                .map(custom -> new RateModel(new CustomConstraint(custom), lowest, maxPower))
                .toList();
        model = new RateModel(
                problem.network(), lowest, maxPower, new Rounding(width, sorted.minRates(problem.links(), 1)));
        unit = RateModel.unit(problem.network());
    }

    boolean isRounded() {
        return width > 0;
    }

    /** Returns the number of inequalities that the box does not imply. */
    int rows() {
        return minima.size() + loads.size() + customs.size();
    }

    double[] watts(double[] x) {
        double[] powers = new double[x.length];
        Arrays.setAll(powers, k -> x[k] == 1 ? maxPower[k] : minPower[k] + x[k] * (maxPower[k] - minPower[k]));
        return powers;
    }

    /** Returns the point of the box that is nearest to these powers. */
    double[] scaled(double[] powers) {
        double[] x = new double[powers.length];
        for (int k = 0; k < x.length; k++) {
            double above = Math.max(0, powers[k] - minPower[k]);
            x[k] = above >= maxPower[k] - minPower[k] ? 1 : above / (maxPower[k] - minPower[k]);
        }
        return x;
    }

    /** Returns whether the problem's own test accepts a point. */
    boolean contains(double[] x) {
        return rows() == 0 || problem.violations(watts(x)).isEmpty();
    }

    /** Returns the largest aᵀx. */
    double load(double[] x) {
        return loads.stream().mapToDouble(load -> Dense.dot(load, x)).max().orElse(0);
    }

    /** Returns the true {@link Margins}, each raised by an allowance. Custom ones are scaled at the anchor. */
    Program margins(double[] anchor, double allowance) {
        return program(model::at, custom -> custom::at, anchor, allowance);
    }

    /** Returns their concave minorants (47b), given those of the rates at the same anchor. */
    Program linearized(Function<double[], Rates> rates, double[] anchor, double allowance) {
        return program(rates, custom -> custom.minorants(custom.at(anchor)), anchor, allowance);
    }

    private Program program(
            Function<double[], Rates> rates,
            Function<RateModel, Function<double[], Rates>> form,
            double[] anchor,
            double allowance) {
        if (rows() == 0) {
            return NoRows::new;
        }
        List<Function<double[], Rates>> own = customs.stream().map(form).toList();
        double[] sizes =
                customs.stream().mapToDouble(custom -> size(custom, anchor)).toArray();
        return x -> new Margins(
                this, rates.apply(x), own.stream().map(one -> one.apply(x)).toList(), sizes, allowance);
    }

    /** Returns the larger of |c⁺| and |c⁻|, or where both vanish, how much their difference changes across the box. */
    private static double size(RateModel custom, double[] x) {
        RateSample sample = custom.at(x);
        double minus = sample.minus()[0];
        double size = Math.max(Math.abs(minus), Math.abs(minus + sample.values()[0]));
        if (size == 0) {
            size = Arrays.stream(sample.gradients()[0]).map(Math::abs).sum();
        }
        return size > 0 ? size : 1;
    }
}
