package org.eeopt.conformance.random;

import java.util.stream.IntStream;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;

/**
 * A constraint as plain numbers.
 *
 * @param a the minimum rates or SINRs, 1 for each link of a group, the gains to a protected receiver, or a user's
 *     coefficients in 1/W
 * @param b more of a user's coefficients
 */
record Rule(Kind kind, double[] a, double[] b, double level) {
    enum Kind {
        MIN_RATE,
        MIN_SUM_RATE,
        TOTAL_POWER,
        GROUP_POWER,
        INTERFERENCE,
        /** log(1 + a·p) ≥ level · √(0.1 + b·p). */
        OWN_CONCAVE,
        /** (a·p)(b·p) ≥ level. */
        OWN_INCREASING,
        MIN_SINR
    }

    /** Returns whether this is a minimum for each link. */
    boolean isPerLink() {
        return kind == Kind.MIN_RATE || kind == Kind.MIN_SINR;
    }

    /**
     * Returns whether a rule on rates or powers holds with a relative margin to spare. A negative one allows a miss.
     */
    boolean holds(double[] powers, double[] rates, double margin) {
        if (!isPerLink()) {
            return plus(powers, rates) >= minus(powers) * (1 + margin);
        }
        for (int k = 0; k < rates.length; k++) {
            if (!(rates[k] >= a[k] * (1 + margin))) {
                return false;
            }
        }
        return true;
    }

    /** Returns this rule at the level where a point has the given ratio of the two sides. */
    Rule met(double[] powers, double[] rates, double ratio) {
        Rule one = new Rule(kind, a, b, 1);
        double sides = one.plus(powers, rates) / one.minus(powers);
        return new Rule(kind, a, b, isBudget() ? ratio / sides : sides / ratio);
    }

    /** Returns whether this limits a sum of powers. */
    boolean isBudget() {
        return kind == Kind.TOTAL_POWER || kind == Kind.GROUP_POWER || kind == Kind.INTERFERENCE;
    }

    private double plus(double[] powers, double[] rates) {
        return switch (kind) {
            case MIN_SUM_RATE -> Vectors.sum(rates);
            case OWN_CONCAVE -> Math.log1p(Vectors.dot(a, powers));
            case OWN_INCREASING -> Vectors.dot(a, powers) * Vectors.dot(b, powers);
            default -> level;
        };
    }

    private double minus(double[] powers) {
        return switch (kind) {
            case TOTAL_POWER -> Vectors.sum(powers);
            case GROUP_POWER, INTERFERENCE -> Vectors.dot(a, powers);
            case OWN_CONCAVE -> level * Math.sqrt(0.1 + Vectors.dot(b, powers));
            default -> level;
        };
    }

    Rule inUnits(double power, double gain, double rate) {
        return switch (kind) {
            case MIN_RATE, MIN_SUM_RATE -> new Rule(kind, Vectors.times(rate, a), b, level * rate);
            case MIN_SINR -> this;
            case TOTAL_POWER, GROUP_POWER -> new Rule(kind, a, b, level * power);
            case INTERFERENCE -> new Rule(kind, Vectors.times(gain, a), b, level * power * gain);
            default -> new Rule(kind, Vectors.times(1 / power, a), Vectors.times(1 / power, b), level);
        };
    }

    Constraint constraint() {
        return switch (kind) {
            case MIN_RATE -> Constraint.minRate(a);
            case MIN_SINR -> Constraint.minSinr(a);
            case MIN_SUM_RATE -> Constraint.minSumRate(level);
            case TOTAL_POWER -> Constraint.totalPower(level);
            case GROUP_POWER ->
                Constraint.groupPower(
                        IntStream.range(0, a.length).filter(k -> a[k] > 0).toArray(), level);
            case INTERFERENCE -> Constraint.interference(a, level);
            case OWN_CONCAVE -> own(Assumption.values());
            case OWN_INCREASING -> own(Assumption.INCREASING);
        };
    }

    private Constraint own(Assumption... assumptions) {
        return Constraint.custom("own", ConstraintFunction.of(p -> plus(p, new double[0]), this::minus, assumptions));
    }
}
