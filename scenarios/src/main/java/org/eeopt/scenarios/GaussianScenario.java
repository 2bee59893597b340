package org.eeopt.scenarios;

import java.util.Optional;
import org.eeopt.core.ScalarNetwork;

/**
 * The Gaussian interference channel, as {@code Haoran-S/SPAWC2017} poses it: 10 links, each gain |h|² for an
 * independent h ~ CN(0, 1), and a noise, power limit and bandwidth of 1. A drop has the gains of the same drop of
 * {@link RayleighScenario}.
 */
public final class GaussianScenario extends SumRateScenario<GaussianScenario> {
    /** Creates the scenario with its defaults. */
    public GaussianScenario() {
        this(SHARED.with(LINKS, "10").with(RayleighScenario.NOISE, "1"));
    }

    private GaussianScenario(Parameters values) {
        super(values);
    }

    @Override
    GaussianScenario copy(Parameters other) {
        return new GaussianScenario(other);
    }

    /** Returns this scenario with every receiver's σ². The default is 1 W. */
    public GaussianScenario withNoise(double watts) {
        return set(RayleighScenario.NOISE, watts);
    }

    @Override
    public Optional<Layout> layout(long seed, long index) {
        return Optional.empty();
    }

    @Override
    ScalarNetwork network(long seed, long index) {
        return ScalarNetwork.of(
                RayleighScenario.gains(seed, index, values.get(LINKS)), values.get(RayleighScenario.NOISE));
    }
}
