package org.eeopt.benchmarks.internal.workloads;

import java.io.IOException;
import java.util.Arrays;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.arrays.NumericArray;
import org.eeopt.scenarios.files.ProblemFileException;

/** N × K × K power gains in {@code FILE} or {@code FILE:name}, with a row for each receiver. */
public record GainStack(String source, int size, int links) {
    public static GainStack read(String source) throws IOException {
        try (NumericArray array = ArrayFiles.open(source)) {
            int[] shape = array.shape();
            if (shape.length != 3 || shape[1] != shape[2]) {
                throw new ProblemFileException(source, "has the shape " + Arrays.toString(shape) + ", not N × K × K");
            }
            if (array.isComplex()) {
                throw new ProblemFileException(source, "does not hold real numbers, as power gains are");
            }
            return new GainStack(source, shape[0], shape[1]);
        }
    }

    /** Returns the top-left block of a matrix. Past the last one, the count starts again. */
    double[][] block(int index, int block) throws IOException {
        if (block > links) {
            throw new InvalidProblemException("links", "is " + block + ", but " + source + " has only " + links);
        }
        try (NumericArray array = ArrayFiles.open(source)) {
            double[] entries = array.slice(0, index % size).re;
            double[][] gains = new double[block][];
            Arrays.setAll(gains, k -> Arrays.copyOfRange(entries, k * links, k * links + block));
            return gains;
        }
    }
}
