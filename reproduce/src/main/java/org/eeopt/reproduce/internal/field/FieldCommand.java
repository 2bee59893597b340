package org.eeopt.reproduce.internal.field;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.TableComparison;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Draft;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves a folder of campaign files, and compares their solvers with the optimum. */
@Command(
        name = "field",
        description = "Regenerate the optima of the field's standard networks, and the baselines' gaps.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  eeopt field results/field",
            "  eeopt field results/field --drops 5 --out quick",
            "  eeopt field results/field --check --drops 2",
            "",
            "Exit code: 2 for bad input or usage, and 1 if a file could not be made or a check fails."
        })
public final class FieldCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "The campaign files. Default: results/field.")
    private @Nullable Path folder;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            description = "Solve only these benchmarks. The others keep their tables.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--drops", paramLabel = "N", description = "Solve only the first N drops. Needs --out or --check.")
    private @Nullable Integer drops;

    @Option(names = "--check", description = "Solve again, and compare with the stored tables. Writes nothing.")
    private boolean check;

    @Option(names = "--redraw", description = "Make the summary, the chart and the page from the tables alone.")
    private boolean redraw;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "DIR",
            description = "Folder of the results. Default: that of the campaign files.")
    private @Nullable Path out;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private FieldCommand() {}

    /** Returns the command, ready to execute. */
    public static CommandLine commandLine() {
        return new CommandLine(new FieldCommand());
    }

    /** Runs the command. Success returns, since Maven runs this in its own JVM. */
    public static void main(String[] args) {
        int code = commandLine().execute(args);
        if (code != 0) {
            System.exit(code);
        }
    }

    @Override
    public Integer call() {
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = spec.commandLine().getErr();
        if (threads < 1 || (drops != null && drops < 1)) {
            throw usage("--threads and --drops must be at least 1");
        } else if (check && redraw) {
            throw usage("--check and --redraw exclude each other");
        } else if (drops != null && out == null && !check) {
            throw usage("--drops needs --out or --check, so that the whole tables are not replaced");
        }
        Path source = folder != null ? folder : Path.of(System.getProperty("eeopt.root", ""), "results", "field");
        try {
            return run(Benchmark.in(source), out != null ? out : source, err) ? 0 : CommandLine.ExitCode.SOFTWARE;
        } catch (ProblemFileException | InvalidProblemException e) {
            err.println("field: " + e.getMessage());
            return CommandLine.ExitCode.USAGE;
        } catch (IOException | UncheckedIOException | NumberFormatException e) {
            err.println("field: " + e);
            return CommandLine.ExitCode.SOFTWARE;
        } finally {
            err.flush();
            spec.commandLine().getOut().flush();
        }
    }

    private boolean run(List<Benchmark> all, Path results, PrintWriter err) throws IOException {
        List<String> names = all.stream().map(Benchmark::name).toList();
        if (!names.containsAll(only)) {
            throw usage("--only takes names from " + String.join(",", names) + ", but got '" + String.join(",", only)
                    + "'");
        }
        List<Benchmark> chosen = all.stream()
                .filter(benchmark -> !redraw && (only.isEmpty() || only.contains(benchmark.name())))
                .toList();
        for (Benchmark benchmark : chosen) {
            benchmark.check();
        }
        FieldFolder files = new FieldFolder(check ? results : Files.createDirectories(results), all);
        ParallelRunner runner = new ParallelRunner(threads, new Progress(err, Progress.onTerminal()));
        PrintWriter said = spec.commandLine().getOut();
        boolean same = !check || TableComparison.report(said, "summary", files.summaryDifferences());
        for (Benchmark benchmark : chosen) {
            Table fresh = benchmark.solve(drops != null ? drops : Integer.MAX_VALUE, runner, err::println);
            if (check) {
                same &= TableComparison.report(
                        said, benchmark.name(), FieldCheck.differences(files.read(benchmark), fresh));
            } else {
                Draft.write(benchmark.table(results), fresh::write);
                files.summarize();
            }
        }
        if (redraw) {
            files.summarize();
        }
        return same;
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
