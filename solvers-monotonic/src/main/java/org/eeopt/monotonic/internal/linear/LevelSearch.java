package org.eeopt.monotonic.internal.linear;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.ScaledProblem;
import org.eeopt.monotonic.internal.Score;
import org.eeopt.monotonic.internal.cuts.RateCuts;
import org.eeopt.monotonic.internal.tree.Incumbent;

/**
 * WMEE under a minimum sum rate, by bisection. For each level, one tree asks whether the sum rate can be reached while
 * every link has that level. A single tree for WMEE itself does badly here: links with efficiency to spare make its
 * optimum a ridge, along which better points are hard to find.
 */
public final class LevelSearch {
    private LevelSearch() {}

    /**
     * Runs until the levels meet or the budget ends. Then {@link Incumbent#bound()} bounds the problem.
     *
     * @param known a bound on the problem, or +∞
     * @param tree runs one tree against the incumbent that it is given
     */
    public static void run(
            ScaledProblem problem, double known, Incumbent incumbent, Budget budget, Consumer<Incumbent> tree) {
        double ceiling = Math.min(known, rangeBound(problem));
        if (unreachable(-Double.MIN_VALUE, 0, problem, incumbent, tree)) {
            return;
        }
        double undecided = 0;
        while (incumbent.value() >= 0 && ceiling > incumbent.threshold() && !budget.expired()) {
            double from = Math.max(undecided, incumbent.value());
            double level = from > 0 ? Math.sqrt(from) * Math.sqrt(ceiling) : ceiling / 1024;
            if (!(level > from && level < ceiling)) {
                break;
            }
            if (unreachable(level, level - (level - from) / 4, problem, incumbent, tree)) {
                ceiling = level;
            } else if (incumbent.value() <= from) {
                undecided = level;
            }
        }
        incumbent.concede(ceiling);
    }

    /** Searches until a point is good enough, and returns whether it proved that none beats the level. */
    private static boolean unreachable(
            double level, double enough, ScaledProblem problem, Incumbent incumbent, Consumer<Incumbent> tree) {
        Incumbent trial = Incumbent.aimingAt(problem.links(), level, enough);
        tree.accept(trial);
        double[] point = trial.point();
        if (point != null) {
            incumbent.offer(trial.value(), point);
        }
        return trial.bound() <= level;
    }

    private static double rangeBound(ScaledProblem problem) {
        double[] low = new double[problem.links()];
        double[] high = new double[low.length];
        double[] most = new double[low.length];
        Arrays.fill(high, 1);
        RateCuts network = problem.rateCuts();
        network.enclose(low, high);
        Arrays.setAll(most, network::most);
        return new Score(problem).of(low, most) * (1 + problem.roundoff());
    }
}
