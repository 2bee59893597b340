package org.eeopt.benchmarks.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.eeopt.benchmarks.internal.targets.Scorecard;
import org.eeopt.benchmarks.internal.targets.Target;
import org.eeopt.benchmarks.internal.workloads.GainStack;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The benchmarks' flags, and the order of their work. */
@Command(
        name = "benchmarks",
        description = "Run the JMH benchmarks, or measure the speed targets.",
        sortOptions = false)
public final class BenchmarksCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--short", description = "The short form of JMH: under six minutes, instead of about an hour.")
    private boolean brief;

    @Option(
            names = "--only",
            paramLabel = "REGEX",
            description = "Run only the series whose names contain a match, such as scaling/lte or kernels.")
    private Pattern only = Pattern.compile("");

    @Option(names = "--stack", paramLabel = "FILE[:NAME]", description = "Also use these N x K x K gains.")
    private String stack = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Default: results/benchmarks.")
    private Path out = Path.of("results", "benchmarks");

    @Option(names = "--targets", description = "Measure the speed targets instead of running JMH.")
    private boolean targets;

    @Option(names = "--drops", paramLabel = "N", description = "Targets: problems in each workload. Default: 100.")
    private int drops = 100;

    @Option(
            names = "--cap",
            paramLabel = "SECONDS",
            description = "Targets: the most time for one solve of mmp on the stack. Default: 10.")
    private double cap = 10;

    @Option(
            names = "--peer",
            paramLabel = "CSV",
            description = "Targets: another program's times on the stack, from this machine.")
    private @Nullable Path peer;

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
    public Integer call() throws IOException, RunnerException, InterruptedException {
        if (drops < 1 || !(cap > 0)) {
            throw new ParameterException(spec.commandLine(), "--drops and --cap must be positive");
        }
        GainStack file = stack.isEmpty() ? null : GainStack.read(stack);
        int links = file == null ? 0 : file.links();
        PrintWriter log = spec.commandLine().getOut();
        ResultsFolder results = new ResultsFolder(out);
        boolean any = targets ? measureTargets(results, links, log) : runJmh(results, file, log);
        if (!any) {
            throw new ParameterException(
                    spec.commandLine(), "--only " + only + " matches no series that can run. Some need --stack");
        }
        results.describeMachine();
        return 0;
    }

    private boolean measureTargets(ResultsFolder results, int links, PrintWriter log)
            throws IOException, InterruptedException {
        Duration limit = Duration.ofNanos((long) (1e9 * cap));
        Scorecard card = new Scorecard(drops, stack, limit, peer == null ? null : Table.read(peer), log);
        boolean any = false;
        for (Target target : Target.all()) {
            if (wanted(target.name()) && target.stackLinks() > links) {
                log.printf("%s: skipped, since it needs a --stack with %d links%n", target.name(), target.stackLinks());
            } else if (wanted(target.name())) {
                results.update("targets", card.run(target));
                any = true;
            }
        }
        return any;
    }

    private boolean runJmh(ResultsFolder results, @Nullable GainStack file, PrintWriter log)
            throws IOException, RunnerException {
        Harness harness = new Harness(brief, stack, log);
        List<Series> chosen = Series.all(file == null ? 0 : file.links()).stream()
                .filter(series -> wanted(series.name()))
                .toList();
        for (String suite : chosen.stream().map(Series::suite).distinct().toList()) {
            List<Row> rows = new ArrayList<>();
            for (Series series : chosen) {
                if (series.suite().equals(suite)) {
                    boolean stacked = series.workload() == Workload.STACK;
                    rows.addAll(harness.measure(series, file != null && stacked ? file.size() : Integer.MAX_VALUE));
                }
            }
            SuiteCharts.write(suite, results.update(suite, rows), out);
        }
        List<Row> kernels = harness.kernels(this::wanted);
        if (!kernels.isEmpty()) {
            results.update("kernels", kernels);
        }
        return !chosen.isEmpty() || !kernels.isEmpty();
    }

    private boolean wanted(String name) {
        return only.matcher(name).find();
    }
}
