package org.eeopt.cli.internal;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.internal.arrays.ArrayFiles;
import org.eeopt.scenarios.internal.arrays.NumericArray;
import org.jspecify.annotations.Nullable;

/** The powers to evaluate: one list for all networks, or a file's rows, one for each. */
final class UserPowers implements Closeable {
    private final String text;
    private final @Nullable NumericArray array;
    private final double[] list;
    private final int rows;
    private final int width;

    private UserPowers(String text, @Nullable NumericArray array, double[] list, int rows, int width) {
        this.text = text;
        this.array = array;
        this.list = list;
        this.rows = rows;
        this.width = width;
    }

    /** Returns the files that the text may name, which are none if it is a list. */
    static List<Path> inputs(String text) {
        return isList(text)
                ? List.of()
                : IntStream.rangeClosed(1, text.length())
                        .filter(end -> end == text.length() || text.charAt(end) == ':')
                        .mapToObj(end -> new File(text.substring(0, end)))
                        .filter(File::isFile)
                        .map(File::toPath)
                        .toList();
    }

    /** A list starts like a number, and has no file's extension. */
    private static boolean isList(String text) {
        return text.matches("\\s*[-+−]?\\.?\\d[^/\\\\]*") && !text.matches(".*\\.(?![eE][-+\\d])[a-zA-Z].*");
    }

    static UserPowers open(String text, ProblemSource source, Terminal terminal) throws IOException {
        if (isList(text)) {
            double[] list = SequentialOptions.powers("--powers", text);
            return new UserPowers(text, null, list, 0, list.length);
        }
        NumericArray array = ArrayFiles.open(text);
        try {
            int[] shape = array.shape();
            if (array.isComplex() || shape.length > 2) {
                throw new InvalidProblemException(
                        text,
                        "must hold real powers in W, one row for each network, but "
                                + (array.isComplex() ? "is complex" : "has the shape " + Arrays.toString(shape)));
            }
            int first = shape.length == 0 ? 1 : shape[0];
            int second = shape.length == 2 ? shape[1] : 1;
            boolean column = !source.isBatch() && second == 1;
            int rows = column ? 1 : first;
            UserPowers powers = new UserPowers(text, array, new double[0], rows, column ? first : second);
            (source.isBatch() ? source.size() : OptionalLong.of(1)).ifPresent(powers::checkCount);
            terminal.error(text + ": " + array.description() + "; " + rows + " x " + powers.width + " powers in W");
            return powers;
        } catch (RuntimeException e) {
            array.close();
            throw e;
        }
    }

    /** Checks that a file has a row for each of this many networks. */
    void checkCount(long networks) {
        if (array != null && networks != rows) {
            throw new InvalidProblemException(
                    text,
                    "needs one row for each network, " + networks + " in all, but has " + rows
                            + (networks == width ? ". Is it transposed?" : ""));
        }
    }

    /** Returns the problem, after checking that the powers suit its size. Any thread may call this. */
    Problem checkLinks(Problem problem) {
        if (width != problem.links() && list.length != 1) {
            throw new InvalidProblemException(
                    "--powers",
                    "needs one power for each of " + problem.links() + " links, but "
                            + (array == null ? "" : text + " ") + "has " + width);
        }
        return problem;
    }

    /** Returns the powers for the network with this index. A file's numbers are not yet checked. */
    double[] row(long index, int links) throws IOException {
        if (array == null) {
            return IntStream.range(0, links)
                    .mapToDouble(k -> list[list.length == 1 ? 0 : k])
                    .toArray();
        }
        if (index >= rows) {
            throw new InvalidProblemException(text, "needs one row for each network, but ends after " + rows);
        }
        return (rows == 1 ? array.all() : array.slice(0, (int) index)).re;
    }

    @Override
    public void close() throws IOException {
        if (array != null) {
            array.close();
        }
    }
}
