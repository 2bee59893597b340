package org.eeopt.sequential.internal;

import java.util.function.Function;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.core.fractional.SubproblemResult;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.numerics.internal.convex.KktNewton;
import org.eeopt.numerics.internal.convex.Program;
import org.eeopt.numerics.internal.convex.ProjectedNewton;
import org.eeopt.sequential.internal.rates.Minorant;
import org.eeopt.sequential.internal.rates.RateSample;
import org.eeopt.sequential.internal.rates.Rates;

/**
 * The problem (47) or (52) at one anchor: each rate and each constraint is replaced by its {@link Minorant}, and each
 * concave consumption by its tangent. Its feasible set lies within the true one, and holds the anchor.
 */
final class ApproximateProblem implements FractionalProgram {
    /** The KKT residual to which each convex subproblem is solved. */
    static final double TOLERANCE = 1e-9;

    private static final Dinkelbach DINKELBACH = new Dinkelbach();

    private final Metric metric;
    private final RateSample anchor;
    private final Function<double[], Rates> minorants;
    private final Program limits;
    private final boolean constrained;
    private final Budget budget;
    private Candidate last;

    /** Sets up the problem, with every constraint eased by the allowance. */
    ApproximateProblem(Metric metric, FeasibleSet region, RateSample anchor, double allowance, Budget budget) {
        this.metric = metric.majorized(anchor.x());
        this.anchor = anchor;
        this.budget = budget;
        minorants = region.model.minorants(anchor);
        limits = region.linearized(minorants, anchor.x(), allowance);
        constrained = region.rows() > 0;
        last = new Candidate(anchor.x(), new double[0], new double[0], Double.POSITIVE_INFINITY);
    }

    /** Returns the maximizer, or the best point found if the budget ends first, with the last subproblem's duals. */
    Candidate solve(boolean charnesCooper) {
        double[] start = anchor.x();
        if (metric.isSummed()) {
            Term.Form form = Term.minorant(metric, anchor);
            return maximize(x -> new TermSum(metric, minorants.apply(x), form));
        }
        if (!metric.formula.isEfficiency()) {
            subproblem(ratio(start));
            return last;
        }
        if (charnesCooper && metric.formula.combination() == Combination.RATIO_OF_SUMS && ratio(start) > 0) {
            double[] reference = denominators(start);
            Program numerator = x -> new Parametric(metric, minorants.apply(x), 0, reference);
            Candidate result = CharnesCooper.maximize(metric, numerator, limits, start, ratio(start), budget);
            if (result != null) {
                return result;
            }
        }
        double[] best =
                DINKELBACH.maximize(this, this::subproblem, start).point().orElseThrow();
        return new Candidate(best, last.multipliers, last.prices, last.residual);
    }

    private SubproblemResult subproblem(double lambda) {
        double[] reference = metric.denominators(last.x);
        last = maximize(x -> new Parametric(metric, minorants.apply(x), lambda, reference));
        return new SubproblemResult(last.x, Double.POSITIVE_INFINITY, 0, !budget.expired());
    }

    private Candidate maximize(Program program) {
        return metric.functions() == 1 && !constrained
                ? ProjectedNewton.maximize(program, last.x, TOLERANCE, budget)
                : KktNewton.maximize(program, limits, last.x, 1, TOLERANCE, budget);
    }

    @Override
    public double[] numerators(double[] x) {
        return metric.numerators(minorants.apply(x));
    }

    @Override
    public double[] denominators(double[] x) {
        return metric.denominators(x);
    }
}
