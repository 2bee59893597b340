package org.eeopt.campaigns.internal;

import java.time.Duration;
import java.util.Objects;
import org.eeopt.monotonic.GlobalSolver;
import org.eeopt.monotonic.internal.search.Settings;
import org.jspecify.annotations.Nullable;

/**
 * When a solve stops. Null leaves the solver's default.
 *
 * @param tolerance a global solver's relative tolerance
 * @param absolute its absolute tolerance
 * @param seconds the time limit
 * @param nodes the limit on boxes or vertices, or on a local method's outer iterations
 */
public record SolverLimits(
        @Nullable Double tolerance,
        @Nullable Double absolute,
        @Nullable Double seconds,
        @Nullable Long nodes) {
    /** Every solver's defaults. */
    public static final SolverLimits NONE = new SolverLimits(null, null, null, null);

    /** Returns these limits, with the other's wherever these have none. */
    public SolverLimits or(SolverLimits other) {
        return new SolverLimits(
                tolerance == null ? other.tolerance : tolerance,
                absolute == null ? other.absolute : absolute,
                seconds == null ? other.seconds : seconds,
                nodes == null ? other.nodes : nodes);
    }

    /** Returns a global solver under these limits. */
    public <S extends GlobalSolver<S>> S applyTo(S start) {
        Duration time = time();
        S solver = tolerance == null ? start : start.withTolerance(tolerance);
        solver = absolute == null ? solver : solver.withAbsoluteTolerance(absolute);
        solver = time == null ? solver : solver.withTimeLimit(time);
        return nodes == null ? solver : solver.withNodeLimit(nodes);
    }

    /** Returns these limits as the global searches take them. */
    public Settings settings() {
        return new Settings(
                Objects.requireNonNullElse(tolerance, Double.NaN),
                Objects.requireNonNullElse(absolute, Double.NaN),
                time(),
                Objects.requireNonNullElse(nodes, Long.MAX_VALUE));
    }

    /** Returns the flags that set these limits, each after a space. */
    public String flags() {
        return flag("tolerance", tolerance)
                + flag("abs-tolerance", absolute)
                + flag("time-limit", seconds)
                + flag("node-limit", nodes);
    }

    private static String flag(String name, @Nullable Number value) {
        return value == null ? "" : " --" + name + " " + value;
    }

    /** Returns the time limit. */
    public @Nullable Duration time() {
        return seconds == null ? null : Duration.ofNanos((long) (1e9 * seconds));
    }
}
