package org.eeopt.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.eeopt.core.Solver;
import org.eeopt.monotonic.CertifiedSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The solve command: problems in, one answer out for each. */
@Command(
        name = "solve",
        description = "Find the best transmit powers for each problem or network in a file.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "A problem file:",
            "  {\"objective\": \"gee\", \"gains\": [[2e-12, 1e-14], [3e-13, 5e-12]],",
            "   \"noise\": \"-118 dBm\", \"bandwidth\": \"180 kHz\", \"maxPower\": \"10 mW\",",
            "   \"amplifierInefficiency\": 10, \"circuitPower\": [0.01, 0.02]}",
            "gains[k][i] is the linear power gain from transmitter i to receiver k.",
            "The objectives are gee, wmee, wsee, wpee, sum-rate and min-power. The list",
            "\"constraints\" takes the types minRate, minSumRate, totalPower, interference.",
            "",
            "Examples:",
            "  eeopt solve examples/two-links.json",
            "  eeopt solve examples/two-links.json --tolerance 1e-8 --format json",
            "  eeopt solve examples/power-sweep.jsonl --time-limit 10 --format csv",
            "  eeopt solve - --solver sequential < examples/two-antennas.json",
            "  eeopt solve examples/two-links.json --max-power -25dBW --min-rate 250kbit/s",
            "  eeopt solve --gains examples/gains.csv --db --objective gee \\",
            "      --noise -118dBm --max-power 10mW --circuit-power 10mW",
            "  eeopt solve --gains drops.mat:H --amplitudes --objective sum-rate \\",
            "      --noise 0.01 --max-power 1 --out optima.csv",
            "",
            "Exit code: 0 if no problem failed, 2 for bad input or usage, otherwise 1."
        })
final class SolveCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Mixin
    ProblemOptions problems = new ProblemOptions();

    @Mixin
    SolverOptions options = new SolverOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description =
                    "Problems of a batch solved at once. Default: one for each core. For a single problem, the threads"
                            + " of certified. Default: 1, which is deterministic.")
    @Nullable
    String threads;

    @Mixin
    AnswerOutput output = new AnswerOutput();

    private final BatchOptions batch = new BatchOptions();
    private long count;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(problems.inputs());
        int workers = BatchOptions.workers(threads);
        Solver solver = options.solver(terminal::warn);
        ProblemSource source = problems.open(terminal);
        Solver chosen = threads != null && !source.isBatch() && solver instanceof CertifiedSolver certified
                ? certified.withThreads(workers)
                : solver;
        batch.threads = threads;
        if (output.file != null) {
            batch.silentReceiver();
        }
        boolean several = source.isBatch();
        try (batch) {
            boolean written = output.write(
                    terminal,
                    problems.inputs(),
                    several,
                    sink -> batch.each(
                            source,
                            terminal,
                            entry -> Answer.to(entry, chosen),
                            answer -> pass(answer, several, sink)));
            return written ? batch.finish(terminal) : ExitCode.SOFTWARE;
        }
    }

    private void pass(Answer answer, boolean several, AnswerSink sink) throws IOException {
        if (!several && answer.badInput() != null) {
            // Thrown, so that an output file stays as it was.
            throw answer.badInput();
        }
        batch.report(answer, terminal);
        batch.raise(answer.exitCode());
        sink.accept(answer, ++count);
    }
}
