package org.eeopt.monotonic.internal.certified.points;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.eeopt.core.Constraint;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.PerLink;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.Explorer;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.sequential.internal.Multistart;
import org.eeopt.sequential.internal.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * Climbs by the sequential solver's method, which takes every objective and constraint. Its own starts are those of
 * {@code sequential --starts 10}, so once they are done, the best point is no worse than that solver's.
 */
public class SequentialClimber implements Climber {
    /** The name under which the method runs. */
    protected static final String NAME = "sequential";

    /** The seed of the command line's starts. */
    private static final long SEED = 1;

    private static final int STARTS = 10;
    private static final double FEW_LINKS = 12;

    /** A run that takes more iterations only crawls. */
    protected static final RunOptions OPTIONS = RunOptions.DEFAULT.withIterationLimit(500);

    /** The sequential method may miss a constraint by more than a certified point may. This much room covers that. */
    private static final double ROOM = 2 * Constraint.TOLERANCE;

    private final ScaledProblem scaled;
    private final Problem problem;
    private final Problem tightened;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Score score;
    private final SplittableRandom random = new SplittableRandom(SEED);
    private boolean begun;
    private long looks;

    /** Creates the climber for a problem that it {@link #covers}. */
    public SequentialClimber(ScaledProblem scaled, Incumbent incumbent, Budget budget) {
        this.scaled = scaled;
        this.problem = Restated.of(scaled, 0, budget);
        this.tightened = Restated.of(scaled, ROOM, budget);
        this.incumbent = incumbent;
        this.score = new Score(scaled);
        this.budget = budget.aside(Long.MAX_VALUE);
        // The method looks at the clock in each Newton step, and about twice more for each row, so looks count its
        // work.
        this.budget.watch(() -> {
            looks++;
            if (budget.expired()) {
                this.budget.stop("the search has ended");
            }
        });
    }

    /** Returns whether the sequential method takes a problem of power control. */
    public static boolean covers(ScaledProblem scaled) {
        // Beside a cap, such a function may hold a capped rate. Finite differences crawl at its corner.
        if (Feature.MAX_SINR.isIn(scaled.stated())
                && scaled.inequalities().stream().anyMatch(Inequality.Custom.class::isInstance)) {
            return false;
        }
        try {
            Multistart.admit(Restated.of(scaled, 0, Budget.unlimited()), NAME);
            return scaled.original().powerLevels().length == 0;
        } catch (UnsupportedProblemException refused) {
            return false;
        }
    }

    /**
     * Returns the plan of an iterated search with such a climber, whose climbs have so many variables. With few links,
     * the tree finds the optimum about as soon, so the share is cut.
     */
    public static Explorer.Plan plan(double share, int links, int variables, Supplier<Explorer> explorer) {
        double size = Math.min(1, links / FEW_LINKS);
        return new Explorer.Plan(share * size, STARTS + 4, climbWork(variables) / size, explorer);
    }

    /** Returns the likely work of a climb. */
    public static double climbWork(int variables) {
        return 50 * stepWork(variables);
    }

    /** Returns the work of one Newton step. */
    private static double stepWork(int variables) {
        return 2000 + (30 + 0.2 * variables) * variables * variables;
    }

    @Override
    public final int starts() {
        return STARTS;
    }

    @Override
    public final double start(double[] x) {
        boolean first = !begun;
        begun = true;
        return attempt(() -> first ? solve(problem, OPTIONS, null, budget) : restart(problem, random, budget), x);
    }

    @Override
    public final double climb(double[] x, int[] links) {
        return polish(x);
    }

    @Override
    public final double polish(double[] x) {
        return attempt(() -> solve(problem, from(scaled.powers(x)), null, budget), x);
    }

    private double attempt(Supplier<Solution> run, double[] x) {
        try {
            return take(run.get(), x);
        } catch (Restated.Stopped stopped) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    private static RunOptions from(double[] watts) {
        return OPTIONS.withStart(PerLink.nonNegative("start", watts));
    }

    /** Offers an answer's point, moved inside the constraints if need be, and copies its powers. */
    private double take(Solution found, double[] x) {
        double reached = Double.NEGATIVE_INFINITY;
        if (found.hasPoint()) {
            System.arraycopy(shares(found), 0, x, 0, x.length);
            reached = offer(found, x);
            if (reached == Double.NEGATIVE_INFINITY && scoreOf(found, x) > incumbent.value()) {
                Solution inside = solve(tightened, from(found.powers()), found, budget);
                reached = inside.hasPoint() ? offer(inside, shares(inside)) : reached;
            }
        }
        return reached;
    }

    private double[] shares(Solution found) {
        return scaled.shares(PerLink.nonNegative("powers", found.powers()));
    }

    /** Returns the score of an answer, whose scaled powers are x. */
    private double scoreOf(Solution found, double[] x) {
        double[] rates = found.rates();
        Arrays.setAll(rates, k -> rates[k] * (1 / scaled.rateUnit(k)));
        return score.of(x, rates);
    }

    @Override
    public final double work() {
        return looks * (stepWork(variables()) / (1 + 2 * rows()) + 60 * variables());
    }

    /** Returns the number of variables of a climb. */
    protected int variables() {
        return scaled.links();
    }

    /** Returns the number of its constraints, without plain bounds on a variable. */
    protected int rows() {
        return scaled.inequalities().size();
    }

    /**
     * Runs the method once.
     *
     * @param near the answer that the options' start comes from, or null
     */
    protected Solution solve(Problem posed, RunOptions options, @Nullable Solution near, Budget limit) {
        return Multistart.solve(posed, NAME, options, limit);
    }

    /** Runs the method from its next random start. */
    protected Solution restart(Problem posed, SplittableRandom starts, Budget limit) {
        return solve(posed, from(scaled.powers(Multistart.draw(starts, scaled.links()))), null, limit);
    }

    /** Offers an answer's point, whose scaled powers are x. Returns its score, or −∞ if it is not feasible. */
    protected double offer(Solution found, double[] x) {
        if (!scaled.admits(x)) {
            return Double.NEGATIVE_INFINITY;
        }
        double value = score.of(x, scaled.rates(x));
        incumbent.offer(value, x);
        return value;
    }
}
