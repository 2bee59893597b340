package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.statistics.Sample;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Round;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.cli.internal.output.Format;
import org.eeopt.cli.internal.output.RowOutput;
import org.eeopt.cli.internal.output.RowPrinter;
import org.eeopt.cli.internal.output.Tables;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The compare command: several solvers on the same problems. */
@Command(
        name = "compare",
        description = "Run several solvers on the same problems.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "gapBound is the gap to the tightest bound that any of the solvers proved.",
            "",
            "Examples:",
            "  eeopt compare examples/two-links.json --solvers certified,brb,sequential",
            "  eeopt compare examples/power-sweep.jsonl --time-limit 10 --format csv"
        })
final class CompareCommand extends SolvingCommand {
    private final List<Tally> tallies = new ArrayList<>();
    private long count;

    @Option(
            names = "--solvers",
            order = FIRST,
            paramLabel = "NAMES",
            description = "The names of --solver, with commas. Default: certified,sequential,full-power.")
    @Nullable
    String names;

    @Mixin
    RowOutput output = new RowOutput();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    /** One solver's record over the batch. */
    private record Tally(String solver, Map<String, Long> statuses, Sample gaps, Sample nodes, Sample seconds) {}

    @Override
    int execute() throws IOException {
        Format format = output.check(problems.inputs());
        List<Solver> solvers = solvers();
        for (Solver solver : solvers) {
            tallies.add(new Tally(solver.name(), new TreeMap<>(), new Sample(), new Sample(), new Sample()));
        }
        output.write(terminal, problems.inputs(), out -> compare(solvers, format, out));
        return batch.finish(terminal);
    }

    private void compare(List<Solver> solvers, Format format, PrintWriter out) throws IOException {
        boolean table = format == Format.TABLE;
        String columns = "problem solver status value gapBound nodes seconds message"
                + (table ? "" : " bound logValue logBound");
        RowPrinter rows = new RowPrinter(format, out, columns.split(" ", -1));
        ProblemSource source = problems.open(terminal);
        boolean several = source.isBatch();
        List<Solver> watched =
                solvers.stream().map(solver -> watched(solver, several)).toList();
        batch.each(source, terminal, entry -> Round.of(entry, watched), round -> {
            count++;
            if (!round.valid()) {
                batch.report(round.answers().get(0), terminal);
            }
            if (round.valid() || several) {
                print(round, rows, table);
            }
        });
        if (several) {
            summarize(table ? out : terminal.err());
        }
    }

    /** Returns the solvers, and warns of the flags that none of them uses. */
    private List<Solver> solvers() {
        if (!options.name.equals("certified")) {
            throw new InvalidProblemException("--solver", "names one solver. Use --solvers " + options.name + ",...");
        }
        String listed = Objects.requireNonNullElse(names, "certified,sequential,full-power");
        return options.solvers(List.of(listed.split(",", -1)), terminal::warn);
    }

    private void print(Round round, RowPrinter rows, boolean table) {
        for (int i = 0; i < tallies.size(); i++) {
            Answer answer = round.answers().get(i);
            Tally tally = tallies.get(i);
            Solution solution = answer.solution();
            if (round.valid() && !round.isRefusal(answer)) {
                batch.report(answer, terminal);
            }
            String status = round.status(answer);
            tally.statuses().merge(status, 1L, Long::sum);
            if (solution == null) {
                rows.add(count, answer.solver(), status, null, null, null, null, answer.message());
                continue;
            }
            double gap = round.gapBound(solution);
            tally.gaps().add(gap);
            tally.nodes().add((double) solution.nodes());
            tally.seconds().add(solution.seconds());
            Map<String, @Nullable Object> fields = answer.fields();
            rows.add(
                    count,
                    answer.solver(),
                    status,
                    table && solution.hasPoint() ? Tables.value(solution) : fields.get("value"),
                    gap,
                    solution.nodes(),
                    solution.seconds(),
                    answer.message(),
                    fields.get("bound"),
                    fields.get("logValue"),
                    fields.get("logBound"));
        }
    }

    private void summarize(PrintWriter out) {
        out.print("\n");
        RowPrinter rows = new RowPrinter(
                Format.TABLE, out, "solver", "mean gap", "worst gap", "mean nodes", "mean seconds", "statuses");
        for (Tally tally : tallies) {
            rows.add(
                    tally.solver(),
                    tally.gaps().mean(),
                    tally.gaps().percentile(100),
                    tally.nodes().mean(),
                    tally.seconds().mean(),
                    tally.statuses().entrySet().stream()
                            .map(status -> status.getValue() + " " + status.getKey())
                            .collect(Collectors.joining(", ")));
        }
    }
}
