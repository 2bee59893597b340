package org.eeopt.files.internal.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.ZipException;
import org.eeopt.files.internal.arrays.MatStream.DamageException;
import org.eeopt.files.internal.arrays.MatStream.Head;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/**
 * Arrays in MAT files. In versions 5 and 7 the variables are listed by their headers, and only the chosen one is
 * unpacked, into {@link Scratch}.
 */
final class MatArrays {
    private static final int VERSION = 124;
    private static final int MOST_DEPTH = 64;

    private final Path path;
    private final MatElements elements;
    private final List<Variable<Position>> variables = new ArrayList<>();

    /** Where an array starts, within which top-level element. */
    private record Position(int element, long start) {}

    private MatArrays(Path path, MatElements elements) {
        this.path = path;
        this.elements = elements;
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
        MatArrays arrays = new MatArrays(path, elements);
        for (int element = 0; element < elements.count(); element++) {
            arrays.list(element, name);
        }
        return arrays.read(Variable.choose(path, arrays.variables, name));
    }

    /** Lists a variable, and a struct's fields if the wanted one may be among them. */
    private void list(int element, @Nullable String wanted) throws IOException {
        String name = "variable " + (element + 1);
        int listed = variables.size();
        try (MatStream in = elements.open(element)) {
            Head head = in.head();
            name = head.name();
            if (name.isEmpty()) {
                variables.add(Variable.other(name, "MATLAB's own data", new Position(element, 0)));
            } else {
                add(in, head, name, element, wanted == null || wanted.contains(name) ? MOST_DEPTH : 0);
            }
        } catch (DamageException | ZipException | EOFException e) {
            variables.subList(listed, variables.size()).clear();
            variables.add(Variable.broken(name, damage(e), new Position(element, 0)));
        }
    }

    private void add(MatStream in, Head head, String name, int element, int depth) throws IOException {
        List<String> fields = head.kind() == MatStream.STRUCT ? in.fields(head) : List.of();
        checkRoom(head, head.kind() == MatStream.CELL ? 1 : fields.size());
        if (head.kind() != MatStream.STRUCT || !isScalar(head) || depth == 0) {
            variables.add(variable(name, head, new Position(element, head.start())));
            return;
        }
        for (String field : fields) {
            Head value = in.head(head.end());
            add(in, value, name + "." + field, element, depth - 1);
            in.skipTo(value.end());
        }
    }

    /** Each entry of a cell or struct array has this many arrays, and each of those has at least a tag. */
    private static void checkRoom(Head head, int arrays) throws DamageException {
        double count = Arrays.stream(head.shape()).asDoubleStream().reduce(arrays, (a, b) -> a * b);
        MatStream.require(
                count * MatStream.TAG <= (double) (head.end() - head.start()),
                "it states a length that its bytes cannot hold");
    }

    private static boolean isScalar(Head head) {
        return Arrays.stream(head.shape()).allMatch(length -> length == 1);
    }

    private static <T> Variable<T> variable(String name, Head head, T handle) {
        return switch (head.kind()) {
            case MatStream.CELL -> Variable.cells(name, handle);
            case MatStream.STRUCT -> Variable.unreadable(name, isScalar(head) ? "a struct" : "a struct array", handle);
            case MatStream.CHAR -> Variable.other(name, "text", handle);
            default ->
                head.kind() >= MatStream.SPARSE && head.kind() < MatStream.SPARSE + MatStream.CLASSES.size()
                        ? Variable.numeric(name, head.shape(), handle)
                        : Variable.other(name, "an object", handle);
        };
    }

    private NumericArray read(Variable<Position> chosen) throws IOException {
        String place = path + ":" + chosen.name;
        boolean compressed = elements.isCompressed(chosen.handle.element());
        String origin = (compressed ? "MAT 7, variable " : "MAT 5, variable ") + chosen.name;
        try (MatStream in = elements.open(chosen.handle.element())) {
            in.skipTo(chosen.handle.start());
            Head head = in.head();
            NumericArray array = chosen.isCells() ? cells(in, head, place, origin) : numbers(in, head, place, origin);
            if (compressed) {
                in.drain();
            }
            return array;
        } catch (DamageException | ZipException | EOFException e) {
            throw new ProblemFileException(place, "is " + damage(e));
        }
    }

    private static String damage(IOException failure) {
        return "damaged: " + (failure instanceof EOFException ? "it ends too early" : failure.getMessage());
    }

    private static NumericArray cells(MatStream in, Head head, String place, String origin) throws IOException {
        CellStack stack = new CellStack(place, origin, head.shape());
        for (int index = 0; index < stack.count; index++) {
            Head cell = in.head(head.end());
            stack.check(variable("", cell, cell));
            stack.add(numbers(in, cell, place, origin));
            in.skipTo(cell.end());
        }
        return stack.toArray();
    }

    private static NumericArray numbers(MatStream in, Head head, String place, String origin) throws IOException {
        int count = ArrayLimits.checkUnpacked(place, head.shape());
        MatSparse sparse = head.kind() == MatStream.SPARSE ? new MatSparse(in, head) : null;
        List<IntToDoubleFunction> parts = new ArrayList<>();
        while (parts.size() < (head.isComplex() ? 2 : 1)) {
            parts.add(sparse == null ? in.run(head, count).numbers() : sparse.part(in, head));
        }
        String type = MatStream.CLASSES.get(head.kind() - MatStream.SPARSE);
        return new TiledArray(
                place,
                origin + (head.isComplex() ? ", complex " : ", ") + type,
                head.shape(),
                head.shape(),
                true,
                parts.get(0),
                head.isComplex() ? parts.get(1) : null);
    }
}
