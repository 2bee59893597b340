package org.eeopt.cli.internal.console;

import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Feature;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** Decides whether an error is the input's fault, and words it with advice. */
public final class Failures {
    public static final String OUT_OF_MEMORY = "out of memory. Give Java more, as in java -Xmx8g -jar eeopt.jar";

    private Failures() {}

    /**
     * Returns the error as a fault of the input at this place, or null if it is not one.
     *
     * @param problem null if the error came before there was one
     */
    public static @Nullable ProblemFileException badInput(String place, @Nullable Problem problem, Throwable error) {
        if (error instanceof ProblemFileException placed) {
            return placed;
        }
        String reason = String.valueOf(error.getMessage());
        if (error instanceof UnsupportedProblemException) {
            return new ProblemFileException(place, reason + advice(problem, reason));
        }
        return error instanceof InvalidProblemException ? new ProblemFileException(place, reason) : null;
    }

    /** Even certified refuses some problems with beams. A refusal that names their field has its own remedy. */
    private static String advice(@Nullable Problem problem, String reason) {
        if (problem == null || !(problem.network() instanceof BeamformingNetwork)) {
            return ". The solver certified takes every problem file";
        }
        String field = BeamProblems.field(problem.network());
        String fixed = BeamProblems.hasChoice(problem) ? needsFixedBeams(problem) : null;
        if (fixed != null) {
            return ". The solvers matched, zero-forcing and regularized take " + fixed + " under fixed beams";
        }
        return reason.contains(field) || reason.startsWith("solver certified")
                ? ""
                : ". For " + field + ", use certified";
    }

    /** Returns a field of the problem that rules out a choice of beams, if it has one. */
    private static @Nullable String needsFixedBeams(Problem problem) {
        if (Feature.LEVELS.isIn(problem)) {
            return "powerLevels";
        } else if (Feature.MIN_POWER.isIn(problem)) {
            return "minPower";
        }
        return Feature.MAX_SINR.isIn(problem) && !BeamProblems.isDownlink(problem.network()) ? "maxSinr" : null;
    }

    /** Words an error that is not the input's fault. */
    public static String explain(Throwable error) {
        return error instanceof OutOfMemoryError ? OUT_OF_MEMORY : "internal error: " + error;
    }
}
