package org.eeopt.monotonic.internal.certified.discrete;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.internal.certified.points.Climber;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.rates.cuts.RateCuts;
import org.eeopt.monotonic.internal.search.Incumbent;

/** Values points of the lattice, offers the feasible ones, and climbs from them. A point is its levels' indices. */
public final class Climb implements Climber {
    private static final int SWEEPS = 8;

    private final ScaledProblem problem;
    private final Lattice lattice;
    private final RateCuts network;
    private final Score score;
    private final Incumbent incumbent;
    private final Budget budget;
    private final int[] all;
    private final int[] at;
    private final double[] x;
    private final double[] rates;
    private final double[] watts;
    private final double[] bitRates;

    /** The last point's score, and the sum and the largest of the shares by which it misses the constraints. */
    private double value;

    private double violation;
    private double worst;
    private long valued;

    /** Creates the climb over these shares of the power limits, in rising order. The problem must allow them. */
    public Climb(ScaledProblem problem, double[] shares, Incumbent incumbent, Budget budget) {
        this(problem, new Lattice(problem, shares), incumbent, budget);
    }

    Climb(ScaledProblem problem, Lattice lattice, Incumbent incumbent, Budget budget) {
        this.problem = problem;
        this.lattice = lattice;
        this.network = problem.rateCuts();
        this.score = new Score(problem);
        this.incumbent = incumbent;
        this.budget = budget;
        all = IntStream.range(0, problem.links()).toArray();
        at = new int[problem.links()];
        x = new double[at.length];
        rates = new double[at.length];
        watts = new double[at.length];
        bitRates = new double[at.length];
    }

    /** Offers a point if it is feasible, and returns whether it is the best so far. */
    boolean offer(int[] point) {
        valued++;
        for (int k = 0; k < x.length; k++) {
            x[k] = lattice.level(k, point[k]);
            watts[k] = x[k] * problem.maxPower(k);
        }
        for (int k = 0; k < x.length; k++) {
            rates[k] = network.rate(k, x);
            bitRates[k] = rates[k] * problem.rateUnit(k);
        }
        value = score.of(x, rates);
        violation = 0;
        worst = 0;
        for (Inequality inequality : problem.inequalities()) {
            double missed = inequality.violation(watts, bitRates);
            violation += missed > Constraint.TOLERANCE ? missed : 0;
            worst = missed > worst ? missed : worst;
        }
        return violation == 0 && value > incumbent.value() && problem.admits(x) && incumbent.offer(value, x);
    }

    /** Offers a point, and concedes its score if that beats the threshold and rounding leaves its feasibility open. */
    void settle(int[] point) {
        offer(point);
        double bound = value + score.noise(value);
        if (worst <= 4 * problem.roundoff() && bound > incumbent.threshold()) {
            incumbent.concede(bound);
        }
    }

    @Override
    public double climb(double[] point, int[] links) {
        Arrays.setAll(at, k -> lattice.nearest(k, point[k], 0, lattice.size(k) - 1));
        double reached = ascend(links);
        Arrays.setAll(point, k -> lattice.level(k, at[k]));
        return reached;
    }

    @Override
    public double polish(double[] point) {
        return climb(point, all);
    }

    @Override
    public double work() {
        return valued * (at.length + 50.0) * at.length;
    }

    /** Moves one link at a time to a better level: one that misses the constraints by less, or else scores more. */
    void from(int[] start) {
        System.arraycopy(start, 0, at, 0, at.length);
        ascend(all);
    }

    private double ascend(int[] links) {
        offer(at);
        double best = value;
        double least = violation;
        boolean moved = true;
        for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
            moved = false;
            for (int k : links) {
                // Strides that halve reach any of many levels in few trials.
                for (int stride = Integer.highestOneBit(lattice.size(k) - 1); stride > 0; stride /= 2) {
                    for (int sign = -1; sign <= 1 && !budget.expired(); sign += 2) {
                        int before = at[k];
                        at[k] = Math.max(0, Math.min(lattice.size(k) - 1, before + sign * stride));
                        if (at[k] == before) {
                            continue;
                        }
                        offer(at);
                        if (violation < least || (violation == least && value > best)) {
                            best = value;
                            least = violation;
                            moved = true;
                            break;
                        }
                        at[k] = before;
                    }
                }
            }
        }
        return least == 0 ? best : Double.NEGATIVE_INFINITY;
    }
}
