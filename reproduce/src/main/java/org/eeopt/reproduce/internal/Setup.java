package org.eeopt.reproduce.internal;

import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.LteScenario;
import org.eeopt.scenarios.MassiveMimoScenario;

/**
 * Everything that the figures and the table depend on. Limits count nodes and never seconds, so that results are the
 * same on a slow machine and a fast one.
 *
 * @param seed the seed of every drop
 * @param drops the number of drops in each mean
 * @param runner the threads to use
 * @param lte the scenario of Section VI-A
 * @param massiveMimo the scenario of Section VI-B
 * @param nodeLimit the limit on each global solve
 */
record Setup(
        long seed, int drops, ParallelRunner runner, LteScenario lte, MassiveMimoScenario massiveMimo, long nodeLimit) {
    /** The relative tolerance of the certified solver. */
    static final double TOLERANCE = 1e-4;

    /** The relative tolerance of the paper's BRB, in Figs. 3 and 4. */
    static final double BRB_TOLERANCE = 1e-2;

    private static final long NODE_LIMIT = 2_000_000;

    /** The drop that Figs. 3 and 4 show. */
    private static final long SHOWN_DROP = 0;

    /** Returns the setup with the default scenarios and limit. */
    static Setup of(long seed, int drops, ParallelRunner runner) {
        return new Setup(seed, drops, runner, new LteScenario(), new MassiveMimoScenario(), NODE_LIMIT);
    }

    Setup withMassiveMimo(MassiveMimoScenario scenario) {
        return new Setup(seed, drops, runner, lte, scenario, nodeLimit);
    }

    Setup withLte(LteScenario scenario) {
        return new Setup(seed, drops, runner, scenario, massiveMimo, nodeLimit);
    }

    Setup withDrops(int count) {
        return new Setup(seed, count, runner, lte, massiveMimo, nodeLimit);
    }

    CertifiedSolver certified() {
        return new CertifiedSolver().withTolerance(TOLERANCE).withNodeLimit(nodeLimit);
    }

    BrbSolver brb() {
        return new BrbSolver().withTolerance(BRB_TOLERANCE).withNodeLimit(nodeLimit);
    }

    /** Returns the network of Fig. 3 or 4. */
    Problem shownMassiveMimoDrop(int links) {
        return massiveMimo.withLinks(links).drop(seed, SHOWN_DROP);
    }
}
