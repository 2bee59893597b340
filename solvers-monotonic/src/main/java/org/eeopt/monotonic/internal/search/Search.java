package org.eeopt.monotonic.internal.search;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.jspecify.annotations.Nullable;

/** A problem, the methods that may be tried on it, and what they share. An instance serves one thread. */
public final class Search {
    /** A part with fewer links is solved before further threads have started. */
    private static final int FEWEST_FOR_THREADS = 12;

    private final List<SearchMethod> methods;
    private final ScaledProblem problem;
    private final Tuning tuning;
    private final Budget budget;
    private @Nullable ScaledConstraints constraints;
    private double[] floor;
    private BiFunction<Search, Incumbent, List<Explorer.Plan>> explorers = (search, incumbent) -> List.of();
    private DoubleConsumer worked = work -> {};
    private Consumer<String> starting = name -> {};

    /** Prepares a search by these methods, in their order. */
    public Search(List<SearchMethod> methods, ScaledProblem problem, Tuning tuning, Budget budget) {
        this.methods = methods;
        this.problem = problem;
        this.tuning = tuning;
        this.budget = budget;
        this.floor = problem.lowest();
    }

    /** Has each {@link #run} share its trees' work with these explorers, and returns this search. */
    public Search exploring(BiFunction<Search, Incumbent, List<Explorer.Plan>> plans) {
        explorers = plans;
        return this;
    }

    /** Returns a search for another problem, which spends the same budget. This one's explorers go on beside it. */
    public Search of(ScaledProblem other) {
        return inner(other, tuning, budget);
    }

    private Search inner(ScaledProblem other, Tuning its, Budget spent) {
        Search inner = new Search(methods, other, its, spent).exploring(explorers);
        inner.worked = work -> worked.accept(work);
        return inner;
    }

    /**
     * Returns a search for a smaller problem, which spends at most so many nodes of the same budget.
     *
     * @param without techniques that are switched off there, beside this search's
     */
    public Search part(ScaledProblem other, long nodes, Set<Technique> without) {
        Set<Technique> off = EnumSet.noneOf(Technique.class);
        off.addAll(off());
        off.addAll(without);
        int threads = other.links() < FEWEST_FOR_THREADS ? 1 : tuning.threads();
        return inner(other, new Tuning(threads, off), budget.share(nodes));
    }

    /** Searches. Then the incumbent's bound holds for the problem, and is −∞ if no point is feasible. */
    public void run(Incumbent incumbent) {
        run(incumbent, name -> {});
    }

    /**
     * Searches, and gives notice of each method that starts. The incumbent's values must be the problem's
     * {@link Score}. Explorers offer their points to it alone, whichever incumbents the trees have.
     */
    public void run(Incumbent incumbent, Consumer<String> listener) {
        starting = listener;
        DoubleConsumer outer = worked;
        if (!off().contains(Technique.LOCAL_SEARCH)) {
            worked = outer.andThen(new Exploration(
                    () -> explorers.apply(this, incumbent), incumbent, new Score(problem), budget)::earn);
        }
        try {
            tryMethods(incumbent);
        } finally {
            worked = outer;
        }
    }

    private void tryMethods(Incumbent incumbent) {
        Set<Feature> features = problem.features();
        Incumbent served = incumbent;
        for (SearchMethod method : methods) {
            if (method.honours().containsAll(features) && method.covers(this)) {
                announce(method.name());
                // An infinite threshold means that the caller asks for nothing better.
                if (method.run(this, served) || incumbent.threshold() == Double.POSITIVE_INFINITY) {
                    return;
                }
                if (budget.expired() && incumbent.cap() < Double.POSITIVE_INFINITY) {
                    // A longer search might never see the next method's root. So that may give a point, but no bound.
                    incumbent.concede(incumbent.cap());
                    served = incumbent.shared();
                }
            }
        }
        throw new UnsupportedProblemException(
                "certified",
                "none of its methods covers " + problem.original().objective()
                        + (features.isEmpty() ? " on this problem" : " with " + Feature.fields(features)));
    }

    /**
     * Prepares branch and bound.
     *
     * @param relaxation creates a thread's relaxation, given that thread's copy of the problem
     * @param diveLength the nodes in one dive. Cheap nodes dive far. Dear ones stay close to best-first order, which
     *     examines the fewest
     */
    public Tree tree(Function<ScaledProblem, Relaxation> relaxation, int diveLength, Incumbent incumbent) {
        return new Tree(
                        budget,
                        diveLength,
                        tuning.threads(),
                        relaxation.apply(problem),
                        () -> relaxation.apply(new ScaledProblem(problem.original(), problem.inequalities())),
                        incumbent)
                .reporting(problem.links(), work -> worked.accept(work));
    }

    /**
     * Does {@link Contender#advance} for a search that runs one tree after another.
     *
     * @param tree returns the tree of the present stage
     * @param isLast says, once that tree has ended, whether the search ends with it
     * @param next moves to the next stage. It is called only after a tree that the budget did not cut short
     */
    public boolean advanceInStages(long nodes, Supplier<Tree> tree, BooleanSupplier isLast, Runnable next) {
        long start = budget.nodes();
        for (long left = nodes; left > 0; left = nodes - (budget.nodes() - start)) {
            if (tree.get().advance(left)) {
                return true;
            } else if (isLast.getAsBoolean() || budget.expired()) {
                return false;
            }
            next.run();
        }
        return true;
    }

    /**
     * Records a bound on the whole problem, and returns whether the search is over with it: it closes the gap, or the
     * budget has ended.
     */
    public boolean endsWith(double bound, Incumbent incumbent) {
        incumbent.cap(bound);
        boolean over = bound <= incumbent.threshold() || budget.expired();
        if (over) {
            incumbent.concede(bound);
        }
        return over;
    }

    /** Gives notice that the work goes on under this name. The answer gives the last. */
    public void announce(String name) {
        starting.accept(name);
    }

    /** Offers the incumbent a point if it is feasible, and returns whether it is. */
    public boolean offer(double @Nullable [] x, Incumbent incumbent) {
        if (x == null || !problem.admits(x)) {
            return false;
        }
        incumbent.offer(new Score(problem).of(x, problem.rates(x)), x);
        return true;
    }

    /** Returns the problem. */
    public ScaledProblem problem() {
        return problem;
    }

    /** Returns its constraints, sorted by kind. */
    public ScaledConstraints constraints() {
        if (constraints == null) {
            constraints = new ScaledConstraints(problem);
        }
        return constraints;
    }

    /** Returns the techniques that are switched off. */
    public Set<Technique> off() {
        return tuning.off();
    }

    /** Returns the most threads that a tree may use. */
    public int threads() {
        return tuning.threads();
    }

    /** Returns the time and the nodes that are left. */
    public Budget budget() {
        return budget;
    }

    /** Returns a point that lies below every feasible one. It is the minimum powers until a method raises it. */
    public double[] floor() {
        return floor;
    }

    /** Records a higher {@link #floor}. */
    public void raiseFloor(double[] x) {
        floor = x;
    }
}
