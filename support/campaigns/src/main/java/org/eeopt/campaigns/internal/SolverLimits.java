package org.eeopt.campaigns.internal;

import java.time.Duration;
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
