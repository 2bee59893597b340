package org.eeopt.monotonic.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.core.internal.Formula.Term;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.PerLink;
import org.eeopt.core.internal.PowerLevels;
import org.eeopt.core.internal.RateField;
import org.eeopt.core.internal.SinrCaps;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.rates.cuts.Consumption;
import org.eeopt.monotonic.internal.rates.cuts.CustomCuts;
import org.eeopt.monotonic.internal.rates.cuts.DifferenceCuts;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.rates.cuts.SinrCuts;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * A valid problem in the search's units: powers x = p / Pmax in [0, 1], and rates in nats with B = 1, or in bit/s for a
 * user's own network. A scaled rate has no prelog: that is part of the link's {@link #weight}, divides its minimum
 * rate, and is its coefficient in a sum of rates. So no method needs to know of prelogs, unless it sums the rates. An
 * instance holds kernels with scratch space, so it serves one thread.
 */
public final class ScaledProblem {
    private static final PowerModel ONE = PowerModel.affine(0, 1);

    private final Problem stated;
    private final Problem problem;
    private final Formula formula;
    private final List<Inequality> inequalities;
    private final double[] minPower;
    private final double[] maxPower;
    private final double[] lowest;
    private final double[] levels;
    private final List<SinrKernel> kernels;
    private final double[] prelogs;
    private final double rateUnit;
    private final double roundoff;
    private final boolean capped;

    /** Scales a problem, with the caps {@link SinrCaps#lifted lifted} that would hide its SINRs. */
    public ScaledProblem(Problem problem) {
        this(problem, SinrCaps.lifted(problem));
    }

    private ScaledProblem(Problem stated, Problem lifted) {
        this(stated, lifted, Inequality.of(lifted));
    }

    /** Scales a problem that needs no lifting, such as an {@link #original}, with these in place of its constraints. */
    public ScaledProblem(Problem problem, List<Inequality> inequalities) {
        this(problem, problem, inequalities);
    }

    private ScaledProblem(Problem stated, Problem problem, List<Inequality> inequalities) {
        this.stated = stated;
        this.problem = SinrGaps.folded(problem);
        this.levels = problem.powerLevels();
        this.formula = Formula.of(problem);
        this.inequalities = inequalities;
        this.minPower = problem.minPower();
        this.maxPower = problem.maxPower();
        this.capped = Feature.MAX_SINR.isIn(this.problem);
        if (capped && Formula.of(problem).isOfSinrs()) {
            throw new IllegalArgumentException("capped rates do not tell the SINRs");
        }
        this.prelogs = RateField.PRELOG.of(problem.network());
        this.lowest = new double[maxPower.length];
        for (int k = 0; k < lowest.length; k++) {
            if (minPower[k] > 0) {
                lowest[k] = levels.length > 0
                        ? PowerLevels.lowest(levels, minPower[k], maxPower[k])
                        : Math.min(1, minPower[k] / maxPower[k]);
            }
        }
        if (this.problem.network() instanceof SinrNetwork network) {
            kernels = List.of(SinrKernel.of(network, maxPower));
            rateUnit = network.bandwidth() / Math.log(2);
            roundoff = kernels.get(0).roundoff();
        } else if (this.problem.network() instanceof ErgodicNetwork mean) {
            kernels = mean.samples().stream()
                    .map(sample -> SinrKernel.of(sample, maxPower))
                    .toList();
            rateUnit = mean.samples().get(0).bandwidth() / Math.log(2);
            roundoff = kernels.stream().mapToDouble(SinrKernel::roundoff).max().orElseThrow()
                    + kernels.size() * Numerics.EPSILON;
        } else {
            kernels = List.of();
            rateUnit = 1;
            roundoff = DifferenceCuts.ROUNDOFF + 4 * maxPower.length * Numerics.EPSILON;
        }
    }

    /** Returns the problem in its own units, with any SINR gaps {@link SinrGaps folded} into its channels. */
    public Problem original() {
        return problem;
    }

    /** Returns the problem as it was given, with its SINR gaps. An answer is to this one. */
    public Problem stated() {
        return stated;
    }

    /** Returns what the objective means. */
    public Formula formula() {
        return formula;
    }

    /** Returns whether the objective is the weighted sum rate. */
    public boolean isSumRate() {
        return formula.is(Term.RATE, Combination.SUM);
    }

    /** Returns whether this is the sum rate, or GEE with the affine power model, on gains and without constraints. */
    public boolean isUnconstrainedOnGains() {
        return inequalities.isEmpty() && isBudgetedOnGains();
    }

    /** Returns the same, but allows limits on sums of powers. */
    public boolean isBudgetedOnGains() {
        return hasOnlyBudgets()
                && problem.network() instanceof ScalarNetwork
                && (isSumRate() || isAffine(Combination.RATIO_OF_SUMS));
    }

    /** Returns whether all constraints, if there are any, are limits on sums of powers. */
    public boolean hasOnlyBudgets() {
        return inequalities.isEmpty() || inequalities.stream().allMatch(Inequality.Linear.class::isInstance);
    }

    /** Returns whether the objective combines efficiencies in this way, and the power model is affine. */
    public boolean isAffine(Combination combination) {
        return formula.is(Term.EFFICIENCY, combination) && problem.powerModel() instanceof AffinePowerModel;
    }

    /** Returns the constraints, in the problem's own units. */
    public List<Inequality> inequalities() {
        return inequalities;
    }

    /** Returns K. */
    public int links() {
        return maxPower.length;
    }

    /** Returns whether the network is one of the paper's SINR models, and so has a {@link #kernel}. */
    public boolean hasKernel() {
        return kernels.size() == 1;
    }

    /** Returns the network's kernel. */
    public SinrKernel kernel() {
        return kernels.get(0);
    }

    /** Returns the kernel of each sample of an ergodic network, the one of a SINR model, or none. */
    public List<SinrKernel> kernels() {
        return kernels;
    }

    /** Returns new cuts for the network. */
    public RateCuts rateCuts() {
        return kernels.isEmpty() ? new CustomCuts(problem.network(), this::powers) : new SinrCuts(kernels, roundoff);
    }

    /** Returns what the objective divides by: the power model for an efficiency, and otherwise a constant 1. */
    public PowerModel divisor() {
        return formula.isEfficiency() ? problem.powerModel() : ONE;
    }

    /** Returns new lines under the {@link #divisor}. */
    public Consumption consumption() {
        return new Consumption(divisor(), maxPower);
    }

    /** Returns the features that a method must honour. Prelogs are none, since the scaling takes them out. */
    public Set<Feature> features() {
        Set<Feature> features = Feature.of(problem);
        features.remove(Feature.PRELOG);
        return features;
    }

    /** Returns whether some link can reach a cap on its SINR. */
    public boolean isCapped() {
        return capped;
    }

    /** Returns the factor in front of a link's scaled rate. */
    public double prelog(int link) {
        return prelogs[link];
    }

    /** Returns the bit/s in one scaled unit of a link's rate. */
    public double rateUnit(int link) {
        return rateUnit * prelogs[link];
    }

    /** Returns the bit/s in one scaled unit of rate, at a prelog of 1. */
    public double rateUnit() {
        return rateUnit;
    }

    /** Returns a bound on the relative rounding error of a rate, and of a sum of K of them. */
    public double roundoff() {
        return roundoff;
    }

    /** Returns what the score makes of a link: w_k, times the {@link Formula#stake stake} of its prelog. */
    public double weight(int link) {
        return problem.objective().weight(link) * formula.stake(prelogs[link]);
    }

    /** Returns Pmax_k in W. */
    public double maxPower(int link) {
        return maxPower[link];
    }

    /** Returns the least x that a link's minimum power allows, which is 0 without one, and else on any levels. */
    public double lowest(int link) {
        return lowest[link];
    }

    /** Returns a new array of every link's {@link #lowest(int)}. */
    public double[] lowest() {
        return lowest.clone();
    }

    /** Returns whether some link has a minimum power. */
    public boolean hasMinPower() {
        return Dense.largest(lowest) > 0;
    }

    /** Returns a link's {@link #divisor} at x. For an efficiency, that is the watts that it consumes. */
    public double consumed(int link, double x) {
        return divisor().consumed(link, x * maxPower[link]);
    }

    /** Returns the slope of {@link #consumed}, for a smooth power model. It is μ_k Pmax_k for an affine one. */
    public double cost(int link, double x) {
        return ((SmoothPowerModel) divisor()).slope(link, x * maxPower[link]) * maxPower[link];
    }

    /**
     * Returns a power below which a link's efficiency no longer changes on a logarithmic scale, for objectives made of
     * the links' own efficiencies, and +∞ for others. It matters only where the circuit power is next to nothing.
     */
    public double costKnee(int link) {
        if (!formula.isEfficiency() || formula.combination() == Combination.RATIO_OF_SUMS) {
            return Double.POSITIVE_INFINITY;
        }
        return 1e4 * consumed(link, 0) / (consumed(link, 1) - consumed(link, 0));
    }

    /** Returns the watts that all links consume when silent. */
    public double idlePower() {
        double sum = 0;
        for (int k = 0; k < maxPower.length; k++) {
            sum += consumed(k, 0);
        }
        return sum;
    }

    /** Returns the powers in W at x. A link at its minimum gets exactly that. */
    public double[] powers(double[] x) {
        double[] powers = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            boolean least = x[k] == lowest[k] && x[k] < 1 && levels.length == 0;
            powers[k] = least ? minPower[k] : x[k] * maxPower[k];
        }
        return powers;
    }

    /** Returns the x that is nearest to these powers in W, within the limits and on any levels. */
    public double[] shares(PerLink watts) {
        double[] x = watts.fit(maxPower.length).toArray(maxPower.length);
        Arrays.setAll(x, k -> maxPower[k] > 0 ? Numerics.clamp(x[k] / maxPower[k], lowest[k], 1) : 0);
        for (int k = 0; k < x.length && levels.length > 0; k++) {
            double wanted = x[k];
            x[k] = levels[
                    Dense.indexOfLeast(Arrays.stream(levels)
                            .map(level -> Math.abs(level - wanted))
                            .toArray())];
        }
        return x;
    }

    /** Returns the scaled rates at x. */
    public double[] rates(double[] x) {
        double[] rates = new double[x.length];
        RateCuts network = rateCuts();
        Arrays.setAll(rates, k -> network.rate(k, x));
        return rates;
    }

    /** Returns whether raising all powers in proportion lowers no rate, as under the paper's SINR models. */
    public boolean gainsFromScale() {
        return !kernels.isEmpty();
    }

    /**
     * Returns whether x keeps to the minimum powers and the levels, and meets the constraints by the problem's own
     * formulas, well within what an answer promises.
     */
    public boolean admits(double[] x) {
        for (int k = 0; k < x.length; k++) {
            if (x[k] < lowest[k] || !PowerLevels.allow(levels, x[k] * maxPower[k], maxPower[k])) {
                return false;
            }
        }
        if (inequalities.isEmpty()) {
            return true;
        }
        double[] powers = powers(x);
        double[] rates = problem.network().rates(powers);
        double allowed = Math.min(0.9 * Constraint.TOLERANCE, Math.max(1e-11, 32 * roundoff));
        return inequalities.stream().allMatch(inequality -> inequality.violation(powers, rates) <= allowed);
    }
}
