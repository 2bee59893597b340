package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;
import org.eeopt.sequential.SequentialSolver;

/**
 * Figs. 3 and 4: the two bounds of the paper's BRB on Dinkelbach's subproblem, with λ at the sequential method's GEE.
 * If both close on λ, that GEE is the global optimum.
 *
 * @param number the figure's number
 * @param links K
 */
public record BrbBoundsFigure(int number, int links) implements Exhibit {
    @Override
    public String name() {
        return "fig" + number;
    }

    @Override
    public Table compute(Setup setup) {
        // One task, so that a long search shows that it is alive.
        return setup.runner().map(name() + " searches", 1, i -> search(setup)).get(0);
    }

    private Table search(Setup setup) {
        Problem problem = setup.shownMassiveMimoDrop(links);
        Outcome sequential = Outcome.of(new SequentialSolver().solve(problem));
        double lambda = sequential.value();
        BoundsTrace trace = new BoundsTrace();
        boolean solved = setup.brb().subproblems(problem, trace).solve(lambda).solved();
        double leastPower = Arrays.stream(problem.consumed(new double[links])).sum();
        double mostPower = Arrays.stream(problem.consumed(problem.maxPower())).sum();
        List<Row> rows = new ArrayList<>();
        for (BoundsTrace.Step step : trace.steps()) {
            rows.add(new Row()
                    .put("iteration", step.iteration())
                    .put("gee_lower", step.geeLower(lambda, leastPower, mostPower))
                    .put("gee_upper", step.geeUpper(lambda, leastPower, mostPower))
                    .put("f_lower", step.lower())
                    .put("f_upper", step.upper())
                    .put("lambda", lambda)
                    .put("tolerance", setup.get(SolverSetting.BRB_TOLERANCE))
                    .put(UNFINISHED, 0));
        }
        rows.get(rows.size() - 1).put(UNFINISHED, (solved ? 0 : 1) + (sequential.finished() ? 0 : 1));
        return Table.of(rows);
    }

    @Override
    public Optional<Chart> chart(Table data) {
        double[] iteration = data.numbers("iteration");
        // The root is iteration 0, which a logarithmic axis lacks. It is drawn at 1.
        double[] x = Arrays.stream(iteration).map(i -> Math.max(1, i)).toArray();
        double[] lower = Exhibit.mega(data, "gee_lower");
        double[] upper = Exhibit.mega(data, "gee_upper");
        double[] lambda = Exhibit.mega(data, "lambda");
        Plot plot = new Plot("BRB iteration", "Bounds on the optimal GEE [Mbit/J]", Plot.Legend.TOP_RIGHT)
                .logarithmicX()
                .line("Upper bound", Pen.FIRST, x, upper)
                .line("Lower bound", Pen.SECOND, x, lower)
                .line("λ, the sequential GEE", Pen.FOURTH, x, lambda);
        int last = data.size() - 1;
        String note = String.format(
                Locale.ROOT,
                "Gap %.2g%% of λ after %,.0f iterations (tolerance %.2g%%)",
                100 * (upper[last] - lower[last]) / lambda[last],
                iteration[last],
                100 * data.numbers("tolerance")[last]);
        String title = "Fig. " + number + ". Convergence of BRB, K = " + links;
        return Optional.of(new Chart(title, List.of("Massive MIMO uplink, one drop", note), plot));
    }
}
