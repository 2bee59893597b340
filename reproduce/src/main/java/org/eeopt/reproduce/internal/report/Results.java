package org.eeopt.reproduce.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;

/** A folder of results, any of which may be missing. */
record Results(Path folder) {
    boolean has(String file) {
        return Files.isRegularFile(folder.resolve(file));
    }

    Optional<Table> read(String name) throws IOException {
        return has(name + ".csv") ? Optional.of(Table.read(folder.resolve(name + ".csv"))) : Optional.empty();
    }
}
