package org.eeopt.reproduce.internal.setup;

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
 * @param memo what has been computed from this setup and those made from it
 */
public record Setup(
        long seed,
        int drops,
        ParallelRunner runner,
        LteScenario lte,
        MassiveMimoScenario massiveMimo,
        long nodeLimit,
        long shownDrop,
        Map<SolverSetting, Double> settings,
        Memo memo) {
    /** The default seed. */
    public static final long SEED = 1;

    /** The default of {@link SolverSetting#TOLERANCE}. */
    public static final double TOLERANCE = 1e-4;

    /** The default of {@link SolverSetting#BRB_TOLERANCE}. */
    public static final double BRB_TOLERANCE = 1e-2;

    /** The default of {@link SolverSetting#SQUARED_CHANGE}. */
    public static final double SQUARED_CHANGE = 1e-4;

    /** A relative difference counts from here on. It is ten times the certified solver's tolerance. */
    public static final double MARGIN = 10 * TOLERANCE;

    private static final long NODE_LIMIT = 2_000_000;

    public Setup(
            long seed,
            int drops,
            ParallelRunner runner,
            LteScenario lte,
            MassiveMimoScenario massiveMimo,
            long nodeLimit) {
        this(seed, drops, runner, lte, massiveMimo, nodeLimit, 0, Map.of(), new Memo());
    }

    /** Returns the setup with the default scenarios and limit. */
    public static Setup of(long seed, int drops, ParallelRunner runner) {
        return new Setup(seed, drops, runner, new LteScenario(), new MassiveMimoScenario(), NODE_LIMIT);
    }

    public Setup withMassiveMimo(MassiveMimoScenario scenario) {
        return new Setup(seed, drops, runner, lte, scenario, nodeLimit, shownDrop, settings, memo);
    }

    public Setup withLte(LteScenario scenario) {
        return new Setup(seed, drops, runner, scenario, massiveMimo, nodeLimit, shownDrop, settings, memo);
    }

    public Setup withDrops(int count) {
        return new Setup(seed, count, runner, lte, massiveMimo, nodeLimit, shownDrop, settings, memo);
    }

    public Setup withSeed(long value) {
        return new Setup(value, drops, runner, lte, massiveMimo, nodeLimit, shownDrop, settings, memo);
    }

    public Setup withNodeLimit(long nodes) {
        return new Setup(seed, drops, runner, lte, massiveMimo, nodes, shownDrop, settings, memo);
    }

    public Setup withShownDrop(long index) {
        return new Setup(seed, drops, runner, lte, massiveMimo, nodeLimit, index, settings, memo);
    }

    /** Returns this setup for a computation that is needed once, and should not be kept. */
    public Setup withOwnMemo() {
        return new Setup(seed, drops, runner, lte, massiveMimo, nodeLimit, shownDrop, settings, new Memo());
    }

    public Setup with(SolverSetting setting, double value) {
        Map<SolverSetting, Double> changed = new EnumMap<>(SolverSetting.class);
        changed.putAll(settings);
        changed.put(setting, value);
        return new Setup(seed, drops, runner, lte, massiveMimo, nodeLimit, shownDrop, Map.copyOf(changed), memo);
    }

    /**
     * Returns this setup with the paper's stopping rule, and a tolerance no looser than the default. The verdicts'
     * margins assume both, and the solver's error must not decide a verdict.
     */
    public Setup forVerdicts() {
        return with(SolverSetting.TOLERANCE, Math.min(TOLERANCE, get(SolverSetting.TOLERANCE)))
                .with(SolverSetting.SQUARED_CHANGE, SolverSetting.SQUARED_CHANGE.standard);
    }

    public double get(SolverSetting setting) {
        return settings.getOrDefault(setting, setting.standard);
    }

    public CertifiedSolver certified() {
        return new CertifiedSolver().withTolerance(get(SolverSetting.TOLERANCE)).withNodeLimit(nodeLimit);
    }

    public BrbSolver brb() {
        return new BrbSolver().withTolerance(get(SolverSetting.BRB_TOLERANCE)).withNodeLimit(nodeLimit);
    }

    /** Returns how many drops a measurement takes if it can afford only one in so many: at least two, if there are. */
    public int sample(int thinning) {
        return Math.min(drops, Math.max(2, drops / thinning));
    }

    /** Returns the network of Fig. 3 or 4. */
    public Problem shownMassiveMimoDrop(int links) {
        return massiveMimo.withLinks(links).drop(seed, shownDrop);
    }
}
