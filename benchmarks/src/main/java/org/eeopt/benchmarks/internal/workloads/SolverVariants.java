package org.eeopt.benchmarks.internal.workloads;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.SolverCatalog;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.files.internal.Names;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.sequential.SequentialSolver;

/** The solvers under test: those of the {@link SolverCatalog}, and variants of {@code certified}. */
public final class SolverVariants {
    /** The solvers that prove a bound. */
    public static final List<String> GLOBAL = List.of("certified", "mmp", "brb", "polyblock");

    /** Those, and the paper's local solver. */
    public static final List<String> ALL = List.of("certified", "mmp", "brb", "polyblock", "sequential");

    /** The name of {@code certified} on two threads. */
    public static final String TWO_THREADS = "certified-2";

    private static final String WITHOUT = "without-";

    private SolverVariants() {}

    /** Returns the name of {@code certified} with these parts switched off. */
    public static String without(Technique... parts) {
        return WITHOUT + Arrays.stream(parts).map(Names::label).collect(Collectors.joining("+"));
    }

    /** Returns a solver under these settings. */
    public static Function<Problem, Solution> named(String name, Settings settings) {
        if (name.startsWith(WITHOUT)) {
            Set<Technique> off = Arrays.stream(name.substring(WITHOUT.length()).split("\\+", -1))
                    .map(label -> Names.choose("solver", label, List.of(Technique.values()), Names::label))
                    .collect(Collectors.toSet());
            Tuning tuning = new Tuning(1, off);
            return problem -> new CertifiedSearch(name, problem.validate(), settings, tuning).solve();
        }
        Duration time = settings.timeLimit();
        SolverLimits limits = new SolverLimits(
                settings.tolerance().relative(),
                settings.tolerance().absolute(),
                time == null ? null : time.toNanos() * 1e-9,
                settings.nodeLimit() == Long.MAX_VALUE ? null : settings.nodeLimit());
        Solver solver = name.equals(TWO_THREADS)
                ? limits.applyTo(new CertifiedSolver().withThreads(2))
                : SolverCatalog.load().named("solver", name).create(limits, new SequentialSolver());
        return solver::solve;
    }

    /** Returns whether a solve ran to its end: a proof, or a local method's convergence. */
    public static boolean finished(Solution solution) {
        Status status = solution.status();
        return status == Status.OPTIMAL || status == Status.STATIONARY || status == Status.INFEASIBLE;
    }
}
