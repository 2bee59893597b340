package org.eeopt.files.internal.json;

import java.util.function.Supplier;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.Checks;

/** Gives the errors of core's factories the names that their fields have in a file. */
final class FieldErrors {
    private FieldErrors() {}

    /** Runs a factory whose arguments are the fields of this object. The factory must read no JSON itself. */
    static <T> T within(JsonValue object, Supplier<T> factory) {
        try {
            return factory.get();
        } catch (InvalidProblemException e) {
            throw Checks.within(object.path(), e);
        }
    }

    /** Runs a step, and if it faults this field or one of its items, names the given path instead. */
    static <T> T renamed(String field, String path, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidProblemException e) {
            if (!e.field().equals(field) && !e.field().startsWith(field + "[")) {
                throw e;
            }
            String reason = String.valueOf(e.getMessage()).substring(e.field().length() + ": ".length());
            throw new InvalidProblemException(path + e.field().substring(field.length()), reason);
        }
    }
}
