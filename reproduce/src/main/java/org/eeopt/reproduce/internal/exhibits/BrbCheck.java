package org.eeopt.reproduce.internal.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.core.Problem;
import org.eeopt.core.Units;
import org.eeopt.core.fractional.Dinkelbach;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;
import org.eeopt.scenarios.Scenario;

/**
 * Holds the "monotonic" points of Fig. 5, which the certified solver computes, against the paper's own method:
 * Dinkelbach's algorithm from λ = 0, with BRB for each subproblem, and no local search.
 */
public final class BrbCheck implements Exhibit {
    private static final int LINKS = 2;
    private static final int THINNING = 100;
    private static final double ROUNDING = 1e-9;

    @Override
    public String name() {
        return "brb";
    }

    @Override
    public Table compute(Setup setup) {
        PowerSweep sweep = new GeeFigure(5, LINKS).sweep(setup);
        Scenario scenario = setup.massiveMimo().withLinks(LINKS);
        int drops = setup.sample(THINNING);
        List<List<Outcome>> byDrop = setup.runner().map("BRB's drops", drops, index -> {
            Problem drop = scenario.drop(setup.seed(), index);
            return sweep.levels().stream()
                    .map(level -> solve(drop.withMaxPower(Units.dBW(level)), setup))
                    .toList();
        });
        return Table.of(IntStream.range(0, sweep.levels().size())
                .mapToObj(step -> compare(
                                new Row()
                                        .put(
                                                PowerSweep.PMAX,
                                                sweep.levels().get(step).longValue()),
                                sweep.results().outcomes("monotonic", step).subList(0, drops),
                                byDrop.stream().map(drop -> drop.get(step)).toList())
                        .put("tolerance", setup.get(SolverSetting.BRB_TOLERANCE)))
                .toList());
    }

    /** Every step proves GEE ≤ λ + max(0, U) / D(0), where U bounds F(λ). */
    static Outcome solve(Problem problem, Setup setup) {
        double leastPower =
                Arrays.stream(problem.consumed(new double[problem.links()])).sum();
        double tolerance = setup.get(SolverSetting.BRB_TOLERANCE);
        Dinkelbach.Result run = new Dinkelbach()
                .withStoppingRule(step -> step.auxiliary() <= tolerance * step.lambda() * leastPower)
                .maximize(FractionalProgram.of(problem), setup.brb().subproblems(problem), 0);
        double bound = run.trace().stream()
                .mapToDouble(step -> step.lambda() + Math.max(0, step.auxiliaryBound()) / leastPower)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new Outcome(
                run.point().map(problem::value).orElse(0.0), bound, run.trace().size(), run.converged());
    }

    /** Adds the comparison on some drops to a row. A conflict is one method's value above the other's bound. */
    static Row compare(Row row, List<Outcome> certified, List<Outcome> brb) {
        double largest = 0;
        long conflicts = 0;
        for (int drop = 0; drop < brb.size(); drop++) {
            Outcome ours = certified.get(drop);
            Outcome theirs = brb.get(drop);
            largest = Math.max(largest, Math.abs(theirs.value() / ours.value() - 1));
            double best = Math.max(ours.value(), theirs.value());
            conflicts += best > Math.min(ours.bound(), theirs.bound()) * (1 + ROUNDING) ? 1 : 0;
        }
        return row.put("drops", brb.size())
                .put("monotonic", mean(certified, Outcome::value))
                .put("brb", mean(brb, Outcome::value))
                .put("brb_bound", mean(brb, Outcome::bound))
                .put("largest_difference", largest)
                .put("conflicts", conflicts)
                .put(
                        UNFINISHED,
                        Stream.concat(certified.stream(), brb.stream())
                                .filter(one -> !one.finished())
                                .count());
    }

    private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> quantity) {
        return outcomes.stream().mapToDouble(quantity).average().orElseThrow();
    }
}
