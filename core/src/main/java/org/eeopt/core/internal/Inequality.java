package org.eeopt.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;

/** One scalar inequality of a problem's constraints. Solvers need only these three forms. */
public sealed interface Inequality {
    /** Returns a name for messages, such as "constraints[0]: minRate of link 2". */
    String name();

    /** Returns by what share of its right-hand side the inequality is missed: zero or less if it holds. */
    double violation(double[] powers, double[] rates);

    /** Returns whether this is one link's minimum rate, or linear in the powers. */
    default boolean isLinkRateOrLinear() {
        return this instanceof Linear || (this instanceof Rate rate && rate.link() != Rate.ALL);
    }

    /** Returns the error that ends a chain over the forms, so that a new form is never taken for another. */
    default IllegalStateException uncovered() {
        return new IllegalStateException("this method does not cover " + name());
    }

    /**
     * R_link ≥ rate, with a positive rate in bit/s.
     *
     * @param link the link, or {@link #ALL} for the sum of all rates
     */
    record Rate(String name, int link, double rate) implements Inequality {
        /** Stands for the sum over all links. */
        public static final int ALL = -1;

        /** Returns whether a link's rate is part of the left-hand side. */
        public boolean covers(int k) {
            return link == ALL || link == k;
        }

        @Override
        public double violation(double[] powers, double[] rates) {
            return 1 - (link == ALL ? Arrays.stream(rates).sum() : rates[link]) / rate;
        }
    }

    /** Σ gains_k p_k ≤ limit, with nothing negative. The limit may be zero. */
    record Linear(String name, PerLink gains, double limit) implements Inequality {
        /** Returns the left-hand side. */
        public double load(double[] powers) {
            double sum = 0;
            for (int k = 0; k < powers.length; k++) {
                sum += gains.get(k) * powers[k];
            }
            return sum;
        }

        /** Returns the share of the limit that each link takes at these powers, or zeros if the limit is zero. */
        public double[] shares(double[] powers) {
            double[] shares = new double[powers.length];
            Arrays.setAll(shares, k -> limit == 0 ? 0 : Math.min(gains.get(k) * powers[k] / limit, 1e300));
            return shares;
        }

        @Override
        public double violation(double[] powers, double[] rates) {
            double sum = load(powers);
            return sum == limit ? 0 : sum / limit - 1;
        }
    }

    /** c⁺(p) ≥ c⁻(p). */
    record Custom(String name, ConstraintFunction function) implements Inequality {
        @Override
        public double violation(double[] powers, double[] rates) {
            if (function instanceof RateFloor floor) {
                return floor.violation(powers);
            }
            double plus = Checks.finite(name, function.plus(powers));
            double minus = Checks.finite(name, function.minus(powers));
            return plus == minus ? 0 : (minus - plus) / Math.max(Math.abs(plus), Math.abs(minus));
        }
    }

    /** Returns a problem's inequalities in order, less the minimum rates of zero, which always hold. */
    static List<Inequality> of(Problem problem) {
        List<Inequality> all = new ArrayList<>();
        for (int n = 0; n < problem.constraints().size(); n++) {
            Constraint constraint = problem.constraints().get(n);
            all.addAll(of("constraints[" + n + "]: " + constraint.name(), constraint, problem.network()));
        }
        all.removeIf(inequality -> inequality instanceof Rate rate && rate.rate() == 0);
        return all;
    }

    /** Returns the inequalities of one constraint. Solvers learn what a constraint means only from here. */
    static List<Inequality> of(String name, Constraint constraint, Network network) {
        int links = network.links();
        IntStream each = IntStream.range(0, links);
        if (constraint instanceof Constraint.MinRate minimum) {
            return each.<Inequality>mapToObj(k -> new Rate(name + " of link " + k, k, minimum.rate(k)))
                    .toList();
        } else if (constraint instanceof Constraint.MinSinr minimum) {
            SinrNetwork model = Sinrs.required(network, "constraints", minimum.name());
            return each.mapToObj(k -> minSinr(name + " of link " + k, model, k, minimum.sinr(k)))
                    .toList();
        } else if (constraint instanceof Constraint.MinSumRate minimum) {
            return List.of(new Rate(name, Rate.ALL, minimum.rate()));
        } else if (constraint instanceof Constraint.TotalPower total) {
            return List.of(new Linear(name, PerLink.gains("gains", 1), total.limit()));
        } else if (constraint instanceof Constraint.GroupPower group) {
            double[] members = new double[links];
            Arrays.stream(group.links()).forEach(link -> members[link] = 1);
            return List.of(new Linear(name, PerLink.gains("gains", members), group.limit()));
        } else if (constraint instanceof Constraint.Interference temperature) {
            double[] gains = each.mapToDouble(temperature::gain).toArray();
            return List.of(new Linear(name, PerLink.gains("gains", gains), temperature.limit()));
        } else if (constraint instanceof Constraint.Custom custom) {
            return List.of(new Custom(name, custom.function()));
        }
        throw new IllegalStateException(name + " has no inequalities");
    }

    /** Up to the cap, the rate rises strictly with the SINR, and so stands for it. Beyond, the uncapped one must. */
    private static Inequality minSinr(String name, SinrNetwork network, int link, double sinr) {
        double rate = sinr == 0 ? 0 : Math.max(Double.MIN_VALUE, Sinrs.rate(network, link, sinr));
        if (sinr <= network.maxSinr(link)) {
            return new Rate(name, link, rate);
        }
        Network uncapped = RateField.MAX_SINR.set(network, RateField.NO_CAP);
        return new Custom(name, new RateFloor(uncapped, new int[] {link}, rate));
    }
}
