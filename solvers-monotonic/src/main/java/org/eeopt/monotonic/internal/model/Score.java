package org.eeopt.monotonic.internal.model;

import java.util.stream.IntStream;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.SinrGaps;
import org.jspecify.annotations.Nullable;

/**
 * The number that the search maximizes: the objective in scaled units, its negative if it is minimized, and the
 * logarithm of a product. It rises with every rate, and falls with every power. An instance holds scratch space for
 * {@link #of}, which therefore serves one thread.
 */
public final class Score {
    /** The score of a product of zero. −∞ itself means that there is no point. */
    public static final double LOG_ZERO = -Double.MAX_VALUE;

    /** The search aims a little inside the tolerance, so that the answer meets it however its value is rounded. */
    private static final double AIM = 0.999;

    /** No valid problem has a rate of more nats. */
    private static final double HIGHEST_RATE = 116;

    private final ScaledProblem problem;
    private final Formula formula;
    private final double[] watts;
    private final double[] earned;
    private final double totalWeight;
    private final double logUnit;

    /** How many times the relative error of a rate r can grow in what its link earns. In a SINR, it is 1 + r. */
    private final double growth;

    /** Creates the score of a problem's objective. */
    public Score(ScaledProblem problem) {
        this.problem = problem;
        this.formula = problem.formula();
        this.watts = new double[problem.links()];
        double sum = 0;
        double logPrelogs = 0;
        for (int k = 0; k < problem.links(); k++) {
            sum += problem.weight(k);
            logPrelogs += formula.countsRates() ? problem.weight(k) * Math.log(problem.prelog(k)) : 0;
        }
        this.totalWeight = sum;
        this.earned = new double[watts.length];
        this.logUnit = formula.isOfSinrs()
                ? SinrGaps.logFactor(problem.stated())
                : sum * Math.log(problem.rateUnit()) + logPrelogs;
        this.growth = formula.isOfSinrs() ? 1 + highestRate(problem) : 1;
    }

    private static double highestRate(ScaledProblem problem) {
        if (!problem.hasKernel()) {
            return HIGHEST_RATE;
        }
        return Math.log1p(IntStream.range(0, problem.links())
                .mapToDouble(problem.kernel()::loudness)
                .reduce(0, Math::max));
    }

    /** Returns the score at x, given the rates there. */
    public double of(double[] x, double[] rates) {
        for (int k = 0; k < watts.length; k++) {
            watts[k] = formula.watts(problem.original(), k, x[k] * problem.maxPower(k));
            earned[k] = formula.earned(rates[k]) * formula.stake(problem.prelog(k));
        }
        return Math.max(formula.score(problem.original().objective(), earned, watts), LOG_ZERO);
    }

    /** Returns whether the points that it scores must lie on power levels. */
    public boolean isDiscrete() {
        return problem.original().powerLevels().length > 0;
    }

    /** Returns the objective, in its own unit, at a score. */
    public double value(double score) {
        return formula.value(formula.isLogarithmic() ? score + logUnit : score * unit());
    }

    /** Returns the relative gap between two scores. */
    public double gap(double score, double bound) {
        return formula.gap(score, bound);
    }

    /** Returns a bound on the rounding error of a score. */
    public double noise(double score) {
        if (!formula.isLogarithmic()) {
            return growth * problem.roundoff() * Math.abs(score);
        }
        // Each logarithm is below 750 in size, but the terms may cancel.
        return score == LOG_ZERO ? 0 : problem.roundoff() * (Math.abs(score) + (31 + growth) * totalWeight);
    }

    /** Returns what a node must beat, given the best score. The gap is widened where rounding could not close it. */
    public double threshold(double score, Tolerance tolerance) {
        double gap;
        if (!formula.isLogarithmic()) {
            gap = AIM * tolerance.gap(score * unit()) / unit();
        } else if (score == LOG_ZERO) {
            return Math.max(LOG_ZERO, Math.log(AIM * tolerance.absolute()) - logUnit);
        } else {
            gap = AIM * tolerance.logGap(score + logUnit) - 2 * noise(score);
        }
        return score + Math.max(gap, 16 * noise(score));
    }

    /** Sets an answer's bound, and returns whether that and its point meet the tolerance. */
    public boolean report(Solution.Builder answer, @Nullable Solution point, double scoreBound, Tolerance tolerance) {
        if (formula.isLogarithmic()) {
            double bound = scoreBound == LOG_ZERO
                    ? Double.NEGATIVE_INFINITY
                    : scoreBound + logUnit + noise(scoreBound) + 0x1p-50 * Math.abs(logUnit);
            double value = point == null ? Double.NEGATIVE_INFINITY : point.logValue();
            bound = Math.max(bound, value);
            answer.logBound(bound);
            return point != null
                    && (bound <= Math.log(tolerance.absolute()) || bound - value <= tolerance.logGap(value));
        }
        double bound = scoreBound * unit();
        bound += 0x1p-50 * Math.abs(bound);
        if (formula.isMinimized()) {
            bound = Math.max(0, point == null ? -bound : Math.min(-bound, point.value()));
        } else if (point != null) {
            bound = Math.max(bound, point.value());
        }
        answer.bound(bound);
        return point != null && Double.isFinite(bound) && tolerance.accepts(point.value(), bound);
    }

    private double unit() {
        return formula.isMinimized() || formula.isOfSinrs() ? 1 : problem.rateUnit();
    }
}
