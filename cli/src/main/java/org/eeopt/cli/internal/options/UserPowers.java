package org.eeopt.cli.internal.options;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.stacks.LinkArray;
import org.jspecify.annotations.Nullable;

/** The powers to evaluate: one list for all networks, or an array. */
public final class UserPowers implements Closeable {
    private static final String FLAG = "--powers";

    private final @Nullable LinkArray array;
    private final double[] list;

    private UserPowers(@Nullable LinkArray array, double[] list) {
        this.array = array;
        this.list = list;
    }

    /** Returns the file that the text names, or none if it is a list. */
    public static List<Path> inputs(String text) {
        return LinkValues.namesFile(text, Quantity.POWER) ? List.of(ArrayFiles.path(text)) : List.of();
    }

    public static UserPowers open(String text, ProblemSource source, Terminal terminal) throws IOException {
        return LinkValues.namesFile(text, Quantity.POWER)
                ? new UserPowers(LinkArray.open(text, FLAG, source.layout(), terminal::error), new double[0])
                : new UserPowers(null, LinkValues.powers(FLAG, text));
    }

    /** Checks that an array has powers for each of this many networks, or for all alike. */
    public void checkCount(long networks) {
        if (array != null) {
            array.checkCount(networks);
        }
    }

    /** Returns the problem, after checking that the powers suit its size. Any thread may call this. */
    public Problem checkLinks(Problem problem) {
        if (array != null) {
            array.checkLinks(problem.links());
        } else if (list.length != problem.links() && list.length != 1) {
            throw new InvalidProblemException(
                    FLAG, "needs one power for each of " + problem.links() + " links, but has " + list.length);
        }
        return problem;
    }

    /** Returns the powers for the network with this index. A file's numbers are not yet checked. */
    public double[] of(long index, int links) throws IOException {
        return array != null
                ? array.values(index, links)
                : IntStream.range(0, links)
                        .mapToDouble(k -> list[list.length == 1 ? 0 : k])
                        .toArray();
    }

    @Override
    public void close() throws IOException {
        if (array != null) {
            array.close();
        }
    }
}
