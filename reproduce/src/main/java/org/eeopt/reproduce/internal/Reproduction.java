package org.eeopt.reproduce.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.charts.internal.Chart;
import org.eeopt.reproduce.internal.claims.ClaimsTable;
import org.eeopt.reproduce.internal.claims.FittedReading;
import org.eeopt.reproduce.internal.claims.SensitivityStudy;
import org.eeopt.reproduce.internal.exhibits.BrbBoundsFigure;
import org.eeopt.reproduce.internal.exhibits.BrbCheck;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.exhibits.GapStudy;
import org.eeopt.reproduce.internal.exhibits.GeeFigure;
import org.eeopt.reproduce.internal.exhibits.IterationsTable;
import org.eeopt.reproduce.internal.exhibits.ParetoRegionFigure;
import org.eeopt.reproduce.internal.exhibits.ParetoSurfaceFigure;
import org.eeopt.reproduce.internal.manifest.Manifest;
import org.eeopt.reproduce.internal.manifest.SetupParameters;
import org.eeopt.reproduce.internal.manifest.SoftwareBuild;
import org.eeopt.reproduce.internal.report.Report;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * Computes exhibits one after another, and writes each one's files and its record in the manifest as soon as it is
 * done.
 *
 * @param setup what to compute with
 * @param folder where the files go
 * @param out where results are printed
 * @param err where progress and warnings are printed
 */
record Reproduction(Setup setup, Path folder, PrintWriter out, PrintWriter err) {
    /** All exhibits, the paper's first and in its order. */
    static final List<Exhibit> EXHIBITS = List.of(
            new ParetoRegionFigure(),
            new ParetoSurfaceFigure(),
            new BrbBoundsFigure(3, 2),
            new BrbBoundsFigure(4, 3),
            new GeeFigure(5, 2),
            new GeeFigure(6, 3),
            new GeeFigure(7, 8),
            new IterationsTable(),
            new ClaimsTable(),
            new BrbCheck(),
            new FittedReading(),
            new GapStudy(),
            new SensitivityStudy());

    private interface Step {
        void take() throws IOException;
    }

    /** Makes these exhibits, and returns whether every file was written. One that fails does not stop the rest. */
    boolean run(List<Exhibit> exhibits) throws IOException {
        SoftwareBuild build = SoftwareBuild.current();
        boolean complete = true;
        for (Exhibit exhibit : exhibits) {
            complete &= attempt(exhibit.name(), () -> make(exhibit, build));
        }
        if (Manifest.in(folder).runs().stream()
                        .map(Manifest.Run::parameters)
                        .distinct()
                        .count()
                > 1) {
            err.println("Warning: this folder mixes runs with different parameters. Its manifest tells them apart.");
        }
        return report() && complete;
    }

    /** Draws these exhibits from their CSV files, and returns whether every file was written. */
    boolean redraw(List<Exhibit> exhibits) {
        boolean complete = true;
        for (Exhibit exhibit : exhibits) {
            complete &= attempt(exhibit.name(), () -> redraw(exhibit));
        }
        return report() && complete;
    }

    private boolean report() {
        return attempt("report", () -> Report.write(folder, changed()));
    }

    /** Returns the parameters in the folder's manifest that are not the defaults. The pages give the drops anyway. */
    private List<String> changed() throws IOException {
        Map<String, String> usual = SetupParameters.of(Setup.of(Setup.SEED, 1, setup.runner()));
        return Manifest.in(folder).runs().stream()
                .flatMap(run -> run.parameters().entrySet().stream())
                .filter(entry ->
                        !entry.getKey().equals("drops") && !entry.getValue().equals(usual.get(entry.getKey())))
                .map(entry -> "`" + entry.getKey() + "` = " + entry.getValue())
                .distinct()
                .toList();
    }

    private void redraw(Exhibit exhibit) throws IOException {
        Path file = folder.resolve(exhibit.name() + ".csv");
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no file " + file);
        }
        Table data = Table.read(file);
        if (data.size() == 0) {
            throw new IOException(file + " has no rows");
        }
        out.print(exhibit.text(data));
        draw(exhibit, data);
    }

    /** Returns an exhibit's picture, with a warning on it if any solve was unfinished. */
    static Optional<Chart> chart(Exhibit exhibit, Table data) {
        return exhibit.chart(data).map(chart -> Exhibit.unfinished(data) > 0 ? chart.withNote(limits(data)) : chart);
    }

    private boolean attempt(String name, Step step) {
        try {
            step.take();
            return true;
        } catch (IOException | IllegalArgumentException e) {
            // The latter is a damaged CSV file, or parameters that leave nothing to compute or draw.
            err.println(name + ": a file was not written: " + e.getMessage());
            return false;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void make(Exhibit exhibit, SoftwareBuild build) throws IOException {
        long start = System.nanoTime();
        Table data = exhibit.compute(setup);
        double seconds = Math.rint((System.nanoTime() - start) * 1e-6) / 1000;
        out.print(exhibit.text(data));
        out.flush();
        // The old record goes first, so that a run that stops midway leaves no false one.
        Manifest before = Manifest.in(folder);
        before.without(exhibit.name()).write(folder);
        Manifest.Entry entry = new Manifest.Entry(seconds, DataFiles.write(exhibit, data, setup, folder));
        Manifest after = before.with(build, setup.runner().threads(), setup, exhibit.name(), entry);
        after.write(folder);
        DataFiles.removeOutdated(before.checksums(), after.checksums(), folder);
        err.printf(Locale.ROOT, "%s: %.1f s. %s%n", exhibit.name(), seconds, limits(data));
        draw(exhibit, data);
    }

    private void draw(Exhibit exhibit, Table data) throws IOException {
        try {
            Optional<Chart> chart = chart(exhibit, data);
            if (chart.isPresent()) {
                chart.get().write(folder, exhibit.name());
            }
        } catch (LinkageError | InternalError e) {
            // This is how Java reports missing graphics libraries.
            throw new IOException("charts need Java's module java.desktop and its libraries (" + e + ")", e);
        }
    }

    private static String limits(Table data) {
        long count = Exhibit.unfinished(data);
        return count == 0 ? "No solve hit a limit." : "Solves that hit a limit or failed, and are included: " + count;
    }
}
