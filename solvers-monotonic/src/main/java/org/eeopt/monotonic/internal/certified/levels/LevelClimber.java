package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.certified.points.Climber;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;

/** {@link LevelClimb} for the iterated search, on the problems of {@link DiscreteRace}. */
public final class LevelClimber implements Climber {
    private final ScaledProblem problem;
    private final LevelClimb climb;
    private final Additive objective;
    private final Incumbent incumbent;
    private final double[] rates;
    private final int trials;
    private double work;

    /** Creates the climber, on a copy of the search's problem that is its own. */
    public LevelClimber(ScaledProblem problem, Search search, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        climb = new LevelClimb(problem, search);
        objective = Additive.of(problem);
        rates = new double[problem.links()];
        trials = Math.min(problem.original().powerLevels().length - 1, 10);
    }

    @Override
    public double climb(double[] x, int[] links) {
        climb.climb(x, links, incumbent.value());
        // About three sweeps, in which each trial takes a logarithm for every link that is on.
        long on = Arrays.stream(x).filter(power -> power > 0).count();
        work += 3.0 * trials * links.length * (x.length + 20.0 * on) + 2.0 * x.length * x.length;
        problem.kernel().rates(x, rates);
        double value = objective.value(x, rates);
        incumbent.offer(value, x);
        return value;
    }

    @Override
    public double polish(double[] x) {
        return climb(x, IntStream.range(0, x.length).toArray());
    }

    @Override
    public double work() {
        return work;
    }
}
