package org.eeopt.benchmarks.internal.workloads;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.files.internal.Names;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.GlobalSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.sequential.SequentialSolver;

/** The solvers under test, by name. */
public final class Solvers {
    public static final List<String> ALL = List.of("certified", "mmp", "brb", "polyblock", "sequential");

    /** The name of {@code certified} on two threads. */
    public static final String TWO_THREADS = "certified-2";

    private static final String WITHOUT = "without-";

    private Solvers() {}

    /** Returns the name of {@code certified} with these parts switched off. */
    public static String without(Technique... parts) {
        return WITHOUT + Arrays.stream(parts).map(Names::label).collect(Collectors.joining("+"));
    }

    /** Returns a solver under these settings. The local one takes only their time limit. */
    public static Function<Problem, Solution> named(String name, Settings settings) {
        if (name.startsWith(WITHOUT)) {
            Set<Technique> off = Arrays.stream(name.substring(WITHOUT.length()).split("\\+", -1))
                    .map(label -> Names.choose("solver", label, List.of(Technique.values()), Names::label))
                    .collect(Collectors.toSet());
            Tuning tuning = new Tuning(1, off);
            return problem -> new CertifiedSearch(name, problem.validate(), settings, tuning).solve();
        }
        Duration time = settings.timeLimit();
        return switch (name) {
            case "certified" -> global(new CertifiedSolver(), settings);
            case TWO_THREADS -> global(new CertifiedSolver().withThreads(2), settings);
            case "mmp" -> global(new MmpSolver(), settings);
            case "brb" -> global(new BrbSolver(), settings);
            case "polyblock" -> global(new PolyblockSolver(), settings);
            case "sequential" ->
                (time == null ? new SequentialSolver() : new SequentialSolver().withTimeLimit(time))::solve;
            default -> throw new IllegalArgumentException("there is no solver " + name);
        };
    }

    /** Returns whether a solve ran to its end: a proof, or a local method's convergence. */
    public static boolean finished(Solution solution) {
        Status status = solution.status();
        return status == Status.OPTIMAL || status == Status.STATIONARY || status == Status.INFEASIBLE;
    }

    private static <S extends GlobalSolver<S>> Function<Problem, Solution> global(S start, Settings settings) {
        S solver = start.withTolerance(settings.tolerance().relative())
                .withAbsoluteTolerance(settings.tolerance().absolute())
                .withNodeLimit(settings.nodeLimit());
        Duration time = settings.timeLimit();
        return (time == null ? solver : solver.withTimeLimit(time))::solve;
    }
}
