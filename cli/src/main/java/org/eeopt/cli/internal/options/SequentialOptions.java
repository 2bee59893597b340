package org.eeopt.cli.internal.options;

import java.util.List;
import java.util.function.Consumer;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solver;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.sequential.FractionalMethod;
import org.eeopt.sequential.SequentialSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that only the sequential solver has. */
public final class SequentialOptions {
    @Option(
            names = "--start",
            paramLabel = "POWERS",
            description = "sequential: the first point, as in 1mW,0,-3dBm, one power for all links, or FILE[:NAME]."
                    + " Default: full power.")
    @Nullable
    String start;

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "sequential: the best of N runs, all but the first from random points. Default: 1.")
    @Nullable
    String starts;

    @Option(names = "--seed", paramLabel = "N", description = "Of those random points. Default: 1.")
    @Nullable
    String seed;

    @Option(
            names = "--subproblem",
            paramLabel = "NAME",
            description = "sequential, on gee: dinkelbach (the default) or charnes-cooper.")
    @Nullable
    String subproblem;

    /** Returns the sequential solver under these flags. They are checked even if another solver is chosen. */
    SequentialSolver solver(boolean chosen, Consumer<String> warnings) {
        SequentialSolver solver = new SequentialSolver();
        long randomSeed = seed == null ? 1 : seed(seed);
        if (start != null && !LinkValues.namesFile(start, Quantity.POWER)) {
            solver = solver.withStart(LinkValues.powers("--start", start));
        }
        if (starts != null) {
            solver = solver.withStarts(runs(starts), randomSeed);
        }
        if (subproblem != null) {
            solver = solver.withFractionalMethod(
                    Names.choose("--subproblem", subproblem, List.of(FractionalMethod.values()), Names::label));
        }
        if (!chosen) {
            ignore("--start", start, warnings);
            ignore("--starts", starts, warnings);
            ignore("--seed", seed, warnings);
            ignore("--subproblem", subproblem, warnings);
        } else if (seed != null && starts == null) {
            warnings.accept("--seed is ignored without --starts");
        }
        return solver;
    }

    private static void ignore(String flag, @Nullable String value, Consumer<String> warnings) {
        if (value != null) {
            warnings.accept(flag + " is ignored without --solver sequential");
        }
    }

    /** Returns the solver with this problem's own first point, if {@code --start} names an array and it takes one. */
    public static Solver started(Solver solver, ProblemEntry entry) {
        if (solver instanceof PreparedSolver prepared) {
            return new PreparedSolver(started(prepared.solver(), entry), prepared.preparation());
        }
        return solver instanceof SequentialSolver local
                ? entry.start().map(local::withStart).orElse(local)
                : solver;
    }

    private static int runs(String text) {
        long count = SolverOptions.count("--starts", text);
        if (count > Integer.MAX_VALUE) {
            throw new InvalidProblemException("--starts", "must be at most " + Integer.MAX_VALUE + ", but is " + text);
        }
        return (int) count;
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new InvalidProblemException(
                    "--seed", "must be a whole number that fits 64 bits, but is " + Names.quote(text));
        }
    }
}
