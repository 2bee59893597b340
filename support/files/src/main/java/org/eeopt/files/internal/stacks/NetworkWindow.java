package org.eeopt.files.internal.stacks;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Gives threads the networks of a channel file by index. A compressed stream can go back only by starting again, and
 * threads ask in nearly, but not quite, ascending order. So the latest networks are kept, up to a fixed amount of
 * memory, with those that a short step forward passes over.
 */
public final class NetworkWindow implements Closeable {
    private static final int MOST_NUMBERS = 1 << 19;
    private static final int MOST_NETWORKS = 1024;

    private final ArrayNetworks networks;
    private final int size;
    private final Map<Integer, Kept> kept = new HashMap<>();
    private int next;

    private record Kept(int index, StackNetwork network) {}

    private NetworkWindow(ArrayNetworks networks) {
        this.networks = networks;
        size = (int) Math.max(2, Math.min(MOST_NETWORKS, MOST_NUMBERS / networks.entries()));
    }

    /** Opens the files, and checks that they fit the options. Text is unpacked once, so that any order is fast. */
    public static NetworkWindow open(StackOptions options) throws IOException {
        return new NetworkWindow(ArrayNetworks.open(options, true));
    }

    /** Returns the open files, to ask what they hold. Only {@link #at} may read them. */
    public ArrayNetworks networks() {
        return networks;
    }

    /**
     * Returns a network.
     *
     * @throws UncheckedIOException if a file cannot be read
     */
    public synchronized StackNetwork at(int index) {
        Objects.checkIndex(index, networks.count());
        Kept known = kept.get(index % size);
        if (known != null && known.index == index) {
            return known.network;
        }
        try {
            for (int passed = index - next < size ? next : index; passed < index; passed++) {
                read(passed);
            }
            return read(index);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private StackNetwork read(int index) throws IOException {
        StackNetwork network = networks.read(index);
        kept.put(index % size, new Kept(index, network));
        next = index + 1;
        return network;
    }

    @Override
    public synchronized void close() throws IOException {
        networks.close();
    }
}
