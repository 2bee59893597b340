package org.eeopt.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Problem;

/** One scalar inequality of a problem's constraints. Solvers need only these three forms. */
public sealed interface Inequality {
    /** Returns a name for messages, such as "constraints[0]: minRate of link 2". */
    String name();

    /** Returns by what share of its right-hand side the inequality is missed: zero or less if it holds. */
    double violation(double[] powers, double[] rates);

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
        @Override
        public double violation(double[] powers, double[] rates) {
            double sum = 0;
            for (int k = 0; k < powers.length; k++) {
                sum += gains.get(k) * powers[k];
            }
            return sum == limit ? 0 : sum / limit - 1;
        }
    }

    /** c⁺(p) ≥ c⁻(p). */
    record Custom(String name, ConstraintFunction function) implements Inequality {
        @Override
        public double violation(double[] powers, double[] rates) {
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
            String name = "constraints[" + n + "]: " + constraint.name();
            if (constraint instanceof Constraint.MinRate minimum) {
                for (int k = 0; k < problem.links(); k++) {
                    all.add(new Rate(name + " of link " + k, k, minimum.rate(k)));
                }
            } else if (constraint instanceof Constraint.MinSumRate minimum) {
                all.add(new Rate(name, Rate.ALL, minimum.rate()));
            } else if (constraint instanceof Constraint.TotalPower total) {
                all.add(new Linear(name, PerLink.gains("gains", 1), total.limit()));
            } else if (constraint instanceof Constraint.Interference temperature) {
                double[] gains = new double[problem.links()];
                Arrays.setAll(gains, temperature::gain);
                all.add(new Linear(name, PerLink.gains("gains", gains), temperature.limit()));
            } else {
                all.add(new Custom(name, ((Constraint.Custom) constraint).function()));
            }
        }
        all.removeIf(inequality -> inequality instanceof Rate rate && rate.rate() == 0);
        return all;
    }
}
