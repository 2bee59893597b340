package org.eeopt.files.internal.arrays;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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
    private static final int PEEK = 128;
    private static final Pattern TEXT = Pattern.compile("\\{'descr': '[<>|][US]");
    private static final Pattern EMPTY = Pattern.compile("'shape': \\((\\d++, )*0[,)]");

    private NpzArrays() {}

    /** Opens the array with this name, or without a name the only one, which scalars and text may accompany. */
    static NumericArray open(Path file, @Nullable String name) throws IOException {
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return open(file.toString(), zip, choose(file, zip, name));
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

    private static String choose(Path file, ZipFile zip, @Nullable String name) throws IOException {
        List<String> names = zip.stream()
                .map(ZipEntry::getName)
                .filter(entry -> entry.endsWith(SUFFIX))
                .map(entry -> entry.substring(0, entry.length() - SUFFIX.length()))
                .toList();
        if (names.isEmpty()) {
            throw new ProblemFileException(
                    file.toString(),
                    "the archive holds no NumPy array: save a workbook as CSV, and a tensor with numpy.save");
        }
        if (name == null ? names.size() == 1 : names.contains(name)) {
            return name == null ? names.get(0) : name;
        }
        List<Variable<String>> variables = new ArrayList<>();
        for (String each : names) {
            variables.add(variable(zip, each));
        }
        return Variable.choose(file, variables, name).handle;
    }

    /** An entry that is damaged or pickled may be the one that the user means, so it is never passed over. */
    private static Variable<String> variable(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name + SUFFIX);
        try (InputStream input = new BufferedInputStream(zip.getInputStream(entry))) {
            input.mark(PEEK);
            String start = new String(input.readNBytes(PEEK), StandardCharsets.ISO_8859_1);
            if (TEXT.matcher(start).find()) {
                return Variable.other(name, "text", name);
            }
            if (EMPTY.matcher(start).find()) {
                return Variable.other(name, "empty", name);
            }
            input.reset();
            return Variable.numeric(name, new NpyHeader(name, input, entry.getSize()).shape, name);
        } catch (ProblemFileException e) {
            return Variable.unreadable(name, "not a plain array of numbers", name);
        }
    }
}
