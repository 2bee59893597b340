package org.eeopt.files.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;

/** Looks up names that users type, and helps with those that they mistype. */
public final class Names {
    private static final int LONGEST_QUOTE = 40;

    private Names() {}

    /** Returns the choice with this label, whatever its case, or throws an error that names the field. */
    public static <T> T choose(String field, String text, List<T> choices, Function<T, String> label) {
        for (T choice : choices) {
            if (label.apply(choice).equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        throw new InvalidProblemException(
                field,
                quote(text) + " is unknown. "
                        + suggest(text, choices.stream().map(label).toList()));
    }

    /** Returns the objective with this label or this other name, as {@link #choose} does. */
    public static Objective.Kind objective(String field, String text) {
        List<Map.Entry<String, Objective.Kind>> names = new ArrayList<>();
        for (Objective.Kind kind : Objective.Kind.values()) {
            names.add(Map.entry(kind.label(), kind));
        }
        names.add(Map.entry("proportional-fair", Objective.Kind.RATE_PRODUCT));
        return choose(field, text, names, Map.Entry::getKey).getValue();
    }

    /** Returns a constant's name as users write it: AS_PRINTED is as-printed. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a sentence that offers the nearest known name, or all of them if none is near. */
    public static String suggest(String typed, Collection<String> known) {
        String plain = plain(typed);
        return known.stream()
                .filter(name -> distance(plain, plain(name)) <= Math.max(1, name.length() / 3)
                        || (plain.length() >= 4 && plain.contains(plain(name))))
                .min(Comparator.comparingInt(name -> distance(plain, plain(name))))
                .map(name -> "Did you mean " + name + "?")
                .orElseGet(() -> "Use one of " + String.join(", ", known));
    }

    /** Returns a user's text in quotes, on one line and cut to a length that suits a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** Returns what follows a name's last dot, or all of it, in lower case. */
    public static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** Returns the Levenshtein distance. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
