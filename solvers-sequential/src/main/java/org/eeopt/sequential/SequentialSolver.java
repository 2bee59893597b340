package org.eeopt.sequential;

import java.time.Duration;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.PerLink;
import org.eeopt.sequential.internal.Multistart;
import org.eeopt.sequential.internal.RunOptions;
import org.eeopt.sequential.internal.beams.BeamStarts;
import org.jspecify.annotations.Nullable;

/**
 * Sequential fractional programming (Propositions 6 and 7), for every objective and constraint. From a feasible start,
 * it replaces each q⁻ and c⁻ by its tangent, solves the resulting concave or concave fractional problem, and repeats.
 * The objective never gets worse. This is a local method, and proves no bound.
 *
 * <p>The status is {@code STATIONARY} when the KKT residual is small (see {@link StoppingRule}), {@code LIMIT} when a
 * limit or an interruption comes first, {@code FAILED} when no feasible point is found, and otherwise {@code FEASIBLE},
 * with a message. It is never {@code INFEASIBLE}. An answer's point is feasible, and comes with its residual and trace.
 *
 * <p>On a {@link BeamformingNetwork} it chooses the beams too (Remark 3), for all but WSEE and WPEE. There, a run that
 * rounding stops short of its rule is a {@code LIMIT}.
 */
public final class SequentialSolver implements Solver {
    private final RunOptions settings;
    private final @Nullable Duration timeLimit;

    /**
     * Creates the solver with {@link StoppingRule#convergence()}, Dinkelbach's algorithm, one start at full power, at
     * most 10,000 iterations, and no time limit.
     */
    public SequentialSolver() {
        this(RunOptions.DEFAULT, null);
    }

    private SequentialSolver(RunOptions settings, @Nullable Duration timeLimit) {
        this.settings = settings;
        this.timeLimit = timeLimit;
    }

    /** Returns this solver with another stopping rule. */
    public SequentialSolver withStoppingRule(StoppingRule other) {
        return new SequentialSolver(settings.withTermination(other.termination), timeLimit);
    }

    /** Returns this solver with a limit on each solve's time, which all its starts share. */
    public SequentialSolver withTimeLimit(Duration limit) {
        Checks.timeLimit(limit);
        return new SequentialSolver(settings, limit);
    }

    /** Returns this solver with a limit on the approximate problems from each start. */
    public SequentialSolver withIterationLimit(long limit) {
        Checks.positive("iterationLimit", (double) limit);
        return new SequentialSolver(settings.withIterationLimit(limit), timeLimit);
    }

    /** Returns this solver with another method for the approximate problems of GEE. Other objectives ignore it. */
    public SequentialSolver withFractionalMethod(FractionalMethod method) {
        return new SequentialSolver(settings.withCharnesCooper(method == FractionalMethod.CHARNES_COOPER), timeLimit);
    }

    /**
     * Returns this solver with a start in place of full power, in W, per link. It must not exceed the power limits, and
     * is raised to the minimum powers. If it breaks a constraint, the search for a feasible point begins there. On a
     * {@link BeamformingNetwork}, these powers start with the network's own beams.
     */
    public SequentialSolver withStart(double... watts) {
        return new SequentialSolver(settings.withStart(PerLink.nonNegative("start", watts)), timeLimit);
    }

    /**
     * Returns this solver with several starts, of which the best gives the answer, its trace and its iteration count.
     * The first is full power, or that of {@link #withStart}. In the others, each power is uniform in dB over the 40 dB
     * below its limit. A larger count with the same seed keeps the earlier starts.
     */
    public SequentialSolver withStarts(int count, long seed) {
        Checks.positive("starts", count);
        return new SequentialSolver(settings.withStarts(count, seed), timeLimit);
    }

    @Override
    public String name() {
        return "sequential";
    }

    @Override
    public Solution solve(Problem problem) {
        if (BeamProblems.hasChoice(problem) && Feature.PRELOG.isIn(problem)) {
            BeamProblems.admit(problem.validate(), BeamStarts.OBJECTIVES, name());
            return BeamProblems.withoutPrelogs(problem, this);
        }
        Budget budget = new Budget(timeLimit, Long.MAX_VALUE);
        Feature.refuse(problem.validate(), name(), Feature.MIN_POWER, Feature.MAX_SINR, Feature.PRELOG);
        if (problem.network() instanceof BeamformingNetwork) {
            if (!BeamProblems.hasChoice(problem)) {
                return BeamProblems.asPowerControl(problem, this);
            }
            BeamProblems.admit(problem, BeamStarts.OBJECTIVES, name());
            Feature.refuse(problem, name() + ", with a choice of beams,");
            return BeamStarts.solve(problem, name(), settings, budget);
        }
        Multistart.admit(problem, name());
        return Multistart.solve(problem, name(), settings, budget);
    }
}
