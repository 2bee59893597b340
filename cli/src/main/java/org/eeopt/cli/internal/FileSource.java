package org.eeopt.cli.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.scenarios.internal.FieldOverride;
import org.eeopt.scenarios.internal.Names;
import org.eeopt.scenarios.internal.json.ProblemEntry;
import org.eeopt.scenarios.internal.json.ProblemReader;

/** The problems of a JSON file, or of standard input. */
final class FileSource implements ProblemSource {
    private static final Set<String> ARRAY_EXTENSIONS = Set.of("csv", "tsv", "npy", "npz", "mat", "h5", "hdf5");

    private final String name;
    private final ProblemReader reader;
    private final List<FieldOverride> overrides;

    FileSource(String file, List<FieldOverride> overrides, Terminal terminal) {
        this.overrides = overrides;
        name = file.equals("-") ? "standard input" : file;
        if (ARRAY_EXTENSIONS.contains(Names.extension(file)) && file.contains(".")) {
            throw new InvalidProblemException(
                    file, "is an array file, not a problem. Give it after --gains, --channels or --transmit-channels");
        }
        try {
            reader = file.equals("-") ? ProblemReader.open(terminal.in(), name) : ProblemReader.open(Path.of(file));
        } catch (IOException | InvalidPathException e) {
            throw FileErrors.unreadable(name, e);
        }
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
            return reader.next().map(entry -> entry.with(entry.place(), overrides));
        } catch (IOException e) {
            throw FileErrors.unreadable(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
