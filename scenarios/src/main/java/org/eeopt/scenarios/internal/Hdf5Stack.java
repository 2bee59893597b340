package org.eeopt.scenarios.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eeopt.core.InvalidProblemException;

/**
 * N × K × K real numbers from an HDF5 file, held in memory: N matrices of power gains, with a row for each receiver.
 */
public final class Hdf5Stack {
    private static final Set<Class<?>> REAL =
            Set.of(double.class, float.class, long.class, int.class, short.class, byte.class);

    private final String source;
    private final Object[] matrices;
    private final int links;

    private Hdf5Stack(String source, Object[] matrices, int links) {
        this.source = source;
        this.matrices = matrices;
        this.links = links;
    }

    /** Reads {@code FILE}, which must hold one dataset, or {@code FILE:name}. Every error's message names the cause. */
    public static Hdf5Stack read(String source) throws IOException {
        int colon = source.lastIndexOf(':');
        boolean named = colon > 1 && !Files.exists(Path.of(source));
        Path path = Path.of(named ? source.substring(0, colon) : source);
        if (!Files.isRegularFile(path)) {
            throw new IOException(path + ": no such file");
        }
        try (HdfFile file = new HdfFile(path)) {
            Map<String, Dataset> found = new TreeMap<>();
            collect(file, found, 0);
            Dataset dataset = named
                    ? found.get(source.substring(colon + 1).replaceFirst("^/", ""))
                    : found.size() == 1 ? found.values().iterator().next() : null;
            if (dataset == null) {
                throw new IOException(source + ": choose a dataset with FILE:name. The file has " + found.keySet());
            }
            int[] shape = dataset.getDimensions();
            if (shape.length != 3 || shape[1] != shape[2] || dataset.getSize() == 0) {
                throw new IOException(source + ": has the shape " + Arrays.toString(shape) + ", not N × K × K");
            }
            if (!REAL.contains(dataset.getJavaType()) || dataset.isEmpty()) {
                throw new IOException(source + ": does not hold real numbers, as power gains are");
            }
            return new Hdf5Stack(source, (Object[]) dataset.getData(), shape[1]);
        } catch (HdfException e) {
            throw new IOException(source + ": cannot be read as HDF5: " + e.getMessage(), e);
        }
    }

    private static void collect(Group group, Map<String, Dataset> found, int depth) {
        for (Node node : group) {
            if (node instanceof Dataset dataset) {
                found.put(dataset.getPath().substring(1), dataset);
            } else if (node instanceof Group inner && depth < 8) {
                // Groups may link to each other in a circle.
                collect(inner, found, depth + 1);
            }
        }
    }

    /** Returns N. */
    public int size() {
        return matrices.length;
    }

    /** Returns K. */
    public int links() {
        return links;
    }

    /** Returns the top-left block of one matrix. */
    public double[][] gains(int index, int count) {
        if (count > links) {
            throw new InvalidProblemException("links", "is " + count + ", but " + source + " has only " + links);
        }
        double[][] gains = new double[count][count];
        for (int k = 0; k < count; k++) {
            Object row = Array.get(matrices[index], k);
            Arrays.setAll(gains[k], i -> Array.getDouble(row, i));
        }
        return gains;
    }
}
