package org.eeopt.cli.internal.options;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ArraySource;
import org.eeopt.cli.internal.input.FileSource;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.files.internal.stacks.LinkFile;
import org.eeopt.files.internal.stacks.StackOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that say which problems a command works on. */
public final class ProblemOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            arity = "0..1",
            description = "One problem (.json), one on each line (.jsonl), or - for standard input."
                    + " Flags override its fields.")
    public @Nullable String file;

    @Mixin
    public ArrayOptions arrays = new ArrayOptions();

    @Mixin
    public FieldOptions fields = new FieldOptions();

    /** The command, whose {@code --start} may name an array that is read in step with the networks. */
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** Opens the input. Whatever is wrong with it is thrown as bad input, with a message for the user. */
    public ProblemSource open(Terminal terminal) {
        return open(terminal, overrides());
    }

    /** Like {@link #open(Terminal)}, for a caller that sets one field in each problem, which so needs no flag. */
    public ProblemSource openToVary(Terminal terminal, FieldOverride first) {
        List<FieldOverride> overrides = overrides();
        overrides.removeIf(first::rivals);
        if (!first.isConstraint()) {
            overrides.add(first);
        }
        return open(terminal, overrides);
    }

    private List<FieldOverride> overrides() {
        if (file != null && isUnit(file) && !new File(file).exists()) {
            throw new InvalidProblemException(file, "is a unit. Join it to its number, as in -118dBm, or quote both");
        }
        List<FieldOverride> overrides = new ArrayList<>(fields.overrides(file != null));
        OptionSpec option = command == null ? null : command.findOption("--start");
        String start = option == null ? null : option.getValue();
        if (start != null && LinkValues.namesFile(start, Quantity.POWER)) {
            overrides.add(new FieldOverride(FieldOverride.START, "--start", new LinkFile(start)));
        }
        return overrides;
    }

    private ProblemSource open(Terminal terminal, List<FieldOverride> overrides) {
        Optional<StackOptions> networks = arrays.main();
        if (networks.isEmpty()) {
            if (file == null) {
                throw new InvalidProblemException("FILE", "is required, unless " + ArrayOptions.FLAGS + " is given");
            }
            return new FileSource(file, overrides, arrays.networksIn, terminal);
        }
        String name = networks.get().file();
        try {
            ProblemEntry template = file == null ? ProblemEntry.blank(name) : only(file, terminal);
            return ArraySource.open(networks.get(), template, overrides, arrays.networksIn, terminal);
        } catch (IOException e) {
            throw FileErrors.unreadable(name, e);
        }
    }

    /** Returns the files that are read, which no output may replace. */
    public List<Path> inputs() {
        Stream<String> perLink = overrides().stream()
                .flatMap(override -> override.find(LinkFile.class).stream())
                .map(LinkFile::file);
        return Stream.of(Stream.ofNullable(file).filter(name -> !name.equals("-")), arrays.files().stream(), perLink)
                .flatMap(names -> names)
                .map(ArrayFiles::path)
                .toList();
    }

    private static boolean isUnit(String word) {
        return Stream.of(Quantity.NOISE, Quantity.RATIO, Quantity.FREQUENCY, Quantity.RATE)
                .anyMatch(quantity -> quantity.hasUnit(word));
    }

    private static ProblemEntry only(String file, Terminal terminal) throws IOException {
        try (FileSource source = new FileSource(file, List.of(), null, terminal)) {
            ProblemEntry entry = source.next().orElseThrow();
            if (source.next().isPresent()) {
                throw new InvalidProblemException(file, "holds several problems, but a file of channels goes with one");
            }
            return entry;
        }
    }
}
