package org.eeopt.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Units;
import org.eeopt.scenarios.files.ProblemFileException;
import org.eeopt.scenarios.internal.ProblemLimits;
import org.eeopt.scenarios.internal.arrays.ArrayFiles;
import org.eeopt.scenarios.internal.arrays.Numbers;
import org.eeopt.scenarios.internal.arrays.NumericArray;

/** An array file, read as the flags say, one network at a time, into the values of a problem's field. */
final class NetworkStack implements Closeable {
    private static final int PROBED = 20;
    private static final String NEGATIVE_ADVICE =
            "If the gains are in dB, give --db. If they are amplitudes, give --amplitudes";

    private final String file;
    private final NumericArray array;
    private final ArrayOptions flags;
    private final StackShape shape;
    private final int links;

    private NetworkStack(String file, NumericArray array, ArrayOptions flags) {
        this.file = file;
        this.array = array;
        this.flags = flags;
        shape = StackShape.of(file, array.shape(), array.stacksLast(), flags);
        long wanted = flags.links == null ? shape.links() : SolverOptions.count("--links", flags.links);
        if (wanted > shape.links()) {
            throw new InvalidProblemException(
                    "--links", "is " + wanted + ", but " + file + " has " + shape.description());
        }
        links = (int) wanted;
        if (links > ProblemLimits.LINKS) {
            throw new InvalidProblemException(file, "has " + links + " links, but the limit is " + ProblemLimits.LINKS);
        }
        if (entries() * (flags.ergodic ? shape.count() : 1) > ProblemLimits.VALUES) {
            throw new InvalidProblemException(
                    file, "has more numbers in one problem than the limit of " + ProblemLimits.VALUES);
        }
        if (flags.channels == null && array.isComplex() && !flags.amplitudes) {
            throw new InvalidProblemException(
                    file,
                    "is complex, but power gains are real. For the gains |h|^2, give --amplitudes."
                            + " For vectors to several antennas, use --channels");
        }
    }

    static NetworkStack open(String file, ArrayOptions flags) throws IOException {
        NumericArray array = array(file);
        try {
            return new NetworkStack(file, array, flags);
        } catch (RuntimeException e) {
            array.close();
            throw e;
        }
    }

    static NumericArray array(String file) {
        try {
            return ArrayFiles.open(file);
        } catch (IOException | InvalidPathException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    StackShape shape() {
        return shape;
    }

    /** Returns the links that are kept. */
    int links() {
        return links;
    }

    /** Returns the numbers that are read for one network. */
    long entries() {
        return (long) shape.links() * shape.links() * shape.antennas();
    }

    /** Returns one line that says how the file is read. */
    String description() {
        String values = flags.channels != null
                ? "channel coefficients"
                : flags.decibels
                        ? "power gains in dB"
                        : flags.amplitudes ? "amplitudes, squared into gains" : "linear power gains";
        return file + " (" + array.description() + "): " + shape.description()
                + (flags.ergodic ? ", as samples of one" : "")
                + (links < shape.links() ? "; the first " + links + " links" : "")
                + "; " + values + "; row = " + (flags.transpose ? "transmitter" : "receiver");
    }

    /** Reads a network now. The supplier converts it, on any thread, and fails if it is bad. */
    Supplier<Object> network(int index, String field) {
        try {
            Numbers numbers = read(index);
            return () -> value(numbers, field);
        } catch (ProblemFileException badEntry) {
            return () -> {
                throw badEntry;
            };
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** Refuses a stack whose first networks all have negative gains, since then the flags are wrong for all. */
    void refuseIfNegativeThroughout() throws IOException {
        if (flags.channels != null || flags.decibels || flags.amplitudes) {
            return;
        }
        int probed = Math.min(PROBED, shape.count());
        for (int index = 0; index < probed; index++) {
            if (!hasNegativeGain(index)) {
                return;
            }
        }
        throw new InvalidProblemException(
                file, "has negative gains in each of its first " + probed + " networks. " + NEGATIVE_ADVICE);
    }

    private boolean hasNegativeGain(int index) throws IOException {
        try {
            double[] gains = read(index).re;
            return IntStream.range(0, links * links).anyMatch(at -> gains[offset(at / links, at % links)] < 0);
        } catch (ProblemFileException reportedInItsPlace) {
            return false;
        }
    }

    /** Returns a harmless network of the same size, on which the other fields can be checked. */
    Object placeholder() {
        double[] ones = new double[(int) entries()];
        Arrays.fill(ones, 1);
        return value(new Numbers(ones, new double[0]), "gains");
    }

    private Numbers read(int index) throws IOException {
        if (shape.layout() == StackShape.Layout.SINGLE || array.shape().length < 2) {
            Numbers all = array.all();
            return shape.count() == 1
                    ? all
                    : new Numbers(
                            new double[] {all.re[index]}, array.isComplex() ? new double[] {all.im[index]} : all.im);
        }
        if (shape.layout() != StackShape.Layout.BLOCKS) {
            return array.slice(shape.axis(), index);
        }
        int size = shape.links();
        Numbers block = new Numbers(new double[size * size], new double[array.isComplex() ? size * size : 0]);
        for (int line = 0; line < size; line++) {
            Numbers numbers = array.slice(shape.axis(), index * size + line);
            for (int i = 0; i < size; i++) {
                int at = shape.axis() == 0 ? line * size + i : i * size + line;
                block.re[at] = numbers.re[i];
                if (array.isComplex()) {
                    block.im[at] = numbers.im[i];
                }
            }
        }
        return block;
    }

    private Object value(Numbers numbers, String field) {
        if (flags.channels != null) {
            return Map.of("re", vectors(numbers.re), "im", vectors(imaginary(numbers)));
        }
        return IntStream.range(0, links)
                .mapToObj(k -> IntStream.range(0, links)
                        .mapToDouble(i -> gain(numbers, k, i, field))
                        .toArray())
                .toList();
    }

    static double[] imaginary(Numbers numbers) {
        return numbers.im.length == 0 ? new double[numbers.re.length] : numbers.im;
    }

    private List<List<double[]>> vectors(double[] part) {
        return IntStream.range(0, links)
                .mapToObj(k -> IntStream.range(0, links)
                        .mapToObj(i -> Arrays.copyOfRange(part, offset(k, i), offset(k, i) + shape.antennas()))
                        .toList())
                .toList();
    }

    private double gain(Numbers numbers, int receiver, int transmitter, String field) {
        int at = offset(receiver, transmitter);
        double re = numbers.re[at];
        if (flags.amplitudes) {
            return re * re + (numbers.im.length == 0 ? 0 : numbers.im[at] * numbers.im[at]);
        }
        if (flags.decibels) {
            return Units.dB(re);
        }
        if (re < 0) {
            throw new InvalidProblemException(
                    field + "[" + receiver + "][" + transmitter + "]",
                    "must not be negative, but is " + re + ". " + NEGATIVE_ADVICE);
        }
        return re;
    }

    private int offset(int receiver, int transmitter) {
        int pair = flags.transpose ? transmitter * shape.links() + receiver : receiver * shape.links() + transmitter;
        return pair * shape.antennas();
    }

    @Override
    public void close() throws IOException {
        array.close();
    }
}
