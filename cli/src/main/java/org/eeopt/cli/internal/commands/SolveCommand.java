package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.eeopt.campaigns.internal.UserSolver;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Remarks;
import org.eeopt.cli.internal.batch.AnswerOutput;
import org.eeopt.cli.internal.batch.BatchOptions;
import org.eeopt.cli.internal.batch.CertificateFile;
import org.eeopt.cli.internal.batch.ResumableBatch;
import org.eeopt.cli.internal.console.IoConsumer;
import org.eeopt.cli.internal.console.OutputFiles;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.cli.internal.options.ProblemOptions;
import org.eeopt.cli.internal.options.SolverOptions;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solver;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.monotonic.CertifiedSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
            "The objectives are gee, wmee, wsee, wpee, sum-rate, max-min-rate,",
            "max-min-sinr, rate-product, sinr-product and min-power. The list",
            "\"constraints\" takes the types minRate, minSinr, minSumRate, totalPower,",
            "groupPower and interference.",
            "",
            "Examples:",
            "  eeopt solve examples/two-links.json",
            "  eeopt solve examples/two-links.json --tolerance 1e-8 --format json",
            "  eeopt solve examples/power-sweep.jsonl --time-limit 10 --format csv",
            "  eeopt solve examples/two-links.json --certificate two-links.cert",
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

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Write a proof of the bound here, for eeopt verify. It covers gee and sum-rate on gains,"
                    + " and uses one thread.")
    @Nullable
    Path certificate;

    @Spec
    @Nullable
    CommandSpec spec;

    private final BatchOptions batch = new BatchOptions();
    private boolean lost;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(problems.inputs());
        int workers = BatchOptions.workers(threads);
        Solver solver = options.solver(terminal::warn);
        if (certificate != null) {
            checkCertificate(certificate, solver);
            options.warnOfCertificate(terminal::warn);
        }
        JobKey key = new JobKey();
        ProblemSource source = problems.open(new Terminal(key.watch(terminal.in()), terminal.out(), terminal.err()));
        Solver threaded = threads != null && !source.isBatch() && solver instanceof CertifiedSolver certified
                ? certified.withThreads(workers)
                : solver;
        Solver chosen = certificate == null ? batch.watched(threaded, options, terminal, source.isBatch()) : threaded;
        batch.threads = certificate == null ? threads : "1";
        if (output.file != null) {
            batch.silentReceiver();
        }
        ResumableBatch resumable = resumable(source, key, solver);
        try (batch) {
            if (certificate != null) {
                prove(source, resumable, certificate);
            } else if (resumable != null) {
                resumable.solve(chosen);
            } else {
                solve(source, entry -> Answer.to(entry, chosen));
            }
            return lost ? ExitCode.SOFTWARE : batch.finish(terminal);
        }
    }

    /** Returns null unless a batch goes to a file, and all of its input is known now. */
    private @Nullable ResumableBatch resumable(ProblemSource source, JobKey key, Solver solver) throws IOException {
        // Beside a stack, standard input holds one problem, which has been read.
        boolean streamed = "-".equals(problems.file) && source.size().isEmpty();
        if (output.file == null || !source.isBatch() || streamed) {
            return null;
        }
        List<Path> content = new ArrayList<>(problems.inputs());
        if (solver instanceof UserSolver own) {
            // Its jar counts as an input. Anything else stands as a folder, whose content is not known.
            content.add(own.code().orElse(Path.of("")));
        }
        return key.of(Objects.requireNonNull(spec), content, output.encoding())
                .map(job -> new ResumableBatch(terminal, batch, source, output, problems.inputs(), job))
                .orElse(null);
    }

    private void solve(ProblemSource source, Function<ProblemEntry, Answer> work) {
        boolean several = source.isBatch();
        lost = !output.write(
                terminal,
                problems.inputs(),
                several,
                sink -> batch.each(source, terminal, work, answer -> pass(answer, several, sink)));
    }

    private void checkCertificate(Path target, Solver solver) {
        OutputFiles.check(target, problems.inputs());
        if (!(solver instanceof CertifiedSolver)) {
            throw new InvalidProblemException("--certificate", "needs the solver certified");
        }
        if (output.file != null
                && output.file
                        .toAbsolutePath()
                        .normalize()
                        .equals(target.toAbsolutePath().normalize())) {
            throw new InvalidProblemException("--certificate", "names the same file as --out");
        }
    }

    private void prove(ProblemSource source, @Nullable ResumableBatch resumable, Path target) {
        OutputFiles.writeIf(target, problems.inputs(), draft -> {
            CertificateFile.Count count =
                    resumable == null ? proveAll(source, draft) : resumable.prove(options.limits(), draft);
            if (count.missing() > 0) {
                batch.fail(
                        terminal,
                        target + (count.written() == 0 ? " was not written" : " is not complete")
                                + ". Problems without a certificate: " + count.missing(),
                        ExitCode.SOFTWARE);
            }
            return count.written() > 0;
        });
    }

    private CertificateFile.Count proveAll(ProblemSource source, Path draft) throws IOException {
        try (CertificateFile file = new CertificateFile(options.limits(), draft)) {
            Solver watched = options.watched(file, terminal, source.isBatch());
            solve(source, entry -> file.answer(entry, watched));
            return file.count();
        }
    }

    private void pass(Answer answer, boolean several, IoConsumer<Answer> sink) throws IOException {
        if (!several && answer.badInput() != null) {
            // Thrown, so that an output file stays as it was.
            throw answer.badInput();
        }
        batch.report(Remarks.of(answer), terminal);
        sink.accept(answer);
    }
}
