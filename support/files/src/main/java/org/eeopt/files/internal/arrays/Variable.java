package org.eeopt.files.internal.arrays;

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
    private final Kind kind;
    private final @Nullable String refusal;

    private enum Kind {
        /** Passed over when no name is given, if the file has anything else. */
        BYSTANDER,
        ARRAY,
        CELLS,
        BROKEN
    }

    private Variable(String name, int[] shape, T handle, Kind kind, @Nullable String refusal) {
        this.name = name;
        this.shape = shape;
        this.handle = handle;
        this.kind = kind;
        this.refusal = refusal;
    }

    static <T> Variable<T> numeric(String name, int[] shape, T handle) {
        Kind kind = Arrays.stream(shape).anyMatch(length -> length != 1) ? Kind.ARRAY : Kind.BYSTANDER;
        return Arrays.stream(shape).anyMatch(length -> length == 0)
                ? other(name, "empty", handle)
                : new Variable<>(name, shape, handle, kind, null);
    }

    /** A cell array, whose cells are looked at only if it is chosen. */
    static <T> Variable<T> cells(String name, T handle) {
        return new Variable<>(name, new int[0], handle, Kind.CELLS, null);
    }

    /** A value whose header cannot be read. It may be a group or struct, with the wanted array in it. */
    static <T> Variable<T> broken(String name, String cause, T handle) {
        return new Variable<>(name, new int[0], handle, Kind.BROKEN, cause);
    }

    /** A value that may hold the user's numbers, in a form that is not read. */
    static <T> Variable<T> unreadable(String name, String what, T handle) {
        return new Variable<>(name, new int[0], handle, Kind.ARRAY, what);
    }

    /** A value that nobody would mean as an array of numbers, such as text. */
    static <T> Variable<T> other(String name, String what, T handle) {
        return new Variable<>(name, new int[0], handle, Kind.BYSTANDER, what);
    }

    boolean isCells() {
        return kind == Kind.CELLS;
    }

    /** Returns what the value is, if that is no array which can be read. */
    @Nullable
    String refusal() {
        return refusal;
    }

    /** Returns the variable of this name, or with no name the only array, which scalars and text may accompany. */
    static <T> Variable<T> choose(Path file, List<Variable<T>> all, @Nullable String name) {
        List<Variable<T>> found = all.stream()
                .filter(each -> name == null ? each.kind != Kind.BYSTANDER : each.name.equals(name))
                .toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(each -> name == null ? each.refusal == null : each.answersTo(dotted(name)))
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
            String remedy = chosen.kind == Kind.BROKEN ? "" : ". Save the numbers as a full numeric array";
            throw new ProblemFileException(file + ":" + chosen.name, "is " + chosen.refusal + remedy);
        }
        return chosen;
    }

    private boolean answersTo(String wanted) {
        return wanted.equals(dotted(name)) || (kind == Kind.BROKEN && wanted.startsWith(dotted(name) + "."));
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
        String size = isCells() ? "a cell array" : ArrayLimits.text(shape);
        return name + " (" + (refusal != null ? refusal : size.isEmpty() ? "scalar" : size) + ")";
    }
}
