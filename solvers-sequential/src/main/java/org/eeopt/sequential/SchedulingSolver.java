package org.eeopt.sequential;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Admission;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.PowerLevels;
import org.eeopt.sequential.internal.WmmseIteration;
import org.jspecify.annotations.Nullable;

/**
 * The usual baselines for the weighted sum rate that switch each link on or off. On is full power, or the highest of a
 * problem's levels, which must include 0. They take no constraints, prove nothing, and end {@code feasible}.
 */
public final class SchedulingSolver implements Solver {
    private static final int FPLINQ_ITERATIONS = 100;
    private static final double FPLINQ_THRESHOLD = 0.25;

    private final Rule rule;
    private final @Nullable Duration timeLimit;
    private final long iterationLimit;

    /** How the links are chosen. Both are as in Cui, Shen and Yu, "Spatial Deep Learning for Wireless Scheduling". */
    public enum Rule {
        /**
         * Shen and Yu's fractional programming: 100 iterations on continuous powers from full power, after which the
         * links above a quarter of it are on. It takes gains without self-interference.
         */
        FPLINQ,

        /**
         * The links are tried once each, in falling order of their weighted rate alone, and stay on if the weighted sum
         * rate rises. It takes any network without a choice of beams.
         */
        GREEDY
    }

    /** Creates the solver. */
    public SchedulingSolver(Rule rule) {
        this(Objects.requireNonNull(rule, "rule"), null, Long.MAX_VALUE);
    }

    private SchedulingSolver(Rule rule, @Nullable Duration timeLimit, long iterationLimit) {
        this.rule = rule;
        this.timeLimit = timeLimit;
        this.iterationLimit = iterationLimit;
    }

    /** Returns this solver with a limit on each solve's time. */
    public SchedulingSolver withTimeLimit(Duration limit) {
        return new SchedulingSolver(rule, Checks.timeLimit(limit), iterationLimit);
    }

    /** Returns this solver with a limit on FPLinQ's iterations, or on the links that the greedy rule tries. */
    public SchedulingSolver withIterationLimit(long limit) {
        Checks.positive("iterationLimit", (double) limit);
        return new SchedulingSolver(rule, timeLimit, limit);
    }

    @Override
    public String name() {
        return rule.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Solution solve(Problem problem) {
        Budget budget = new Budget(timeLimit, iterationLimit);
        admit(problem.validate());
        double[] on = PowerLevels.highestPowers(problem);
        double[] powers = rule == Rule.FPLINQ ? fplinq(problem, on, budget) : greedy(problem, on, budget);
        String reason = budget.reason();
        boolean counted = reason != null && budget.nodes() == iterationLimit;
        return Solution.builder(problem, name())
                .powers(powers)
                .iterations(budget.nodes())
                .seconds(budget.seconds())
                .message(counted ? "the iteration limit was reached" : reason)
                .build(reason == null ? Status.FEASIBLE : Status.LIMIT);
    }

    private void admit(Problem problem) {
        if (rule == Rule.GREEDY) {
            Feature.refuse(problem, name(), Feature.LEVELS, Feature.PRELOG, Feature.MAX_SINR);
        } else {
            Feature.refuse(problem, name(), Feature.LEVELS, Feature.PRELOG);
        }
        Admission.requireFreeSumRate(problem, name());
        if (problem.network() instanceof BeamformingNetwork) {
            throw new UnsupportedProblemException(
                    name(), "it does not choose the beams of " + BeamProblems.field(problem.network()));
        } else if (problem.powerLevels().length > 0 && problem.powerLevels()[0] > 0) {
            throw new UnsupportedProblemException(name(), "it switches links off, so powerLevels must include 0");
        }
    }

    /** On scalar links, the closed-form updates of fractional programming give the iterates of WMMSE. */
    private double[] fplinq(Problem problem, double[] on, Budget budget) {
        WmmseIteration method = WmmseIteration.of(problem.withMaxPower(on), name());
        for (int n = 0; n < FPLINQ_ITERATIONS && budget.takeNode(); n++) {
            method.receive();
            method.transmit();
        }
        double[] powers = method.powers();
        Arrays.setAll(powers, k -> powers[k] > FPLINQ_THRESHOLD * on[k] ? on[k] : 0);
        return powers;
    }

    private static double[] greedy(Problem problem, double[] on, Budget budget) {
        double[] powers = new double[on.length];
        double[] alone = new double[on.length];
        for (int k = 0; k < on.length && !budget.expired(); k++) {
            powers[k] = on[k];
            alone[k] = problem.value(powers);
            powers[k] = 0;
        }
        int[] order = IntStream.range(0, on.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -alone[k]))
                .mapToInt(k -> k)
                .toArray();
        double best = problem.value(powers);
        for (int n = 0; n < order.length && budget.takeNode(); n++) {
            int link = order[n];
            powers[link] = on[link];
            double value = problem.value(powers);
            powers[link] = value > best ? on[link] : 0;
            best = Math.max(best, value);
        }
        return powers;
    }
}
