package org.eeopt.core.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.core.SinrNetwork;

/** The SINRs of the networks that have them. A mean over samples and a user's own network have only rates. */
public final class Sinrs {
    private Sinrs() {}

    /** Returns the network that has a network's SINRs, if there is one. */
    public static Optional<SinrNetwork> in(Network network) {
        if (network instanceof BeamformingNetwork arrays) {
            return Optional.of(arrays.fixedBeams());
        }
        return network instanceof SinrNetwork model ? Optional.of(model) : Optional.empty();
    }

    /** Returns the same, or throws an error that names the field and what it holds. */
    public static SinrNetwork required(Network network, String field, String what) {
        return in(network)
                .orElseThrow(() -> new InvalidProblemException(
                        field,
                        what + " needs SINRs, but "
                                + (network instanceof ErgodicNetwork ? "a mean over samples" : "a custom network")
                                + " has only rates"));
    }

    /** Returns the rate in bit/s that a link would have at a SINR, if it had no cap. */
    public static double rate(SinrNetwork network, int link, double sinr) {
        return network.prelog(link) * network.bandwidth() / Math.log(2) * Math.log1p(sinr / network.sinrGap(link));
    }

    /** Returns every link's γ, without its gap or its cap. */
    public static double[] of(Network network, double[] powers) {
        SinrNetwork model = required(network, "network", "this");
        return IntStream.range(0, model.links())
                .mapToDouble(k -> model.sinr(k, powers))
                .toArray();
    }
}
