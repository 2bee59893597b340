package org.eeopt.core.internal;

import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Formula.Term;

/**
 * Checks SINR gaps, and folds them into the channels for code that computes rates from gains.
 *
 * <p>A link's own gain is a factor of its SINR and appears nowhere else. So dividing it by the gap, or the own channel
 * by the gap's root, gives a network without gaps that has the same rates, q⁺ and q⁻ under all powers and beams, up to
 * three roundings of each own entry. Its SINRs are γ / gap, so they must not be reported, and its caps are divided
 * likewise. A network without gaps is returned as it is.
 *
 * <p>{@code gain} and {@code channel} return what the user gave, so code that computes rates from them must fold first,
 * as {@code ScaledProblem} does, and answer the problem as it was stated. Folding also changes minimum SINRs and the
 * weights of the least SINR, so take the whole folded problem. Its network still has caps and prelogs, which code that
 * rebuilds a network must keep ({@code RateField}). A {@code ScaledProblem} has its prelogs in the weights and the
 * minimum rates, so a method meets them only where it sums rates for a constraint, or converts one to bit/s. Solvers
 * read a SINR from its rate, which a cap hides, so they first call {@code SinrCaps.lifted}.
 */
public final class SinrGaps {
    /** Gaps stay within this factor of 1, so that folding cannot take a valid gain out of the range of doubles. */
    private static final double WIDEST = 1e30;

    private SinrGaps() {}

    /** Returns the field sinrGap, after checking its values. */
    public static PerLink checked(double... gaps) {
        for (int k = 0; k < gaps.length; k++) {
            String field = gaps.length == 1 ? "sinrGap" : "sinrGap[" + k + "]";
            if (Checks.finite(field, gaps[k]) <= 0) {
                throw new InvalidProblemException(
                        field, "must be positive, but is " + gaps[k] + ". It is a plain ratio, so 0 dB is 1");
            }
            if (gaps[k] > WIDEST || gaps[k] < 1 / WIDEST) {
                throw new InvalidProblemException(field, "must lie between 1e-30 and 1e30, but is " + gaps[k]);
            }
        }
        return PerLink.positive("sinrGap", gaps);
    }

    /**
     * Returns the problem on the equivalent network without gaps. They divide its minimum SINRs. The least SINR keeps
     * its value, since the gaps join its weights. A product of SINRs falls by the factor of {@link #logFactor}.
     */
    public static Problem folded(Problem problem) {
        Problem folded = onFoldedNetwork(problem);
        if (folded.equals(problem)) {
            return problem;
        }
        double[] gaps = RateField.SINR_GAP.of(problem.network());
        IntStream links = IntStream.range(0, gaps.length);
        Objective objective = problem.objective();
        if (Formula.of(problem).is(Term.SINR, Combination.MINIMUM)) {
            folded = folded.withObjective(Objective.maxMinSinr(
                    links.mapToDouble(k -> gaps[k] * objective.weight(k)).toArray()));
        }
        return folded.withConstraints(problem.constraints().stream()
                .map(constraint -> folded(constraint, gaps))
                .toList());
    }

    private static Constraint folded(Constraint constraint, double[] gaps) {
        return constraint instanceof Constraint.MinSinr least
                ? Constraint.minSinr(IntStream.range(0, gaps.length)
                        .mapToDouble(k -> least.sinr(k) / gaps[k])
                        .toArray())
                : constraint;
    }

    /** Returns the logarithm of a problem's value over that of the folded problem. */
    public static double logFactor(Problem problem) {
        if (!Formula.of(problem).is(Term.SINR, Combination.PRODUCT)) {
            return 0;
        }
        double[] gaps = RateField.SINR_GAP.of(problem.network());
        return IntStream.range(0, gaps.length)
                .mapToDouble(k -> problem.objective().weight(k) * Math.log(gaps[k]))
                .sum();
    }

    private static Problem onFoldedNetwork(Problem problem) {
        Network network = problem.network();
        if (network instanceof SinrNetwork model && any(model)) {
            return problem.withNetwork(folded(model));
        }
        if (network instanceof ErgodicNetwork mean && mean.samples().stream().anyMatch(SinrGaps::any)) {
            return problem.withNetwork(ErgodicNetwork.of(
                    mean.samples().stream().map(SinrGaps::folded).toList()));
        }
        if (network instanceof BeamformingNetwork arrays && any(arrays.fixedBeams())) {
            return problem.withNetwork(folded(arrays));
        }
        return problem;
    }

    /** Returns the equivalent network without gaps, which is of the same class. */
    public static SinrNetwork folded(SinrNetwork network) {
        if (!any(network)) {
            return network;
        }
        return network instanceof ScalarNetwork scalar ? foldedGains(scalar) : foldedChannels((LmmseNetwork) network);
    }

    /** Returns whether some link's gap is not 1. */
    public static boolean any(SinrNetwork network) {
        return RateField.SINR_GAP.isSet(network);
    }

    private static BeamformingNetwork folded(BeamformingNetwork arrays) {
        ScalarNetwork fixed = arrays.fixedBeams();
        return BeamformingNetwork.of(channels(arrays::channel, fixed), noises(fixed))
                .withBandwidth(arrays.bandwidth())
                .withMaxSinr(caps(fixed))
                .withPrelog(RateField.PRELOG.of(fixed))
                .withBeams(arrays.beams());
    }

    private static ScalarNetwork foldedGains(ScalarNetwork network) {
        int links = network.links();
        double[][] gains = new double[links][links];
        double[] self = new double[links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                gains[k][i] = network.gain(k, i);
            }
            gains[k][k] /= network.sinrGap(k);
            self[k] = network.selfInterference(k);
        }
        return ScalarNetwork.of(gains, noises(network))
                .withSelfInterference(self)
                .withMaxSinr(caps(network))
                .withPrelog(RateField.PRELOG.of(network))
                .withBandwidth(network.bandwidth());
    }

    private static LmmseNetwork foldedChannels(LmmseNetwork network) {
        return LmmseNetwork.of(channels(network::channel, network), noises(network))
                .withSelfChannels(IntStream.range(0, network.links())
                        .mapToObj(network::selfChannel)
                        .toArray(ComplexVector[]::new))
                .withMaxSinr(caps(network))
                .withPrelog(RateField.PRELOG.of(network))
                .withBandwidth(network.bandwidth());
    }

    private interface Channels {
        ComplexVector get(int receiver, int transmitter);
    }

    private static ComplexVector[][] channels(Channels given, SinrNetwork gaps) {
        int links = gaps.links();
        ComplexVector[][] channels = new ComplexVector[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                channels[k][i] = given.get(k, i);
            }
            ComplexVector own = channels[k][k];
            double root = Math.sqrt(gaps.sinrGap(k));
            double[] re = new double[own.size()];
            double[] im = new double[own.size()];
            for (int n = 0; n < re.length; n++) {
                re[n] = own.re(n) / root;
                im[n] = own.im(n) / root;
            }
            channels[k][k] = ComplexVector.of(re, im);
        }
        return channels;
    }

    private static double[] caps(SinrNetwork network) {
        return IntStream.range(0, network.links())
                .mapToDouble(k -> network.maxSinr(k) / network.sinrGap(k))
                .toArray();
    }

    private static double[] noises(SinrNetwork network) {
        return IntStream.range(0, network.links()).mapToDouble(network::noise).toArray();
    }
}
