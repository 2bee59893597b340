package org.eeopt.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.core.Problem;

/** Inequalities sorted by form, each list in the order given. Where several limit the same rate, the highest stands. */
public final class SortedConstraints {
    private final List<Inequality.Rate> rates = new ArrayList<>();
    private final List<Inequality.Linear> linears = new ArrayList<>();
    private final List<Inequality.Custom> customs = new ArrayList<>();
    private final double[] minRates;
    private double minSumRate;

    /** Sorts a problem's constraints. */
    public SortedConstraints(Problem problem) {
        this(problem.links(), Inequality.of(problem));
    }

    /** Sorts inequalities on this many links. */
    public SortedConstraints(int links, List<Inequality> inequalities) {
        minRates = new double[links];
        for (Inequality inequality : inequalities) {
            if (inequality instanceof Inequality.Rate rate) {
                rates.add(rate);
                if (rate.link() == Inequality.Rate.ALL) {
                    minSumRate = Math.max(minSumRate, rate.rate());
                } else {
                    minRates[rate.link()] = Math.max(minRates[rate.link()], rate.rate());
                }
            } else if (inequality instanceof Inequality.Linear linear) {
                linears.add(linear);
            } else if (inequality instanceof Inequality.Custom custom) {
                customs.add(custom);
            } else {
                throw inequality.uncovered();
            }
        }
    }

    /** Returns the minimum rates, of single links and of the sum. */
    public List<Inequality.Rate> rates() {
        return rates;
    }

    /** Returns the constraints that are linear in the powers. */
    public List<Inequality.Linear> linears() {
        return linears;
    }

    /** Returns the user's own constraints. */
    public List<Inequality.Custom> customs() {
        return customs;
    }

    /** Returns a new array of the links' minimum rates in bit/s, which may be zero. */
    public double[] minRates() {
        return minRates.clone();
    }

    /** Returns the minimum sum rate in bit/s, which may be zero. */
    public double minSumRate() {
        return minSumRate;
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

    /** Returns the linear constraints as rows a · x ≤ 1 in x = p / {@link #reach}, less the zero limits it holds. */
    public List<double[]> loads(double[] reach) {
        return linears.stream()
                .filter(linear -> linear.limit() > 0)
                .map(linear -> linear.shares(reach))
                .toList();
    }
}
