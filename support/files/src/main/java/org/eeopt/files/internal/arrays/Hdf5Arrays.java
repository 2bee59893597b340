package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.eeopt.files.internal.arrays.Hdf5Catalog.Value;
import org.eeopt.files.internal.arrays.Hdf5Catalog.Writer;
import org.eeopt.files.internal.arrays.hdf5.Hdf5Dataset;
import org.eeopt.files.internal.arrays.hdf5.Hdf5Exception;
import org.eeopt.files.internal.arrays.hdf5.Hdf5File;
import org.eeopt.files.internal.arrays.hdf5.Hdf5Type;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/**
 * Arrays in HDF5 files, among them MATLAB's MAT 7.3 and Octave's {@code -hdf5}. A contiguous dataset is mapped, and a
 * chunked one is unpacked once into {@link Scratch}, so a damaged chunk shows before any number is used.
 */
final class Hdf5Arrays {
    private final Hdf5File file;
    private final String place;
    private final String origin;

    private Hdf5Arrays(Hdf5File file, String place, String origin) {
        this.file = file;
        this.place = place;
        this.origin = origin;
    }

    /** Opens the named array, or the file's only one. */
    static NumericArray open(Path path, @Nullable String name) throws IOException {
        String place = path.toString();
        try (Hdf5File file = Hdf5File.open(path)) {
            Variable<Value> chosen = Variable.choose(path, Hdf5Catalog.of(file), name);
            place += ":" + chosen.name;
            Value value = chosen.handle;
            Hdf5Arrays arrays = new Hdf5Arrays(file, place, value.writer().format + chosen.name);
            if (!chosen.isCells()) {
                return arrays.numbers(value);
            }
            return value.writer() == Writer.MATLAB ? arrays.matlabCells(value) : arrays.octaveCells(value);
        } catch (Hdf5Exception e) {
            throw new ProblemFileException(place, "is " + e.predicate());
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private NumericArray numbers(Value value) {
        Hdf5Dataset dataset = file.object(value.address()).dataset();
        int[] shape = value.writer().userOrder(dataset.shape());
        ArrayLimits.checkShape(place, shape);
        Hdf5Dataset.Tiles tiles = dataset.read(Scratch::allocate);
        List<Hdf5Type.Part> parts = dataset.type().parts();
        List<IntToDoubleFunction> numbers = parts.stream()
                .map(part -> type(part).in(tiles.bytes(), (int) dataset.type().size(), part.offset()))
                .toList();
        boolean complex = parts.size() == 2;
        return new TiledArray(
                place,
                origin + (complex ? ", complex " : ", ") + type(parts.get(0)).name(),
                shape,
                value.writer().userOrder(tiles.shape()),
                value.writer() != Writer.PLAIN,
                numbers.get(0),
                complex ? numbers.get(1) : null);
    }

    private static NpyType type(Hdf5Type.Part part) {
        return new NpyType(part.letter(), part.size(), part.order());
    }

    /** MATLAB stores a reference for each cell. In a row or a column they follow each other, whatever the tiles. */
    private NumericArray matlabCells(Value value) throws IOException {
        Hdf5Dataset dataset = file.object(value.address()).dataset();
        int[] shape = Writer.MATLAB.userOrder(dataset.shape());
        CellStack stack = new CellStack(place, origin, shape);
        if (dataset.type().kind() != Hdf5Type.Kind.REFERENCE) {
            throw new ProblemFileException(place, "is a cell array that is not stored as MATLAB stores them");
        }
        Hdf5Dataset.Tiles tiles = dataset.read(Scratch::allocate);
        return fill(stack, index -> dataset.reference(tiles, index));
    }

    /** Octave stores a group with the shape in "dims", and the cells under their numbers, padded to one width. */
    private NumericArray octaveCells(Value value) throws IOException {
        Map<String, Long> links = file.object(value.address()).links();
        Variable<Value> dims = Hdf5Catalog.cell(file, member(links, "dims"));
        if (dims.refusal() != null || dims.isCells()) {
            throw new ProblemFileException(place, "is damaged: the shape of its cells cannot be read");
        }
        double[] lengths = numbers(dims.handle).all().re;
        int[] shape = new int[lengths.length];
        for (int axis = 0; axis < shape.length; axis++) {
            shape[axis] = (int) lengths[shape.length - 1 - axis];
        }
        CellStack stack = new CellStack(place, origin, shape);
        int width = links.keySet().stream()
                .filter(name -> name.startsWith("_"))
                .mapToInt(name -> name.length() - 1)
                .min()
                .orElse(1);
        return fill(stack, index -> {
            String digits = Integer.toString(index);
            return member(links, "_" + "0".repeat(Math.max(0, width - digits.length())) + digits);
        });
    }

    private long member(Map<String, Long> links, String name) {
        Long address = links.get(name);
        if (address == null) {
            throw new ProblemFileException(place, "is damaged: it lacks its member " + name);
        }
        return address;
    }

    private NumericArray fill(CellStack stack, IntToLongFunction addresses) throws IOException {
        for (int index = 0; index < stack.count; index++) {
            Variable<Value> cell = Hdf5Catalog.cell(file, addresses.applyAsLong(index));
            stack.check(cell);
            stack.add(numbers(cell.handle));
        }
        return stack.toArray();
    }
}
