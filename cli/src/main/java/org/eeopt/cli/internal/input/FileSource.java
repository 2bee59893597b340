package org.eeopt.cli.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.files.internal.json.ProblemReader;
import org.eeopt.files.internal.stacks.LinkArrays;
import org.eeopt.files.internal.stacks.LinkLayout;
import org.jspecify.annotations.Nullable;

/** The problems of a JSON file, or of standard input. */
public final class FileSource implements ProblemSource {
    private static final Set<String> ARRAY_EXTENSIONS = Set.of("csv", "tsv", "npy", "npz", "mat", "h5", "hdf5");

    private final String name;
    private final ProblemReader reader;
    private final List<FieldOverride> overrides;
    private final LinkLayout layout;
    private final LinkArrays arrays;
    private long read;

    public FileSource(String file, List<FieldOverride> overrides, @Nullable String networksIn, Terminal terminal) {
        this.overrides = overrides;
        name = file.equals("-") ? "standard input" : file;
        if (ARRAY_EXTENSIONS.contains(Names.extension(file)) && file.contains(".")) {
            throw new InvalidProblemException(
                    file,
                    "is an array file, not a problem. Give it after --gains, --channels, --transmit-channels"
                            + " or --downlink-channels");
        }
        try {
            reader = file.equals("-") ? ProblemReader.open(terminal.in(), name) : ProblemReader.open(Path.of(file));
        } catch (IOException | InvalidPathException e) {
            throw FileErrors.unreadable(name, e);
        }
        try {
            layout = LinkLayout.of(size(), networksIn, "--networks-in");
            arrays = LinkArrays.open(overrides, layout, terminal::error);
        } catch (IOException | RuntimeException e) {
            throw abandon(reader, e instanceof RuntimeException known ? known : FileErrors.unreadable(name, e));
        }
    }

    private static RuntimeException abandon(ProblemReader reader, RuntimeException cause) {
        try {
            reader.close();
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        return cause;
    }

    @Override
    public LinkLayout layout() {
        return layout;
    }

    @Override
    public boolean isBatch() {
        return reader.isBatch();
    }

    @Override
    public OptionalLong size() {
        return isBatch() ? OptionalLong.empty() : OptionalLong.of(1);
    }

    @Override
    public Optional<ProblemEntry> next() {
        try {
            Optional<ProblemEntry> next = reader.next();
            if (next.isEmpty()) {
                arrays.checkCount(read);
                return next;
            }
            ProblemEntry entry = next.get();
            int links = arrays.isEmpty() ? 0 : entry.links();
            return Optional.of(entry.with(entry.place(), arrays.fields(overrides, read++, links)));
        } catch (UncheckedIOException e) {
            throw FileErrors.unreadable(name, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw FileErrors.unreadable(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        try (reader) {
            arrays.close();
        }
    }
}
