package org.eeopt.scenarios.internal.arrays;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The variables of an HDF5 file, with the names and shapes that h5py, MATLAB or Octave shows. */
final class Hdf5Catalog {
    private static final int MOST_DEPTH = 64;
    private static final String MATLAB_CLASS = "MATLAB_class";
    private static final String OCTAVE = "OCTAVE_NEW_FORMAT";

    private final List<Variable<Node>> found = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();

    private Hdf5Catalog() {}

    static List<Variable<Node>> of(Group root) {
        Hdf5Catalog catalog = new Hdf5Catalog();
        catalog.addChildren(root, "", 0);
        catalog.found.sort(Comparator.comparing(variable -> variable.name));
        return catalog.found;
    }

    static boolean isMatlab(Node node) {
        return node.getAttribute(MATLAB_CLASS) != null;
    }

    static boolean isOctave(Node node) {
        return node.getParent().getAttribute(OCTAVE) != null;
    }

    /** Returns the lengths in the user's order: MATLAB and Octave store their axes reversed. */
    static int[] userOrder(Node node, int[] lengths) {
        return isMatlab(node) || isOctave(node)
                ? IntStream.range(0, lengths.length)
                        .map(i -> lengths[lengths.length - 1 - i])
                        .toArray()
                : lengths;
    }

    private void addChildren(Group group, String prefix, int depth) {
        if (depth > MOST_DEPTH) {
            throw new IllegalStateException("its groups nest deeper than " + MOST_DEPTH);
        }
        // Groups may contain each other in a circle.
        if (seen.add(group.getAddress())) {
            for (Node node : group) {
                if (node.isLink()) {
                    found.add(Variable.other(prefix + node.getName(), "a link, which is not followed", node));
                } else if (!node.getName().matches("#(refs|subsystem)#")) {
                    add(node, prefix + node.getName(), depth + 1);
                }
            }
        }
    }

    private void add(Node node, String name, int depth) {
        Attribute matlab = node.getAttribute(MATLAB_CLASS);
        if (node instanceof Group group
                && node.getAttribute(OCTAVE) != null
                && group.getChild("type") instanceof Dataset type) {
            add(group.getChild("value"), name, String.valueOf(type.getData()), depth);
        } else if (matlab != null) {
            boolean sparse = node.getAttribute("MATLAB_sparse") != null;
            add(node, name, sparse ? "sparse matrix" : String.valueOf(matlab.getData()), depth);
        } else if (node instanceof Group group) {
            addChildren(group, name + "/", depth);
        } else {
            addDataset(node, name);
        }
    }

    private void add(Node node, String name, String type, int depth) {
        if (node.getAttribute("MATLAB_empty") != null || node.getAttribute("OCTAVE_EMPTY_MATRIX") != null) {
            found.add(Variable.other(name, "empty", node));
        } else if (type.endsWith("struct") && node instanceof Group group) {
            addChildren(group, name + ".", depth);
        } else if (type.matches("cell|sparse.*|.*range")) {
            found.add(Variable.unreadable(name, type.equals("cell") ? "a cell array" : "a " + type, node));
        } else if (type.matches("double|single|logical|bool|u?int\\d+|.*(matrix|scalar)")) {
            addDataset(node, name);
        } else {
            found.add(Variable.other(name, type.matches("char|.*string") ? "text" : "of class " + type, node));
        }
    }

    private void addDataset(Node node, String name) {
        if (node instanceof Dataset dataset
                && !Hdf5Numbers.parts(dataset.getDataType()).isEmpty()) {
            found.add(Variable.numeric(name, userOrder(node, dataset.getDimensions()), node));
        } else if (node instanceof Dataset dataset && dataset.getJavaType() == String.class) {
            found.add(Variable.other(name, "text", node));
        } else if (node instanceof Dataset dataset && dataset.getSize() <= 1) {
            found.add(Variable.other(name, "not a number", node));
        } else {
            found.add(Variable.unreadable(name, "of a type that is neither real nor complex", node));
        }
    }
}
