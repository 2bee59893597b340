package org.eeopt.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.scenarios.internal.FieldOverride;
import org.eeopt.scenarios.internal.json.ProblemEntry;
import org.jspecify.annotations.Nullable;

/** One problem for each network of an array file. They share their other fields. */
final class ArraySource implements ProblemSource {
    private static final List<String> FORMS =
            List.of("gains", "channels", "gainSamples", "channelSamples", "gainIntervals");
    private static final long NUMBERS_AHEAD = 1 << 18;

    private final String file;
    private final ArrayOptions flags;
    private final NetworkStack stack;
    private @Nullable NetworkStack highest;
    private @Nullable SelfChannels self;
    private ProblemEntry shared;
    private int read;

    private ArraySource(String file, ArrayOptions flags, ProblemEntry template) throws IOException {
        this.file = file;
        this.flags = flags;
        this.shared = template.with(
                file,
                FORMS.stream().map(form -> new FieldOverride(form, form, null)).toList());
        this.stack = NetworkStack.open(file, flags);
    }

    /** Opens the arrays, checks once what all networks share, and says how the files are read. */
    static ArraySource open(String file, ArrayOptions flags, ProblemEntry template, Terminal terminal)
            throws IOException {
        ArraySource source = new ArraySource(file, flags, template);
        try {
            source.prepare();
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
        terminal.error("reading " + source.stack.description());
        return source;
    }

    private void prepare() throws IOException {
        if (flags.highestGains != null) {
            highest = NetworkStack.open(flags.highestGains, flags);
            if (highest.shape().count() != stack.shape().count() || highest.links() != stack.links()) {
                throw new InvalidProblemException(
                        "--highest-gains",
                        "has " + highest.shape().description() + ", but --gains has "
                                + stack.shape().description());
            }
        }
        if (flags.selfChannels != null) {
            self = SelfChannels.open(flags.selfChannels, stack, isBatch());
            if (self.isShared()) {
                shared = withSelfChannels(self, 0);
            }
        }
        if (isBatch()) {
            stack.refuseIfNegativeThroughout();
        }

        if (!flags.ergodic) {
            entry(file, flags.channels == null ? "gains" : "channels", stack.placeholder())
                    .problem();
        }
    }

    private ProblemEntry withSelfChannels(SelfChannels vectors, int index) {
        return shared.with(file, List.of(new FieldOverride("selfChannels", "--self-channels", vectors.network(index))));
    }

    @Override
    public boolean isBatch() {
        return stack.shape().layout() != StackShape.Layout.SINGLE && !flags.ergodic;
    }

    @Override
    public OptionalLong size() {
        return OptionalLong.of(isBatch() ? stack.shape().count() : 1);
    }

    @Override
    public int ahead() {
        return (int) Math.max(1, Math.min(ProblemSource.super.ahead(), NUMBERS_AHEAD / stack.entries()));
    }

    @Override
    public Optional<ProblemEntry> next() {
        if (read == size().orElseThrow()) {
            return Optional.empty();
        }
        int index = read++;
        String place = isBatch() ? file + ", network " + read : file;
        if (flags.ergodic) {
            return Optional.of(samples());
        }
        if (highest != null) {
            return Optional.of(entry(
                    place,
                    "gainIntervals",
                    Map.of(
                            "lowest", stack.network(index, "gainIntervals.lowest"),
                            "highest", highest.network(index, "gainIntervals.highest"))));
        }
        if (self != null && !self.isShared()) {
            shared = withSelfChannels(self, index);
        }
        String field = flags.channels == null ? "gains" : "channels";
        return Optional.of(entry(place, field, stack.network(index, field)));
    }

    private ProblemEntry samples() {
        List<Supplier<Object>> samples = new ArrayList<>();
        for (int n = 0; n < stack.shape().count(); n++) {
            samples.add(stack.network(n, "gainSamples[" + n + "]"));
        }
        if (flags.channels == null) {
            return entry(file, "gainSamples", samples);
        }
        List<Object> values = samples.stream().map(Supplier::get).toList();
        Function<String, Object> part = name -> values.stream()
                .flatMap(value -> Stream.<Object>ofNullable(((Map<?, ?>) value).get(name)))
                .toList();
        return entry(file, "channelSamples", Map.of("re", part.apply("re"), "im", part.apply("im")));
    }

    private ProblemEntry entry(String place, String field, Object value) {
        return shared.with(place, List.of(new FieldOverride(field, field, value)));
    }

    @Override
    @SuppressWarnings("try")
    public void close() throws IOException {
        try (stack;
                NetworkStack unusedHighest = highest;
                SelfChannels unusedSelf = self) {
            // Each is closed, even if another fails to.
        }
    }
}
