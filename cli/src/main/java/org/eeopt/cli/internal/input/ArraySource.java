package org.eeopt.cli.internal.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.files.internal.stacks.ArrayNetworks;
import org.eeopt.files.internal.stacks.LinkArrays;
import org.eeopt.files.internal.stacks.LinkLayout;
import org.eeopt.files.internal.stacks.StackOptions;
import org.jspecify.annotations.Nullable;

/** One problem for each network of an array file. They share their other fields. */
public final class ArraySource implements ProblemSource {
    private static final List<String> FORMS = List.of(
            "gains",
            "channels",
            "transmitChannels",
            "downlinkChannels",
            "gainSamples",
            "channelSamples",
            "gainIntervals");
    private static final long NUMBERS_AHEAD = 1 << 18;

    /** The bytes that one number of a network takes while it is read, waits, is solved and is written. */
    private static final long BYTES_UNDER_WAY = 64;

    private final ArrayNetworks networks;
    private final LinkLayout layout;
    private final LinkArrays arrays;
    private final ProblemEntry template;
    private final List<FieldOverride> overrides;
    private int read;

    private ArraySource(
            ArrayNetworks networks,
            LinkLayout layout,
            LinkArrays arrays,
            ProblemEntry template,
            List<FieldOverride> overrides) {
        this.networks = networks;
        this.layout = layout;
        this.arrays = arrays;
        this.template = template;
        this.overrides = overrides;
    }

    /** Opens the arrays, checks once what all networks share, and says how the files are read. */
    public static ArraySource open(
            StackOptions options,
            ProblemEntry given,
            List<FieldOverride> overrides,
            @Nullable String networksIn,
            Terminal terminal)
            throws IOException {
        ProblemEntry template = given.with(
                options.file(),
                FORMS.stream().map(form -> new FieldOverride(form, form, null)).toList());
        List<String> notes = new ArrayList<>();
        ArrayNetworks networks = ArrayNetworks.open(options);
        Closeable open = networks;
        try {
            LinkLayout layout = networks.layout(networksIn);
            LinkArrays arrays = LinkArrays.open(overrides, layout, notes::add);
            ArraySource source = new ArraySource(networks, layout, arrays, template, overrides);
            open = source;
            if (!options.ergodic()) {
                arrays.checkShared(template, overrides, networks, networks.links(), warning -> {});
            }
            terminal.error("reading " + networks.description());
            notes.forEach(terminal::error);
            return source;
        } catch (UncheckedIOException e) {
            open.close();
            throw e.getCause();
        } catch (IOException | RuntimeException e) {
            open.close();
            throw e;
        }
    }

    @Override
    public LinkLayout layout() {
        return layout;
    }

    @Override
    public int mostAtOnce() {
        long fitting = Runtime.getRuntime().maxMemory() / (BYTES_UNDER_WAY * size(networks));
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, fitting));
    }

    /** A station's K × N channels give K × K gains under any beams. */
    private static long size(ArrayNetworks networks) {
        return Math.max(networks.entries(), (long) networks.links() * networks.links());
    }

    @Override
    public boolean isBatch() {
        return networks.isBatch();
    }

    @Override
    public OptionalLong size() {
        return OptionalLong.of(networks.count());
    }

    @Override
    public int ahead() {
        return (int) Math.max(1, Math.min(ProblemSource.super.ahead(), NUMBERS_AHEAD / size(networks)));
    }

    @Override
    public Optional<ProblemEntry> next() {
        if (read == networks.count()) {
            return Optional.empty();
        }
        int index = read++;
        try {
            String place = networks.place(index);
            return Optional.of(template.with(place, arrays.fields(overrides, index, networks.links()))
                    .with(place, networks.read(index).fields(networks.links())));
        } catch (UncheckedIOException e) {
            throw FileErrors.unreadable(networks.place(index), Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw FileErrors.unreadable(networks.place(index), e);
        }
    }

    @Override
    public void close() throws IOException {
        try (networks) {
            arrays.close();
        }
    }
}
