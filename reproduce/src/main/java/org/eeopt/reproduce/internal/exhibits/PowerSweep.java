package org.eeopt.reproduce.internal.exhibits;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.campaigns.internal.sweep.Sweep;
import org.eeopt.core.Problem;
import org.eeopt.core.Units;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;
import org.eeopt.scenarios.Scenario;

/**
 * A sweep of Pmax from −50 to −10 dBW in the massive MIMO scenario, with the same drops at every step.
 *
 * @param levels each step's Pmax, in dBW
 * @param results every method's outcome on every drop
 */
public record PowerSweep(List<Integer> levels, Sweep results) {
    /** The column that holds Pmax. */
    public static final String PMAX = "pmax_dbw";

    private static final int LOWEST_DBW = -50;
    private static final int HIGHEST_DBW = -10;

    /** Runs these methods with K links, in steps of this many dB, unless a sweep of this name has done so already. */
    static PowerSweep run(Setup setup, String name, int links, int stepDb, List<Method> methods) {
        Scenario scenario = setup.massiveMimo().withLinks(links);
        List<Object> key = List.of(
                name,
                scenario.parameters(),
                setup.seed(),
                setup.drops(),
                setup.nodeLimit(),
                setup.get(SolverSetting.TOLERANCE),
                setup.get(SolverSetting.SQUARED_CHANGE));
        return setup.memo().get(PowerSweep.class, key, () -> {
            List<Integer> levels = IntStream.iterate(LOWEST_DBW, level -> level <= HIGHEST_DBW, level -> level + stepDb)
                    .boxed()
                    .toList();
            List<Problem> drops =
                    setup.runner().map(name + " drops", setup.drops(), i -> scenario.drop(setup.seed(), i));
            Study study = new Study(
                    levels.size(),
                    (drop, step) -> drops.get((int) drop).withMaxPower(Units.dBW(levels.get(step))),
                    methods);
            return new PowerSweep(levels, Sweep.run(setup.runner(), name + " problems", setup.drops(), study));
        });
    }

    /**
     * Returns one step's row: Pmax, then each method's mean, its 95% half-width, its unfinished solves, and the drops.
     */
    Row summary(int step, ToDoubleFunction<Outcome> quantity) {
        Row row = new Row().put(PMAX, levels.get(step).longValue());
        for (String method : results.methods()) {
            row.put(method, results.estimate(method, step, quantity).mean());
        }
        for (String method : results.methods()) {
            row.put(method + "_ci95", results.estimate(method, step, quantity).halfWidth());
        }
        for (String method : results.methods()) {
            row.put(method + "_" + Exhibit.UNFINISHED, results.unfinished(method, step));
        }
        return row.put("drops", results.drops());
    }
}
