package org.eeopt.scenarios.internal.arrays;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.eeopt.scenarios.files.ProblemFileException;

/** The lengths and checksums of a MAT 5 or 7 file's top-level elements, one for each variable. */
final class MatElements {
    static final int HEADER = 128;
    private static final int TAG = 8;
    private static final int COMPRESSED = 15;

    private final Path path;
    private final List<Element> elements = new ArrayList<>();

    private record Element(long start, boolean compressed) {}

    /** Finds the elements, and refuses a file that ends inside one. */
    MatElements(Path path, ByteOrder order) throws IOException {
        this.path = path;
        long size = Files.size(path);
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(HEADER);
            long position = HEADER;
            while (position < size) {
                ByteBuffer tag = ByteBuffer.wrap(in.readNBytes(TAG)).order(order);
                long length = tag.limit() < TAG ? 0 : Integer.toUnsignedLong(tag.getInt(Integer.BYTES));
                long end = position + TAG + length;
                if (end > size) {
                    throw new ProblemFileException(
                            path.toString(), "is truncated: it has " + size + " of at least " + end + " bytes");
                }
                elements.add(new Element(position + TAG, tag.getInt(0) == COMPRESSED));
                in.skipNBytes(length);
                position = end;
            }
        }
    }

    /** Returns whether an element is compressed, and if so throws unless its checksum holds. */
    boolean verify(int index) throws IOException {
        Element element = elements.get(index);
        if (element.compressed()) {
            try (InputStream in = Files.newInputStream(path)) {
                in.skipNBytes(element.start());
                try (InputStream inflated = new InflaterInputStream(new BufferedInputStream(in))) {
                    inflated.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return element.compressed();
    }
}
