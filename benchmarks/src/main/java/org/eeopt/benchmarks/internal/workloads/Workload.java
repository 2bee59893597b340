package org.eeopt.benchmarks.internal.workloads;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Units;
import org.eeopt.scenarios.CellularScenario;
import org.eeopt.scenarios.DownlinkScenario;
import org.eeopt.scenarios.LteScenario;
import org.eeopt.scenarios.MassiveMimoScenario;
import org.eeopt.scenarios.RayleighScenario;
import org.eeopt.scenarios.Scenario;

/** A family of networks. Random ones are the first drops of seed 1. */
public enum Workload {
    /** Seeded Rayleigh gains with the public set's parameters: a noise of 0.01 for the sum rate, and otherwise 1. */
    RAYLEIGH("Rayleigh gains", new RayleighScenario()),
    /** The same parameters, with gains from a file. */
    STACK("Gains from the stack", new RayleighScenario()),
    /** The massive MIMO uplink with its defaults. */
    MIMO("Massive MIMO uplink", new MassiveMimoScenario()),
    /** The same with μ = 1 and gains 16 dB higher, where interference rules. */
    MIMO_STRONG("Massive MIMO, μ = 1, gains +16 dB", strong(new MassiveMimoScenario())),
    /** The LTE uplink with its defaults. */
    LTE("LTE uplink", new LteScenario()),
    /** The same with μ = 1 and gains 16 dB higher. */
    LTE_STRONG("LTE, μ = 1, gains +16 dB", strong(new LteScenario())),
    /** The multi-cell downlink with its defaults, whose beams are optimized too. */
    DOWNLINK("Downlink with beams", new DownlinkScenario());

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Scenarios are immutable by contract.
    private final Scenario scenario;

    Workload(String title, Scenario scenario) {
        this.title = title;
        this.scenario = scenario;
    }

    private static <S extends CellularScenario<S>> S strong(S scenario) {
        double constant = Double.parseDouble(scenario.parameters().getOrDefault("pathGainConstant", ""));
        return scenario.withAmplifierInefficiency(1).withPathGainConstant(constant * Units.dB(16));
    }

    public String title() {
        return title;
    }

    /**
     * Returns the first problems of this family, or all of a stack that has fewer.
     *
     * @param stack the array file, which only {@link #STACK} reads
     */
    public List<Problem> problems(Objective.Kind objective, int links, int count, String stack) {
        return problems(objective, links, 0, count, stack);
    }

    /** Returns the same with this many antennas at each station of {@link #DOWNLINK}. Zero keeps the default. */
    public List<Problem> problems(Objective.Kind objective, int links, int antennas, int count, String stack) {
        Scenario base = antennas == 0 ? scenario : scenario.with("antennas", Integer.toString(antennas));
        boolean quiet = objective == Objective.Kind.SUM_RATE && scenario instanceof RayleighScenario;
        Scenario sized = (quiet ? base.with("noise", "0.01") : base).with("links", Integer.toString(links));
        List<Problem> drops = IntStream.range(0, count)
                .mapToObj(index -> sized.drop(1, index).withObjective(Objective.of(objective)))
                .toList();
        if (this != STACK) {
            return drops;
        }
        List<double[][]> gains = read(stack, count, links);
        double noise = ((SinrNetwork) drops.get(0).network()).noise(0);
        return IntStream.range(0, gains.size())
                .mapToObj(index -> drops.get(index).withNetwork(ScalarNetwork.of(gains.get(index), noise)))
                .toList();
    }

    private static List<double[][]> read(String stack, int count, int links) {
        try {
            return GainStack.read(stack).first(count, links);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Adds constraints that a quarter of full power meets: its total power, and half of each link's rate there. */
    public static Problem constrain(Problem problem) {
        double[] witness = Arrays.stream(problem.maxPower()).map(p -> p / 4).toArray();
        double[] rates =
                Arrays.stream(problem.network().rates(witness)).map(r -> r / 2).toArray();
        return problem.subjectTo(
                Constraint.minRate(rates),
                Constraint.totalPower(Arrays.stream(witness).sum()));
    }
}
