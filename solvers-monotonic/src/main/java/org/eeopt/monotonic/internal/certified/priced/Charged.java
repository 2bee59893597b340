package org.eeopt.monotonic.internal.certified.priced;

import java.util.Arrays;
import java.util.Set;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.OwnRate;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tree;
import org.eeopt.numerics.internal.Dense;

/** The gains of an {@link Additive} objective, less a price of our choice for each link's power. */
public final class Charged extends Additive {
    /** These leave the box, or take its ends for the limits of the powers. */
    public static final Set<Technique> UNFIT =
            Set.of(Technique.LOCAL_SEARCH, Technique.STATIONARITY, Technique.FULL_POWER);

    private final Additive base;

    /** Creates the objective of a problem that {@link Additive#covers}, with prices that are not negative. */
    public Charged(ScaledProblem problem, double[] prices) {
        super(problem, 0);
        base = Additive.of(problem);
        System.arraycopy(prices, 0, costs, 0, costs.length);
    }

    /** Returns the sum of the gains at x, given the rates there. */
    public double gains(double[] x, double[] rates) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += base.weight(k, x[k]) * rates[k];
        }
        return sum;
    }

    /** Returns the priced tree on a box, for a search without constraints and without the {@link #UNFIT} techniques. */
    public Tree tree(Search search, double[] low, double[] high, int diveLength, Incumbent incumbent) {
        return search.tree(
                own -> new Boxed(
                        new PricedRelaxation(own.kernel(), this, incumbent, search.off(), search.budget()), low, high),
                diveLength,
                incumbent);
    }

    private static final class Boxed implements Relaxation {
        private final Relaxation inner;
        private final double[] root;

        Boxed(Relaxation inner, double[] low, double[] high) {
            this.inner = inner;
            root = Arrays.copyOf(low, 2 * low.length + 1);
            System.arraycopy(high, 0, root, low.length, low.length);
            root[2 * low.length] = Double.MAX_VALUE;
        }

        @Override
        public double[] root() {
            return root.clone();
        }

        @Override
        public double examine(double[] node) {
            return inner.examine(node);
        }

        @Override
        public boolean split(double[] first, double[] second) {
            return inner.split(first, second);
        }
    }

    @Override
    public double value(double[] x, double[] rates) {
        return gains(x, rates) - Dense.dot(costs, x);
    }

    @Override
    double weight(int link, double x) {
        return base.weight(link, x);
    }

    @Override
    public double price(int link, double threshold) {
        return costs[link];
    }

    @Override
    public double loss(double[] x, double threshold) {
        return threshold + Dense.dot(costs, x);
    }

    @Override
    public double bound(double[] low, double threshold, double surplus) {
        return Math.nextUp(threshold + surplus);
    }

    @Override
    boolean isConcave() {
        return base.isConcave();
    }

    @Override
    double marginal(int link, OwnRate own, double x) {
        return base.marginal(link, own, x);
    }

    @Override
    double bend(int link, OwnRate own, double x, double marginal) {
        return base.bend(link, own, x, marginal);
    }

    @Override
    double peak(int link, OwnRate own, double price, double low, double high) {
        return base.peak(link, own, price, low, high);
    }

    @Override
    double missed(int link, OwnRate own, double price, double low, double peak, double rate) {
        return base.missed(link, own, price, low, peak, rate);
    }

    @Override
    double slopeFrom(int link, OwnRate own, double end, double rate, double peak) {
        return base.slopeFrom(link, own, end, rate, peak);
    }

    @Override
    double leastMargin(int link, double harm, OwnRate loud, double low, double high, double value) {
        return base.leastMargin(link, harm + costs[link], loud, low, high, 0);
    }

    @Override
    double mostMargin(int link, double harm, OwnRate quiet, double low, double high, double value) {
        return base.mostMargin(link, harm + costs[link], quiet, low, high, 0);
    }
}
