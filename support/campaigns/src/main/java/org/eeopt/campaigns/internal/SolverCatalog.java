package org.eeopt.campaigns.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solver;
import org.eeopt.files.internal.Names;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.FixedBeamSolver.Beams;
import org.eeopt.monotonic.GlobalSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.sequential.SchedulingSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.jspecify.annotations.Nullable;

/**
 * The solvers that commands, campaigns and benchmarks can name: ours, and each {@link Solver} that
 * {@link ServiceLoader} finds. A name that two of them claim is refused. A provider that cannot be loaded harms no
 * other name.
 */
public final class SolverCatalog {
    /** The default solver's name. */
    public static final String CERTIFIED = "certified";

    /** The name of the solver that takes the settings of a local search. */
    public static final String SEQUENTIAL = "sequential";

    private static final List<Entry> BUILT_IN = List.of(
            global(new CertifiedSolver()),
            global(new BrbSolver()),
            global(new PolyblockSolver()),
            global(new MmpSolver()),
            new Entry(SEQUENTIAL, null, SolverCatalog::sequential),
            new Entry("wmmse", null, (limits, local) -> wmmse(limits)),
            new Entry("wmmse-usual", null, (limits, local) -> wmmse(limits).withUsualStop()),
            scheduling(SchedulingSolver.Rule.FPLINQ),
            scheduling(SchedulingSolver.Rule.GREEDY),
            new Entry("full-power", null, (limits, local) -> new FullPowerSolver()),
            fixedBeams(Beams.MATCHED),
            fixedBeams(Beams.ZERO_FORCING),
            fixedBeams(Beams.REGULARIZED));

    /** Users' solvers may have had these names before ours did, so theirs take the place of ours. */
    private static final Set<String> YIELDING = Set.of("wmmse-usual", "fplinq", "greedy");

    /** ServiceLoader does not promise to get past a fault. */
    private static final int MOST_FAULTS = 20;

    private static final Map<ClassLoader, SolverCatalog> LOADED = new ConcurrentHashMap<>();

    private final List<Entry> entries = new ArrayList<>(BUILT_IN);
    private final List<String> faults = new ArrayList<>();

    /**
     * A solver by its name.
     *
     * @param provider its class, if it is a user's
     * @param factory sets it up, from limits and from the settings that only the sequential solver takes
     */
    public record Entry(
            String name, @Nullable Class<?> provider, BiFunction<SolverLimits, SequentialSolver, Solver> factory) {
        /** Returns the solver under these limits. The sequential one starts from the settings given. */
        public Solver create(SolverLimits limits, SequentialSolver local) {
            return factory.apply(limits, local);
        }
    }

    private SolverCatalog(ClassLoader loader) {
        Iterator<Solver> providers = ServiceLoader.load(Solver.class, loader).iterator();
        while (faults.size() < MOST_FAULTS) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                add(providers.next());
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                faults.add(e + (e.getCause() == null ? "" : ", because of " + e.getCause()));
            }
        }
    }

    /** Returns the catalog of this thread's class loader, which under Spark also has the jars of {@code --jars}. */
    public static SolverCatalog load() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return LOADED.computeIfAbsent(loader == null ? Solver.class.getClassLoader() : loader, SolverCatalog::new);
    }

    /** Returns every solver's name, ours first. */
    public List<String> names() {
        return entries.stream().map(Entry::name).toList();
    }

    /** Returns the solver with this name, in any case, or throws an error that names the field. */
    public Entry named(String field, String name) {
        List<Entry> found = entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name.strip()))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()) {
            String advice = faults.isEmpty()
                    ? Names.suggest(name, names())
                    : "A solver on the class path could not be loaded: " + String.join("; ", faults);
            throw new InvalidProblemException(field, Names.quote(name) + " is unknown. " + advice);
        }
        String owners = found.stream()
                .map(entry -> entry.provider() == null
                        ? "a built-in solver"
                        : entry.provider().getName())
                .collect(Collectors.joining(" and "));
        throw new InvalidProblemException(field, Names.quote(name) + " names " + owners + ". Rename yours");
    }

    private void add(Solver solver) {
        String name = solver.name();
        // A name stands unquoted in lists with commas, and in the commands that replay a solve.
        if (name != null && name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,59}")) {
            entries.removeIf(own -> own.provider() == null
                    && YIELDING.contains(own.name())
                    && own.name().equalsIgnoreCase(name));
            entries.add(new Entry(name, solver.getClass(), (limits, local) -> new UserSolver(solver, limits.time())));
        } else {
            faults.add("the name of " + solver.getClass().getName()
                    + " must be 1 to 60 letters, digits, dots, hyphens or underscores,"
                    + " and start with a letter or digit");
        }
    }

    private static <S extends GlobalSolver<S>> Entry global(S solver) {
        return new Entry(solver.name(), null, (limits, local) -> limits.applyTo(solver));
    }

    private static Entry fixedBeams(Beams rule) {
        return new Entry(
                Names.label(rule),
                null,
                (limits, local) -> new FixedBeamSolver(rule, limits.applyTo(new CertifiedSolver())));
    }

    private static Solver sequential(SolverLimits limits, SequentialSolver start) {
        Duration time = limits.time();
        SequentialSolver solver = time == null ? start : start.withTimeLimit(time);
        return limits.nodes() == null ? solver : solver.withIterationLimit(limits.nodes());
    }

    private static Entry scheduling(SchedulingSolver.Rule rule) {
        SchedulingSolver start = new SchedulingSolver(rule);
        return new Entry(start.name(), null, (limits, local) -> {
            Duration time = limits.time();
            SchedulingSolver solver = time == null ? start : start.withTimeLimit(time);
            return limits.nodes() == null ? solver : solver.withIterationLimit(limits.nodes());
        });
    }

    private static WmmseSolver wmmse(SolverLimits limits) {
        Duration time = limits.time();
        WmmseSolver solver = time == null ? new WmmseSolver() : new WmmseSolver().withTimeLimit(time);
        return limits.nodes() == null ? solver : solver.withIterationLimit(limits.nodes());
    }
}
