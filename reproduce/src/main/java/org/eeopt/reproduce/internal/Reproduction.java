package org.eeopt.reproduce.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.chart.Chart;

/**
 * Computes exhibits one after another, and writes each one's files as soon as it is done.
 *
 * @param setup what to compute with
 * @param folder where the files go
 * @param out where results are printed
 * @param err where progress and warnings are printed
 */
record Reproduction(Setup setup, Path folder, PrintWriter out, PrintWriter err) {
    /** All exhibits, in the paper's order. */
    static final List<Exhibit> EXHIBITS = List.of(
            new ParetoRegionFigure(),
            new ParetoSurfaceFigure(),
            new BrbBoundsFigure(3, 2),
            new BrbBoundsFigure(4, 3),
            new GeeFigure(5, 2),
            new GeeFigure(6, 3),
            new GeeFigure(7, 8),
            new IterationsTable());

    /** Makes these exhibits, and returns whether every file was written. One that fails does not stop the rest. */
    boolean run(List<Exhibit> exhibits) {
        boolean complete = true;
        for (Exhibit exhibit : exhibits) {
            try {
                make(exhibit);
            } catch (IOException e) {
                err.println(exhibit.name() + ": a file was not written: " + e.getMessage());
                complete = false;
            }
            out.flush();
            err.flush();
        }
        return complete;
    }

    /** Returns an exhibit's picture, with a warning on it if any solve was unfinished. */
    static Optional<Chart> chart(Exhibit exhibit, Table data) {
        return exhibit.chart(data).map(chart -> Exhibit.unfinished(data) > 0 ? chart.withNote(limits(data)) : chart);
    }

    private void make(Exhibit exhibit) throws IOException {
        long start = System.nanoTime();
        Table data = exhibit.compute(setup);
        out.print(exhibit.text(data));
        out.flush();
        data.write(folder.resolve(exhibit.name() + ".csv"));
        exhibit.extras(data, setup, folder);
        err.printf(Locale.ROOT, "%s: %.1f s. %s%n", exhibit.name(), (System.nanoTime() - start) * 1e-9, limits(data));
        try {
            Optional<Chart> chart = chart(exhibit, data);
            if (chart.isPresent()) {
                chart.get().write(folder, exhibit.name());
            }
        } catch (LinkageError | InternalError e) {
            // This is how Java reports missing fonts and missing graphics libraries.
            throw new IOException("charts need a font and its libraries, such as fontconfig and DejaVu (" + e + ")", e);
        }
    }

    private static String limits(Table data) {
        long count = Exhibit.unfinished(data);
        return count == 0 ? "No solve hit a limit." : "Solves that hit a limit or failed, and are included: " + count;
    }
}
