package org.eeopt.campaigns.internal.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eeopt.scenarios.internal.json.JsonValue;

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

    static ArrayPath read(JsonValue field) {
        String text = field.string();
        Matcher container = IN_CONTAINER.matcher(text);
        Matcher parts = container.matches() ? container : IN_OTHER.matcher(text);
        ArrayPath path = parts.matches() ? new ArrayPath(parts.group(1), parts.group(2)) : new ArrayPath(text, "");
        try {
            if (!Path.of(path.file).toString().isBlank()) {
                return path;
            }
        } catch (InvalidPathException e) {
            throw field.error("is not a path: " + e.getReason());
        }
        throw field.error("must name a file");
    }

    /** Returns FILE or FILE:name for where the file was found. */
    String located(Map<String, Path> files) {
        return Objects.requireNonNull(files.get(file)) + (name.isEmpty() ? "" : ":" + name);
    }
}
