package org.eeopt.campaigns.internal.spec;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.core.Objective;

/** Where a campaign's networks come from. It opens no file until {@link #open}. */
interface Source {
    /** Returns a value that equals another source's if the two give the same networks from the same files. */
    Object identity();

    /** Returns words for a chart, such as "the scenario lte". */
    String title();

    /** Returns the objective of a campaign that names none. */
    default Objective.Kind objective() {
        return Objective.Kind.GEE;
    }

    /** Returns the paths of the files that it reads, as the campaign file writes them, without arrays' names. */
    List<String> files();

    /**
     * Opens the networks, and checks every point.
     *
     * @param place the campaign file, for messages
     * @param files where each of {@link #files} is
     * @param notes is told how files are read, and of fields that have no effect
     */
    Networks open(String place, List<Point> points, Map<String, Path> files, Consumer<String> notes) throws IOException;

    /**
     * A source's open networks.
     *
     * @param problems gives each problem
     * @param size the number of drops that exist, if it is limited
     * @param resource what must be closed
     */
    record Networks(Study.Problems problems, OptionalLong size, Closeable resource) {}
}
