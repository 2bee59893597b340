package org.eeopt.files.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.arrays.hdf5.Hdf5File;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** Opens an array file of any format. The first bytes decide the format, whatever the extension. */
public final class ArrayFiles {
    private static final Set<String> BINARY_EXTENSIONS = Set.of("npy", "npz", "h5", "hdf5");

    private ArrayFiles() {}

    /**
     * Opens {@code FILE}, or the array {@code FILE:name} in a file that holds several.
     *
     * @throws ProblemFileException if the file is missing or holds no such array of numbers
     */
    public static NumericArray open(String fileAndOptionalName) throws IOException {
        int end = endOfFile(fileAndOptionalName);
        Path file = path(fileAndOptionalName);
        String name = end + 1 < fileAndOptionalName.length() ? fileAndOptionalName.substring(end + 1) : null;
        if (!Files.exists(file)) {
            throw new ProblemFileException(fileAndOptionalName, "no such file");
        }
        if (!Files.isRegularFile(file)) {
            throw new ProblemFileException(file.toString(), "this is a folder or a pipe, and arrays need a file");
        }
        if (!Files.isReadable(file)) {
            throw new ProblemFileException(file.toString(), "no permission to read the file");
        }
        return open(file, name);
    }

    /** Like {@link #open(String)}, but text is unpacked once, so that its slices are fast in any order. */
    public static NumericArray openForAnyOrder(String fileAndOptionalName) throws IOException {
        NumericArray array = open(fileAndOptionalName);
        if (array instanceof TextArray text && text.canBeUnpacked()) {
            try (text) {
                return text.unpacked();
            }
        }
        return array;
    }

    /** Returns the file that {@code FILE} or {@code FILE:name} means, whether it exists or not. */
    public static Path path(String fileAndOptionalName) {
        try {
            return Path.of(fileAndOptionalName.substring(0, endOfFile(fileAndOptionalName)));
        } catch (InvalidPathException e) {
            throw new ProblemFileException(fileAndOptionalName, "no such file");
        }
    }

    /** The longest start that names a file wins, so a drive letter or a colon in a file's name needs no escape. */
    private static int endOfFile(String text) {
        for (int end = text.length(); end > 0; end = text.lastIndexOf(':', end - 1)) {
            if (isFile(text.substring(0, end))) {
                return end;
            }
        }
        return text.length();
    }

    private static boolean isFile(String text) {
        try {
            return Files.isRegularFile(Path.of(text));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static NumericArray open(Path file, @Nullable String name) throws IOException {
        String place = file.toString();
        String head;
        try (InputStream input = Files.newInputStream(file)) {
            head = new String(input.readNBytes(MatElements.HEADER), StandardCharsets.ISO_8859_1);
        }
        if (head.isEmpty()) {
            throw new ProblemFileException(place, "the file is empty");
        }
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return NpzArrays.open(file, name);
        }
        if (Hdf5File.recognizes(file)) {
            return Hdf5Arrays.open(file, name);
        }
        if (MatArrays.recognizes(head)) {
            return MatArrays.open(file, name);
        }
        if (head.startsWith("\037\213")) {
            throw new ProblemFileException(place, "the file is compressed with gzip: unpack it first");
        }
        if (head.matches("(?s)\200[\2-\5].*")) {
            throw new ProblemFileException(place, "this is a Python pickle, which is never loaded: use numpy.save");
        }
        boolean npy = head.startsWith(NpyHeader.MAGIC);
        String extension = Names.extension(place);
        if (!npy && BINARY_EXTENSIONS.contains(extension)) {
            throw new ProblemFileException(
                    place, "it does not start as a ." + extension + " file does: it is damaged, or in another format");
        }
        if (name != null) {
            throw new ProblemFileException(
                    place, "the file holds one array, without a name: leave out ':" + name + "'");
        }
        return npy
                ? new NpyArray(place, "NumPy .npy", Files.size(file), () -> Files.newInputStream(file), () -> {})
                : new TextArray(file);
    }
}
