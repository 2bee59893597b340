package org.eeopt.monotonic.internal.rates.cuts;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.eeopt.core.Assumption;
import org.eeopt.core.Network;
import org.eeopt.core.internal.Checks;

/** Cuts for a user's own network, from the values of its q⁺ and q⁻ alone. Rates stay in bit/s. */
public final class CustomCuts implements RateCuts {
    private final Network network;
    private final UnaryOperator<double[]> toWatts;
    private final DifferenceCuts[] links;

    /** Creates the cuts, given the map from scaled powers to watts. */
    public CustomCuts(Network network, UnaryOperator<double[]> toWatts) {
        this.network = network;
        this.toWatts = toWatts;
        this.links = new DifferenceCuts[network.links()];
        Arrays.setAll(
                links,
                k -> new DifferenceCuts(
                        x -> Checks.finite("network.qPlus", network.qPlus(k, toWatts.apply(x))),
                        x -> Checks.finite("network.qMinus", network.qMinus(k, toWatts.apply(x))),
                        network.assumptions().contains(Assumption.CONCAVE),
                        network.links(),
                        DifferenceCuts.ROUNDOFF));
    }

    @Override
    public double rate(int link, double[] x) {
        return Checks.nonNegative("network.rate", network.rate(link, toWatts.apply(x)));
    }

    @Override
    public void enclose(double[] low, double[] high) {
        for (DifferenceCuts link : links) {
            link.enclose(low, high);
        }
    }

    @Override
    public double least(int link) {
        return Math.max(0, links[link].least());
    }

    @Override
    public double most(int link) {
        return Math.max(0, links[link].most());
    }

    @Override
    public double knee(int link) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public int families() {
        return links[0].hasCuts() ? 1 : 0;
    }

    @Override
    public double cut(int family, int link, double[] x, double[] slopes) {
        return links[link].cut(x, slopes);
    }

    @Override
    public void suspects(int link, double[] x, double[] shares) {
        links[link].suspects(x, shares);
    }
}
