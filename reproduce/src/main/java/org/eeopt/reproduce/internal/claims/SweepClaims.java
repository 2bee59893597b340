package org.eeopt.reproduce.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.campaigns.internal.sweep.Sweep;
import org.eeopt.core.Solver;
import org.eeopt.core.Units;
import org.eeopt.reproduce.internal.exhibits.GeeFigure;
import org.eeopt.reproduce.internal.exhibits.IterationsTable;
import org.eeopt.reproduce.internal.exhibits.Policy;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.Scenario;
import org.eeopt.sequential.SequentialSolver;

/** Measures claims 8–14, which are about many drops. {@link CurveClaims} and {@link IterationClaims} judge them. */
final class SweepClaims {
    private static final String SEQUENTIAL = "sequential";
    private static final int LTE_DBW = -20;

    private SweepClaims() {}

    /** Returns the claims, in order. */
    static List<Claim> of(Setup asked) {
        Setup setup = asked.forVerdicts();
        long seed = setup.seed();
        Map<Integer, PowerSweep> sweeps = new TreeMap<>();
        for (GeeFigure figure : List.of(new GeeFigure(5, 2), new GeeFigure(6, 3), new GeeFigure(7, 8))) {
            sweeps.put(figure.links(), figure.sweep(setup));
        }
        List<Claim> claims = new ArrayList<>();
        sweeps.forEach((links, sweep) -> claims.add(CurveClaims.reachesOptimum(
                "K" + links, "massive MIMO, K = " + links, GeeComparison.of(sweep, SEQUENTIAL), seed)));
        for (int links : Policy.LINKS) {
            claims.add(CurveClaims.reachesOptimum("LTE-K" + links, "LTE, K = " + links, lte(setup, links), seed));
        }
        sweeps.forEach((links, sweep) ->
                claims.add(CurveClaims.saturates(links, GeeComparison.of(sweep, GeeComparison.OPTIMUM), seed)));
        claims.addAll(thresholds(setup, figure -> figure.sweep(setup)));
        claims.addAll(iterations(setup));
        return claims;
    }

    /** Returns claims 10 and 11. */
    static List<Claim> thresholds(Setup setup, Function<GeeFigure, PowerSweep> sweep) {
        List<Claim> claims = new ArrayList<>();
        for (Policy policy : Policy.values()) {
            for (GeeFigure figure : List.of(new GeeFigure(5, 2), new GeeFigure(6, 3))) {
                GeeComparison data = GeeComparison.of(sweep.apply(figure), policy.column);
                claims.add(CurveClaims.optimalUpTo(policy, figure.links(), data, setup.seed()));
            }
        }
        return claims;
    }

    private static GeeComparison lte(Setup setup, int links) {
        Scenario scenario = setup.lte().withLinks(links).withMaxPower(Units.dBW(LTE_DBW));
        Solver certified = setup.certified();
        Solver sequential = new SequentialSolver();
        Sweep results = Sweep.run(
                setup.runner(),
                "LTE problems",
                setup.drops(),
                new Study(
                        1,
                        (drop, step) -> scenario.drop(setup.seed(), drop),
                        List.of(new Method(GeeComparison.OPTIMUM, certified), new Method(SEQUENTIAL, sequential))));
        return GeeComparison.of(new PowerSweep(List.of(LTE_DBW), results), SEQUENTIAL);
    }

    private static List<Claim> iterations(Setup setup) {
        Table table = new IterationsTable().compute(setup);
        List<List<SequentialAudit>> audits = SequentialAudit.run(setup, table.numbers(PowerSweep.PMAX));
        List<Claim> claims = new ArrayList<>();
        for (int step = 0; step < table.size(); step++) {
            claims.add(IterationClaims.entry(12, "monotonic", table, step, ""));
        }
        for (int step = 0; step < table.size(); step++) {
            int at = step;
            String cost = IterationClaims.costOfStopping(
                    audits.stream().map(drop -> drop.get(at)).toList(), setup.seed());
            claims.add(IterationClaims.entry(13, SEQUENTIAL, table, step, cost));
        }
        claims.add(IterationClaims.ascent(audits));
        return claims;
    }
}
