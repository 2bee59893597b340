package org.eeopt.reproduce.internal;

import java.util.EnumMap;
import java.util.Map;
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
 * @param shownDrop the drop that Figs. 3 and 4 show
 * @param settings the settings that were given a value
 */
record Setup(
        long seed,
        int drops,
        ParallelRunner runner,
        LteScenario lte,
        MassiveMimoScenario massiveMimo,
        long nodeLimit,
        long shownDrop,
        Map<Setting, Double> settings) {
    /** The default of {@link Setting#TOLERANCE}. */
    static final double TOLERANCE = 1e-4;

    /** The default of {@link Setting#BRB_TOLERANCE}. */
    static final double BRB_TOLERANCE = 1e-2;

    private static final long NODE_LIMIT = 2_000_000;

    Setup(
            long seed,
            int drops,
            ParallelRunner runner,
            LteScenario lte,
            MassiveMimoScenario massiveMimo,
            long nodeLimit) {
        this(seed, drops, runner, lte, massiveMimo, nodeLimit, 0, Map.of());
    }

    /** Returns the setup with the default scenarios and limit. */
    static Setup of(long seed, int drops, ParallelRunner runner) {
        return new Setup(seed, drops, runner, new LteScenario(), new MassiveMimoScenario(), NODE_LIMIT);
    }

    Setup withMassiveMimo(MassiveMimoScenario scenario) {
        return new Setup(seed, drops, runner, lte, scenario, nodeLimit, shownDrop, settings);
    }

    Setup withLte(LteScenario scenario) {
        return new Setup(seed, drops, runner, scenario, massiveMimo, nodeLimit, shownDrop, settings);
    }

    Setup withDrops(int count) {
        return new Setup(seed, count, runner, lte, massiveMimo, nodeLimit, shownDrop, settings);
    }

    Setup withSeed(long value) {
        return new Setup(value, drops, runner, lte, massiveMimo, nodeLimit, shownDrop, settings);
    }

    Setup withNodeLimit(long nodes) {
        return new Setup(seed, drops, runner, lte, massiveMimo, nodes, shownDrop, settings);
    }

    Setup withShownDrop(long index) {
        return new Setup(seed, drops, runner, lte, massiveMimo, nodeLimit, index, settings);
    }

    Setup with(Setting setting, double value) {
        Map<Setting, Double> changed = new EnumMap<>(Setting.class);
        changed.putAll(settings);
        changed.put(setting, value);
        return new Setup(seed, drops, runner, lte, massiveMimo, nodeLimit, shownDrop, Map.copyOf(changed));
    }

    /**
     * Returns this setup with the paper's stopping rule, and a tolerance no looser than the default. The verdicts'
     * margins assume both, and the solver's error must not decide a verdict.
     */
    Setup forVerdicts() {
        return with(Setting.TOLERANCE, Math.min(TOLERANCE, get(Setting.TOLERANCE)))
                .with(Setting.SQUARED_CHANGE, Setting.SQUARED_CHANGE.standard);
    }

    double get(Setting setting) {
        return settings.getOrDefault(setting, setting.standard);
    }

    CertifiedSolver certified() {
        return new CertifiedSolver().withTolerance(get(Setting.TOLERANCE)).withNodeLimit(nodeLimit);
    }

    BrbSolver brb() {
        return new BrbSolver().withTolerance(get(Setting.BRB_TOLERANCE)).withNodeLimit(nodeLimit);
    }

    /** Returns the network of Fig. 3 or 4. */
    Problem shownMassiveMimoDrop(int links) {
        return massiveMimo.withLinks(links).drop(seed, shownDrop);
    }
}
