package org.eeopt.campaigns.internal;

import java.time.Duration;
import java.util.List;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.Solver;
import org.eeopt.files.internal.Names;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.FixedBeamSolver.Beams;
import org.eeopt.monotonic.GlobalSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.jspecify.annotations.Nullable;

/** The solvers that commands and campaign files can name. */
public enum SolverKind {
    /** The default. */
    CERTIFIED,
    /** The paper's branch-reduce-and-bound. */
    BRB,
    /** The paper's polyblock algorithm. */
    POLYBLOCK,
    /** The mixed monotonic bound. */
    MMP,
    /** The paper's local method. */
    SEQUENTIAL,
    /** The sum-rate baseline. */
    WMMSE,
    /** Every link at its limit. */
    FULL_POWER,
    /** Matched beams, then certified power control. */
    MATCHED,
    /** Zero-forcing beams, then the same. */
    ZERO_FORCING,
    /** Regularized zero-forcing beams, then the same. */
    REGULARIZED;

    /** Returns the solver with this name, or throws an error that names the field. */
    public static SolverKind named(String field, String name) {
        return Names.choose(field, name, List.of(values()), Names::label);
    }

    /** Returns the solver under these limits. The sequential one starts from the settings given. */
    public Solver create(SolverLimits limits, SequentialSolver sequential) {
        return switch (this) {
            case CERTIFIED -> global(new CertifiedSolver(), limits);
            case BRB -> global(new BrbSolver(), limits);
            case POLYBLOCK -> global(new PolyblockSolver(), limits);
            case MMP -> global(new MmpSolver(), limits);
            case SEQUENTIAL -> sequential(sequential, limits.time(), limits.nodes());
            case WMMSE -> wmmse(limits.time(), limits.nodes());
            case FULL_POWER -> new FullPowerSolver();
            case MATCHED -> fixedBeams(Beams.MATCHED, limits);
            case ZERO_FORCING -> fixedBeams(Beams.ZERO_FORCING, limits);
            case REGULARIZED -> fixedBeams(Beams.REGULARIZED, limits);
        };
    }

    private static Solver fixedBeams(Beams rule, SolverLimits limits) {
        return new FixedBeamSolver(rule, global(new CertifiedSolver(), limits));
    }

    private static <S extends GlobalSolver<S>> S global(S start, SolverLimits limits) {
        Duration time = limits.time();
        S solver = limits.tolerance() == null ? start : start.withTolerance(limits.tolerance());
        solver = limits.absolute() == null ? solver : solver.withAbsoluteTolerance(limits.absolute());
        solver = time == null ? solver : solver.withTimeLimit(time);
        return limits.nodes() == null ? solver : solver.withNodeLimit(limits.nodes());
    }

    private static Solver sequential(SequentialSolver start, @Nullable Duration time, @Nullable Long iterations) {
        SequentialSolver solver = time == null ? start : start.withTimeLimit(time);
        return iterations == null ? solver : solver.withIterationLimit(iterations);
    }

    private static Solver wmmse(@Nullable Duration time, @Nullable Long iterations) {
        WmmseSolver solver = time == null ? new WmmseSolver() : new WmmseSolver().withTimeLimit(time);
        return iterations == null ? solver : solver.withIterationLimit(iterations);
    }
}
