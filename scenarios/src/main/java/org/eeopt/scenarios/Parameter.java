package org.eeopt.scenarios;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;

/** A scenario's parameter: its name, and how its value is read from text, checked and written back. */
record Parameter<T>(String name, Function<String, T> reader, Function<T, String> writer) {
    static Parameter<Double> number(String name, Quantity quantity, ToDoubleBiFunction<String, Double> check) {
        return new Parameter<>(name, text -> check.applyAsDouble(name, quantity.parse(name, text)), String::valueOf);
    }

    static Parameter<Integer> count(String name, int least) {
        Function<String, Integer> reader = text -> {
            double value = Quantity.NUMBER.parse(name, text);
            if (value < least || value != (int) value) {
                throw new InvalidProblemException(
                        name, "must be a whole number, at least " + least + ", but is " + text);
            }
            return (int) value;
        };
        return new Parameter<>(name, reader, String::valueOf);
    }

    static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return new Parameter<>(name, text -> Names.choose(name, text, choices, Names::label), Names::label);
    }

    /** Returns the one spelling of a value, after checking it. */
    String normalize(String text) {
        return writer.apply(reader.apply(text));
    }
}
