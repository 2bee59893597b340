package org.eeopt.files.internal.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eeopt.files.internal.arrays.hdf5.Hdf5Dataset;
import org.eeopt.files.internal.arrays.hdf5.Hdf5Exception;
import org.eeopt.files.internal.arrays.hdf5.Hdf5File;
import org.eeopt.files.internal.arrays.hdf5.Hdf5Object;
import org.eeopt.files.internal.arrays.hdf5.Hdf5Type;

/** The variables of an HDF5 file, with the names and shapes that h5py, MATLAB or Octave shows. */
final class Hdf5Catalog {
    private static final int MOST_DEPTH = 64;
    private static final String MATLAB_CLASS = "MATLAB_class";

    private final Hdf5File file;
    private final List<Variable<Value>> found = new ArrayList<>();
    private final Map<Long, String> groups = new HashMap<>();

    /** Whose conventions a value follows. */
    enum Writer {
        PLAIN("HDF5, dataset "),
        MATLAB("MAT 7.3, variable "),
        OCTAVE("Octave HDF5, variable ");

        final String format;

        Writer(String format) {
            this.format = format;
        }

        /** Returns the lengths in the user's order: MATLAB and Octave store their axes reversed. */
        int[] userOrder(int[] lengths) {
            if (this == OCTAVE && lengths.length == 0) {
                return new int[] {1, 1};
            }
            return IntStream.range(0, lengths.length)
                    .map(i -> lengths[this == PLAIN ? i : lengths.length - 1 - i])
                    .toArray();
        }
    }

    /** The object that holds a variable's numbers or cells. */
    record Value(long address, Writer writer) {}

    private Hdf5Catalog(Hdf5File file) {
        this.file = file;
    }

    static List<Variable<Value>> of(Hdf5File file) {
        Hdf5Catalog catalog = new Hdf5Catalog(file);
        catalog.groups.put(file.root().address(), "/");
        catalog.addMembers(file.root(), "", 0);
        catalog.found.sort(Comparator.comparing(variable -> variable.name));
        return catalog.found;
    }

    /** Describes the content of one cell. */
    static Variable<Value> cell(Hdf5File file, long address) {
        Hdf5Catalog catalog = new Hdf5Catalog(file);
        catalog.add(address, "", MOST_DEPTH + 1);
        return catalog.found.get(0);
    }

    private void addMembers(Hdf5Object group, String prefix, int depth) {
        group.links().forEach((name, address) -> {
            if (!name.matches("#(refs|subsystem)#")) {
                add(address, prefix + name, depth + 1);
            }
        });
    }

    /** Whatever is wrong with one object is said of it alone. */
    private void add(long address, String name, int depth) {
        Value plain = new Value(address, Writer.PLAIN);
        if (address == Hdf5Object.SYMBOLIC) {
            found.add(Variable.other(name, "a link, which is not followed", plain));
            return;
        }
        try {
            Hdf5Object object = file.object(address);
            Map<String, Long> octave = object.has("OCTAVE_NEW_FORMAT") ? object.links() : Map.of();
            Long type = octave.get("type");
            Long value = octave.get("value");
            if (object.has("MATLAB_empty") || object.has("OCTAVE_EMPTY_MATRIX")) {
                // Its dataset holds the shape, which would pass for numbers.
                found.add(Variable.other(name, "empty", plain));
            } else if (type != null && value != null) {
                add(
                        file.object(value),
                        Writer.OCTAVE,
                        name,
                        file.object(type).dataset().text(),
                        depth);
            } else if (object.has(MATLAB_CLASS)) {
                String kind = object.has("MATLAB_sparse") ? "sparse matrix" : object.text(MATLAB_CLASS);
                add(object, Writer.MATLAB, name, kind, depth);
            } else if (object.isGroup()) {
                addGroup(object, name, "/", depth);
            } else if (object.isDatatype()) {
                found.add(Variable.other(name, "a datatype", plain));
            } else {
                found.add(dataset(object.dataset(), name, plain));
            }
        } catch (Hdf5Exception e) {
            found.add(Variable.broken(name, e.predicate(), plain));
        }
    }

    private void add(Hdf5Object object, Writer writer, String name, String type, int depth) {
        Value value = new Value(object.address(), writer);
        if (type.endsWith("struct") && object.isGroup()) {
            addGroup(object, name, ".", depth);
        } else if (type.equals("cell")) {
            found.add(Variable.cells(name, value));
        } else if (type.matches("sparse.*|.*range")) {
            found.add(Variable.unreadable(name, "a " + type, value));
        } else if (type.matches("double|single|logical|bool|u?int\\d+|.*(matrix|scalar)")) {
            found.add(dataset(object.dataset(), name, value));
        } else {
            found.add(Variable.other(name, type.matches("char|.*string") ? "text" : "of class " + type, value));
        }
    }

    private void addGroup(Hdf5Object group, String name, String separator, int depth) {
        Value value = new Value(group.address(), Writer.PLAIN);
        if (depth > MOST_DEPTH) {
            String what = name.isEmpty() ? "a struct" : "a group nested deeper than the limit of " + MOST_DEPTH;
            found.add(Variable.unreadable(name, what, value));
            return;
        }
        // Groups may contain each other in a circle.
        String first = groups.putIfAbsent(group.address(), name);
        if (first == null) {
            addMembers(group, name + separator, depth);
        } else {
            found.add(Variable.other(name, "another name of the group " + first, value));
        }
    }

    private static Variable<Value> dataset(Hdf5Dataset dataset, String name, Value value) {
        Hdf5Type type = dataset.type();
        int[] shape = value.writer().userOrder(dataset.shape());
        if (type.kind() == Hdf5Type.Kind.NUMBER) {
            return Variable.numeric(name, shape, value);
        }
        return type.isText() || Arrays.stream(shape).allMatch(length -> length <= 1)
                ? Variable.other(name, type.what(), value)
                : Variable.unreadable(name, type.what(), value);
    }
}
