package org.eeopt.cli.internal.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.stacks.LinkFile;
import org.eeopt.scenarios.files.ProblemFileException;

/** Reads the text of a per-link flag: values with commas between them, or FILE[:NAME]. */
final class LinkValues {
    private LinkValues() {}

    /** Returns the value for a field's override: a list, or a {@link LinkFile}. */
    static Object parse(String flag, String text, Quantity quantity) {
        return namesFile(text, quantity) ? new LinkFile(text) : list(flag, text, quantity);
    }

    /** Returns whether the text is no list of values, and either names a file or has a file's extension. */
    static boolean namesFile(String text, Quantity quantity) {
        try {
            list("", text, quantity);
            return false;
        } catch (InvalidProblemException noList) {
            return text.matches("(?s).*\\.(?![eE][-+\\d])[a-zA-Z].*")
                    || existing(text).isPresent();
        }
    }

    /** Returns the file of FILE[:NAME], if there is one. */
    static Optional<Path> existing(String text) {
        try {
            return Optional.of(ArrayFiles.path(text)).filter(Files::isRegularFile);
        } catch (ProblemFileException noPath) {
            return Optional.empty();
        }
    }

    /** Returns the values of a list, each as {@link #one} gives it. */
    static List<Object> list(String flag, String text, Quantity quantity) {
        String[] items = text.split(",", -1);
        List<Object> values = new ArrayList<>();
        for (int k = 0; k < items.length; k++) {
            values.add(one(name(flag, k, items.length), items[k], quantity));
        }
        return values;
    }

    /** Returns a double, or the text itself if it is per hertz, since a problem file may hold the bandwidth. */
    static Object one(String flag, String text, Quantity quantity) {
        Quantity.Amount amount = quantity.amount(flag, text);
        return amount.perHertz() ? text : (Object) amount.value();
    }

    /** Returns a list of powers in watts, none of them negative. */
    static double[] powers(String flag, String text) {
        List<Object> values = list(flag, text, Quantity.POWER);
        double[] powers = new double[values.size()];
        Arrays.setAll(powers, k -> Checks.nonNegative(name(flag, k, powers.length), (Double) values.get(k)));
        return powers;
    }

    private static String name(String flag, int index, int count) {
        return count == 1 ? flag : flag + "[" + index + "]";
    }
}
