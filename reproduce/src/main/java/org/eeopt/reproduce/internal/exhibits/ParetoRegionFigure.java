package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.sequential.SequentialSolver;

/** Fig. 1: the Pareto region of two LTE users, from WMEE optima and from a grid, with three operating points. */
public final class ParetoRegionFigure implements Exhibit {
    private static final int DIRECTIONS = 200;
    private static final int GRID_SIDE = 200;

    @Override
    public String name() {
        return "fig1";
    }

    @Override
    public Table compute(Setup setup) {
        CoupledDrop drop = CoupledDrop.find(setup, name(), 2);
        Problem problem = drop.problem();
        double[] limit = problem.maxPower();
        ParetoBoundary boundary = new ParetoBoundary(problem, setup.certified());
        List<Row> rows = new ArrayList<>();
        rows.add(RegionRows.of("monotonic", setup.certified().solve(problem)));
        rows.add(RegionRows.of("sequential", new SequentialSolver().solve(problem)));
        rows.add(RegionRows.of("full_power", problem, limit));
        rows.addAll(setup.runner().map(name() + " directions", DIRECTIONS, i -> {
            double angle = Math.PI / 2 * i / (DIRECTIONS - 1);
            return RegionRows.of("boundary", boundary.towards(StrictMath.cos(angle), StrictMath.sin(angle)));
        }));
        for (int i = 0; i < GRID_SIDE; i++) {
            for (int j = 0; j < GRID_SIDE; j++) {
                rows.add(
                        RegionRows.of("grid", problem, limit[0] * i / (GRID_SIDE - 1), limit[1] * j / (GRID_SIDE - 1)));
            }
        }
        return drop.tabulate(rows);
    }

    @Override
    public Optional<Chart> chart(Table data) {
        double[][] grid = series(data, "grid");
        double[][] boundary = series(data, "boundary");
        double[][] monotonic = series(data, "monotonic");
        double[][] sequential = series(data, "sequential");
        double[][] full = series(data, "full_power");
        Plot plot = new Plot(RegionRows.axis(0), RegionRows.axis(1), Plot.Legend.TOP_RIGHT)
                .cloud(String.format(Locale.ROOT, "Grid of %,d points", grid[0].length), grid[0], grid[1])
                .curve(boundary[0].length + " WMEE optima", Pen.FIRST.fine(), boundary[0], boundary[1])
                .points("Max. GEE, monotonic", Pen.FIRST, monotonic[0], monotonic[1])
                .points("Max. GEE, sequential", Pen.SECOND, sequential[0], sequential[1])
                .points("Full power", Pen.FOURTH.boxed(), full[0], full[1]);
        return Optional.of(
                new Chart("Fig. 1. Energy-efficient Pareto region, K = 2", List.of(CoupledDrop.note(data)), plot));
    }

    private static double[][] series(Table data, String name) {
        Table rows = data.where(RegionRows.SERIES, name);
        return new double[][] {
            Exhibit.mega(rows, RegionRows.efficiency(0)), Exhibit.mega(rows, RegionRows.efficiency(1))
        };
    }
}
