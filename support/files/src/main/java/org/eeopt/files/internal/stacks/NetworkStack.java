package org.eeopt.files.internal.stacks;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.LazyList;
import org.eeopt.files.internal.ProblemLimits;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.arrays.Numbers;
import org.eeopt.files.internal.arrays.NumericArray;
import org.eeopt.scenarios.files.ProblemFileException;

/** An array file, read as the options say, one network at a time, into the values of a problem's field. */
final class NetworkStack implements Closeable {
    private static final int PROBED = 20;

    private final String file;
    private final NumericArray array;
    private final StackOptions options;
    private final StackShape shape;
    private final int links;

    private NetworkStack(String file, NumericArray array, StackOptions options) {
        this.file = file;
        this.array = array;
        this.options = options;
        shape = StackShape.of(file, array.shape(), array.stacksLast(), options);
        long wanted = Objects.requireNonNullElse(options.links(), (long) shape.links());
        if (wanted > shape.links()) {
            throw new InvalidProblemException(
                    options.name("links"), "is " + wanted + ", but " + file + " has " + shape.description());
        }
        links = (int) wanted;
        if (links > ProblemLimits.LINKS) {
            throw new InvalidProblemException(file, "has " + links + " links, but the limit is " + ProblemLimits.LINKS);
        }
        if (entries() * (options.ergodic() ? shape.count() : 1) > ProblemLimits.VALUES) {
            throw new InvalidProblemException(
                    file, "has more numbers in one problem than the limit of " + ProblemLimits.VALUES);
        }
        if (!options.form().hasVectors() && array.isComplex() && !options.amplitudes()) {
            throw new InvalidProblemException(
                    file,
                    "is complex, but power gains are real. For the gains |h|^2, give " + options.name("amplitudes")
                            + "." + " For vectors to several antennas, use " + options.name("channels"));
        }
    }

    static NetworkStack open(String file, StackOptions options, boolean anyOrder) throws IOException {
        NumericArray array = array(file, anyOrder);
        try {
            return new NetworkStack(file, array, options);
        } catch (RuntimeException e) {
            array.close();
            throw e;
        }
    }

    static NumericArray array(String file, boolean anyOrder) throws IOException {
        try {
            return anyOrder ? ArrayFiles.openForAnyOrder(file) : ArrayFiles.open(file);
        } catch (IOException e) {
            throw new UnreadableArrayException(file, e);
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
        return (long) shape.links() * (isDownlink() ? 1 : shape.links()) * shape.antennas();
    }

    private boolean isDownlink() {
        return options.form() == StackForm.DOWNLINK_CHANNELS;
    }

    /** Returns one line that says how the file is read. */
    String description() {
        return file + " (" + array.description() + "): " + shape.description()
                + (options.ergodic() ? ", as samples of one" : "")
                + (links < shape.links() ? "; the first " + links + " links" : "")
                + "; " + meaning() + "; row = " + row();
    }

    private String row() {
        if (isDownlink()) {
            return options.transpose() ? "antenna" : "user";
        }
        return options.transpose() ? "transmitter" : "receiver";
    }

    private String meaning() {
        if (options.form().hasVectors()) {
            return "channel coefficients";
        }
        if (options.pathLoss()) {
            return "path losses in dB";
        }
        return options.decibels()
                ? "power gains in dB"
                : options.amplitudes() ? "amplitudes, squared into gains" : "linear power gains";
    }

    /** Reads a network now. The function gives its first links, on any thread, and fails if it is bad. */
    IntFunction<Object> network(int index, String field) throws IOException {
        try {
            Numbers numbers = read(index);
            if (options.form().hasVectors()) {
                double[] im = imaginary(numbers);
                return kept -> Map.of("re", vectors(numbers.re, kept), "im", vectors(im, kept));
            }
            // Only the converted rows are kept, and the problem reads them without another copy.
            double[][] gains = new double[links][links];
            for (int k = 0; k < links; k++) {
                for (int i = 0; i < links; i++) {
                    gains[k][i] = gain(numbers, offset(k, i));
                }
            }
            return kept -> rows(gains, kept, field);
        } catch (ProblemFileException badEntry) {
            return kept -> {
                throw badEntry;
            };
        } catch (IOException e) {
            throw new UnreadableArrayException(file, e);
        }
    }

    /** Refuses a stack whose first networks all have negative gains, since then the options are wrong for all. */
    void refuseIfNegativeThroughout() throws IOException {
        if (options.form().hasVectors() || options.decibels() || options.pathLoss() || options.amplitudes()) {
            return;
        }
        int probed = Math.min(PROBED, shape.count());
        for (int index = 0; index < probed; index++) {
            if (!hasNegativeGain(index)) {
                return;
            }
        }
        throw new InvalidProblemException(
                file, "has negative gains in each of its first " + probed + " networks. " + negativeAdvice());
    }

    private String negativeAdvice() {
        return "If the gains are in dB, give " + options.name("db") + ". If they are amplitudes, give "
                + options.name("amplitudes");
    }

    private boolean hasNegativeGain(int index) throws IOException {
        try {
            double[] gains = read(index).re;
            return IntStream.range(0, links * links).anyMatch(at -> gains[offset(at / links, at % links)] < 0);
        } catch (ProblemFileException reportedInItsPlace) {
            return false;
        } catch (IOException e) {
            throw new UnreadableArrayException(file, e);
        }
    }

    /** Returns a harmless network of so many links, on which the other fields can be checked. */
    Object placeholder(int kept) {
        // Zeros fit any noise, and raise no doubt about the units.
        if (!options.form().hasVectors()) {
            return Collections.nCopies(kept, new double[kept]);
        }
        Object vectors = Collections.nCopies(kept, new double[shape.antennas()]);
        Object zeros = isDownlink() ? vectors : Collections.nCopies(kept, vectors);
        return Map.of("re", zeros, "im", zeros);
    }

    private Numbers read(int index) throws IOException {
        if (shape.count() == 1) {
            return array.all();
        }
        if (array.shape().length < 2) {
            Numbers all = array.all();
            return new Numbers(new double[] {all.re[index]}, array.isComplex() ? new double[] {all.im[index]} : all.im);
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

    private List<double[]> rows(double[][] gains, int kept, String field) {
        for (int k = 0; k < kept; k++) {
            for (int i = 0; i < kept; i++) {
                if (gains[k][i] < 0) {
                    throw new InvalidProblemException(
                            field + "[" + k + "][" + i + "]",
                            "must not be negative, but is " + gains[k][i] + ". " + negativeAdvice());
                }
            }
        }
        return LazyList.of(kept, k -> kept == links ? gains[k] : Arrays.copyOf(gains[k], kept));
    }

    static double[] imaginary(Numbers numbers) {
        return numbers.im.length == 0 ? new double[numbers.re.length] : numbers.im;
    }

    private List<?> vectors(double[] part, int kept) {
        if (isDownlink()) {
            return LazyList.of(
                    kept,
                    k -> IntStream.range(0, shape.antennas())
                            .mapToDouble(
                                    n -> part[options.transpose() ? n * shape.links() + k : k * shape.antennas() + n])
                            .toArray());
        }
        return LazyList.of(
                kept,
                k -> LazyList.of(kept, i -> Arrays.copyOfRange(part, offset(k, i), offset(k, i) + shape.antennas())));
    }

    private double gain(Numbers numbers, int at) {
        return options.gain(numbers.re[at], numbers.im.length == 0 ? 0 : numbers.im[at]);
    }

    private int offset(int receiver, int transmitter) {
        int pair =
                options.transpose() ? transmitter * shape.links() + receiver : receiver * shape.links() + transmitter;
        return pair * shape.antennas();
    }

    @Override
    public void close() throws IOException {
        array.close();
    }
}
