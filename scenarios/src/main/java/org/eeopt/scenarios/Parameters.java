package org.eeopt.scenarios;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;

/** The immutable, checked values of a scenario's parameters. Text is their one store, so a manifest loses nothing. */
final class Parameters {
    static final Parameters NONE = new Parameters(Map.of());

    private final Map<Parameter<?>, String> values;

    private Parameters(Map<Parameter<?>, String> values) {
        this.values = values;
    }

    /** Returns these parameters with one added or changed. */
    Parameters with(Parameter<?> parameter, String text) {
        Map<Parameter<?>, String> copy = new LinkedHashMap<>(values);
        copy.put(parameter, parameter.normalize(text));
        return new Parameters(copy);
    }

    Parameters with(String name, String text) {
        for (Parameter<?> parameter : values.keySet()) {
            if (parameter.name().equals(name)) {
                return with(parameter, text);
            }
        }
        throw new InvalidProblemException(
                name, "is not a parameter of this scenario. " + Names.suggest(name, byName().keySet()));
    }

    <T> T get(Parameter<T> parameter) {
        return parameter.reader().apply(Objects.requireNonNull(values.get(parameter)));
    }

    Map<String, String> byName() {
        Map<String, String> named = new LinkedHashMap<>();
        values.forEach((parameter, text) -> named.put(parameter.name(), text));
        return Collections.unmodifiableMap(named);
    }
}
