package org.eeopt.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Assumption;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.Formula;

/** Seeded problems for the tests. */
public final class Problems {
    public enum Model {
        SCALAR,
        SELF_INTERFERENCE,
        LMMSE,
        ERGODIC,
        CUSTOM
    }

    private Problems() {}

    /** Takes the models in turn. Only the first three have SINRs. */
    static Model model(Objective.Kind kind, int turn) {
        return Model.values()[turn % (Formula.of(kind).isOfSinrs() ? 3 : 5)];
    }

    /** Hides a network's type and gradients. */
    public record Opaque(Network inner, Set<Assumption> assumptions) implements Network {
        public Opaque(Network inner) {
            this(inner, Set.of(Assumption.CONCAVE));
        }

        @Override
        public int links() {
            return inner.links();
        }

        @Override
        public double qPlus(int link, double[] powers) {
            return inner.qPlus(link, powers);
        }

        @Override
        public double qMinus(int link, double[] powers) {
            return inner.qMinus(link, powers);
        }
    }

    /** Returns a problem with SNRs near 10 to 100 at full power, and weaker cross gains. */
    public static Problem ordinary(Random random, Objective.Kind kind, Model model, int links) {
        return draw(random, kind, model, links, 30, 0.5, 0.1);
    }

    /** Returns a problem whose gains lie within some decades of an SNR, and whose circuit power is a share of Pmax. */
    public static Problem draw(
            Random random, Objective.Kind kind, Model model, int links, double snr, double decades, double circuit) {
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                gains[k][i] = snr * spread(random, decades) * (i == k ? 1 : 0.2);
            }
        }
        double[] self = perLink(random, links, 0.1 * snr, decades);
        Network network = switch (model) {
            case SCALAR -> ScalarNetwork.of(gains, 1);
            case SELF_INTERFERENCE -> ScalarNetwork.of(gains, 1).withSelfInterference(self);
            case LMMSE -> lmmse(random, gains, self);
            case ERGODIC ->
                ErgodicNetwork.of(
                        List.of(lmmse(random, gains, self), lmmse(random, gains, self), ScalarNetwork.of(gains, 1)));
            case CUSTOM -> new Opaque(ScalarNetwork.of(gains, 1).withSelfInterference(self));
        };
        double[] weights = kind.isWeighted() ? perLink(random, links, 1, 0.3) : new double[0];
        return Problem.optimize(Objective.of(kind, weights))
                .over(network)
                .withMaxPower(perLink(random, links, 1, 0.3))
                .withPowerModel(
                        PowerModel.affine(perLink(random, links, 2, 0.3), perLink(random, links, circuit, 0.3)));
    }

    /**
     * Adds constraints that a random point meets with this share to spare. The bits of the mix choose minimum rates, a
     * minimum sum rate, a total power, an interference limit, and a custom one with both halves curved.
     */
    public static Problem constrained(Random random, Problem problem, int mix, double spare) {
        double[] limits = problem.maxPower();
        double[] witness = new double[limits.length];
        Arrays.setAll(witness, k -> limits[k] * 0.1 * spread(random, 1));
        double[] rates = Arrays.stream(problem.network().rates(witness))
                .map(rate -> rate * (1 - spare))
                .toArray();
        double[] gains = perLink(random, limits.length, 1e-9, 1);
        double received = 0;
        for (int k = 0; k < gains.length; k++) {
            received += gains[k] * witness[k];
        }
        int last = limits.length - 1;
        double factor =
                (1 - spare) * Math.log1p(witness[0] / limits[0]) / Math.sqrt(0.1 + witness[last] / limits[last]);
        List<Constraint> all = List.of(
                Constraint.minRate(rates),
                Constraint.minSumRate(Arrays.stream(rates).sum()),
                Constraint.totalPower(Arrays.stream(witness).sum() * (1 + spare)),
                Constraint.interference(gains, received * (1 + spare)),
                Constraint.custom(
                        "own",
                        ConstraintFunction.of(
                                p -> Math.log1p(p[0] / limits[0]),
                                p -> factor * Math.sqrt(0.1 + p[last] / limits[last]),
                                Assumption.CONCAVE)));
        List<Constraint> chosen = new ArrayList<>();
        for (int bit = 0; bit < all.size(); bit++) {
            if ((mix >> bit & 1) == 1) {
                chosen.add(all.get(bit));
            }
        }
        return problem.withConstraints(chosen);
    }

    /** Bends a problem's affine power model by an exponent. */
    public static Problem bent(Problem problem, double exponent) {
        return exponent == 1
                ? problem
                : problem.withPowerModel(PowerModel.powerLaw((AffinePowerModel) problem.powerModel(), 1, exponent));
    }

    private static LmmseNetwork lmmse(Random random, double[][] gains, double[] self) {
        int links = gains.length;
        ComplexVector[][] channels = new ComplexVector[links][links];
        ComplexVector[] selfChannels = new ComplexVector[links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                channels[k][i] = vector(random, gains[k][i]);
            }
            selfChannels[k] = vector(random, self[k]);
        }
        LmmseNetwork network = LmmseNetwork.of(channels, 1);
        return random.nextBoolean() ? network : network.withSelfChannels(selfChannels);
    }

    private static ComplexVector vector(Random random, double gain) {
        double size = Math.sqrt(gain) / 2;
        return ComplexVector.of(
                new double[] {size * random.nextGaussian(), size * random.nextGaussian()},
                new double[] {size * random.nextGaussian(), size * random.nextGaussian()});
    }

    private static double[] perLink(Random random, int links, double middle, double decades) {
        return DoubleStream.generate(() -> middle * spread(random, decades))
                .limit(links)
                .toArray();
    }

    /** Returns a factor that is uniform in dB, within this many decades of 1. */
    public static double spread(Random random, double decades) {
        return Math.pow(10, decades * (2 * random.nextDouble() - 1));
    }
}
