package org.eeopt.campaigns.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.PowerLawModel;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.scenarios.internal.Quantity;

/** A number of a problem that a sweep can set. One that is given per link is set alike for all links. */
public enum SweptParameter {
    /** Pmax. */
    MAX_POWER("Power limit", Quantity.POWER, "W"),
    /** Ψ. */
    CIRCUIT_POWER("Circuit power", Quantity.POWER, "W"),
    /** μ. */
    AMPLIFIER_INEFFICIENCY("Amplifier inefficiency", Quantity.NUMBER, ""),
    /** σ². */
    NOISE("Noise power", Quantity.POWER, "W"),
    /** B. The noise power stays as it is. */
    BANDWIDTH("Bandwidth", Quantity.FREQUENCY, "Hz"),
    /** Every link's minimum rate, in place of the problem's own. */
    MIN_RATE("Minimum rate", Quantity.RATE, "bit/s"),
    /** The minimum sum rate, in place of the problem's own. */
    MIN_SUM_RATE("Minimum sum rate", Quantity.RATE, "bit/s"),
    /** The limit on the total power, in place of the problem's own. */
    TOTAL_POWER("Total power limit", Quantity.POWER, "W");

    private final String title;
    private final Quantity quantity;
    private final String unit;

    SweptParameter(String title, Quantity quantity, String unit) {
        this.title = title;
        this.quantity = quantity;
        this.unit = unit;
    }

    /** Returns the name on a chart's axis. */
    public String title() {
        return title;
    }

    /** Returns what the parameter measures. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the base unit, which is empty for a plain number. */
    public String unit() {
        return unit;
    }

    /** Returns a problem with this parameter at a value in the base unit, and all else unchanged. */
    public Problem set(Problem problem, double value) {
        return switch (this) {
            case MAX_POWER -> problem.withMaxPower(value);
            case CIRCUIT_POWER, AMPLIFIER_INEFFICIENCY ->
                problem.withPowerModel(model(problem.powerModel(), problem.links(), value));
            case NOISE, BANDWIDTH -> problem.withNetwork(network(problem.network(), value));
            case MIN_RATE -> replace(problem, Constraint.minRate(value));
            case MIN_SUM_RATE -> replace(problem, Constraint.minSumRate(value));
            case TOTAL_POWER -> replace(problem, Constraint.totalPower(value));
        };
    }

    private static Problem replace(Problem problem, Constraint constraint) {
        List<Constraint> all = new ArrayList<>(problem.constraints());
        all.removeIf(constraint.getClass()::isInstance);
        all.add(constraint);
        return problem.withConstraints(all);
    }

    private PowerModel model(PowerModel model, int links, double value) {
        if (model instanceof AffinePowerModel affine) {
            return affine(affine, links, value);
        }
        if (model instanceof PowerLawModel law) {
            return PowerModel.powerLaw(
                    affine(law.affine(), links, value), each(links, law::referencePower), each(links, law::exponent));
        }
        throw new InvalidProblemException(title, "cannot be swept, since the power model is a table");
    }

    private AffinePowerModel affine(AffinePowerModel model, int links, double value) {
        return this == CIRCUIT_POWER
                ? PowerModel.affine(each(links, model::amplifierInefficiency), new double[] {value})
                : PowerModel.affine(new double[] {value}, each(links, model::circuitPower));
    }

    private Network network(Network network, double value) {
        if (network instanceof ErgodicNetwork ergodic) {
            return ErgodicNetwork.of(ergodic.samples().stream()
                    .map(sample -> sample(sample, value))
                    .toList());
        }
        if (network instanceof SinrNetwork single) {
            return sample(single, value);
        }
        if (network instanceof BeamformingNetwork arrays) {
            return this == BANDWIDTH
                    ? arrays.withBandwidth(value)
                    : BeamformingNetwork.of(matrix(arrays.links(), arrays::channel), value)
                            .withBandwidth(arrays.bandwidth())
                            .withBeams(arrays.beams());
        }
        throw new InvalidProblemException(title, "cannot be swept on a network of your own class");
    }

    private SinrNetwork sample(SinrNetwork network, double value) {
        int links = network.links();
        double[] noise = this == NOISE ? new double[] {value} : each(links, network::noise);
        double bandwidth = this == BANDWIDTH ? value : network.bandwidth();
        if (network instanceof ScalarNetwork scalar) {
            double[][] gains = IntStream.range(0, links)
                    .mapToObj(k -> each(links, i -> scalar.gain(k, i)))
                    .toArray(double[][]::new);
            return ScalarNetwork.of(gains, noise)
                    .withSelfInterference(each(links, scalar::selfInterference))
                    .withBandwidth(bandwidth);
        }
        LmmseNetwork lmmse = (LmmseNetwork) network;
        ComplexVector[] self =
                IntStream.range(0, links).mapToObj(lmmse::selfChannel).toArray(ComplexVector[]::new);
        return LmmseNetwork.of(matrix(links, lmmse::channel), noise)
                .withSelfChannels(self)
                .withBandwidth(bandwidth);
    }

    private static ComplexVector[][] matrix(int links, BiFunction<Integer, Integer, ComplexVector> channel) {
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                channels[k][i] = channel.apply(k, i);
            }
        }
        return channels;
    }

    private static double[] each(int links, IntToDoubleFunction value) {
        return IntStream.range(0, links).mapToDouble(value).toArray();
    }
}
