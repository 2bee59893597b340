package org.eeopt.files.internal.stacks;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eeopt.files.internal.arrays.Numbers;
import org.eeopt.files.internal.arrays.NumericArray;
import org.eeopt.scenarios.files.ProblemFileException;

/** An array of self-interference vectors: one K x r matrix for all networks, or a stack with one for each. */
final class SelfChannels implements Closeable {
    private static final int SHARED = -1;

    private final String file;
    private final NumericArray array;
    private final int antennas;
    private final int axis;

    private SelfChannels(String file, NumericArray array, StackShape stack, boolean batch, String option) {
        this.file = file;
        this.array = array;
        antennas = stack.antennas();
        int[] shape = array.shape();
        int[] one = {stack.links(), antennas};
        boolean first = stack.axis() == 0;
        int[] stacked =
                first ? new int[] {stack.count(), one[0], antennas} : new int[] {one[0], antennas, stack.count()};
        if (Arrays.equals(shape, one) || (antennas == 1 && Arrays.equals(shape, new int[] {one[0]}))) {
            axis = SHARED;
        } else if (batch
                && Arrays.equals(shape, shape.length == 2 && stacked[2] == 1 ? Arrays.copyOf(stacked, 2) : stacked)) {
            axis = first ? 0 : 2;
        } else {
            throw StackShape.refusal(
                    file,
                    shape,
                    "but " + option + " must be " + StackShape.size(one)
                            + (batch ? " or " + StackShape.size(stacked) : ""));
        }
    }

    static SelfChannels open(String file, StackShape stack, boolean batch, String option) throws IOException {
        NumericArray array = NetworkStack.array(file, false);
        try {
            return new SelfChannels(file, array, stack, batch, option);
        } catch (RuntimeException e) {
            array.close();
            throw e;
        }
    }

    /** Returns whether all networks have the same vectors. */
    boolean isShared() {
        return axis == SHARED;
    }

    /** Reads one network's vectors now. The function keeps the first links, and fails if an entry is bad. */
    IntFunction<Object> network(int index) throws IOException {
        try {
            Numbers numbers = isShared() ? array.all() : array.slice(axis, index);
            return kept -> Map.of("re", rows(numbers.re, kept), "im", rows(NetworkStack.imaginary(numbers), kept));
        } catch (ProblemFileException badEntry) {
            return kept -> {
                throw badEntry;
            };
        } catch (IOException e) {
            throw new UnreadableArrayException(file, e);
        }
    }

    private List<double[]> rows(double[] part, int links) {
        return IntStream.range(0, links)
                .mapToObj(k -> Arrays.copyOfRange(part, k * antennas, (k + 1) * antennas))
                .toList();
    }

    @Override
    public void close() throws IOException {
        array.close();
    }
}
