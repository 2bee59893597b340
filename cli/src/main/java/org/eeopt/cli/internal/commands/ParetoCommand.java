package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.pareto.ParetoTrace;
import org.eeopt.cli.internal.batch.BatchOptions;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.console.WatchedSolver;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.cli.internal.options.SequentialOptions;
import org.eeopt.cli.internal.options.StepOptions;
import org.eeopt.cli.internal.output.BeamText;
import org.eeopt.cli.internal.output.CurveOptions;
import org.eeopt.cli.internal.output.Format;
import org.eeopt.cli.internal.output.RowPrinter;
import org.eeopt.cli.internal.output.UserCharts;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.files.internal.json.ProblemEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The pareto command: the boundary of the links' efficiencies. */
@Command(
        name = "pareto",
        description = "Trace the Pareto boundary of the efficiencies of 2 or 3 links, under the constraints.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  eeopt pareto examples/two-links.json --out edge.csv --chart edge.png",
            "  eeopt pareto examples/fair-three-links.json --points 9 --chart edge.pdf"
        })
final class ParetoCommand extends SolvingCommand {
    private static final int MOST_POINTS = 500;

    @Option(
            names = "--points",
            order = FIRST,
            paramLabel = "N",
            description = "Directions along each angle. Default: 61 for two links, and 15 for three.")
    @Nullable
    String points;

    @Mixin
    CurveOptions files = new CurveOptions();

    ParetoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int execute() throws IOException {
        int workers = BatchOptions.workers(batch.threads);
        Solver solver = watched(options.solver(terminal::warn), true);
        ParallelRunner runner = new ParallelRunner(
                workers, solver instanceof WatchedSolver ? Progress.silent() : Progress.ifWatched(terminal.err()));
        List<Path> inputs = problems.inputs();
        files.check(inputs);
        if (problems.file == null && problems.fields.objective == null) {
            problems.fields.objective = "wmee";
        }
        ProblemEntry entry = onlyEntry();
        batch.onCtrlC(runner::stop);
        Problem problem = entry.problem(warning -> terminal.warn(entry.place() + ": " + warning));
        int usual = problem.links() == 2 ? 61 : 15;
        int count = points == null ? usual : StepOptions.points(points, MOST_POINTS);
        List<List<Solution>> arcs;
        try {
            arcs = new ParetoTrace(runner).of(problem, SequentialOptions.started(solver, entry), count);
        } catch (InvalidProblemException | UnsupportedProblemException e) {
            terminal.error(entry.place() + ": " + e.getMessage());
            return ExitCode.USAGE;
        }
        List<Solution> all = arcs.stream().flatMap(List::stream).toList();
        if (problem.powerLevels().length > 0) {
            terminal.warn("with powerLevels, directions may share a point, and nothing between two points is"
                    + " reachable. Points that silence a link are left out");
        }
        if (runner.isStopped()) {
            terminal.warn("interrupted. Directions so far: " + all.size());
        }
        files.writeCsv(terminal, inputs, out -> print(all, problem, out));
        files.chart.write(terminal, inputs, all.stream().anyMatch(Solution::hasPoint), () -> UserCharts.pareto(arcs));
        return batch.finish(terminal);
    }

    private ProblemEntry onlyEntry() throws IOException {
        try (ProblemSource source = problems.open(terminal)) {
            Optional<ProblemEntry> first = source.next();
            if (first.isEmpty() || source.next().isPresent()) {
                throw new InvalidProblemException("pareto", "takes exactly one network, and not a batch or a stack");
            }
            return first.get();
        }
    }

    private static void print(List<Solution> solutions, Problem problem, PrintWriter out) {
        List<String> columns = new ArrayList<>(List.of("status"));
        for (String name : List.of("efficiency", "power", "rate")) {
            IntStream.range(0, problem.links()).forEach(k -> columns.add(name + k));
        }
        boolean beams = problem.network() instanceof BeamformingNetwork;
        if (beams) {
            columns.add("beamformers");
        }
        RowPrinter rows = new RowPrinter(Format.CSV, out, columns.toArray(String[]::new));
        for (Solution solution : solutions) {
            List<Object> cells = new ArrayList<>(List.of(solution.status().label()));
            if (solution.hasPoint()) {
                Stream.of(solution.efficiencies(), solution.powers(), solution.rates())
                        .flatMapToDouble(Arrays::stream)
                        .forEach(cells::add);
                if (beams) {
                    cells.add(BeamText.cell(solution.beamformers()));
                }
            }
            rows.add(cells.toArray());
        }
    }
}
