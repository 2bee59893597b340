package org.eeopt.reproduce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eeopt.campaigns.internal.Outcome;
import org.eeopt.campaigns.internal.Sweep.Method;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.chart.Chart;
import org.eeopt.campaigns.internal.chart.Pen;
import org.eeopt.campaigns.internal.chart.Plot;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.Objective;
import org.eeopt.core.Solver;
import org.eeopt.sequential.SequentialSolver;

/**
 * Figs. 5–7: the mean GEE against Pmax, at the global optimum and for three other ways to choose the powers.
 *
 * @param number the figure's number
 * @param links K
 */
record GeeFigure(int number, int links) implements Exhibit {
    private static final int STEP_DB = 2;

    @Override
    public String name() {
        return "fig" + number;
    }

    /** Returns every drop's outcomes. Each value is a GEE, whatever the method maximized. */
    PowerSweep sweep(Setup setup) {
        Solver certified = setup.certified();
        Solver sequential = new SequentialSolver();
        List<Method> methods = List.of(
                new Method("monotonic", problem -> Outcome.of(certified.solve(problem))),
                new Method("sequential", problem -> Outcome.of(sequential.solve(problem))),
                new Method(
                        "sum_rate",
                        problem -> Outcome.judgedBy(
                                problem, sequential.solve(problem.withObjective(Objective.sumRate())))),
                new Method("full_power", problem -> Outcome.of(new FullPowerSolver().solve(problem))));
        return PowerSweep.run(setup, name(), links, STEP_DB, methods);
    }

    @Override
    public Table compute(Setup setup) {
        PowerSweep sweep = sweep(setup);
        List<Row> rows = new ArrayList<>();
        for (int step = 0; step < sweep.levels().size(); step++) {
            double bound =
                    sweep.results().estimate("monotonic", step, Outcome::bound).mean();
            rows.add(sweep.summary(step, Outcome::value).put("monotonic_bound", bound));
        }
        return Table.of(rows);
    }

    @Override
    public Optional<Chart> chart(Table data) {
        double[] pmax = data.numbers(PowerSweep.PMAX);
        Plot plot = new Plot("Pmax [dBW]", "Mean GEE [Mbit/J]", Plot.Legend.BOTTOM_LEFT)
                .fromZero()
                .curve("Monotonic", Pen.FIRST, pmax, Exhibit.mega(data, "monotonic"))
                .curve("Sequential", Pen.SECOND, pmax, Exhibit.mega(data, "sequential"))
                .curve("Max. sum rate", Pen.THIRD, pmax, Exhibit.mega(data, "sum_rate"))
                .curve("Full power", Pen.FOURTH, pmax, Exhibit.mega(data, "full_power"));
        String note = "Massive MIMO uplink; drops in each mean: "
                + data.texts("drops").get(0);
        return Optional.of(
                new Chart("Fig. " + number + ". GEE against the power limit, K = " + links, List.of(note), plot));
    }
}
