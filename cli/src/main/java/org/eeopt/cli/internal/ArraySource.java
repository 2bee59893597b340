package org.eeopt.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.eeopt.scenarios.internal.FieldOverride;
import org.eeopt.scenarios.internal.json.ProblemEntry;
import org.eeopt.scenarios.internal.stacks.ArrayNetworks;
import org.eeopt.scenarios.internal.stacks.StackOptions;

/** One problem for each network of an array file. They share their other fields. */
final class ArraySource implements ProblemSource {
    private static final List<String> FORMS =
            List.of("gains", "channels", "transmitChannels", "gainSamples", "channelSamples", "gainIntervals");
    private static final long NUMBERS_AHEAD = 1 << 18;

    private final ArrayNetworks networks;
    private final ProblemEntry shared;
    private int read;

    private ArraySource(ArrayNetworks networks, ProblemEntry shared) {
        this.networks = networks;
        this.shared = shared;
    }

    /** Opens the arrays, checks once what all networks share, and says how the files are read. */
    static ArraySource open(StackOptions options, ProblemEntry template, Terminal terminal) throws IOException {
        ProblemEntry shared = template.with(
                options.file(),
                FORMS.stream().map(form -> new FieldOverride(form, form, null)).toList());
        ArrayNetworks networks = ArrayNetworks.open(options);
        try {
            if (!options.ergodic()) {
                shared.with(options.file(), networks.placeholder().fields(networks.links()))
                        .problem();
            }
        } catch (RuntimeException e) {
            networks.close();
            throw e;
        }
        terminal.error("reading " + networks.description());
        return new ArraySource(networks, shared);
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
        return (int) Math.max(1, Math.min(ProblemSource.super.ahead(), NUMBERS_AHEAD / networks.entries()));
    }

    @Override
    public Optional<ProblemEntry> next() {
        if (read == networks.count()) {
            return Optional.empty();
        }
        int index = read++;
        try {
            return Optional.of(
                    shared.with(networks.place(index), networks.read(index).fields(networks.links())));
        } catch (IOException e) {
            throw FileErrors.unreadable(networks.place(index), e);
        }
    }

    @Override
    public void close() throws IOException {
        networks.close();
    }
}
