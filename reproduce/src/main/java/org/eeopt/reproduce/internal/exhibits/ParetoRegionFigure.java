package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Drawing;
import org.eeopt.charts.internal.Panels;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.sequential.SequentialSolver;

/** Fig. 1: the Pareto region of two LTE users, from WMEE optima and from a grid, with three operating points. */
public final class ParetoRegionFigure implements Exhibit {
    private static final int DIRECTIONS = 200;
    private static final int GRID_SIDE = 200;

    /** The close-up shows what is within this share of the point of maximum GEE. */
    private static final double WINDOW = 0.08;

    @Override
    public String name() {
        return "fig1";
    }

    @Override
    public Table compute(Setup setup) {
        CoupledDrop drop = CoupledDrop.find(setup, 2);
        Problem problem = drop.problem();
        double[] limit = problem.maxPower();
        ParetoBoundary boundary = new ParetoBoundary(problem, setup.certified());
        List<Row> rows = new ArrayList<>();
        rows.add(RegionRows.of(
                "monotonic", GeeOptimum.of(problem, setup.certified()).solution()));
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
        drop.record(rows.get(0));
        return Table.of(rows);
    }

    @Override
    public Optional<Chart> chart(Table data) {
        double[][] grid = series(data, "grid");
        double[][] boundary = series(data, "boundary");
        double[][] monotonic = series(data, "monotonic");
        double[][] sequential = series(data, "sequential");
        double[][] full = series(data, "full_power");
        Plot plot = new Plot(RegionRows.axis(0), RegionRows.axis(1), Plot.Legend.BELOW)
                .fromOrigin()
                .region(Pen.FIRST, boundary[0], boundary[1])
                .cloud(String.format(Locale.ROOT, "Grid of %,d points", grid[0].length), grid[0], grid[1])
                .curve(boundary[0].length + " WMEE optima", Pen.FIRST.fine(), boundary[0], boundary[1])
                .points("Max. GEE, monotonic", Pen.FIRST, monotonic[0], monotonic[1])
                .points("Max. GEE, sequential", Pen.SECOND, sequential[0], sequential[1])
                .points("Full power", Pen.FOURTH.boxed(), full[0], full[1]);
        double[][] edge = near(monotonic, boundary);
        Drawing drawing = edge[0].length < 2
                ? plot
                : new Panels(plot, closeUp(edge, monotonic, near(monotonic, sequential)), false);
        return Optional.of(
                Chart.captioned(drawing, "Fig. 1. Energy-efficient Pareto region, K = 2", CoupledDrop.subtitle(data)));
    }

    /** Shows on which side of the boundary the point lies, where the whole region is too large to tell. */
    private static Plot closeUp(double[][] edge, double[][] monotonic, double[][] sequential) {
        return new Plot(RegionRows.axis(0) + ", close-up", RegionRows.axis(1), Plot.Legend.NONE)
                .region(Pen.FIRST, edge[0], edge[1])
                .curve("", Pen.FIRST.fine(), edge[0], edge[1])
                .marks(Pen.FIRST, monotonic[0], monotonic[1])
                .marks(Pen.SECOND, sequential[0], sequential[1]);
    }

    private static double[][] near(double[][] centre, double[][] points) {
        int[] kept = IntStream.range(0, points[0].length)
                .filter(i -> Math.abs(points[0][i] / centre[0][0] - 1) <= WINDOW
                        && Math.abs(points[1][i] / centre[1][0] - 1) <= WINDOW)
                .toArray();
        return Arrays.stream(points)
                .map(axis -> Arrays.stream(kept).mapToDouble(i -> axis[i]).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] series(Table data, String name) {
        Table rows = data.where(RegionRows.SERIES, name);
        return new double[][] {
            Exhibit.mega(rows, RegionRows.efficiency(0)), Exhibit.mega(rows, RegionRows.efficiency(1))
        };
    }
}
