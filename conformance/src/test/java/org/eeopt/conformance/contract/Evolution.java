package org.eeopt.conformance.contract;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well512a;
import org.eeopt.core.Problem;

/** A second opinion on optima that are too narrow for a grid: CMA-ES in the logarithms of the powers. */
final class Evolution {
    private static final int STARTS = 6;
    private static final double PENALTY = 1e3;

    private final Problem problem;
    private final double minSumRate;
    private double best = Double.NEGATIVE_INFINITY;

    private Evolution(Problem problem, double minSumRate) {
        this.problem = problem;
        this.minSumRate = minSumRate;
    }

    /** Returns the best value found of a maximized objective, at powers up to 1 that reach a sum rate. */
    static double best(Problem problem, double minSumRate) {
        Evolution search = new Evolution(problem, minSumRate);
        int links = problem.links();
        for (int seed = 0; seed < STARTS; seed++) {
            double start = -3.0 * seed;
            new CMAESOptimizer(400, 0, true, 0, 0, new Well512a(seed), false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(search::merit),
                            GoalType.MAXIMIZE,
                            SimpleBounds.unbounded(links),
                            new InitialGuess(DoubleStream.generate(() -> start)
                                    .limit(links)
                                    .toArray()),
                            new CMAESOptimizer.Sigma(
                                    DoubleStream.generate(() -> 3).limit(links).toArray()),
                            new CMAESOptimizer.PopulationSize(16));
        }
        return search.best;
    }

    private double merit(double[] logs) {
        double[] powers = Arrays.stream(logs)
                .map(y -> Math.exp(-Math.min(80, Math.abs(y))))
                .toArray();
        double[] rates = problem.network().rates(powers);
        double[] weights = new double[powers.length];
        Arrays.setAll(weights, problem.objective()::weight);
        double value =
                Formulas.value(problem.objective().kind(), weights, new Point(powers, rates), problem.consumed(powers));
        double miss = Math.max(0, Math.log(minSumRate / Formulas.sum(rates)));
        if (miss == 0) {
            best = Math.max(best, value);
        }
        return Math.log(value) - PENALTY * miss;
    }
}
