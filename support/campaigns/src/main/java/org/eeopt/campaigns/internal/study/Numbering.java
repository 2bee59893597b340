package org.eeopt.campaigns.internal.study;

/**
 * Numbers a study's problems drop by drop, and its solves problem by problem, all from 0. More drops only add numbers.
 *
 * @param points the points of the grid
 * @param methods the methods that solve each problem
 */
public record Numbering(int points, int methods) {
    /** A {@link Unit} has one bit for each method. */
    public static final int MOST_METHODS = Long.SIZE;

    /** Returns the number of problems in so many drops. */
    public long problems(long drops) {
        return drops * points;
    }

    /** Returns a problem's drop. */
    public long drop(long problem) {
        return problem / points;
    }

    /** Returns a problem's point of the grid. */
    public int point(long problem) {
        return (int) (problem % points);
    }

    /** Returns the number of one method's solve of a problem. */
    public long solve(long problem, int method) {
        return problem * methods + method;
    }

    /** Returns a solve's problem. */
    public long problem(long solve) {
        return solve / methods;
    }

    /** Returns a solve's method. */
    public int method(long solve) {
        return (int) (solve % methods);
    }

    /** Returns the unit in which every method solves a problem. */
    public Unit whole(long problem) {
        return new Unit(problem, -1L >>> (MOST_METHODS - methods));
    }
}
