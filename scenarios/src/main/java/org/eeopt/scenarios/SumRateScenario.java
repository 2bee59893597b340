package org.eeopt.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What the field's standard networks share. Each drop is a sum-rate problem on a {@link ScalarNetwork}. It has a power
 * model only if a circuit power is given, and no parameter of this class but the number of links changes a gain.
 *
 * @param <S> the scenario's own type, which each {@code with} method returns
 */
public abstract class SumRateScenario<S extends SumRateScenario<S>> implements Scenario {
    static final Parameter<Integer> LINKS = CellularScenario.LINKS;
    static final Parameter<Double> MAX_POWER = CellularScenario.MAX_POWER;
    static final Parameter<Double> SINR_GAP = Parameter.number("sinrGap", Quantity.RATIO, Checks::positive);
    static final Parameter<Optional<List<Double>>> POWER_LEVELS =
            Parameter.shares("powerLevels").or("any");
    private static final Parameter<Optional<Double>> CIRCUIT_POWER = CellularScenario.CIRCUIT_POWER.or("none");

    static final Parameters SHARED = Parameters.NONE
            .with(LINKS, "1")
            .with(MAX_POWER, "1 W")
            .with(POWER_LEVELS, "any")
            .with(SINR_GAP, "1")
            .with(CIRCUIT_POWER, "none")
            .with(CellularScenario.AMPLIFIER_INEFFICIENCY, "1");

    final Parameters values;

    SumRateScenario(Parameters values) {
        this.values = values;
    }

    abstract S copy(Parameters other);

    abstract ScalarNetwork network(long seed, long index);

    final <T> S set(Parameter<T> parameter, T value) {
        return with(parameter.name(), parameter.writer().apply(value));
    }

    /** Returns this scenario with K links. */
    public final S withLinks(int count) {
        return set(LINKS, count);
    }

    /** Returns this scenario with every link's power limit. */
    public final S withMaxPower(double watts) {
        return set(MAX_POWER, watts);
    }

    /** Returns this scenario with the shares of its limit that a link may use, such as 0 and 1. None allows any. */
    public final S withPowerLevels(double... shares) {
        List<Double> levels = Arrays.stream(shares).boxed().toList();
        return set(POWER_LEVELS, levels.isEmpty() ? Optional.empty() : Optional.of(levels));
    }

    /** Returns this scenario with the factor that divides each SINR in its rate. 1 is no gap. */
    public final S withSinrGap(double factor) {
        return set(SINR_GAP, factor);
    }

    /** Returns this scenario with the affine power model and every link's Ψ. By default there is no power model. */
    public final S withCircuitPower(double watts) {
        return set(CIRCUIT_POWER, Optional.of(watts));
    }

    /** Returns this scenario with every link's μ, which counts once there is a circuit power. The default is 1. */
    public final S withAmplifierInefficiency(double factor) {
        return set(CellularScenario.AMPLIFIER_INEFFICIENCY, factor);
    }

    /** Returns where a drop's transmitters and receivers stand, or nothing if this scenario has no geometry. */
    public abstract Optional<Layout> layout(long seed, long index);

    @Override
    public final S with(String name, String value) {
        return copy(values.with(name, value));
    }

    @Override
    public final Problem drop(long seed, long index) {
        Problem problem = Problem.maximize(Objective.sumRate())
                .over(network(seed, index).withSinrGap(values.get(SINR_GAP)))
                .withMaxPower(values.get(MAX_POWER));
        Problem stepped = values.get(POWER_LEVELS)
                .map(levels -> levels.stream().mapToDouble(Double::doubleValue).toArray())
                .map(problem::withPowerLevels)
                .orElse(problem);
        return values.get(CIRCUIT_POWER)
                .map(watts -> PowerModel.affine(values.get(CellularScenario.AMPLIFIER_INEFFICIENCY), watts))
                .map(stepped::withPowerModel)
                .orElse(stepped);
    }

    @Override
    public final Map<String, String> parameters() {
        return values.byName();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof SumRateScenario<?> that && parameters().equals(that.parameters());
    }

    @Override
    public final int hashCode() {
        return parameters().hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + parameters();
    }
}
