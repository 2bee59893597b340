package org.eeopt.conformance.random;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.files.ProblemFiles;

/**
 * A problem as plain numbers, which judges points by its own formulas. A <em>merit</em> is the logarithm of a value,
 * with the sign that makes more better.
 */
record Quarry(
        Objective.Kind objective,
        double[] weights,
        Air air,
        double[] maxPower,
        Drain drain,
        List<Rule> rules,
        double[] levels,
        double[] minPower) {
    int links() {
        return maxPower.length;
    }

    boolean isDiscrete() {
        return levels.length > 0;
    }

    /** Returns whether each receiver hears all beams over one channel, and a total power limits them. */
    boolean isDownlink() {
        return air.model() == Air.Model.BEAMS
                && rules.stream().anyMatch(rule -> rule.kind() == Rule.Kind.TOTAL_POWER)
                && IntStream.range(0, links() * links())
                        .allMatch(n -> Arrays.equals(
                                air.channels()[0][n / links()][0], air.channels()[0][n / links()][n % links()]));
    }

    /** Returns whether only duality certifies this problem, so that a variant of it must be a downlink too. */
    boolean needsDuality() {
        return isDownlink() && (objective == Objective.Kind.RATE_PRODUCT || objective == Objective.Kind.SINR_PRODUCT);
    }

    Quarry with(List<Rule> others) {
        return new Quarry(objective, weights, air, maxPower, drain, others, levels, minPower);
    }

    Quarry withMinPower(double[] watts) {
        return new Quarry(objective, weights, air, maxPower, drain, rules, levels, watts);
    }

    Quarry on(Air other) {
        return new Quarry(objective, weights, other, maxPower, drain, rules, levels, minPower);
    }

    Problem problem() {
        return Problem.optimize(Objective.of(objective, objective.isWeighted() ? weights : new double[0]))
                .over(isDownlink() ? air.downlink() : air.network())
                .withMinPower(minPower)
                .withMaxPower(maxPower)
                .withPowerLevels(levels)
                .withPowerModel(drain.model())
                .withConstraints(rules.stream().map(Rule::constraint).toList());
    }

    boolean allows(Point point, double[] rates, double margin) {
        double[] powers = point.powers();
        for (int k = 0; k < links(); k++) {
            if (!(powers[k] >= minPower[k] * (1 - 1e-15)
                    && powers[k] <= maxPower[k]
                    && isOnALevel(powers[k], maxPower[k]))) {
                return false;
            }
        }
        for (Rule rule : rules) {
            if (!(rule.kind() == Rule.Kind.MIN_SINR
                    ? meetsSinrs(rule, point, margin)
                    : rule.holds(powers, rates, margin))) {
                return false;
            }
        }
        return true;
    }

    /** {@link Constraint#minSinr} measures a miss on log(1 + γ / gap). */
    private boolean meetsSinrs(Rule rule, Point point, double margin) {
        double[] sinrs = air.sinrs(point);
        double[] gaps = air.curve().gaps();
        return IntStream.range(0, links())
                .allMatch(k -> Math.log1p(sinrs[k] / gaps[k]) >= Math.log1p(rule.a()[k] / gaps[k]) * (1 + margin));
    }

    /** A change of units may move a power by a few ulps. */
    private boolean isOnALevel(double power, double limit) {
        return !isDiscrete()
                || Arrays.stream(levels).anyMatch(level -> Math.abs(power - level * limit) <= 1e-15 * power);
    }

    boolean isProduct() {
        return List.of(Objective.Kind.WPEE, Objective.Kind.RATE_PRODUCT, Objective.Kind.SINR_PRODUCT)
                .contains(objective);
    }

    boolean isOfSinrs() {
        return objective == Objective.Kind.MAX_MIN_SINR || objective == Objective.Kind.SINR_PRODUCT;
    }

    /** Returns the merit of powers, given the rates there, or the SINRs if the objective is of those. */
    double merit(double[] powers, double[] rates) {
        double total = List.of(Objective.Kind.WMEE, Objective.Kind.MAX_MIN_RATE, Objective.Kind.MAX_MIN_SINR)
                        .contains(objective)
                ? Double.POSITIVE_INFINITY
                : 0;
        for (int k = 0; k < links(); k++) {
            double consumed = drain.consumed(k, powers[k]);
            total = switch (objective) {
                case GEE -> total + consumed;
                case WMEE -> Math.min(total, weights[k] * rates[k] / consumed);
                case WSEE -> total + weights[k] * rates[k] / consumed;
                case WPEE -> weights[k] == 0 ? total : total + weights[k] * Math.log(rates[k] / consumed);
                case SUM_RATE -> total + weights[k] * rates[k];
                case MIN_POWER -> total + powers[k];
                case MAX_MIN_RATE, MAX_MIN_SINR -> Math.min(total, weights[k] * rates[k]);
                case RATE_PRODUCT, SINR_PRODUCT -> weights[k] == 0 ? total : total + weights[k] * Math.log(rates[k]);
            };
        }
        return switch (objective) {
            case GEE -> Math.log(Vectors.sum(rates) / total);
            case WPEE, RATE_PRODUCT, SINR_PRODUCT -> total;
            default -> meritOfLog(Math.log(total));
        };
    }

    double meritOfLog(double logarithm) {
        return objective.isMinimized() ? -logarithm : logarithm;
    }

    /** Returns the error that rounding may leave in a point's merit. */
    double rounding(Point point) {
        return (1e-12 + air.rounding(point)) * (isProduct() ? 1 + Vectors.sum(weights) : 1);
    }

    /** Returns whether the certified search has only first-order bounds here. */
    boolean isFirstOrder() {
        return air.model() == Air.Model.OWN_INCREASING
                || (objective.isEfficiency()
                        && (drain.shape() == Drain.Shape.TABLE || drain.shape() == Drain.Shape.OWN))
                || rules.stream().anyMatch(rule -> rule.kind() == Rule.Kind.OWN_INCREASING);
    }

    String file() {
        try {
            return ProblemFiles.toJson(problem());
        } catch (InvalidProblemException e) {
            return "(no problem file: " + e.getMessage() + ")";
        }
    }

    @Override
    public String toString() {
        return "K = " + links() + ", " + objective + ", " + air.model() + ", " + drain.shape() + ", "
                + rules.stream().map(Rule::kind).toList() + (isDiscrete() ? ", levels " + Arrays.toString(levels) : "");
    }
}
