package org.eeopt.monotonic.internal.certified.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.PerLink;
import org.eeopt.monotonic.internal.model.ScaledProblem;

/**
 * Some links of a problem, alone. In each built-in network interference only harms, so at any powers they do at least
 * as well alone as in the whole. They keep their own minimum powers and rates, and their own terms of each budget,
 * which every feasible point therefore meets. A minimum sum rate and the user's constraints are left out.
 */
final class Part {
    /** The links, by their numbers in the whole. */
    final int[] links;

    private final Problem problem;
    private final List<Inequality> inequalities = new ArrayList<>();

    /** Cuts a part out of a problem that this class {@link #covers}. */
    Part(ScaledProblem whole, int[] links) {
        this.links = links;
        Problem original = whole.original();
        double[] minPower = original.minPower();
        Objective.Kind kind = original.objective().kind();
        Problem alone = Problem.maximize(
                        kind.isWeighted() ? Objective.of(kind, each(original.objective()::weight)) : Objective.of(kind))
                .over(network(original.network()))
                .withMinPower(each(k -> minPower[k]))
                .withMaxPower(each(whole::maxPower));
        if (whole.formula().isEfficiency()) {
            AffinePowerModel model = (AffinePowerModel) original.powerModel();
            alone = alone.withPowerModel(
                    PowerModel.affine(each(model::amplifierInefficiency), each(model::circuitPower)));
        }
        double[] levels = original.powerLevels();
        problem = levels.length > 0 ? alone.withPowerLevels(levels) : alone;
        whole.inequalities().forEach(this::keepShare);
    }

    /** Returns whether the objective, or its surplus, is a sum over the links, and the network is a built-in one. */
    static boolean covers(ScaledProblem problem) {
        Network network = problem.original().network();
        return (network instanceof SinrNetwork || network instanceof ErgodicNetwork)
                && (problem.isSumRate()
                        || problem.isAffine(Combination.RATIO_OF_SUMS)
                        || problem.isAffine(Combination.SUM));
    }

    private void keepShare(Inequality inequality) {
        if (inequality instanceof Inequality.Rate rate) {
            IntStream.range(0, links.length)
                    .filter(k -> links[k] == rate.link())
                    .forEach(k -> inequalities.add(new Inequality.Rate(rate.name(), k, rate.rate())));
        } else if (inequality instanceof Inequality.Linear linear) {
            Inequality.Linear share = new Inequality.Linear(
                    linear.name(), PerLink.gains("gains", each(linear.gains()::get)), linear.limit());
            if (share.load(problem.maxPower()) > share.limit()) {
                inequalities.add(share);
            }
        }
    }

    private Network network(Network whole) {
        return whole instanceof ErgodicNetwork mean
                ? ErgodicNetwork.of(mean.samples().stream().map(this::sample).toList())
                : sample((SinrNetwork) whole);
    }

    /** Cuts a network whose SINR gaps are folded into its channels. */
    private SinrNetwork sample(SinrNetwork whole) {
        if (whole instanceof ScalarNetwork scalar) {
            double[][] gains = Arrays.stream(links)
                    .mapToObj(k -> each(i -> scalar.gain(k, i)))
                    .toArray(double[][]::new);
            return ScalarNetwork.of(gains, each(whole::noise))
                    .withSelfInterference(each(scalar::selfInterference))
                    .withMaxSinr(each(whole::maxSinr))
                    .withPrelog(each(whole::prelog))
                    .withBandwidth(whole.bandwidth());
        }
        LmmseNetwork lmmse = (LmmseNetwork) whole;
        ComplexVector[][] channels = Arrays.stream(links)
                .mapToObj(k -> vectors(i -> lmmse.channel(k, i)))
                .toArray(ComplexVector[][]::new);
        return LmmseNetwork.of(channels, each(whole::noise))
                .withSelfChannels(vectors(lmmse::selfChannel))
                .withMaxSinr(each(whole::maxSinr))
                .withPrelog(each(whole::prelog))
                .withBandwidth(whole.bandwidth());
    }

    private ComplexVector[] vectors(IntFunction<ComplexVector> ofLink) {
        return Arrays.stream(links).mapToObj(ofLink).toArray(ComplexVector[]::new);
    }

    /** Returns the part's own problem. */
    ScaledProblem alone() {
        return new ScaledProblem(problem, inequalities);
    }

    /** Returns it with this circuit power in all, in place of its links' own. */
    ScaledProblem withIdlePower(double watts) {
        AffinePowerModel model = (AffinePowerModel) problem.powerModel();
        double[] slopes = IntStream.range(0, links.length)
                .mapToDouble(model::amplifierInefficiency)
                .toArray();
        return new ScaledProblem(
                problem.withPowerModel(PowerModel.affine(slopes, each(k -> watts / links.length))), inequalities);
    }

    /** Returns a number for each of its links. */
    double[] each(IntToDoubleFunction ofLink) {
        return Arrays.stream(links).mapToDouble(ofLink).toArray();
    }

    /** Writes its links' numbers into an array for the whole. */
    void place(double[] own, double[] whole) {
        for (int k = 0; k < links.length; k++) {
            whole[links[k]] = own[k];
        }
    }
}
