package org.eeopt.cli.internal.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eeopt.checker.internal.Checker;
import org.eeopt.checker.internal.Lines;
import org.eeopt.checker.internal.Rejection;
import org.eeopt.cli.internal.batch.CertificateFile;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.cli.internal.options.ProblemOptions;
import org.eeopt.cli.internal.output.Tables;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.TextInput;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The verify command: problems and their certificates in, a verdict out for each. */
@Command(
        name = "verify",
        description = "Check a certificate from solve --certificate, without trusting the solver.",
        sortOptions = false,
        customSynopsis = "eeopt verify [OPTIONS] [FILE] CERTIFICATE",
        footer = {
            "",
            "Give the problem as it was given to solve, with the same flags for its fields.",
            "",
            "Examples:",
            "  eeopt solve examples/two-links.json --certificate two-links.cert",
            "  eeopt verify examples/two-links.json two-links.cert",
            "",
            "Exit code: 0 if all is proved, 1 if the certificate is rejected, 2 for bad input or usage."
        })
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ProblemOptions problems = new ProblemOptions();

    @Parameters(index = "1", arity = "0..1", paramLabel = "CERTIFICATE", description = "The file to check.")
    @Nullable
    String certificate;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (certificate == null && problems.arrays.main().isPresent()) {
            certificate = problems.file;
            problems.file = null;
        }
        if (certificate == null) {
            throw new InvalidProblemException("CERTIFICATE", "is required, after the problem");
        }
        try (ProblemSource source = problems.open(terminal);
                BufferedReader in = TextInput.decode(Files.newInputStream(ArrayFiles.path(certificate)))) {
            return verify(source, new Lines(in), certificate);
        } catch (IOException e) {
            throw FileErrors.unreadable(certificate, e);
        }
    }

    private int verify(ProblemSource source, Lines lines, String name) throws IOException {
        int exitCode = ExitCode.OK;
        try {
            String[] first = lines.next();
            if (first.length == 0
                    || !List.of(Checker.MAGIC, CertificateFile.NONE).contains(first[0])) {
                throw new InvalidProblemException(name, first.length == 0 ? "is empty" : "is not a certificate");
            }
            for (Optional<ProblemEntry> next = source.next(); next.isPresent(); next = source.next()) {
                if (List.of(first).equals(List.of(CertificateFile.NONE))) {
                    terminal.error(next.get().place() + ": " + name + " has no certificate for it");
                    exitCode = ExitCode.SOFTWARE;
                } else {
                    verify(next.get(), first, lines);
                }
                first = lines.next();
            }
            if (first.length > 0) {
                throw lines.reject("it goes on after the last problem");
            }
            return exitCode;
        } catch (Rejection e) {
            terminal.error(name + " is rejected: " + e.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    private void verify(ProblemEntry entry, String[] first, Lines lines) throws IOException, Rejection {
        Problem problem = entry.problem();
        Checker.Proof proof;
        try {
            proof = Checker.check(problem, first, lines);
        } catch (InvalidProblemException e) {
            throw new ProblemFileException(entry.place(), String.valueOf(e.getMessage()));
        }
        terminal.out()
                .print(entry.place() + ": verified: the optimum is from " + proof.value() + " to " + proof.bound()
                        + Tables.unit(problem.objective().kind()) + " (gap " + gap(proof)
                        + ", boxes " + proof.boxes()
                        + ", slabs " + proof.slabs() + ")"
                        + (problem.constraints().isEmpty()
                                ? ""
                                : ". The powers at the lower end meet the constraints to a relative 1e-9")
                        + "\n");
        terminal.out().flush();
    }

    /** A certificate states its own tolerance, so the reader must see how wide the interval is. */
    private static String gap(Checker.Proof proof) {
        double share = proof.bound() > proof.value() ? 1 - proof.value() / proof.bound() : 0;
        return String.format(Locale.ROOT, "%.2g%%", 100 * share);
    }
}
