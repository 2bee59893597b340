package org.eeopt.monotonic.internal.certified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Under (2) and (5), minimum rates, total power and interference limits are rows A x ≤ b. By Farkas's lemma they cannot
 * hold on [0, 1]ᴷ exactly if some y, z ≥ 0 have Aᵀy + z ≥ 0 and b·y + Σz &lt; 0. The rows with y &gt; 0 then conflict.
 * ojAlgo finds such multipliers. It works to a tolerance, so what it finds is a lead for {@link Conflicts} to prove.
 */
final class FarkasMultipliers {
    static {
        // On hardware that it does not know, ojAlgo otherwise prints a notice to standard output, where answers go.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private FarkasMultipliers() {}

    /** Returns the linear constraints that have a multiplier, or none if they seem feasible. */
    static List<Inequality> support(ScaledProblem problem) {
        int links = problem.links();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression contradiction = model.addExpression().upper(-1);
        Expression[] columns = new Expression[links];
        Arrays.setAll(columns, i -> model.addExpression().lower(0));
        double[] noise = new double[links];
        double[][] jacobian = new double[links][links];
        problem.kernel().disturbance(new double[links], noise, jacobian);
        List<Inequality> rows = new ArrayList<>();
        for (Inequality inequality : problem.inequalities()) {
            double[] row = new double[links + 1];
            if (inequality instanceof Inequality.Linear linear) {
                Arrays.setAll(row, i -> i < links ? linear.gains().get(i) * problem.maxPower(i) : linear.limit());
            } else if (inequality instanceof Inequality.Rate rate && rate.link() != Inequality.Rate.ALL) {
                int k = rate.link();
                double target = Math.expm1(rate.rate() / problem.rateUnit(k));
                Arrays.setAll(row, i -> i < links ? target * jacobian[k][i] - (i == k ? 1 : 0) : -target * noise[k]);
            }
            double scale = Arrays.stream(row).map(Math::abs).max().orElseThrow();
            if (scale > 0 && Double.isFinite(scale)) {
                Variable multiplier = model.addVariable().lower(0).weight(1);
                for (int i = 0; i <= links; i++) {
                    (i < links ? columns[i] : contradiction).set(multiplier, row[i] / scale);
                }
                rows.add(inequality);
            }
        }
        for (Expression column : columns) {
            Variable limit = model.addVariable().lower(0);
            column.set(limit, 1);
            contradiction.set(limit, 1);
        }
        Optimisation.Result result = model.minimise();
        List<Inequality> support = new ArrayList<>();
        for (int n = 0; n < rows.size() && result.getState().isFeasible(); n++) {
            if (result.doubleValue(n) > 0) {
                support.add(rows.get(n));
            }
        }
        return support;
    }
}
