package org.eeopt.monotonic.internal.certified.beams;

import java.util.List;
import java.util.SplittableRandom;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.points.IteratedSearch;
import org.eeopt.monotonic.internal.certified.points.SequentialClimber;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.search.Exploration;
import org.eeopt.monotonic.internal.search.Explorer;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.sequential.internal.RunOptions;
import org.eeopt.sequential.internal.beams.BeamStarts;
import org.jspecify.annotations.Nullable;

/** Climbs by the sequential solver's method for beams. A climb from given powers starts with the best point's beams. */
final class BeamClimber extends SequentialClimber {
    private static final double SHARE = 0.5;

    private final BeamformingNetwork network;
    private final BeamPoints points;
    private final Incumbent incumbent;

    private BeamClimber(BeamModel model, Incumbent incumbent, Budget budget) {
        super(model.scaled(), incumbent, budget);
        this.network = model.network();
        this.points = new BeamPoints(model, incumbent);
        this.incumbent = incumbent;
    }

    /** Returns the iterated local search that runs beside the tree. */
    static Exploration exploration(BeamModel model, Incumbent incumbent, Budget budget) {
        Explorer.Plan plan = plan(
                SHARE,
                model.size(),
                variables(model.network()),
                () -> new IteratedSearch(model.scaled(), new BeamClimber(model, incumbent, budget), incumbent, 0));
        return new Exploration(() -> List.of(plan), incumbent, new Score(model.scaled()), budget);
    }

    private static int variables(BeamformingNetwork network) {
        return 2 * network.links() * Math.min(network.links(), network.antennas());
    }

    @Override
    protected int variables() {
        return variables(network);
    }

    @Override
    protected int rows() {
        return super.rows() + network.links();
    }

    @Override
    protected Solution solve(Problem posed, RunOptions options, @Nullable Solution near, Budget limit) {
        double[] best = incumbent.point();
        List<ComplexVector> beams =
                near != null ? near.beamformers() : best != null ? BeamPoints.beams(network, best) : network.beams();
        return BeamStarts.solve(posed.withNetwork(network.withBeams(beams)), NAME, options, limit);
    }

    @Override
    protected Solution restart(Problem posed, SplittableRandom starts, Budget limit) {
        return BeamStarts.restart(posed.withNetwork(network), NAME, OPTIONS, starts, limit);
    }

    @Override
    protected double offer(Solution found, double[] x) {
        return points.offer(x, found.beamformers());
    }
}
