package org.eeopt.conformance.contract;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;

/** A constraint in the form measure ≥ level, so that a test can choose the level and check it. */
record Rule(Kind kind, double level) {
    private static final double[] SHARES = {1, 1.6, 0.7};
    private static final double[] LEAKS = {3e-14, 1e-14, 2e-14};

    enum Kind {
        MIN_RATE,
        MIN_SUM_RATE,
        TOTAL_POWER,
        /** All links but the second. */
        GROUP_POWER,
        INTERFERENCE,
        /** A difference of two concave functions. */
        CUSTOM,
        /** A floor under the product of two powers, which rises but is not concave. */
        PRODUCT,
        MIN_SINR;

        double measure(Point point) {
            double[] p = point.powers();
            return switch (this) {
                case MIN_RATE ->
                    IntStream.range(0, p.length)
                            .mapToDouble(k -> point.rates()[k] / SHARES[k])
                            .min()
                            .orElseThrow();
                case MIN_SUM_RATE -> Formulas.sum(point.rates());
                case TOTAL_POWER -> -Formulas.sum(p);
                case GROUP_POWER -> -(p[0] + (p.length > 2 ? p[2] : 0));
                case INTERFERENCE -> -Formulas.dot(LEAKS, p);
                case CUSTOM -> gain(p) - loss(p);
                case PRODUCT -> p[0] * p[1];
                case MIN_SINR ->
                    IntStream.range(0, p.length)
                            .mapToDouble(k -> point.sinrs()[k] / SHARES[k])
                            .min()
                            .orElseThrow();
            };
        }
    }

    private static double gain(double[] p) {
        return Math.log1p(300 * p[1]);
    }

    private static double loss(double[] p) {
        return 0.5 * Math.log1p(100 * p[0]);
    }

    Constraint constraint(int links) {
        return switch (kind) {
            case MIN_RATE ->
                Constraint.minRate(Arrays.stream(SHARES, 0, links)
                        .map(share -> share * level)
                        .toArray());
            case MIN_SINR ->
                Constraint.minSinr(Arrays.stream(SHARES, 0, links)
                        .map(share -> share * level)
                        .toArray());
            case MIN_SUM_RATE -> Constraint.minSumRate(level);
            case TOTAL_POWER -> Constraint.totalPower(-level);
            case GROUP_POWER -> Constraint.groupPower(links > 2 ? new int[] {2, 0} : new int[] {0}, -level);
            case INTERFERENCE -> Constraint.interference(Arrays.copyOf(LEAKS, links), -level);
            case CUSTOM ->
                Constraint.custom(
                        "balance",
                        ConstraintFunction.of(
                                Rule::gain, p -> loss(p) + level, Assumption.INCREASING, Assumption.CONCAVE));
            case PRODUCT ->
                Constraint.custom(
                        "product", ConstraintFunction.of(p -> p[0] * p[1], p -> level, Assumption.INCREASING));
        };
    }

    /** Returns whether a point meets this rule, to a tolerance that is relative to the right-hand side. */
    boolean holds(Point point, double tolerance) {
        double size = Math.abs(level) + (kind == Kind.CUSTOM ? loss(point.powers()) : 0);
        return kind.measure(point) >= level - tolerance * size;
    }
}
