package org.eeopt.monotonic.internal.certified.levels;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.Knapsacks;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Prover;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Witness;
import org.jspecify.annotations.Nullable;

/**
 * The search over levels for a certificate. With discrete powers it takes every constraint that certificates do. With
 * continuous ones, a rehearsal first finds a grid that is fine enough.
 */
public final class LevelProver implements Prover {
    private static final int DIVE = 1024;

    private final Search search;
    private final ScaledProblem problem;
    private final ScalarKernel kernel;
    private final double[] shares;
    private @Nullable GridSearch refined;

    private LevelProver(Search search) {
        this.search = search;
        problem = search.problem();
        kernel = (ScalarKernel) problem.kernel();
        shares = problem.original().powerLevels();
    }

    /** Returns the prover, if it covers a problem that certificates do. */
    public static Optional<Prover> of(Search search) {
        LevelProver prover = new LevelProver(search);
        boolean covered = prover.shares.length > 0
                || (prover.problem.inequalities().isEmpty() && GridSearch.covers(prover.kernel));
        return covered ? Optional.of(prover) : Optional.empty();
    }

    @Override
    public Contender rehearsal(Incumbent incumbent) {
        if (!needsRehearsal()) {
            return search.tree(copy -> relaxation(incumbent), DIVE, incumbent);
        }
        refined = new GridSearch(search, incumbent);
        return refined;
    }

    @Override
    public boolean needsRehearsal() {
        return shares.length == 0;
    }

    @Override
    public double cost() {
        return 1.5;
    }

    /** The checker knows the total to be a whole number only if every link is on or off. */
    private Grid grid() {
        return refined != null
                ? refined.grid()
                : new DiscreteGrid(kernel, shares, Arrays.equals(shares, new double[] {0, 1}) ? 1 : 0);
    }

    @Override
    public void describe(BiConsumer<String, double[]> lines) {
        for (int k = 0; refined != null && k < problem.links(); k++) {
            lines.accept("levels", refined.grid().levels(k));
            lines.accept("tangents", refined.grid().tangents(k));
        }
        lines.accept("layer", new double[] {0});
    }

    @Override
    public Relaxation relaxation(Incumbent incumbent, Witness witness) {
        return relaxation(incumbent).telling(witness);
    }

    private LevelRelaxation relaxation(Incumbent incumbent) {
        boolean free = problem.inequalities().isEmpty();
        return new LevelRelaxation(
                problem,
                grid(),
                new Knapsacks(kernel),
                refined != null ? refined.leastTotal() : 0,
                incumbent,
                (x, bound) -> incumbent.concede(bound),
                new LevelBox(
                        grid(),
                        problem.links(),
                        free ? null : new LevelBudgets(problem, true),
                        free ? null : new LevelMinimums(problem)));
    }

    @Override
    public double[] corners(double[] node) {
        int links = problem.links();
        Grid grid = grid();
        double[] corners = new double[2 * links + 2];
        for (int k = 0; k < links; k++) {
            corners[k] = grid.levels(k)[(int) node[k]];
            corners[links + 1 + k] = grid.levels(k)[(int) node[links + k]];
        }
        corners[links] = node[2 * links];
        corners[2 * links + 1] = node[2 * links + 1];
        return corners;
    }
}
