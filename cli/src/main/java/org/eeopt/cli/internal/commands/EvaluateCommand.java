package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.statistics.Gap;
import org.eeopt.campaigns.internal.statistics.Sample;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Judgement;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.cli.internal.options.PreparedSolver;
import org.eeopt.cli.internal.options.UserBeams;
import org.eeopt.cli.internal.options.UserPowers;
import org.eeopt.cli.internal.output.ChartOptions;
import org.eeopt.cli.internal.output.Evaluations;
import org.eeopt.cli.internal.output.Format;
import org.eeopt.cli.internal.output.RowOutput;
import org.eeopt.cli.internal.output.RowPrinter;
import org.eeopt.cli.internal.output.UserCharts;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The evaluate command: how good a user's own powers are. */
@Command(
        name = "evaluate",
        description = "Judge your own powers: their value, what they break, and their gap to the optimum.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "A gap is 1 - value/optimum, or 1 - optimum/value for min-power. The true gap",
            "lies between gap and gapBound. Infeasible powers get neither.",
            "",
            "Examples:",
            "  eeopt evaluate examples/two-links.json --powers 1mW,-3dBm",
            "  eeopt evaluate examples/power-sweep.jsonl --powers 0.01mW --chart gaps.png",
            "  eeopt evaluate networks.jsonl --powers policy.npy --format csv"
        })
final class EvaluateCommand extends SolvingCommand {
    private final Sample gaps = new Sample();
    private final Sample gapBounds = new Sample();
    private long count;
    private long infeasible;
    private long unproved;

    @Option(
            names = "--powers",
            required = true,
            order = FIRST,
            paramLabel = "POWERS",
            description = "A list such as 1mW,0,-3dBm, one power for all links, or an array file (FILE or FILE:name)"
                    + " with K powers in watts, or K for each network.")
    String powers = "";

    @Option(
            names = "--beams",
            order = FIRST,
            paramLabel = "FILE[:NAME]",
            description = "For transmitChannels or downlinkChannels: your K x N complex beams, a row for each link,"
                    + " or a stack with"
                    + " such a matrix for each network. Default: matched beams.")
    @Nullable
    String beams;

    @Mixin
    RowOutput output = new RowOutput();

    @Mixin
    ChartOptions chart = new ChartOptions();

    EvaluateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int execute() throws IOException {
        Solver solver = options.solver(terminal::warn);
        List<Path> inputs = Stream.of(
                        problems.inputs().stream(),
                        UserPowers.inputs(powers).stream(),
                        Stream.ofNullable(beams).map(ArrayFiles::path))
                .flatMap(paths -> paths)
                .toList();
        Format format = output.check(inputs);
        chart.check(inputs);
        output.write(terminal, inputs, rows -> evaluate(solver, format, rows));
        chart.write(terminal, inputs, gaps.size() > 0, () -> UserCharts.gaps(gaps, gapBounds, count));
        return batch.finish(terminal);
    }

    private void evaluate(Solver solver, Format format, PrintWriter rows) throws IOException {
        ProblemSource source = problems.open(terminal);
        boolean several = source.isBatch();
        Evaluations out = new Evaluations(format, rows, several);
        try (UserPowers given = UserPowers.open(powers, source, terminal);
                UserBeams directions = UserBeams.open(beams, source, terminal)) {
            Solver checked = new PreparedSolver(
                    watched(solver, several), problem -> directions.checkSize(given.checkLinks(problem)));
            batch.each(
                    source,
                    terminal,
                    entry -> Answer.to(entry, checked),
                    answer -> judge(answer, given, directions, out));
            if (!terminal.out().checkError() && !batch.isStopped()) {
                given.checkCount(count);
                directions.checkCount(count);
            }
        }
        if (several) {
            summarize(format == Format.TABLE ? rows : terminal.err());
        }
    }

    private void judge(Answer answer, UserPowers given, UserBeams directions, Evaluations out) throws IOException {
        count++;
        batch.report(answer, terminal);
        Solution optimum = answer.solution();
        if (optimum == null) {
            out.failed(count, String.valueOf(answer.message()));
            return;
        }
        directions.checkIndex(count - 1);
        double[] watts;
        try {
            watts = given.of(count - 1, optimum.problem().links());
        } catch (ProblemFileException badEntry) {
            refuse(String.valueOf(badEntry.getMessage()), out);
            return;
        }
        List<ComplexVector> own;
        try {
            own = directions.of(count - 1, optimum.problem(), watts);
        } catch (ProblemFileException badEntry) {
            refuse(String.valueOf(badEntry.getMessage()), out);
            return;
        } catch (InvalidProblemException e) {
            refuse(beams + ", network " + count + ": " + e.getMessage(), out);
            return;
        }
        Optional<Gap> gap;
        try {
            gap = Gap.of(watts, own, optimum);
        } catch (InvalidProblemException e) {
            refuse(powers + ", network " + count + ": " + e.getMessage(), out);
            return;
        }
        if (optimum.status() == Status.FAILED) {
            batch.fail(terminal, answer.place() + ": " + answer.message(), ExitCode.SOFTWARE);
        }
        Judgement.caveat(optimum).ifPresent(caveat -> batch.warnOnce(terminal, "--solver", caveat));
        if (gap.isPresent()) {
            gaps.add(gap.get().toValue());
            gapBounds.add(gap.get().toBound());
            unproved += optimum.status() == Status.OPTIMAL ? 0 : 1;
        } else {
            infeasible++;
            Judgement.roundingHints(watts, optimum.problem()).forEach(hint -> batch.warnOnce(terminal, powers, hint));
        }
        out.add(count, watts, own, optimum, gap.orElse(new Gap(Double.NaN, Double.NaN)));
    }

    private void refuse(String message, Evaluations out) {
        batch.fail(terminal, message, ExitCode.USAGE);
        out.failed(count, message);
    }

    private void summarize(PrintWriter out) {
        out.print("\nProblems: " + count + ". With infeasible powers: " + infeasible + ". With a gap: " + gaps.size()
                + ". With feasible powers but no proved optimum: " + unproved + ".\n");
        RowPrinter rows = new RowPrinter(Format.TABLE, out, "", "mean", "median", "90%", "99%", "worst");
        distribution(rows, "gap", gaps);
        distribution(rows, "gapBound", gapBounds);
    }

    private static void distribution(RowPrinter rows, String name, Sample sample) {
        rows.add(
                name,
                sample.mean(),
                sample.percentile(50),
                sample.percentile(90),
                sample.percentile(99),
                sample.percentile(100));
    }
}
