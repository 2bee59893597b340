package org.eeopt.monotonic.internal.certified.parts;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;

/** Problems whose links interfere only within their carriers. Link k is user k mod U on carrier k / U. */
final class Carriers {
    private Carriers() {}

    /** Returns Rayleigh gains, with a power limit of 1. */
    static Problem rayleigh(Objective objective, int carriers, int users, double noise, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[][] gains = new double[carriers * users][carriers * users];
        for (int k = 0; k < gains.length; k++) {
            for (int i = 0; i < gains.length; i++) {
                gains[k][i] = k / users == i / users ? -Math.log(random.nextDouble()) : 0;
            }
        }
        return Problem.maximize(objective)
                .over(ScalarNetwork.of(gains, noise))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(1, 0.3));
    }

    /** Gives each user a budget across its carriers. */
    static Problem withBudgets(Problem problem, int users, double watts) {
        return problem.withConstraints(IntStream.range(0, users)
                .mapToObj(user -> Constraint.groupPower(
                        IntStream.range(0, problem.links())
                                .filter(k -> k % users == user)
                                .toArray(),
                        watts))
                .toList());
    }

    /** Removes the interference between the carriers of a network on gains or channels. */
    static Problem cut(Problem problem, int users) {
        int links = problem.links();
        SinrNetwork whole = (SinrNetwork) problem.network();
        double[] noise = IntStream.range(0, links).mapToDouble(whole::noise).toArray();
        if (whole instanceof ScalarNetwork scalar) {
            double[][] gains = new double[links][links];
            IntStream.range(0, links)
                    .forEach(k -> Arrays.setAll(gains[k], i -> k / users == i / users ? scalar.gain(k, i) : 0));
            return problem.withNetwork(ScalarNetwork.of(gains, noise)
                    .withSelfInterference(IntStream.range(0, links)
                            .mapToDouble(scalar::selfInterference)
                            .toArray()));
        }
        LmmseNetwork lmmse = (LmmseNetwork) whole;
        ComplexVector[][] channels = new ComplexVector[links][links];
        IntStream.range(0, links)
                .forEach(k -> Arrays.setAll(
                        channels[k],
                        i -> k / users == i / users ? lmmse.channel(k, i) : ComplexVector.zero(lmmse.antennas())));
        return problem.withNetwork(LmmseNetwork.of(channels, noise)
                .withSelfChannels(
                        IntStream.range(0, links).mapToObj(lmmse::selfChannel).toArray(ComplexVector[]::new)));
    }

    static Solution solve(Problem problem, double tolerance, long nodes, Technique... off) {
        return new CertifiedSearch(
                        "certified", problem, new Settings(tolerance, 0, null, nodes), new Tuning(1, Set.of(off)))
                .solve();
    }
}
