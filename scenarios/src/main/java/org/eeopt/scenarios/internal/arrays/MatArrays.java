package org.eeopt.scenarios.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * Arrays in MAT files. Of versions 5 and 7, only structs and the chosen variable are unpacked, into {@link Scratch}.
 */
final class MatArrays implements BufferAllocator {
    /** Deflate shrinks nothing by more than this factor. */
    private static final long BEST_COMPRESSION = 1032;

    private static final int VERSION = 124;

    private final Path path;
    private final long size;
    private final List<String> roots = new ArrayList<>();
    private final List<Variable<String>> variables = new ArrayList<>();

    private MatArrays(Path path) throws IOException {
        this.path = path;
        size = Files.size(path);
    }

    /** Returns whether these first bytes, read as Latin-1, are those of a binary file that MATLAB or Octave saved. */
    static boolean recognizes(String head) {
        return isVersion5(head) || head.matches("(?s)(MATLAB \\d\\.\\d MAT-file|Octave-1-[LB]).*");
    }

    private static boolean isVersion5(String head) {
        return head.startsWith("\0\1IM", VERSION) || head.startsWith("\1\0MI", VERSION);
    }

    /** Opens the named variable or field, such as {@code run.G}, or the file's only array. */
    static NumericArray open(Path path, @Nullable String name) throws IOException {
        String header;
        try (InputStream in = Files.newInputStream(path)) {
            header = new String(in.readNBytes(MatElements.HEADER), StandardCharsets.ISO_8859_1);
        }
        if (header.startsWith("MATLAB 7.3") || header.endsWith("\0\2IM")) {
            return Hdf5Arrays.open(path, name);
        }
        if (!isVersion5(header)) {
            String cause = header.startsWith("MATLAB")
                    ? "is truncated or damaged in its header"
                    : "is not a MAT 5, 7 or 7.3 file";
            throw new ProblemFileException(path.toString(), cause + ". Save it with save('-v7', ...)");
        }
        MatElements elements =
                new MatElements(path, header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        try {
            return new MatArrays(path).read(elements, name);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library trusts the counts and the nesting in a struct, so damage there can exhaust either memory.
            throw Hdf5Arrays.damaged(path, "MAT", e);
        }
    }

    private NumericArray read(MatElements elements, @Nullable String name) throws IOException {
        MatFile structs = load(header -> {
            String root = header.getName();
            roots.add(root);
            if (header.getType() == MatlabType.Structure && header.getNumElements() == 1) {
                return name == null || name.startsWith(root);
            }
            variables.add(variable(root, header.getType(), header.getDimensions(), root));
            return false;
        });
        structs.getEntries().forEach(entry -> add(entry.getName(), entry.getValue(), entry.getName()));
        Variable<String> chosen = Variable.choose(path, variables, name);
        String place = path + ":" + chosen.name;
        double count = Arrays.stream(chosen.shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        Hdf5Arrays.checkSize(place, chosen.shape, count * Double.BYTES);
        boolean compressed = elements.verify(roots.indexOf(chosen.handle));
        MatFile file = chosen.name.equals(chosen.handle)
                ? load(header -> header.getName().equals(chosen.handle))
                : structs;
        Array value = file.getArray(chosen.handle);
        for (String field : chosen.name.substring(chosen.handle.length()).split("\\.", -1)) {
            value = field.isEmpty() ? value : ((Struct) value).get(field);
        }
        Matrix matrix = (Matrix) value;
        int rows = matrix.getNumRows();
        boolean sparse = matrix.getType() == MatlabType.Sparse;
        IntToDoubleFunction re = sparse ? i -> matrix.getDouble(i % rows, i / rows) : matrix::getDouble;
        IntToDoubleFunction im =
                sparse ? i -> matrix.getImaginaryDouble(i % rows, i / rows) : matrix::getImaginaryDouble;
        // Fails here, and not halfway through a stack, if there are fewer numbers than the shape needs.
        if (matrix instanceof Sparse entries) {
            checkIndices(entries, place);
        } else {
            matrix.getDouble((int) count - 1);
        }
        boolean complex = matrix.isComplex();
        String format = compressed ? "MAT 7, variable " : "MAT 5, variable ";
        return new TiledArray(
                place,
                format + chosen.name + (complex ? ", complex " : ", ") + matrix.getType(),
                chosen.shape,
                chosen.shape,
                true,
                re,
                complex ? im : null);
    }

    /** The library finds an entry by bisection, and would miss one that is out of order. */
    private static void checkIndices(Sparse matrix, String place) {
        int rows = matrix.getNumRows();
        long[] last = {-1};
        matrix.forEach((row, column, re, im) -> {
            long position = (long) column * rows + row;
            if (row < 0 || row >= rows || position <= last[0]) {
                throw new ProblemFileException(place, "is damaged: its row indices are out of order or range");
            }
            last[0] = position;
        });
    }

    private void add(String name, Array value, String root) {
        if (value instanceof Struct struct && value.getType() == MatlabType.Structure && value.getNumElements() == 1) {
            struct.getFieldNames().forEach(field -> add(name + "." + field, struct.get(field), root));
        } else {
            variables.add(variable(name, value.getType(), value.getDimensions(), root));
        }
    }

    private static Variable<String> variable(String name, MatlabType type, int[] shape, String root) {
        return switch (type) {
            case Cell -> Variable.unreadable(name, "a cell array", root);
            case Structure -> Variable.unreadable(name, "a struct array", root);
            case Character -> Variable.other(name, "text", root);
            case Object, Function, Opaque -> Variable.other(name, "an object", root);
            default ->
                name.isEmpty() ? Variable.other(name, "MATLAB's own data", root) : Variable.numeric(name, shape, root);
        };
    }

    private MatFile load(Mat5Reader.EntryFilter filter) throws IOException {
        try (Source source = Sources.openStreamingFile(path.toFile())) {
            return Mat5.newReader(source)
                    .disableSubsystemProcessing()
                    .setBufferAllocator(this)
                    .setEntryFilter(filter)
                    .readMat();
        }
    }

    @Override
    public ByteBuffer allocate(int bytes) {
        if (bytes > BEST_COMPRESSION * size) {
            throw new ProblemFileException(
                    path.toString(), "is damaged: it is too short for an array of " + bytes + " bytes");
        }
        return Scratch.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
        // The garbage collector releases it.
    }
}
