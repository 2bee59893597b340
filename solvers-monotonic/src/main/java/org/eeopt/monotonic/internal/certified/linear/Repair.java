package org.eeopt.monotonic.internal.certified.linear;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.numerics.internal.linear.LinearProgram;

/**
 * Turns a relaxation's vertex into a feasible point. A vertex usually misses a curved constraint by a little, so Newton
 * steps of least length carry it just inside.
 */
public final class Repair {
    private static final int STEPS = 8;
    private static final double DIFFERENCE = 1e-7;
    private static final double ON_THE_BOUNDARY = 1e-12;
    private static final double OVERSHOOT = 1e-3;

    /**
     * No variable may move a constraint by more than this many times the violation. The program scales each row by its
     * largest term, so one loud interferer would otherwise make the violation look like zero.
     */
    private static final double REACH = 1e7;

    private final ScaledProblem problem;
    private final ScaledConstraints limits;
    private final RateCuts network;
    private final Score score;
    private final Incumbent incumbent;
    private final Budget budget;
    private final List<Inequality> inequalities;
    private final int links;
    private final LinearProgram program;
    private final double[] x;
    private final double[] rates;
    private final double[] watts;
    private final double[] bitRates;
    private final double[] violations;
    private final double[][] moved;

    /** Creates the repair for one thread. */
    public Repair(
            ScaledProblem problem, ScaledConstraints limits, RateCuts network, Incumbent incumbent, Budget budget) {
        this.budget = budget;
        this.problem = problem;
        this.limits = limits;
        this.network = network;
        this.score = new Score(problem);
        this.incumbent = incumbent;
        inequalities = problem.inequalities();
        links = problem.links();
        program = new LinearProgram(2 * links, inequalities.size(), budget);
        x = new double[links];
        rates = new double[links];
        watts = new double[links];
        bitRates = new double[links];
        violations = new double[inequalities.size()];
        moved = new double[links][inequalities.size()];
    }

    /**
     * Offers the incumbent this point, or a feasible one nearby, as long as there is hope of beating it.
     *
     * @param scales the size of a large change in each variable
     */
    public void offer(double[] start, double[] scales) {
        Arrays.setAll(x, k -> Math.max(start[k], problem.lowest(k)));
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < STEPS; step++) {
            double worst = evaluate(violations);
            double value = score.of(x, rates);
            if (value <= incumbent.value() || !(worst < previous)) {
                return;
            }
            if (worst <= ON_THE_BOUNDARY || !newton(scales, worst)) {
                if (worst <= 1e-9 && problem.admits(x)) {
                    incumbent.offer(value, x);
                }
                return;
            }
            previous = step < 2 ? Double.POSITIVE_INFINITY : worst;
        }
    }

    /** Computes the rates and violations at x, and returns the largest violation. */
    private double evaluate(double[] out) {
        for (int k = 0; k < links; k++) {
            rates[k] = network.rate(k, x);
            bitRates[k] = rates[k] * problem.rateUnit(k);
            watts[k] = x[k] * problem.maxPower(k);
        }
        double worst = 0;
        for (int n = 0; n < out.length; n++) {
            out[n] = inequalities.get(n).violation(watts, bitRates);
            worst = Math.max(worst, out[n]);
        }
        return worst;
    }

    /**
     * Moves x by the shortest step that meets the linearized constraints. The program's variables are rises, then
     * falls.
     */
    private boolean newton(double[] scales, double worst) {
        for (int j = 0; j < links; j++) {
            if (budget.expired()) {
                return false;
            }
            double at = x[j];
            double scale = Math.min(1, at + scales[j]) * limits.ceiling(j);
            double step = at < 0.5 ? DIFFERENCE * scale : -DIFFERENCE * scale;
            x[j] = at + step;
            evaluate(moved[j]);
            x[j] = at;
            double steepest = 0;
            for (int n = 0; n < violations.length; n++) {
                moved[j][n] = step == 0 ? 0 : (moved[j][n] - violations[n]) / step;
                steepest = Math.max(steepest, Math.abs(moved[j][n]));
            }
            double reach = REACH * worst / steepest;
            double cost = scale > 0 ? -1 / scale : 0;
            program.variable(j, Math.min(reach, Math.min(4 * scale, limits.ceiling(j) - at)), cost);
            program.variable(links + j, Math.min(reach, at - problem.lowest(j)), cost);
        }
        program.start();
        for (int n = 0; n < violations.length; n++) {
            for (int j = 0; j < links; j++) {
                program.term(j, moved[j][n]);
                program.term(links + j, -moved[j][n]);
            }
            program.atMost(-violations[n] - OVERSHOOT * Math.max(0, violations[n]), BoxProgram.UNTAGGED);
        }
        if (program.solve() == Double.NEGATIVE_INFINITY) {
            return false;
        }
        boolean moves = false;
        for (int j = 0; j < links; j++) {
            double wanted = x[j] + program.value(j) - program.value(links + j);
            double next = Numerics.clamp(wanted, problem.lowest(j), limits.ceiling(j));
            moves |= next != x[j];
            x[j] = next;
        }
        return moves;
    }
}
