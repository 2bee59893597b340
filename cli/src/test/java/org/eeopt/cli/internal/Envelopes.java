package org.eeopt.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Mutates what a checksum guards, and then mends the checksum, so that the damage reaches the parser behind it. */
final class Envelopes {
    private static final int MAT_HEADER = 128;
    private static final int MAT_COMPRESSED = 15;

    private Envelopes() {}

    static String mutateInside(String name, String file, Mutator mutator) throws IOException {
        if (name.endsWith(".npz")) {
            return archive(file, mutator);
        }
        if (file.startsWith("\0\1IM" + (char) MAT_COMPRESSED, MAT_HEADER - 4)) {
            return mat(file, mutator);
        }
        return name.endsWith("0.tsv") ? records(mutator.mutate(file)) : mutator.mutate(file);
    }

    private static ByteArrayInputStream stream(String file) {
        return new ByteArrayInputStream(Mutator.bytes(file));
    }

    private static String archive(String file, Mutator mutator) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(stream(file));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(Mutator.bytes(mutator.mutate(Mutator.text(in.readAllBytes()))));
            }
        }
        return Mutator.text(bytes.toByteArray());
    }

    private static String mat(String file, Mutator mutator) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Mutator.bytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        List<Integer> starts = new ArrayList<>();
        for (int at = MAT_HEADER; at < file.length(); at += 8 + in.getInt(at + 4)) {
            starts.add(at);
        }
        int start = mutator.any(starts);
        int end = start + 8 + in.getInt(start + 4);
        String element = Mutator.text(new InflaterInputStream(stream(file.substring(start + 8, end))).readAllBytes());
        byte[] packed = new DeflaterInputStream(stream(mutator.mutate(element))).readAllBytes();
        in.putInt(start + 4, packed.length);
        return Mutator.text(in.array()).substring(0, start + 8) + Mutator.text(packed) + file.substring(end);
    }

    /** Gives each of a campaign's records the checksum of what it now says. */
    static String records(String file) {
        return file.lines()
                .map(line -> {
                    String rest = line.substring(Math.max(0, line.indexOf('\t')));
                    CRC32 crc = new CRC32();
                    crc.update(Mutator.bytes(rest));
                    return "%08x%s\n".formatted(crc.getValue(), rest);
                })
                .collect(Collectors.joining());
    }
}
