package org.eeopt.scenarios;

import java.util.Map;
import org.apache.commons.math3.random.RandomGenerator;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Independent Rayleigh fading with no path loss: every power gain is |h|² for h ~ CN(0, 1). B is 1, and there is no
 * self-interference. The defaults are those of the GEE benchmark of Matthiesen, Hellings, Jorswieck and Utschick
 * (arXiv:1910.07853).
 *
 * <p>Each receiver draws from a generator of its own, so a smaller network is the top-left block of a larger one.
 */
public final class RayleighScenario implements Scenario {
    static final Parameter<Double> NOISE = Parameter.number("noise", Quantity.POWER, Checks::positive);
    private static final Parameter<Double> TOTAL_CIRCUIT_POWER =
            Parameter.number("totalCircuitPower", Quantity.POWER, Checks::positive);

    private final Parameters values;

    /** Creates the scenario with its defaults. */
    public RayleighScenario() {
        this(Parameters.NONE
                .with(CellularScenario.LINKS, "2")
                .with(CellularScenario.MAX_POWER, "1")
                .with(NOISE, "1")
                .with(CellularScenario.AMPLIFIER_INEFFICIENCY, "15")
                .with(TOTAL_CIRCUIT_POWER, "1"));
    }

    private RayleighScenario(Parameters values) {
        this.values = values;
    }

    /** Returns this scenario with K links. The default is 2. */
    public RayleighScenario withLinks(int count) {
        return set(CellularScenario.LINKS, count);
    }

    /** Returns this scenario with every link's power limit. The default is 1 W. */
    public RayleighScenario withMaxPower(double watts) {
        return set(CellularScenario.MAX_POWER, watts);
    }

    /** Returns this scenario with every receiver's σ². The default is 1 W. */
    public RayleighScenario withNoise(double watts) {
        return set(NOISE, watts);
    }

    /** Returns this scenario with every link's μ. The default is 15. */
    public RayleighScenario withAmplifierInefficiency(double factor) {
        return set(CellularScenario.AMPLIFIER_INEFFICIENCY, factor);
    }

    /** Returns this scenario with a circuit power that the links share equally. The default is 1 W. */
    public RayleighScenario withTotalCircuitPower(double watts) {
        return set(TOTAL_CIRCUIT_POWER, watts);
    }

    private <T> RayleighScenario set(Parameter<T> parameter, T value) {
        return with(parameter.name(), parameter.writer().apply(value));
    }

    @Override
    public RayleighScenario with(String name, String value) {
        return new RayleighScenario(values.with(name, value));
    }

    @Override
    public Map<String, String> parameters() {
        return values.byName();
    }

    /** Draws |h|², which is exponential with mean 1. */
    static double fading(RandomGenerator random) {
        return -StrictMath.log1p(-random.nextDouble());
    }

    static double[][] gains(long seed, long index, int links) {
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            RandomGenerator random = CellularScenario.generator(seed, index, k);
            for (int i = 0; i < links; i++) {
                gains[k][i] = fading(random);
            }
        }
        return gains;
    }

    @Override
    public Problem drop(long seed, long index) {
        int links = values.get(CellularScenario.LINKS);
        return Problem.maximize(Objective.gee())
                .over(ScalarNetwork.of(gains(seed, index, links), values.get(NOISE)))
                .withMaxPower(values.get(CellularScenario.MAX_POWER))
                .withPowerModel(PowerModel.affine(
                        values.get(CellularScenario.AMPLIFIER_INEFFICIENCY), values.get(TOTAL_CIRCUIT_POWER) / links));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RayleighScenario that && parameters().equals(that.parameters());
    }

    @Override
    public int hashCode() {
        return parameters().hashCode();
    }

    @Override
    public String toString() {
        return "RayleighScenario" + parameters();
    }
}
