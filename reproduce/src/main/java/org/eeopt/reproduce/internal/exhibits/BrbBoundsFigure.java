package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Panels;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;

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
        BrbSearch search = BrbSearch.of(problem, setup.brb());
        double lambda = search.sequential().value();
        double leastPower = Arrays.stream(problem.consumed(new double[links])).sum();
        double mostPower = Arrays.stream(problem.consumed(problem.maxPower())).sum();
        List<Row> rows = new ArrayList<>();
        for (BoundsTrace.Step step : search.steps()) {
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
        rows.get(rows.size() - 1)
                .put(
                        UNFINISHED,
                        (search.solved() ? 0 : 1) + (search.sequential().finished() ? 0 : 1));
        return Table.of(rows);
    }

    @Override
    public Optional<Chart> chart(Table data) {
        double[] x = data.numbers("iteration");
        double[] lower = Exhibit.mega(data, "gee_lower");
        double[] upper = Exhibit.mega(data, "gee_upper");
        double[] lambda = Exhibit.mega(data, "lambda");
        double[] gap = new double[x.length];
        Arrays.setAll(gap, i -> 100 * (upper[i] - lower[i]) / lambda[i]);
        int last = x.length - 1;
        double tolerance = 100 * data.number("tolerance");
        Plot bounds = new Plot("", "Optimal GEE [Mbit/J]", Plot.Legend.TOP_RIGHT)
                .countingX()
                .line("Upper bound", Pen.FIRST, x, upper)
                .line("Lower bound", Pen.SECOND, x, lower)
                .line("λ, the sequential GEE", Pen.FOURTH, x, lambda);
        double top = Math.pow(10, Math.ceil(Math.log10(Arrays.stream(gap).max().orElseThrow())));
        Plot gaps = new Plot("BRB iteration", "Gap [% of λ]", Plot.Legend.TOP_RIGHT)
                .countingX()
                .logarithmicY()
                .spanning(new double[0], new double[] {top})
                .line("Upper − lower bound", Pen.FIRST, x, gap)
                .line("Tolerance", Pen.FOURTH.thin(true), new double[] {x[0], x[last]}, new double[] {
                    tolerance, tolerance
                });
        return Optional.of(Chart.captioned(
                new Panels(bounds, gaps, true),
                "Fig. " + number + ". Convergence of BRB, K = " + links,
                String.format(Locale.ROOT, "Massive MIMO uplink, one drop; %,.0f iterations", x[last])));
    }
}
