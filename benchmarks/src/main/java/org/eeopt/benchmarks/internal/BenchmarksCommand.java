package org.eeopt.benchmarks.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.eeopt.benchmarks.internal.report.Report;
import org.eeopt.benchmarks.internal.report.ResultsFolder;
import org.eeopt.benchmarks.internal.runs.Harness;
import org.eeopt.benchmarks.internal.suites.Comparison;
import org.eeopt.benchmarks.internal.suites.Series;
import org.eeopt.benchmarks.internal.suites.Suites;
import org.eeopt.benchmarks.internal.workloads.GainStack;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The benchmarks' flags, and the order of their work. */
@Command(
        name = "benchmarks",
        description = "Run the JMH benchmarks, and write their tables and charts.",
        sortOptions = false)
public final class BenchmarksCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--short",
            description = "A smoke test of a few minutes, without forks. The whole run takes over two hours.")
    private boolean brief;

    @Option(
            names = "--only",
            paramLabel = "REGEX",
            description = "Run only the series whose names contain a match, such as scaling/lte or kernels.")
    private Pattern only = Pattern.compile("");

    @Option(names = "--stack", paramLabel = "FILE[:NAME]", description = "Also use these N x K x K gains.")
    private String stack = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Default: results/benchmarks, or target/benchmarks with --short.")
    private @Nullable Path out;

    @Option(names = "--targets", description = "Run only the suites comparison, cases and threads.")
    private boolean wholeWorkloads;

    @Option(
            names = "--drops",
            paramLabel = "N",
            description = "Problems at each point. Default: 20, or 5 with --short.")
    private @Nullable Integer drops;

    @Option(
            names = "--cap",
            paramLabel = "SECONDS",
            description = "The most time for one solve. Default: 2, or 0.05 with --short.")
    private @Nullable Double cap;

    @Option(
            names = {"--outside", "--peer"},
            paramLabel = "CSV",
            description = "An outside program's times from this machine, for the suite comparison.")
    private @Nullable Path outside;

    @Option(names = "--redraw", description = "Measure nothing, and make the charts and reach.csv from the tables.")
    private boolean redraw;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private BenchmarksCommand() {}

    /** Returns the command, ready to execute. */
    public static CommandLine commandLine() {
        return new CommandLine(new BenchmarksCommand()).setExecutionExceptionHandler((error, line, parsed) -> {
            if (!(error instanceof IOException
                    || error instanceof UncheckedIOException
                    || error instanceof ProblemFileException)) {
                throw error;
            }
            line.getErr().println("benchmarks: " + error.getMessage());
            return 1;
        });
    }

    @Override
    public Integer call() throws IOException {
        Harness.Form form =
                new Harness.Form(brief, drops != null ? drops : brief ? 5 : 20, cap != null ? cap : brief ? 0.05 : 2);
        if (form.problems() < 1 || !(form.limitSeconds() > 0)) {
            throw new ParameterException(spec.commandLine(), "--drops and --cap must be positive");
        }
        ResultsFolder results =
                new ResultsFolder(out != null ? out : Path.of(brief ? "target" : "results", "benchmarks"));
        if (!redraw) {
            measure(form, results);
            results.describeMachine();
        }
        Report.write(results);
        return 0;
    }

    private void measure(Harness.Form form, ResultsFolder results) throws IOException {
        GainStack file = stack.isEmpty() ? null : GainStack.read(stack);
        int links = file == null ? 0 : file.links();
        List<Series> matching = Suites.all(links, outside == null ? null : Comparison.read(outside)).stream()
                .filter(series -> !wholeWorkloads || Suites.WHOLE_WORKLOADS.contains(series.suite()))
                .filter(series -> only.matcher(series.name()).find())
                .toList();
        PrintWriter log = spec.commandLine().getOut();
        List<Series> chosen =
                matching.stream().filter(series -> series.stackLinks() <= links).toList();
        if (chosen.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--only " + only + " matches no series"
                            + (matching.isEmpty()
                                    ? ""
                                    : " that can run: " + matching.get(0).name() + " needs a --stack with "
                                            + matching.get(0).stackLinks() + " links"));
        } else if (chosen.size() < matching.size()) {
            log.printf("%d series are skipped, since they need a larger --stack%n", matching.size() - chosen.size());
        }
        Series.measure(chosen, new Harness(form, file, log), results);
    }
}
