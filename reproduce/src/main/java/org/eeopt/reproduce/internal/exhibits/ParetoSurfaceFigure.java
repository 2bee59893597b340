package org.eeopt.reproduce.internal.exhibits;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot3d;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * Fig. 2: the Pareto boundary of three LTE users, as a surface through lines. Along a line the ratio of the first two
 * efficiencies is fixed, and the direction rises from their plane to the third user's axis. The first rows also hold
 * the points of a {@link NonconvexityWitness}, if one was found, in columns of their own.
 */
public final class ParetoSurfaceFigure implements Exhibit {
    private static final int LINES = 37;
    private static final int POINTS = 61;
    private static final String WITNESS = "witness";

    @Override
    public String name() {
        return "fig2";
    }

    @Override
    public Table compute(Setup setup) {
        CoupledDrop drop = CoupledDrop.find(setup, 3);
        ParetoBoundary boundary = new ParetoBoundary(drop.problem(), setup.certified());
        List<Row> rows = setup.runner().map(name() + " directions", LINES * POINTS, i -> {
            int line = i / POINTS;
            double azimuth = Math.PI / 2 * line / (LINES - 1);
            double elevation = Math.PI / 2 * (i % POINTS) / (POINTS - 1);
            double level = StrictMath.cos(elevation);
            return RegionRows.of(
                    "line" + (line + 1),
                    boundary.towards(
                            level * StrictMath.cos(azimuth),
                            level * StrictMath.sin(azimuth),
                            StrictMath.sin(elevation)));
        });
        drop.record(rows.get(0));
        NonconvexityWitness.search(drop.problem(), setup.certified()).dent().ifPresent(dent -> {
            mark(rows.get(0), "end", dent.first()::get);
            mark(rows.get(1), "end", dent.second()::get);
            mark(rows.get(2), "midpoint", dent::midpoint);
            mark(rows.get(3), "boundary", dent.floor()::get);
        });
        return Table.of(rows);
    }

    private static void mark(Row row, String role, IntToDoubleFunction point) {
        row.put(WITNESS, role);
        for (int k = 0; k < 3; k++) {
            row.put(WITNESS + "_" + RegionRows.efficiency(k), point.applyAsDouble(k));
        }
    }

    @Override
    public Optional<Chart> chart(Table data) {
        Plot3d plot = new Plot3d(RegionRows.axis(0), RegionRows.axis(1), RegionRows.axis(2))
                .surface(data.groups(RegionRows.SERIES).stream()
                        .map(line -> points(line, ""))
                        .toList());
        if (data.columns().contains(WITNESS)) {
            plot.named("Chord of two achievable points", Pen.FOURTH.thin(false), witness(data, "end"))
                    .named("Its midpoint, proved out of reach", Pen.SECOND, witness(data, "midpoint"))
                    .named("The boundary in that direction", Pen.FOURTH.boxed(), witness(data, "boundary"));
        }
        return Optional.of(
                Chart.captioned(plot, "Fig. 2. Energy-efficient Pareto boundary, K = 3", CoupledDrop.subtitle(data)));
    }

    private static List<double[]> witness(Table data, String role) {
        return points(data.where(WITNESS, role), WITNESS + "_");
    }

    private static List<double[]> points(Table rows, String prefix) {
        List<double[]> axes = IntStream.range(0, 3)
                .mapToObj(k -> Exhibit.mega(rows, prefix + RegionRows.efficiency(k)))
                .toList();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> axes.stream().mapToDouble(axis -> axis[i]).toArray())
                .toList();
    }
}
