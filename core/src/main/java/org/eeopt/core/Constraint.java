package org.eeopt.core;

import java.util.HashSet;
import java.util.Set;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.PerLink;

/**
 * An immutable condition on the powers, beside their limits. Solvers meet each to a relative {@link #TOLERANCE}. Later
 * releases may add more kinds.
 */
public sealed interface Constraint {
    /** The share of its right-hand side by which a returned point may miss a constraint. */
    double TOLERANCE = 1e-9;

    /** Returns the name that problem files and messages use. */
    String name();

    /** Returns R_k ≥ rate_k for every link, in bit/s, per link. */
    static MinRate minRate(double... rate) {
        return new MinRate(PerLink.nonNegative("rate", rate));
    }

    /**
     * Returns γ_k ≥ sinr_k for every link, as plain ratios, per link. It takes γ itself, without a gap or a cap, and so
     * needs a network that has SINRs. Its violation is measured on log(1 + γ / gap), as that of a minimum rate is.
     */
    static MinSinr minSinr(double... sinr) {
        return new MinSinr(PerLink.nonNegative("sinr", sinr));
    }

    /** Returns Σ R_k ≥ rate, in bit/s. The objective's weights play no part in it. */
    static MinSumRate minSumRate(double rate) {
        return new MinSumRate(Checks.nonNegative("rate", rate));
    }

    /** Returns Σ p_k ≤ limit, in W. */
    static TotalPower totalPower(double limit) {
        return new TotalPower(Checks.nonNegative("limit", limit));
    }

    /** Returns Σ p_k ≤ limit, in W, over a group of links. They count from 0, and each is listed once. */
    static GroupPower groupPower(int[] links, double limit) {
        return new GroupPower(links.clone(), Checks.nonNegative("limit", limit));
    }

    /** Returns the interference temperature Σ gains_k p_k ≤ limit, in W, given the gains to a protected receiver. */
    static Interference interference(double[] gains, double limit) {
        return new Interference(PerLink.gains("gains", gains), Checks.nonNegative("limit", limit));
    }

    /** Returns c⁺(p) − c⁻(p) ≥ 0. Its violation is measured against the larger of |c⁺| and |c⁻|. */
    static Custom custom(String name, ConstraintFunction function) {
        return new Custom(name, function);
    }

    /** A minimum rate for each link. */
    final class MinRate implements Constraint {
        final PerLink rate;

        private MinRate(PerLink rate) {
            this.rate = rate;
        }

        /** Returns a link's minimum rate in bit/s. */
        public double rate(int link) {
            return rate.get(link);
        }

        @Override
        public String name() {
            return "minRate";
        }
    }

    /** A minimum SINR for each link. */
    final class MinSinr implements Constraint {
        final PerLink sinr;

        private MinSinr(PerLink sinr) {
            this.sinr = sinr;
        }

        /** Returns a link's minimum SINR as a plain ratio. */
        public double sinr(int link) {
            return sinr.get(link);
        }

        @Override
        public String name() {
            return "minSinr";
        }
    }

    /** A minimum for the sum of the rates. */
    final class MinSumRate implements Constraint {
        private final double rate;

        private MinSumRate(double rate) {
            this.rate = rate;
        }

        /** Returns the minimum in bit/s. */
        public double rate() {
            return rate;
        }

        @Override
        public String name() {
            return "minSumRate";
        }
    }

    /** A limit on the sum of the transmit powers. */
    final class TotalPower implements Constraint {
        private final double limit;

        private TotalPower(double limit) {
            this.limit = limit;
        }

        /** Returns the limit in W. */
        public double limit() {
            return limit;
        }

        @Override
        public String name() {
            return "totalPower";
        }
    }

    /** A limit on the sum of some links' transmit powers. */
    final class GroupPower implements Constraint {
        private final int[] links;
        private final double limit;

        private GroupPower(int[] links, double limit) {
            if (links.length == 0) {
                throw new InvalidProblemException("links", "must list at least one link, but is empty");
            }
            Set<Integer> seen = new HashSet<>();
            for (int link : links) {
                if (link < 0) {
                    throw new InvalidProblemException("links", "count from 0, but include " + link);
                } else if (!seen.add(link)) {
                    throw new InvalidProblemException("links", "must differ, but include " + link + " twice");
                }
            }
            this.links = links;
            this.limit = limit;
        }

        /** Returns the group's links, in the order given. */
        public int[] links() {
            return links.clone();
        }

        /** Returns the limit in W. */
        public double limit() {
            return limit;
        }

        @Override
        public String name() {
            return "groupPower";
        }

        /** Throws unless a network of this size has all of the group's links. */
        void fit(int count) {
            for (int link : links) {
                if (link >= count) {
                    throw new InvalidProblemException(
                            "links", "count from 0 to " + (count - 1) + " in this network, but include " + link);
                }
            }
        }
    }

    /** A limit on the power that reaches a protected receiver. */
    final class Interference implements Constraint {
        final PerLink gains;
        private final double limit;

        private Interference(PerLink gains, double limit) {
            this.gains = gains;
            this.limit = limit;
        }

        /** Returns the power gain from a link's transmitter to the protected receiver. */
        public double gain(int link) {
            return gains.get(link);
        }

        /** Returns the limit in W. */
        public double limit() {
            return limit;
        }

        @Override
        public String name() {
            return "interference";
        }
    }

    /** A user's own constraint. */
    final class Custom implements Constraint {
        private final String name;
        private final ConstraintFunction function;

        private Custom(String name, ConstraintFunction function) {
            this.name = name;
            this.function = function;
        }

        /** Returns c⁺ and c⁻. */
        public ConstraintFunction function() {
            return function;
        }

        @Override
        public String name() {
            return name;
        }
    }
}
