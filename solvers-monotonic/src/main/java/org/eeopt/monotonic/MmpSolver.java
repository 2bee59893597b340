package org.eeopt.monotonic;

import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.Feature;
import org.eeopt.monotonic.internal.baseline.mmp.MmpSearch;
import org.eeopt.monotonic.internal.search.Memory;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * The method of B. Matthiesen, C. Hellings, E. A. Jorswieck and W. Utschick, "Mixed Monotonic Programming for Fast
 * Global Optimization" (arXiv:1910.07853), as a baseline and a second opinion. It bounds a box by taking each link's
 * own power at the upper corner, and the interferers and the consumed power at the lower one. It searches best-first,
 * halves the longest edge, and tries each box's lower corner as a point. Edges are measured as shares of Pmax.
 *
 * <p>It takes every objective, power model and constraint on power gains, with or without self-interference, and with
 * LMMSE receivers. Its nodes are the boxes that it splits, which those authors call iterations. Beside the limits that
 * every global solver has, it stops with {@code LIMIT} when its boxes fill a third of the heap.
 */
public final class MmpSolver extends GlobalSolver<MmpSolver> {
    /** Creates the solver, with a relative tolerance of 1e-4 and no limits. */
    public MmpSolver() {
        this(Settings.DEFAULT);
    }

    private MmpSolver(Settings settings) {
        super(settings);
    }

    @Override
    MmpSolver with(Settings other) {
        return new MmpSolver(other);
    }

    @Override
    public String name() {
        return "mmp";
    }

    @Override
    public Solution solve(Problem problem) {
        admit(problem);
        Feature.refuse(problem, name(), Feature.MAX_SINR, Feature.PRELOG);
        if (!(problem.network() instanceof SinrNetwork)) {
            throw new UnsupportedProblemException(
                    name(),
                    "it takes only the SINR models, of gains or channel vectors,"
                            + " not ergodic rates or a custom network");
        }
        return new MmpSearch(problem, settings, Memory.HEAP).solve(name());
    }
}
