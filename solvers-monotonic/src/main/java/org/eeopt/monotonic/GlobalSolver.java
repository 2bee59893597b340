package org.eeopt.monotonic;

import java.time.Duration;
import org.eeopt.core.Assumption;
import org.eeopt.core.Problem;
import org.eeopt.core.Solver;
import org.eeopt.core.internal.Admission;
import org.eeopt.core.internal.Checks;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * A solver that proves a bound. It reports {@code OPTIMAL} when
 *
 * <pre>|bound − value| ≤ max(absolute tolerance, tolerance · |value|)</pre>
 *
 * <p>and {@code LIMIT}, with the best point and a valid bound, when a limit or an interruption comes first. By default
 * the relative tolerance is 1e-4, and there is no limit.
 *
 * @param <S> the solver's own type, which each {@code with} method returns
 */
public abstract class GlobalSolver<S extends GlobalSolver<S>> implements Solver {
    final Settings settings;

    GlobalSolver(Settings settings) {
        this.settings = settings;
    }

    abstract S with(Settings other);

    /** Returns this solver with a relative tolerance. */
    public final S withTolerance(double relative) {
        Checks.nonNegative("tolerance", relative);
        return with(new Settings(relative, settings.absolute(), settings.timeLimit(), settings.nodeLimit()));
    }

    /** Returns this solver with a tolerance in the objective's unit. The relative one is then 0, unless also given. */
    public final S withAbsoluteTolerance(double absolute) {
        Checks.nonNegative("absoluteTolerance", absolute);
        return with(new Settings(settings.relative(), absolute, settings.timeLimit(), settings.nodeLimit()));
    }

    /** Returns this solver with a limit on each solve's time. */
    public final S withTimeLimit(Duration limit) {
        Checks.timeLimit(limit);
        return with(new Settings(settings.relative(), settings.absolute(), limit, settings.nodeLimit()));
    }

    /** Returns this solver with a limit on the boxes or vertices that each solve examines. */
    public final S withNodeLimit(long limit) {
        Checks.positive("nodeLimit", (double) limit);
        return with(new Settings(settings.relative(), settings.absolute(), settings.timeLimit(), limit));
    }

    /** Checks that a problem is valid and meets Assumption 3. */
    final void admit(Problem problem) {
        problem.validate();
        Admission.require(Assumption.INCREASING, problem, name());
    }
}
