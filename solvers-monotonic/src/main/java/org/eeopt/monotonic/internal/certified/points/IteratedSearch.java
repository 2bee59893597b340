package org.eeopt.monotonic.internal.certified.points;

import java.util.SplittableRandom;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Explorer;
import org.eeopt.monotonic.internal.search.Incumbent;

/**
 * A seeded, iterated local search. Each round perturbs a point, climbs from there, and keeps the result unless it is
 * much worse. A walk of such rounds leaves from the best point, whoever found it, and is soon called back. So on a
 * large network, what a walk spoils in one place never hides what a later one gains in another. Most walks are short,
 * and each doubling of their length is half as frequent.
 */
public final class IteratedSearch implements Explorer {
    private static final int SHORTEST_WALK = 4;
    private static final int LONGEST_WALK = 1024;
    private static final int LONGEST_LOCAL_WALK = 64;

    /** The mean loss that a round accepts, as a share of what a link that is on earns. */
    private static final double TEMPERATURE = 0.05;

    /** A smaller relative rise is rounding, or the same peak again. */
    private static final double RISE = 1e-7;

    private final Climber climber;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Perturbation perturbation;
    private final boolean logarithmic;
    private final double[] lowest;
    private final double[] trial;
    private final double[] current;
    private double value = Double.NEGATIVE_INFINITY;
    private double polished = Double.NEGATIVE_INFINITY;
    private boolean polishing;
    private int started;
    private int walks;
    private int roundsLeft;

    /** Prepares the search. The incumbent's points start with the scaled powers, and the climber offers it more. */
    public IteratedSearch(ScaledProblem problem, Climber climber, Incumbent incumbent, long seed) {
        this.climber = climber;
        this.incumbent = incumbent;
        random = new SplittableRandom(seed);
        perturbation = new Perturbation(problem, random);
        logarithmic = problem.formula().isLogarithmic();
        lowest = problem.lowest();
        trial = problem.lowest();
        current = problem.lowest();
    }

    @Override
    public double step() {
        double before = climber.work();
        // At most every second step polishes, so that another search's small gains cannot hold up the starts.
        polishing = !polishing && beats(incumbent.value(), polished);
        if (polishing) {
            recall(trial);
            climber.polish(trial);
            polished = incumbent.value();
            roundsLeft = 0;
        } else if (started < climber.starts()) {
            started++;
            polished = Math.max(polished, climber.start(trial));
        } else {
            round();
        }
        return climber.work() - before + 1000 + 20.0 * trial.length;
    }

    private static boolean beats(double score, double other) {
        return score - RISE * Math.abs(score) > other;
    }

    /** Copies the best point, if there is one. */
    private void recall(double[] x) {
        double[] best = incumbent.point();
        if (best != null) {
            System.arraycopy(best, 0, x, 0, x.length);
        }
    }

    private void round() {
        if (roundsLeft-- == 0) {
            int longest = perturbation.isLocal() ? LONGEST_LOCAL_WALK : LONGEST_WALK;
            roundsLeft = SHORTEST_WALK * Integer.lowestOneBit(++walks | (longest / SHORTEST_WALK)) - 1;
            perturbation.recentre();
            value = incumbent.value();
            recall(current);
        } else if (!perturbation.isLocal()) {
            perturbation.recentre();
        }
        System.arraycopy(current, 0, trial, 0, trial.length);
        double reached = climber.climb(trial, perturbation.apply(trial));
        // While no point is feasible, the walk goes anywhere.
        if (value == Double.NEGATIVE_INFINITY || reached >= value - temperature() * random.nextExponential()) {
            value = reached;
            System.arraycopy(trial, 0, current, 0, trial.length);
        }
    }

    private double temperature() {
        int on = 0;
        for (int k = 0; k < current.length; k++) {
            on += current[k] > lowest[k] ? 1 : 0;
        }
        return TEMPERATURE * (logarithmic ? 1 : Math.abs(value) / Math.max(1, on));
    }
}
