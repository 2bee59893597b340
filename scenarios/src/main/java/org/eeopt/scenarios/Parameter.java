package org.eeopt.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;

/** A scenario's parameter: its name, and how its value is read from text, checked and written back. */
record Parameter<T>(String name, Function<String, T> reader, Function<T, String> writer) {
    static Parameter<Double> number(String name, Quantity quantity, ToDoubleBiFunction<String, Double> check) {
        return new Parameter<>(name, text -> check.applyAsDouble(name, quantity.parse(name, text)), String::valueOf);
    }

    static Parameter<Double> length(String name) {
        return number(name, Quantity.LENGTH, Checks::positive);
    }

    /** Returns a parameter that holds shares between 0 and 1, written "0,0.5,1" and perhaps in brackets. */
    static Parameter<List<Double>> shares(String name) {
        return new Parameter<>(
                name,
                text -> Arrays.stream(
                                text.strip().replaceAll("^\\[(.*)]$", "$1").split(",", -1))
                        .map(item -> share(name, item))
                        .distinct()
                        .sorted()
                        .toList(),
                list -> list.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }

    private static double share(String name, String text) {
        double share = Checks.nonNegative(name, Quantity.RATIO.parse(name, text));
        if (share > 1) {
            throw new InvalidProblemException(name, "are shares of maxPower, from 0 to 1, but one is " + share);
        }
        return share;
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

    /** Returns this parameter with a word that stands for no value. */
    Parameter<Optional<T>> or(String word) {
        Function<String, Optional<T>> either = text -> {
            try {
                return text.strip().equalsIgnoreCase(word) ? Optional.empty() : Optional.of(reader.apply(text));
            } catch (InvalidProblemException e) {
                String reason = String.valueOf(e.getMessage()).substring(name.length() + 2);
                throw new InvalidProblemException(name, reason + ". It may also be " + Names.quote(word));
            }
        };
        return new Parameter<>(name, either, value -> value.map(writer).orElse(word));
    }

    /** Returns the one spelling of a value, after checking it. */
    String normalize(String text) {
        return writer.apply(reader.apply(text));
    }
}
