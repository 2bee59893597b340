package org.eeopt.cli.internal.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.SolverCatalog;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.campaigns.internal.UserSolver;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.console.WatchedSolver;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solver;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.GlobalSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a solver and set it up. */
public final class SolverOptions {

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "certified (the default), brb or polyblock (the paper's global methods), sequential (its"
                    + " local method), mmp (a global baseline), wmmse, wmmse-usual, fplinq or greedy (sum-rate ones)"
                    + " or full-power. For"
                    + " transmitChannels or downlinkChannels, also"
                    + " matched, zero-forcing or regularized (fixed beams)."
                    + " Or your own, from a jar that EEOPT_CLASSPATH names.")
    public String name = "certified";

    @Option(
            names = "--tolerance",
            paramLabel = "REL",
            description = "A global solver stops when |bound - value| <= max(ABS, REL * |value|)."
                    + " Default: 1e-4, or 0 if only ABS is given.")
    @Nullable
    String tolerance;

    @Option(names = "--abs-tolerance", paramLabel = "ABS", description = "In the objective's unit. Default: 0.")
    @Nullable
    String absoluteTolerance;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each problem. Default: none.")
    @Nullable
    String timeLimit;

    @Option(
            names = "--node-limit",
            paramLabel = "N",
            description = "Boxes or vertices for each problem, or outer iterations of a local method.")
    @Nullable
    String nodeLimit;

    @Option(
            names = "--verbose",
            description = "certified: log the search on standard error, with its time, nodes, value, bound and gap.")
    public boolean verbose;

    @Mixin
    SequentialOptions local = new SequentialOptions();

    /** Returns the options without a command line. The function gives a flag's text, or null if it is absent. */
    public static SolverOptions of(Function<String, @Nullable String> flags) {
        SolverOptions options = new SolverOptions();
        options.tolerance = flags.apply("--tolerance");
        options.absoluteTolerance = flags.apply("--abs-tolerance");
        options.timeLimit = flags.apply("--time-limit");
        options.nodeLimit = flags.apply("--node-limit");
        options.verbose = flags.apply("--verbose") != null;
        options.local.starts = flags.apply("--starts");
        options.local.seed = flags.apply("--seed");
        options.local.subproblem = flags.apply("--subproblem");
        return options;
    }

    /** Returns the solvers of {@code --solvers}, and reports the flags that none of them uses. */
    public List<Solver> solvers(List<String> names, Consumer<String> warnings) {
        List<String> unused = new ArrayList<>();
        List<Solver> solvers = names.stream()
                .map(label -> solver("--solvers", label.strip(), unused::add))
                .toList();
        unused.stream()
                .distinct()
                .filter(warning -> Collections.frequency(unused, warning) == solvers.size())
                .forEach(warnings);
        return solvers;
    }

    /** Returns the solver, after checking every flag, and reports the flags that it has no use for. */
    public Solver solver(Consumer<String> warnings) {
        return solver("--solver", name, warnings);
    }

    /** Returns the solver that another flag names, under these settings. */
    public Solver solver(String flag, String label, Consumer<String> warnings) {
        SolverCatalog.Entry kind = SolverCatalog.load().named(flag, label);
        Solver solver = kind.create(limits(), local.solver(kind.name(), warnings));
        if (solver instanceof CertifiedSolver certified) {
            solver = local.first().map(certified::withStart).orElse(certified);
        } else if (verbose) {
            warnings.accept("--verbose is ignored, since only the solver certified has a log");
        }
        boolean searches = solver instanceof GlobalSolver || solver instanceof FixedBeamSolver;
        boolean tolerant = tolerance != null || absoluteTolerance != null;
        if (solver instanceof UserSolver && (tolerant || nodeLimit != null)) {
            warnings.accept("the tolerance and the node limit are ignored: your own solver gets only the time limit");
        } else if (!searches && tolerant) {
            warnings.accept("the tolerance is ignored, since " + solver.name() + " proves no bound");
        }
        return solver;
    }

    public SolverLimits limits() {
        return new SolverLimits(
                amount("--tolerance", tolerance),
                amount("--abs-tolerance", absoluteTolerance),
                amount("--time-limit", timeLimit),
                nodeLimit == null ? null : count("--node-limit", nodeLimit));
    }

    /**
     * Returns the solver with its log, if one was asked for, or else a single solve with a status line on a terminal.
     */
    public Solver watched(Solver solver, Terminal terminal, boolean several) {
        boolean logged = verbose && solver instanceof CertifiedSolver;
        if (!logged && (several || !Progress.onTerminal(2))) {
            return solver;
        }
        WatchedSolver.View log = several ? WatchedSolver.View.SHARED_LOG : WatchedSolver.View.LOG;
        return new WatchedSolver(solver, logged ? log : WatchedSolver.View.STATUS_LINE, limits(), terminal.err(), "");
    }

    /** Reports the flags of certified that the search for a certificate does not take. */
    public void warnOfCertificate(Consumer<String> warnings) {
        if (verbose) {
            warnings.accept("--verbose is ignored with --certificate");
        }
        if (local.start != null) {
            warnings.accept("--start is ignored with --certificate");
        }
    }

    private static @Nullable Double amount(String flag, @Nullable String text) {
        return text == null ? null : Checks.nonNegative(flag, Quantity.NUMBER.parse(flag, text));
    }

    /** Reads a positive whole number, which may be written as 1e6. */
    public static long count(String flag, String text) {
        double value = Quantity.NUMBER.parse(flag, text);
        if (value < 1 || value != Math.rint(value)) {
            throw new InvalidProblemException(flag, "must be a whole number, at least 1, but is " + text);
        }
        return (long) value;
    }
}
