package org.eeopt.core.internal;

import java.util.List;

/** Inequalities sorted by form, each list in the order given. Where several limit the same rate, the highest stands. */
public record SortedConstraints(
        List<Inequality.Rate> rates, List<Inequality.Linear> linears, List<Inequality.Custom> customs) {
    /** Sorts inequalities, and drops none. */
    public static SortedConstraints of(List<Inequality> all) {
        SortedConstraints sorted = new SortedConstraints(
                only(Inequality.Rate.class, all),
                only(Inequality.Linear.class, all),
                only(Inequality.Custom.class, all));
        if (sorted.rates.size() + sorted.linears.size() + sorted.customs.size() < all.size()) {
            throw new IllegalStateException("a form of inequality has no list");
        }
        return sorted;
    }

    private static <T> List<T> only(Class<T> form, List<Inequality> all) {
        return all.stream().filter(form::isInstance).map(form::cast).toList();
    }

    /** Returns each link's minimum rate, which may be zero, in units of this many bit/s. */
    public double[] minRates(int links, double unit) {
        double[] least = new double[links];
        for (Inequality.Rate rate : rates) {
            if (rate.link() != Inequality.Rate.ALL) {
                least[rate.link()] = Math.max(least[rate.link()], rate.rate() / unit);
            }
        }
        return least;
    }

    /** Returns the minimum sum rate in bit/s, which may be zero. */
    public double minSumRate() {
        return rates.stream()
                .mapToDouble(rate -> rate.link() == Inequality.Rate.ALL ? rate.rate() : 0)
                .reduce(0, Math::max);
    }

    /** Returns these power limits, each lowered to a multiple of what the linear constraints leave its link alone. */
    public double[] reach(double[] maxPower, double multiple) {
        double[] reach = maxPower.clone();
        for (Inequality.Linear linear : linears) {
            for (int k = 0; k < reach.length; k++) {
                double gain = linear.gains().get(k);
                reach[k] = gain == 0 ? reach[k] : Math.min(reach[k], multiple * (linear.limit() / gain));
            }
        }
        return reach;
    }

    /** Returns the linear constraints as rows a · x ≤ 1 in x = p / {@link #reach}. A limit of zero needs no row. */
    public List<double[]> loads(double[] reach) {
        return linears.stream()
                .filter(linear -> linear.limit() > 0)
                .map(linear -> linear.shares(reach))
                .toList();
    }
}
