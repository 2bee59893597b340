package org.eeopt.scenarios.internal.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** NumPy's .npz files: zip archives, stored or compressed, with a .npy file for each array. */
final class NpzArrays {
    private static final String SUFFIX = ".npy";
    private static final int LISTED = 20;

    private NpzArrays() {}

    /** Opens the array with this name, or without a name the only one. */
    static NumericArray open(Path file, @Nullable String name) throws IOException {
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return open(file.toString(), zip, choose(file.toString(), zip, name));
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException | EOFException e) {
            throw new ProblemFileException(file.toString(), "the archive is truncated or damaged: " + e.getMessage());
        }
    }

    private static NumericArray open(String file, ZipFile zip, String name) throws IOException {
        String place = file + ":" + name;
        ZipEntry entry = zip.getEntry(name + SUFFIX);
        NumericArray array =
                new NpyArray(place, "NumPy .npz, array " + name, entry.getSize(), () -> zip.getInputStream(entry), zip);
        // ZipFile checks no checksum, and a damaged entry would pass for another network.
        try (CheckedInputStream input = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            if (input.transferTo(OutputStream.nullOutputStream()) != entry.getSize()
                    || input.getChecksum().getValue() != entry.getCrc()) {
                throw new ProblemFileException(place, "the array is damaged: its checksum does not match");
            }
        }
        return array;
    }

    private static String choose(String file, ZipFile zip, @Nullable String name) {
        List<String> names = zip.stream()
                .map(ZipEntry::getName)
                .filter(entry -> entry.endsWith(SUFFIX))
                .map(entry -> entry.substring(0, entry.length() - SUFFIX.length()))
                .toList();
        if (names.isEmpty()) {
            throw new ProblemFileException(
                    file, "the archive holds no NumPy array: save a workbook as CSV, and a tensor with numpy.save");
        }
        if (name == null ? names.size() == 1 : names.contains(name)) {
            return name == null ? names.get(0) : name;
        }
        String list = String.join(", ", names.subList(0, Math.min(LISTED, names.size())))
                + (names.size() > LISTED ? ", ..." : "");
        throw new ProblemFileException(
                file,
                name == null
                        ? "the file holds several arrays (" + list + "): choose one, as in " + file + ":" + names.get(0)
                        : "there is no array '" + name + "': the file holds " + list);
    }
}
