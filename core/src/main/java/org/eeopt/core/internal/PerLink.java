package org.eeopt.core.internal;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.eeopt.core.InvalidProblemException;

/** An immutable field that has one value for each link, or one for all. */
public final class PerLink {
    private final String field;
    private final double[] values;

    private PerLink(String field, double[] values, ToDoubleBiFunction<String, Double> check) {
        if (values.length == 0) {
            throw new InvalidProblemException(field, "needs one value for each link, or one for all, but is empty");
        }
        this.field = field;
        this.values = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            boolean plain = values[k] > 0 && values[k] < Double.POSITIVE_INFINITY;
            this.values[k] = plain
                    ? values[k]
                    : check.applyAsDouble(values.length == 1 ? field : field + "[" + k + "]", values[k]);
        }
    }

    /** Returns a field of positive values. */
    public static PerLink positive(String field, double... values) {
        return new PerLink(field, values, Checks::positive);
    }

    /** Returns a field of values that are not negative. */
    public static PerLink nonNegative(String field, double... values) {
        return new PerLink(field, values, Checks::nonNegative);
    }

    /** Returns a field of linear power gains. */
    public static PerLink gains(String field, double... values) {
        return new PerLink(field, values, Checks::gain);
    }

    /** Returns a link's value. */
    public double get(int link) {
        return values[values.length == 1 ? 0 : link];
    }

    /** Returns this field, after checking that it suits the number of links. */
    public PerLink fit(int links) {
        if (values.length != 1 && values.length != links) {
            throw new InvalidProblemException(
                    field,
                    "has " + values.length + " values, but the network has " + links + (links == 1 ? " link" : " links")
                            + ". Give one for each link, or one for all");
        }
        return this;
    }

    /** Returns a new array with one value for each link. */
    public double[] toArray(int links) {
        double[] all = new double[links];
        Arrays.setAll(all, fit(links)::get);
        return all;
    }

    @Override
    public String toString() {
        return values.length == 1 ? Double.toString(values[0]) : Arrays.toString(values);
    }
}
