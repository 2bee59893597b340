package org.eeopt.campaigns.internal.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eeopt.files.internal.json.JsonValue;

/**
 * FILE or FILE:name, split by its text alone, since a merge reads a campaign where its files are not.
 *
 * @param file the path
 * @param name the array within the file, or empty
 */
record ArrayPath(String file, String name) {
    private static final Pattern IN_CONTAINER = Pattern.compile("(?i)(.*\\.(?:npz|mat|h5|hdf5)):(.*)");

    /** A colon that follows a drive's letter, or that an array file's extension follows, belongs to the path. */
    private static final Pattern IN_OTHER =
            Pattern.compile("(?i)(.{2,}):(?!.*\\.(?:npy|npz|mat|h5|hdf5|csv|tsv|txt|dat)$)([^:\\\\]*)");

    private static final Pattern WITH_EXTENSION =
            Pattern.compile("(?i)[^\\x00]*\\.(?:npy|npz|mat|h5|hdf5|csv|tsv|txt|dat)(?::.*)?");

    /** Returns the array that a setting's value names, which is a string with an array file's extension. */
    static Optional<ArrayPath> in(Object value) {
        return value instanceof String text && WITH_EXTENSION.matcher(text).matches()
                ? Optional.of(split(text))
                : Optional.empty();
    }

    private static ArrayPath split(String text) {
        Matcher container = IN_CONTAINER.matcher(text);
        Matcher parts = container.matches() ? container : IN_OTHER.matcher(text);
        return parts.matches() ? new ArrayPath(parts.group(1), parts.group(2)) : new ArrayPath(text, "");
    }

    static ArrayPath read(JsonValue field) {
        ArrayPath path = split(field.string());
        try {
            if (!Path.of(path.file).toString().isBlank()) {
                return path;
            }
        } catch (InvalidPathException e) {
            throw field.error("is not a path: " + e.getReason());
        }
        throw field.error("must name a file");
    }

    /** Returns what stands for this array among these files, which may move, since their checksums stand for them. */
    String identity(List<String> files) {
        return files.indexOf(file) + ":" + name;
    }

    /** Returns FILE or FILE:name for where the file was found. */
    String located(Map<String, Path> files) {
        return Objects.requireNonNull(files.get(file)) + (name.isEmpty() ? "" : ":" + name);
    }
}
