package org.eeopt.scenarios.internal.arrays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** A named value in a .npz, MAT or HDF5 file, known by its header alone. */
final class Variable<T> {
    private static final int MOST_LISTED = 20;

    final String name;
    final int[] shape;
    final T handle;
    private final boolean rival;
    private final @Nullable String refusal;

    private Variable(String name, int[] shape, T handle, boolean rival, @Nullable String refusal) {
        this.name = name;
        this.shape = shape;
        this.handle = handle;
        this.rival = rival;
        this.refusal = refusal;
    }

    static <T> Variable<T> numeric(String name, int[] shape, T handle) {
        return Arrays.stream(shape).anyMatch(length -> length == 0)
                ? other(name, "empty", handle)
                : new Variable<>(name, shape, handle, Arrays.stream(shape).anyMatch(length -> length != 1), null);
    }

    /** A value that may hold the user's numbers, in a form that is not read. */
    static <T> Variable<T> unreadable(String name, String what, T handle) {
        return new Variable<>(name, new int[0], handle, true, what);
    }

    /** A value that nobody would mean as an array of numbers, such as text. */
    static <T> Variable<T> other(String name, String what, T handle) {
        return new Variable<>(name, new int[0], handle, false, what);
    }

    /** Returns the variable of this name, or with no name the only array, which scalars and text may accompany. */
    static <T> Variable<T> choose(Path file, List<Variable<T>> all, @Nullable String name) {
        List<Variable<T>> found = all.stream()
                .filter(each -> name == null ? each.rival : each.name.equals(name))
                .toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(each -> name == null
                            ? each.refusal == null
                            : dotted(each.name).equals(dotted(name)))
                    .toList();
        }
        if (found.size() != 1) {
            String cause = found.isEmpty()
                    ? name == null ? "has no array of numbers" : "has no array named " + name
                    : "has several arrays, so choose one with " + file + ":NAME";
            throw new ProblemFileException(
                    file.toString(), cause + ". It holds " + list(name == null && !found.isEmpty() ? found : all));
        }
        Variable<T> chosen = found.get(0);
        if (chosen.refusal != null) {
            throw new ProblemFileException(
                    file + ":" + chosen.name, "is " + chosen.refusal + ". Save the numbers as a full numeric array");
        }
        return chosen;
    }

    private static String dotted(String name) {
        return name.replaceFirst("^/", "").replace('/', '.');
    }

    private static <T> String list(List<Variable<T>> all) {
        String first = all.stream().limit(MOST_LISTED).map(Variable::toString).collect(Collectors.joining(", "));
        return all.isEmpty() ? "nothing" : all.size() > MOST_LISTED ? first + " and more" : first;
    }

    @Override
    public String toString() {
        String size = Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
        return name + " (" + (refusal != null ? refusal : size.isEmpty() ? "scalar" : size) + ")";
    }
}
