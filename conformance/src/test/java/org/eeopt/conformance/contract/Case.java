package org.eeopt.conformance.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;

/**
 * One problem of the contract, with all that is needed to judge an answer without the product's formulas. Under power
 * levels, its grid is all of its points.
 */
record Case(
        Model model,
        List<Point> grid,
        Objective.Kind objective,
        Consumption consumption,
        List<Rule> rules,
        double... levels) {
    private static final double[] WEIGHTS = {1.4, 0.6, 1};

    Problem problem() {
        int links = model.network().links();
        return Problem.optimize(Objective.of(objective, Arrays.copyOf(WEIGHTS, objective.isWeighted() ? links : 0)))
                .over(model.network())
                .withMaxPower(model.maxPower())
                .withPowerLevels(levels)
                .withPowerModel(consumption.model(links))
                .withConstraints(
                        rules.stream().map(rule -> rule.constraint(links)).toList());
    }

    Case with(Rule.Kind kind, double level) {
        List<Rule> more = new ArrayList<>(rules);
        more.add(new Rule(kind, level));
        return new Case(model, grid, objective, consumption, more, levels);
    }

    /** Returns the case with only the points of its grid that meet these minimum powers. */
    Case above(double[] minPower) {
        List<Point> left = grid.stream()
                .filter(point -> IntStream.range(0, minPower.length).allMatch(k -> point.powers()[k] >= minPower[k]))
                .toList();
        return new Case(model, left, objective, consumption, rules, levels);
    }

    double value(Point point) {
        return Formulas.value(objective, WEIGHTS, point, consumption.at(point.powers()));
    }

    /** Returns a value with the sign that makes more better. */
    double merit(double value) {
        return objective == Objective.Kind.MIN_POWER ? -value : value;
    }

    boolean allows(Point point, double tolerance) {
        for (Rule rule : rules) {
            if (!rule.holds(point, tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the best feasible point of the grid. */
    Optional<Point> best() {
        Point best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (Point point : grid) {
            double merit = allows(point, 0) ? merit(value(point)) : Double.NEGATIVE_INFINITY;
            if (merit > most) {
                most = merit;
                best = point;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the most that a measure reaches on the feasible points of the grid. */
    double most(Rule.Kind kind) {
        return grid.stream()
                .filter(point -> allows(point, 0))
                .mapToDouble(kind::measure)
                .max()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return "K = " + model.network().links() + ", " + model.name() + ", " + objective + ", " + consumption + ", "
                + rules.stream()
                        .map(rule -> rule.kind() + String.format(" %.4g", rule.level()))
                        .toList() + (levels.length > 0 ? ", levels " + Arrays.toString(levels) : "");
    }
}
