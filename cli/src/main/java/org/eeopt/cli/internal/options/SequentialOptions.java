package org.eeopt.cli.internal.options;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eeopt.campaigns.internal.SolverCatalog;
import org.eeopt.cli.internal.console.WatchedSolver;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solver;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.sequential.FractionalMethod;
import org.eeopt.sequential.SequentialSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the sequential solver, of which the certified one takes the start. */
public final class SequentialOptions {
    @Option(
            names = "--start",
            paramLabel = "POWERS",
            description = "sequential and certified: a first point, as in 1mW,0,-3dBm, one power for all links, or"
                    + " FILE[:NAME]. Default for sequential: full power.")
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
    SequentialSolver solver(String chosen, Consumer<String> warnings) {
        long randomSeed = seed == null ? 1 : seed(seed);
        SequentialSolver solver = first().map(new SequentialSolver()::withStart).orElseGet(SequentialSolver::new);
        if (starts != null) {
            solver = solver.withStarts(runs(starts), randomSeed);
        }
        if (subproblem != null) {
            solver = solver.withFractionalMethod(
                    Names.choose("--subproblem", subproblem, List.of(FractionalMethod.values()), Names::label));
        }
        if (!chosen.equals(SolverCatalog.SEQUENTIAL)) {
            if (start != null && !chosen.equals(SolverCatalog.CERTIFIED)) {
                warnings.accept("--start is ignored without --solver sequential or certified");
            }
            ignore("--starts", starts, warnings);
            ignore("--seed", seed, warnings);
            ignore("--subproblem", subproblem, warnings);
        } else if (seed != null && starts == null) {
            warnings.accept("--seed is ignored without --starts");
        }
        return solver;
    }

    /** Returns the first point, if {@code --start} gives it as a list. */
    Optional<double[]> first() {
        return Optional.ofNullable(start)
                .filter(text -> !LinkValues.namesFile(text, Quantity.POWER))
                .map(text -> LinkValues.powers("--start", text));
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
        if (solver instanceof WatchedSolver watched) {
            return watched.of(started(watched.solver(), entry), entry.place());
        }
        if (solver instanceof CertifiedSolver certified) {
            return entry.start().map(certified::withStart).orElse(certified);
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
