package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eeopt.campaigns.internal.sweep.SweepAxis;
import org.eeopt.campaigns.internal.sweep.SweepStep;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Round;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.options.StepOptions;
import org.eeopt.cli.internal.output.CurveOptions;
import org.eeopt.cli.internal.output.Format;
import org.eeopt.cli.internal.output.RowPrinter;
import org.eeopt.cli.internal.output.UserCharts;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Formula;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.json.ProblemEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The sweep command: the optimum as one parameter varies. */
@Command(
        name = "sweep",
        description = "Solve at each value of one parameter. A stack gives means with 95%% intervals.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  eeopt sweep examples/two-links.json --vary max-power \\",
            "      --from -30dBm --to 20dBm --out sweep.csv --chart sweep.png",
            "  eeopt sweep examples/two-links.json --vary min-rate --values 0,500kbit/s"
        })
final class SweepCommand extends SolvingCommand {
    private final List<SweepStep> steps = new ArrayList<>();
    private Objective.@Nullable Kind kind;
    private long count;

    @Mixin
    StepOptions range = new StepOptions();

    @Mixin
    CurveOptions files = new CurveOptions();

    SweepCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int execute() throws IOException {
        SweepAxis axis = range.axis();
        Solver solver = watched(options.solver(terminal::warn), true);
        List<Path> inputs = problems.inputs();
        files.check(inputs);
        axis.values().forEach(value -> steps.add(new SweepStep()));
        batch.silentReceiver();
        batch.each(
                problems.openToVary(terminal, axis.field(0)), terminal, entry -> solve(entry, axis, solver), this::add);
        Objective.Kind objective = kind;
        if (objective != null) {
            files.writeCsv(terminal, inputs, out -> print(axis, out));
            if (steps.stream().anyMatch(step -> step.solved() > 0 && !isFinite(step))) {
                terminal.warn("values that do not fit a double are left empty. Make the weights sum to 1");
            }
            String unit = Formula.of(objective).unit();
            files.chart.write(
                    terminal,
                    inputs,
                    steps.stream().anyMatch(SweepCommand::isFinite),
                    () -> UserCharts.sweep(axis, steps, Formula.title(objective), unit, solver.name(), count));
        }
        return batch.finish(terminal);
    }

    /** Each step decodes the problem anew, so that whatever is given per hertz follows a swept bandwidth. */
    private static List<Answer> solve(ProblemEntry entry, SweepAxis axis, Solver solver) {
        List<Answer> answers = new ArrayList<>();
        for (int step = 0; step < axis.values().size(); step++) {
            Solution first = step == 0 ? null : answers.get(0).solution();
            // The answers keep their problems, which share one network where they can.
            UnaryOperator<Problem> share =
                    problem -> first == null || axis.parameter().changesNetwork()
                            ? problem
                            : problem.withNetwork(first.problem().network());
            ProblemEntry varied = entry.with(entry.place(), List.of(axis.field(step)));
            answers.addAll(Round.of(varied, List.of(solver), share).answers());
        }
        return answers;
    }

    private static boolean isFinite(SweepStep step) {
        return Double.isFinite(step.value().mean());
    }

    /** Counts one network at every step, or at none if it is bad at any. */
    private void add(List<Answer> answers) {
        List<Solution> solutions = new ArrayList<>();
        for (Answer answer : answers) {
            batch.report(answer, terminal);
            Solution solution = answer.solution();
            if (solution == null) {
                return;
            }
            solutions.add(solution);
        }
        if (batch.isStopped() && count > 0 && solutions.stream().anyMatch(cut -> cut.status() == Status.LIMIT)) {
            // A network that Ctrl-C cut short would pull the means down.
            return;
        }
        Objective.Kind own = solutions.get(0).problem().objective().kind();
        if (kind != null && kind != own) {
            String why = ": the objective " + own.label() + " cannot be averaged with " + kind.label();
            batch.fail(terminal, answers.get(0).place() + why, ExitCode.USAGE);
            return;
        }
        kind = own;
        count++;
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).add(solutions.get(i));
        }
    }

    private void print(SweepAxis axis, PrintWriter out) {
        String columns = "parameter setting unit value halfWidth bound totalPower sumRate"
                + " problems solved optimal infeasible limit failed";
        RowPrinter rows = new RowPrinter(Format.CSV, out, columns.split(" ", -1));
        for (int i = 0; i < steps.size(); i++) {
            SweepStep step = steps.get(i);
            rows.add(
                    Names.label(axis.parameter()),
                    axis.shown(i),
                    axis.unit(),
                    step.value().mean(),
                    step.value().halfWidth(),
                    step.bound(),
                    step.totalPower(),
                    step.sumRate(),
                    count,
                    step.solved(),
                    step.count(Status.OPTIMAL),
                    step.count(Status.INFEASIBLE),
                    step.count(Status.LIMIT),
                    step.count(Status.FAILED));
        }
    }
}
