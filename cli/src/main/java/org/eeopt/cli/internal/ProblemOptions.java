package org.eeopt.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.scenarios.internal.FieldOverride;
import org.eeopt.scenarios.internal.Quantity;
import org.eeopt.scenarios.internal.arrays.ArrayFiles;
import org.eeopt.scenarios.internal.json.ProblemEntry;
import org.eeopt.scenarios.internal.stacks.StackOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments that say which problems a command works on. */
final class ProblemOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            arity = "0..1",
            description = "One problem (.json), one on each line (.jsonl), or - for standard input."
                    + " Flags override its fields.")
    @Nullable
    String file;

    @Mixin
    ArrayOptions arrays = new ArrayOptions();

    @Mixin
    FieldOptions fields = new FieldOptions();

    /** Opens the input. Whatever is wrong with it is thrown as bad input, with a message for the user. */
    ProblemSource open(Terminal terminal) {
        if (file != null && isUnit(file) && !new File(file).exists()) {
            throw new InvalidProblemException(file, "is a unit. Join it to its number, as in -118dBm, or quote both");
        }
        Optional<StackOptions> networks = arrays.main();
        List<FieldOverride> overrides = fields.overrides(file != null);
        if (networks.isEmpty()) {
            if (file == null) {
                throw new InvalidProblemException(
                        "FILE", "is required, unless --gains, --channels or --transmit-channels is given");
            }
            return new FileSource(file, overrides, terminal);
        }
        String name = networks.get().file();
        try {
            ProblemEntry template =
                    file == null ? ProblemEntry.blank(name).with(name, overrides) : only(file, overrides, terminal);
            return ArraySource.open(networks.get(), template, terminal);
        } catch (IOException e) {
            throw FileErrors.unreadable(name, e);
        }
    }

    /** Returns the files that are read, which no output may replace. */
    List<Path> inputs() {
        return Stream.concat(Stream.ofNullable(file).filter(name -> !name.equals("-")), arrays.files().stream())
                .map(ArrayFiles::path)
                .toList();
    }

    private static boolean isUnit(String word) {
        return Stream.of(Quantity.POWER, Quantity.RATIO, Quantity.FREQUENCY, Quantity.RATE)
                .anyMatch(quantity -> quantity.hasUnit(word));
    }

    private static ProblemEntry only(String file, List<FieldOverride> overrides, Terminal terminal) throws IOException {
        try (FileSource source = new FileSource(file, overrides, terminal)) {
            ProblemEntry entry = source.next().orElseThrow();
            if (source.next().isPresent()) {
                throw new InvalidProblemException(file, "holds several problems, but a file of channels goes with one");
            }
            return entry;
        }
    }
}
