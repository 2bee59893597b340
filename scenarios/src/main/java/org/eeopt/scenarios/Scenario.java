package org.eeopt.scenarios;

import java.util.Map;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;

/** An immutable family of random networks. Threads may share it. */
public interface Scenario {
    /**
     * Returns one random network, with this scenario's power limit and power model: a sum-rate problem from a
     * {@link SumRateScenario}, and otherwise a GEE problem. It depends only on the parameters, the seed and the index,
     * and is the same on every JVM.
     */
    Problem drop(long seed, long index);

    /** Returns every parameter by name, in a fixed order. {@link #with} reads each value back exactly. */
    Map<String, String> parameters();

    /**
     * Returns this scenario with one parameter changed. A number may carry a unit, as in {@code "-20 dBW"}.
     *
     * @throws InvalidProblemException if the name is unknown or the value does not suit it
     */
    Scenario with(String name, String value);
}
