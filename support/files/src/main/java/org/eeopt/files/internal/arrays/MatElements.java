package org.eeopt.files.internal.arrays;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.eeopt.scenarios.files.ProblemFileException;

/** The top-level elements of a MAT 5 or 7 file, one for each variable. */
final class MatElements {
    static final int HEADER = 128;
    private static final int COMPRESSED = 15;

    /** Deflate shrinks nothing by more than this factor. */
    private static final long BEST_COMPRESSION = 1032;

    private final Path path;
    private final ByteOrder order;
    private final List<Element> elements = new ArrayList<>();

    private record Element(long start, long length, boolean compressed) {}

    /** Finds the elements, and refuses a file that ends inside one. */
    MatElements(Path path, ByteOrder order) throws IOException {
        this.path = path;
        this.order = order;
        long size = Files.size(path);
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(HEADER);
            long position = HEADER;
            while (position < size) {
                ByteBuffer tag = ByteBuffer.wrap(in.readNBytes(MatStream.TAG)).order(order);
                long length = tag.limit() < MatStream.TAG ? 0 : Integer.toUnsignedLong(tag.getInt(Integer.BYTES));
                long end = position + MatStream.TAG + length;
                if (end > size) {
                    throw new ProblemFileException(
                            path.toString(), "is truncated: it has " + size + " of at least " + end + " bytes");
                }
                if (length == 0) {
                    throw new ProblemFileException(path.toString(), "is damaged: a variable has no bytes");
                }
                elements.add(new Element(position, end - position, tag.getInt(0) == COMPRESSED));
                in.skipNBytes(length);
                position = end;
            }
        }
    }

    int count() {
        return elements.size();
    }

    boolean isCompressed(int index) {
        return elements.get(index).compressed();
    }

    /** Opens a variable at the tag of its array, and unpacks it as it is read. */
    MatStream open(int index) throws IOException {
        Element element = elements.get(index);
        InputStream in = Files.newInputStream(path);
        try {
            in.skipNBytes(element.start() + (element.compressed() ? MatStream.TAG : 0));
        } catch (IOException e) {
            in.close();
            throw e;
        }
        InputStream bytes = element.compressed() ? new InflaterInputStream(new BufferedInputStream(in)) : in;
        long most = element.length() * (element.compressed() ? BEST_COMPRESSION : 1);
        return new MatStream(new BufferedInputStream(bytes), order, most);
    }
}
