package org.eeopt.benchmarks.internal.workloads;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Units;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.CellFreeScenario;
import org.eeopt.scenarios.CellularScenario;
import org.eeopt.scenarios.D2dScenario;
import org.eeopt.scenarios.DownlinkScenario;
import org.eeopt.scenarios.GaussianScenario;
import org.eeopt.scenarios.GeometricScenario;
import org.eeopt.scenarios.LteScenario;
import org.eeopt.scenarios.MassiveMimoScenario;
import org.eeopt.scenarios.RayleighScenario;
import org.eeopt.scenarios.Scenario;

/** A family of networks. Random ones are the drops of seed 1. */
@SuppressWarnings("ImmutableEnumChecker") // Scenarios are immutable by contract.
public enum Workload {
    /** The scenario {@code gaussian}. */
    GAUSSIAN("Gaussian channels", new GaussianScenario()),
    /** The same with links that are on or off. */
    GAUSSIAN_ON_OFF("Gaussian channels, on or off", new GaussianScenario().with("powerLevels", "0,1")),
    /** The same with continuous powers, a noise of 0.01, and a total power of 1 W. */
    GAUSSIAN_BUDGET("Gaussian channels, total power", new GaussianScenario().with("noise", "0.01")),
    /** The scenario {@code d2d} with continuous powers, and no SINR gap. */
    D2D("Device-to-device, continuous powers", continuous(new D2dScenario())),
    /** The scenario {@code d2d} with its defaults. */
    D2D_ON_OFF("Device-to-device, on or off", new D2dScenario()),
    /** Continuous {@code d2d} in which every link must have half of the max-min rate. */
    D2D_FAIR("Device-to-device, minimum rates", continuous(new D2dScenario())),
    /** Continuous {@code d2d} with SINRs capped at 30 dB. */
    D2D_CAPPED("Device-to-device, capped SINRs", continuous(new D2dScenario())),
    /** The scenario {@code geometric}. */
    GEOMETRIC("Geometric network", new GeometricScenario()),
    /** The scenario {@code cell-free}. */
    CELL_FREE("Cell-free uplink", new CellFreeScenario()),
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
    DOWNLINK("Downlink with beams", new DownlinkScenario()),
    /** One station with K antennas, Rayleigh channels, and a total power 10 dB above the noise. */
    ONE_STATION("One station's downlink", new GaussianScenario());

    private final String title;
    private final Scenario scenario;

    Workload(String title, Scenario scenario) {
        this.title = title;
        this.scenario = scenario;
    }

    private static Scenario continuous(Scenario scenario) {
        return scenario.with("powerLevels", "any").with("sinrGap", "1");
    }

    private static <S extends CellularScenario<S>> S strong(S scenario) {
        double constant = Double.parseDouble(scenario.parameters().getOrDefault("pathGainConstant", ""));
        return scenario.withAmplifierInefficiency(1).withPathGainConstant(constant * Units.dB(16));
    }

    public String title() {
        return title;
    }

    /** Returns one problem of a family that needs no file. */
    public Problem problem(Kind objective, int links, int index) {
        return problem(objective, links, 0, index, "");
    }

    /**
     * Returns one problem of this family.
     *
     * @param antennas those of each station of {@link #DOWNLINK}. Zero keeps the default
     * @param stack the array file, which only {@link #STACK} reads
     */
    public Problem problem(Kind objective, int links, int antennas, int index, String stack) {
        Scenario base = antennas == 0 ? scenario : scenario.with("antennas", Integer.toString(antennas));
        boolean quiet = objective == Kind.SUM_RATE && scenario instanceof RayleighScenario;
        Problem drop = (quiet ? base.with("noise", "0.01") : base)
                .with("links", Integer.toString(links))
                .drop(1, index)
                .withObjective(Objective.of(objective));
        return switch (this) {
            case STACK ->
                drop.withNetwork(ScalarNetwork.of(read(stack, index, links), ((SinrNetwork) drop.network()).noise(0)));
            case GAUSSIAN_BUDGET -> drop.subjectTo(Constraint.totalPower(1));
            case D2D_FAIR -> drop.subjectTo(Constraint.minRate(maxMinRate(drop) / 2));
            case D2D_CAPPED -> drop.withNetwork(((ScalarNetwork) drop.network()).withMaxSinr(Units.dB(30)));
            case ONE_STATION ->
                drop.withNetwork(station(links, index)).withMaxPower(10).subjectTo(Constraint.totalPower(10));
            default -> drop;
        };
    }

    private static double maxMinRate(Problem problem) {
        return new CertifiedSolver()
                .solve(problem.withObjective(Objective.of(Kind.MAX_MIN_RATE)))
                .value();
    }

    private static BeamformingNetwork station(int users, int index) {
        Random random = new Random(new SplittableRandom(index).nextLong());
        Supplier<double[]> part = () -> DoubleStream.generate(() -> random.nextGaussian() * Math.sqrt(0.5))
                .limit(users)
                .toArray();
        ComplexVector[] channels = new ComplexVector[users];
        Arrays.setAll(channels, k -> ComplexVector.of(part.get(), part.get()));
        return BeamformingNetwork.downlink(channels, 1);
    }

    private static double[][] read(String stack, int index, int links) {
        try {
            return GainStack.read(stack).block(index, links);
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
