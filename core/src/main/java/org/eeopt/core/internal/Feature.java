package org.eeopt.core.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eeopt.core.Problem;
import org.eeopt.core.UnsupportedProblemException;

/**
 * A part of a problem that a solver or a method must name before it is given such a problem. So none can overlook one.
 */
public enum Feature {
    /** The powers are discrete. */
    LEVELS("powerLevels", problem -> problem.powerLevels().length > 0),

    /** Some link may not fall silent. */
    MIN_POWER("minPower", problem -> Arrays.stream(problem.minPower()).anyMatch(watts -> watts > 0)),

    /** Some link's rate can reach its cap, where it is neither smooth nor convex in the interference. */
    MAX_SINR("maxSinr", SinrCaps::canBind),

    /** Some link's rate has a factor other than 1. */
    PRELOG("prelog", problem -> RateField.PRELOG.isSet(problem.network()));

    private final String field;

    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    private final Predicate<Problem> test;

    Feature(String field, Predicate<Problem> test) {
        this.field = field;
        this.test = test;
    }

    /** Returns the field of a problem that brings it. */
    public String field() {
        return field;
    }

    /** Returns whether a problem has it. */
    public boolean isIn(Problem problem) {
        return test.test(problem);
    }

    /** Returns a new set of those that a problem has. */
    public static Set<Feature> of(Problem problem) {
        Set<Feature> present = EnumSet.allOf(Feature.class);
        present.removeIf(feature -> !feature.isIn(problem));
        return present;
    }

    /** Returns their fields, as in "powerLevels and minPower". */
    public static String fields(Set<Feature> features) {
        return String.join(" and ", features.stream().map(Feature::field).toList());
    }

    /** Refuses a problem, on behalf of a solver, if it has any feature but these. */
    public static void refuse(Problem problem, String solver, Feature... honoured) {
        Set<Feature> others = of(problem);
        others.removeAll(List.of(honoured));
        if (!others.isEmpty()) {
            throw new UnsupportedProblemException(solver, "it cannot keep to " + fields(others));
        }
    }
}
