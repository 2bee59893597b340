package org.eeopt.cli.internal;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eeopt.core.Solver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.internal.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The solve command: problems in, one answer out for each. */
@Command(
        name = "solve",
        description = "Find the best transmit powers for each problem in a file.",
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
            "",
            "Exit code: 0 if no problem failed, 2 for bad input or usage, otherwise 1."
        })
final class SolveCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;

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

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    String format = "table";

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Format layout = Names.choose("--format", format, List.of(Format.values()), Names::label);
        int workers = threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) Math.min(MOST_THREADS, SolverOptions.count("--threads", threads));
        Solver solver = options.solver(terminal::warn);
        ProblemSource source = problems.open(terminal);
        Solver chosen = threads != null && !source.isBatch() && solver instanceof CertifiedSolver certified
                ? certified.withThreads(workers)
                : solver;
        try (Batch<Answer> batch = new Batch<>(source, entry -> Answer.to(entry, chosen), workers)) {
            return print(batch, layout, source.isBatch());
        }
    }

    private int print(Batch<Answer> batch, Format layout, boolean several) throws IOException, InterruptedException {
        Set<String> warned = new HashSet<>();
        int exitCode = ExitCode.OK;
        long number = 0;
        for (Optional<Answer> next = batch.next(); next.isPresent(); next = batch.next()) {
            Answer answer = next.get();
            for (String warning : answer.warnings()) {
                if (warned.add(warning)) {
                    terminal.warn(answer.place() + ": " + warning);
                }
            }
            if (answer.solution() == null) {
                terminal.error(String.valueOf(answer.message()));
            }
            if (several || answer.exitCode() != ExitCode.USAGE) {
                terminal.out().print(layout.lines(answer, ++number, several));
            }
            // This also flushes, so a program that feeds us through a pipe gets each answer at once.
            if (terminal.out().checkError()) {
                terminal.error("cannot write to standard output");
                return ExitCode.SOFTWARE;
            }
            exitCode = Math.max(exitCode, answer.exitCode());
        }
        return exitCode;
    }
}
