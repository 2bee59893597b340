package org.eeopt.scenarios.internal.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/**
 * Arrays in HDF5 files, among them MATLAB's MAT 7.3 and Octave's {@code -hdf5}. A contiguous dataset is mapped, and a
 * chunked one is unpacked once into {@link Scratch}, so a damaged chunk shows before any number is used.
 */
final class Hdf5Arrays {
    /** How many first bytes {@link #recognizes} looks at. */
    static final int HEAD = 4096 + 8;

    private static final String SIGNATURE = "\211HDF\r\n\032\n";
    private static final int FLETCHER_32 = 3;

    private Hdf5Arrays() {}

    /** Returns whether these first bytes, read as Latin-1, have the signature, which may follow a user block. */
    static boolean recognizes(String head) {
        return IntStream.of(0, 512, 1024, 2048, 4096).anyMatch(offset -> head.startsWith(SIGNATURE, offset));
    }

    /** Opens the named array, or the file's only one. */
    static NumericArray open(Path path, @Nullable String name) throws IOException {
        long size = Files.size(path);
        try (HdfFile file = new HdfFile(path)) {
            long end = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
            if (end > size) {
                throw new ProblemFileException(
                        path.toString(), "is truncated: it has " + size + " of " + end + " bytes");
            }
            return read(path, Variable.choose(path, Hdf5Catalog.of(file), name));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library trusts the lengths and the links in a file, so damage there can exhaust either memory.
            throw damaged(path, "HDF5", e);
        }
    }

    /** Turns a library's failure into a message with its first cause. */
    static ProblemFileException damaged(Path path, String format, Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof ProblemFileException known) {
            return known;
        }
        return new ProblemFileException(
                path.toString(),
                "cannot be read as " + format + ", and may be truncated, damaged or partly written" + detail(cause));
    }

    /** What Java itself says about a failure is about the library's code, and tells a user nothing. */
    private static String detail(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return ": it states a length that does not fit in Java's memory. If the file is whole, raise -Xmx";
        }
        boolean aboutCode = cause instanceof NullPointerException
                || cause instanceof ClassCastException
                || cause instanceof IndexOutOfBoundsException
                || cause instanceof NegativeArraySizeException;
        return aboutCode || cause.getMessage() == null ? "" : ": " + cause.getMessage();
    }

    private static NumericArray read(Path path, Variable<Node> variable) {
        String place = path + ":" + variable.name;
        Dataset dataset = (Dataset) variable.handle;
        int[] stored = dataset.getDimensions();
        int[] tile = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : stored;
        int stride = dataset.getDataType().getSize();
        double bytes = stride;
        double tileBytes = stride;
        for (int axis = 0; axis < stored.length; axis++) {
            bytes *= Math.ceil((double) stored[axis] / tile[axis]) * tile[axis];
            tileBytes *= tile[axis];
        }
        checkSize(place, variable.shape, bytes);
        if (dataset.isEmpty()) {
            throw new ProblemFileException(place, "was created, but no numbers were written to it");
        }
        ByteBuffer elements = dataset instanceof ChunkedDataset chunked
                ? unpack(place, chunked, (int) bytes, (int) tileBytes)
                : ((DatasetBase) dataset).getDataBuffer();
        if (elements.remaining() < bytes) {
            throw new ProblemFileException(place, "is damaged: it has fewer numbers than its shape needs");
        }
        List<Hdf5Numbers> parts = Hdf5Numbers.parts(dataset.getDataType());
        boolean matlab = Hdf5Catalog.isMatlab(dataset);
        boolean octave = Hdf5Catalog.isOctave(dataset);
        boolean complex = parts.size() == 2;
        String format = matlab ? "MAT 7.3, variable " : octave ? "Octave HDF5, variable " : "HDF5, dataset ";
        boolean scalar = octave && stored.length == 0;
        return new TiledArray(
                place,
                format
                        + variable.name
                        + (complex ? ", complex " : ", ")
                        + parts.get(0).name(),
                scalar ? new int[] {1, 1} : variable.shape,
                scalar ? new int[] {1, 1} : Hdf5Catalog.userOrder(dataset, tile),
                matlab || octave,
                parts.get(0).in(elements, stride),
                complex ? parts.get(1).in(elements, stride) : null);
    }

    /** Refuses an array past the limits, or past the 2 GiB that one buffer holds. */
    static void checkSize(String place, int[] shape, double bytes) {
        ArrayLimits.checkShape(place, shape);
        if (!(bytes <= Integer.MAX_VALUE)) {
            throw new ProblemFileException(
                    place, "is larger than the limit of 2 GiB for an array in a MAT or HDF5 file. Split it");
        }
    }

    private static ByteBuffer unpack(String place, ChunkedDataset dataset, int bytes, int tileBytes) {
        if (tileBytes > Runtime.getRuntime().maxMemory() / 4) {
            throw new ProblemFileException(
                    place,
                    "has chunks of " + tileBytes + " bytes. Save smaller chunks, or give Java more memory with -Xmx");
        }
        int[] shape = dataset.getDimensions();
        int[] tile = dataset.getChunkDimensions();
        int[] corner = new int[shape.length];
        // The library leaves a Fletcher-32 checksum on the end, which would upset a shuffle but nothing else.
        boolean checksumOnly =
                dataset.getFilters().size() == 1 && dataset.getFilters().get(0).getId() == FLETCHER_32;
        ByteBuffer elements = Scratch.allocate(bytes);
        while (elements.hasRemaining()) {
            byte[] chunk = dataset.getDecompressedChunk(corner);
            if (chunk.length != tileBytes && !(checksumOnly && chunk.length == tileBytes + Integer.BYTES)) {
                throw new ProblemFileException(
                        place,
                        "is damaged, or has filters that are not read: a chunk has " + chunk.length + " bytes, not "
                                + tileBytes);
            }
            elements.put(chunk, 0, tileBytes);
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                corner[axis] += tile[axis];
                if (corner[axis] < shape[axis]) {
                    break;
                }
                corner[axis] = 0;
            }
        }
        return elements.flip();
    }
}
