package org.eeopt.monotonic.internal.certified.linear;

import org.eeopt.core.internal.Formula;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;

/**
 * An objective's part of the linear relaxation. It relaxes the <em>surplus</em>: a function that is positive at every
 * point whose score beats a threshold θ.
 */
interface Goal {
    /** The share of an efficiency's error that is laid on the link's own power, which stands in its denominator. */
    double OWN_SHARE = 0.15;

    /** Creates one thread's goal. */
    @FunctionalInterface
    interface Factory {
        Goal create(ScaledProblem problem, ScaledConstraints limits, RateCuts network);
    }

    /** Returns how to create the goal of a formula. */
    static Factory of(Formula formula) {
        return switch (formula.combination()) {
            case RATIO_OF_SUMS -> (problem, limits, network) -> new SumGoal(problem);
            case MINIMUM -> (problem, limits, network) -> new MinGoal(problem, limits.minSumRate());
            case PRODUCT -> (problem, limits, network) -> new LogSumGoal(problem, network);
            case SUM ->
                switch (formula.term()) {
                    case RATE, POWER -> (problem, limits, network) -> new SumGoal(problem);
                    case EFFICIENCY -> (problem, limits, network) -> new RatioSumGoal(problem, network);
                    case SINR -> throw formula.uncovered();
                };
        };
    }

    /** Returns the number of variables that it adds to the powers and the rates. */
    int ownVariables();

    /**
     * Declares all variables, starts the program and adds its rows.
     *
     * @return a constant that, added to the program's objective, bounds the surplus
     */
    double open(BoxProgram master, double threshold);

    /**
     * Raises the master's needed rates to what the threshold implies, and returns whether it implies any.
     *
     * @param slack by how much the score at the box's least powers and highest rates beats the threshold
     */
    default boolean demand(BoxProgram master, double threshold, double slack) {
        return false;
    }

    /** Adds rows that are tight at the master's point, which is the last vertex or else the box's middle. */
    default void refine(BoxProgram master, boolean atVertex) {}

    /** Returns a bound on the score, given a positive one on the surplus. */
    default double bound(double threshold, double surplus) {
        return threshold + surplus;
    }

    /**
     * Accounts for the error that the objective's own rows make at the last vertex.
     *
     * @param rates the true rates there
     * @param linkErrors errors to be shared among whatever disturbs each link's rate
     * @param blame errors that one power causes
     */
    void blame(BoxProgram master, double[] rates, double[] linkErrors, double[] blame);
}
