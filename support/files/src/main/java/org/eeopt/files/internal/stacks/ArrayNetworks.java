package org.eeopt.files.internal.stacks;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.FieldOverride;
import org.jspecify.annotations.Nullable;

/** The networks of a channel file, with the files that go with it. One thread reads it. See {@link NetworkWindow}. */
public final class ArrayNetworks implements Closeable {
    private final StackOptions options;
    private final NetworkStack stack;
    private @Nullable NetworkStack highest;
    private @Nullable SelfChannels self;
    private @Nullable IntFunction<Object> sharedSelf;

    private ArrayNetworks(StackOptions options, boolean anyOrder) throws IOException {
        this.options = options;
        stack = NetworkStack.open(options.file(), options, anyOrder);
    }

    /** Opens the files, to be read from first network to last, and checks that they fit the options. */
    public static ArrayNetworks open(StackOptions options) throws IOException {
        return open(options, false);
    }

    static ArrayNetworks open(StackOptions options, boolean anyOrder) throws IOException {
        ArrayNetworks networks = new ArrayNetworks(options, anyOrder);
        try {
            networks.prepare(anyOrder);
        } catch (IOException | RuntimeException e) {
            networks.close();
            throw e;
        }
        return networks;
    }

    private void prepare(boolean anyOrder) throws IOException {
        String highestFile = options.highestGains();
        if (highestFile != null) {
            highest = NetworkStack.open(highestFile, options, anyOrder);
            if (highest.shape().count() != stack.shape().count() || highest.links() != stack.links()) {
                throw new InvalidProblemException(
                        options.name("highestGains"),
                        "has " + highest.shape().description() + ", but " + options.name("gains") + " has "
                                + stack.shape().description());
            }
        }
        String selfFile = options.selfChannels();
        if (selfFile != null) {
            self = SelfChannels.open(selfFile, stack.shape(), isBatch(), options.name("selfChannels"));
            sharedSelf = self.isShared() ? self.network(0) : null;
        }
        if (isBatch()) {
            stack.refuseIfNegativeThroughout();
        }
    }

    /** Returns whether the file is a stack of problems, rather than one. */
    public boolean isBatch() {
        return stack.shape().layout() != StackShape.Layout.SINGLE && !options.ergodic();
    }

    /** Returns the number of problems. */
    public int count() {
        return isBatch() ? stack.shape().count() : 1;
    }

    /** Returns the most links that a network keeps. */
    public int links() {
        return stack.links();
    }

    /** Returns what an array with a value for each link must fit. */
    public LinkLayout layout(@Nullable String networksIn) {
        StackShape shape = stack.shape();
        return LinkLayout.of(OptionalLong.of(count()), networksIn, options.name("networksIn"))
                .withChannels(shape.links(), links(), shape.axis() > 0);
    }

    /** Returns the numbers that are read for one matrix of channels. */
    public long entries() {
        return stack.entries();
    }

    /** Returns one line that says how the file is read. */
    public String description() {
        return stack.description();
    }

    /** Returns what messages call a network. They count from 1. */
    public String place(int index) {
        return isBatch() ? options.file() + ", network " + (index + 1) : options.file();
    }

    /** Returns a harmless network, on which the fields that all problems share can be checked. */
    public StackNetwork placeholder() {
        return network(options.form().field(), stack::placeholder, sharedSelf);
    }

    /** Reads a network now. */
    public StackNetwork read(int index) throws IOException {
        if (options.ergodic()) {
            return network(options.form().samplesField(), samples(), sharedSelf);
        }
        if (highest != null) {
            IntFunction<Object> low = stack.network(index, "gainIntervals.lowest");
            IntFunction<Object> high = highest.network(index, "gainIntervals.highest");
            return network(
                    "gainIntervals", links -> Map.of("lowest", low.apply(links), "highest", high.apply(links)), null);
        }
        String field = options.form().field();
        return network(
                field, stack.network(index, field), self == null || self.isShared() ? sharedSelf : self.network(index));
    }

    private IntFunction<Object> samples() throws IOException {
        List<IntFunction<Object>> samples = new ArrayList<>();
        for (int n = 0; n < stack.shape().count(); n++) {
            samples.add(stack.network(n, options.form().samplesField() + "[" + n + "]"));
        }
        return links -> {
            List<Object> values =
                    samples.stream().map(sample -> sample.apply(links)).toList();
            Function<String, Object> part = name -> values.stream()
                    .flatMap(value -> Stream.<Object>ofNullable(((Map<?, ?>) value).get(name)))
                    .toList();
            return options.form().hasVectors() ? Map.of("re", part.apply("re"), "im", part.apply("im")) : values;
        };
    }

    private StackNetwork network(String field, IntFunction<Object> value, @Nullable IntFunction<Object> vectors) {
        return links -> {
            FieldOverride main = lazy(field, field, () -> value.apply(links));
            return vectors == null
                    ? List.of(main)
                    : List.of(lazy("selfChannels", options.name("selfChannels"), () -> vectors.apply(links)), main);
        };
    }

    private static FieldOverride lazy(String field, String label, Supplier<Object> value) {
        return new FieldOverride(field, label, value);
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
