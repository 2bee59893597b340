package org.eeopt.cli.internal;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solver;
import org.eeopt.core.internal.Checks;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.GlobalSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.scenarios.internal.Names;
import org.eeopt.scenarios.internal.Quantity;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a solver and set it up. */
final class SolverOptions {
    private enum Method {
        CERTIFIED,
        BRB,
        POLYBLOCK,
        MMP,
        SEQUENTIAL,
        WMMSE,
        FULL_POWER
    }

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "certified (the default), brb or polyblock (the paper's global methods), sequential (its"
                    + " local method), mmp (a global baseline), wmmse (a sum-rate one) or full-power.")
    String name = "certified";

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

    @Mixin
    SequentialOptions local = new SequentialOptions();

    /** Returns the solver, after checking every flag, and reports the flags that it has no use for. */
    Solver solver(Consumer<String> warnings) {
        return solver("--solver", name, warnings);
    }

    /** Returns the solver that another flag names, under these settings. */
    Solver solver(String flag, String label, Consumer<String> warnings) {
        Method method = Names.choose(flag, label, List.of(Method.values()), Names::label);
        Double relative = tolerance == null ? null : amount("--tolerance", tolerance);
        Double absolute = absoluteTolerance == null ? null : amount("--abs-tolerance", absoluteTolerance);
        Duration time = timeLimit == null ? null : Duration.ofNanos((long) (1e9 * amount("--time-limit", timeLimit)));
        Long nodes = nodeLimit == null ? null : count("--node-limit", nodeLimit);
        SequentialSolver sequential = local.solver(method == Method.SEQUENTIAL, warnings);
        Solver solver = switch (method) {
            case CERTIFIED -> global(new CertifiedSolver(), relative, absolute, time, nodes);
            case BRB -> global(new BrbSolver(), relative, absolute, time, nodes);
            case POLYBLOCK -> global(new PolyblockSolver(), relative, absolute, time, nodes);
            case MMP -> global(new MmpSolver(), relative, absolute, time, nodes);
            case SEQUENTIAL -> sequential(sequential, time, nodes);
            case WMMSE -> wmmse(time, nodes);
            case FULL_POWER -> new FullPowerSolver();
        };
        if (!(solver instanceof GlobalSolver) && (relative != null || absolute != null)) {
            warnings.accept("the tolerance is ignored, since " + solver.name() + " proves no bound");
        }
        return solver;
    }

    private static <S extends GlobalSolver<S>> S global(
            S start,
            @Nullable Double relative,
            @Nullable Double absolute,
            @Nullable Duration time,
            @Nullable Long nodes) {
        S solver = relative == null ? start : start.withTolerance(relative);
        solver = absolute == null ? solver : solver.withAbsoluteTolerance(absolute);
        solver = time == null ? solver : solver.withTimeLimit(time);
        return nodes == null ? solver : solver.withNodeLimit(nodes);
    }

    private static Solver sequential(SequentialSolver start, @Nullable Duration time, @Nullable Long iterations) {
        SequentialSolver solver = time == null ? start : start.withTimeLimit(time);
        return iterations == null ? solver : solver.withIterationLimit(iterations);
    }

    private static Solver wmmse(@Nullable Duration time, @Nullable Long iterations) {
        WmmseSolver solver = time == null ? new WmmseSolver() : new WmmseSolver().withTimeLimit(time);
        return iterations == null ? solver : solver.withIterationLimit(iterations);
    }

    private static double amount(String flag, String text) {
        return Checks.nonNegative(flag, Quantity.NUMBER.parse(flag, text));
    }

    /** Reads a positive whole number, which may be written as 1e6. */
    static long count(String flag, String text) {
        double value = Quantity.NUMBER.parse(flag, text);
        if (value < 1 || value != Math.rint(value)) {
            throw new InvalidProblemException(flag, "must be a whole number, at least 1, but is " + text);
        }
        return (long) value;
    }
}
