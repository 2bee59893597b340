package org.eeopt.files.internal.stacks;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.scenarios.files.ProblemFileException;

/** The open arrays behind every {@link LinkFile} of some overrides. It knows no field by name. Threads may share it. */
public final class LinkArrays implements Closeable {
    private static final int PROBED = 20;

    private final Map<LinkFile, LinkArray> arrays = new LinkedHashMap<>();

    private LinkArrays() {}

    /** Opens each array once. The notes are those of {@link LinkArray#open}. */
    public static LinkArrays open(List<FieldOverride> overrides, LinkLayout layout, Consumer<String> notes)
            throws IOException {
        LinkArrays all = new LinkArrays();
        try {
            for (FieldOverride override : overrides) {
                for (LinkFile file : override.find(LinkFile.class)) {
                    if (!all.arrays.containsKey(file)) {
                        all.arrays.put(file, LinkArray.open(file.file(), override.label(), layout, notes));
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            all.close();
            throw e;
        }
        return all;
    }

    /** Returns whether no override names an array. */
    public boolean isEmpty() {
        return arrays.isEmpty();
    }

    /**
     * Returns the overrides with one network's numbers, which are read now. If they are bad, that shows when the
     * problem is decoded.
     *
     * @param links the problem's links, or 0 if it is bad anyway
     * @throws UncheckedIOException if a file cannot be read
     */
    public List<FieldOverride> fields(List<FieldOverride> overrides, long index, int links) {
        if (isEmpty()) {
            return overrides;
        }
        return overrides.stream()
                .map(override -> override.map(leaf -> leaf instanceof LinkFile file ? read(file, index, links) : leaf))
                .toList();
    }

    private Object read(LinkFile file, long index, int links) {
        try {
            return links == 0
                    ? new double[] {1}
                    : Objects.requireNonNull(arrays.get(file)).values(index, links);
        } catch (InvalidProblemException | ProblemFileException bad) {
            return (Supplier<Object>) () -> {
                throw bad;
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Checks once what all networks share, on a harmless channel. A fault in one network's values is its own, so the
     * fields are refused only if they fail with the values of each of the first networks.
     */
    public void checkShared(
            ProblemEntry template,
            List<FieldOverride> overrides,
            ArrayNetworks networks,
            int links,
            Consumer<String> warnings) {
        ProblemFileException first = null;
        for (int index = 0; index < Math.min(isEmpty() ? 1 : PROBED, networks.count()); index++) {
            try {
                template.with(template.place(), fields(overrides, index, links))
                        .with(template.place(), networks.placeholder().fields(links))
                        .problem(warnings);
                return;
            } catch (ProblemFileException e) {
                first = first == null ? e : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    /** Checks that each array has values for exactly so many networks, or for all alike. */
    public void checkCount(long networks) {
        arrays.values().forEach(array -> array.checkCount(networks));
    }

    @Override
    public void close() throws IOException {
        for (LinkArray array : arrays.values()) {
            array.close();
        }
    }
}
