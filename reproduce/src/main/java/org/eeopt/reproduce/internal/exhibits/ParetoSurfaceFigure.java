package org.eeopt.reproduce.internal.exhibits;

import java.util.List;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.pareto.ParetoBoundary;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot3d;
import org.eeopt.reproduce.internal.setup.Setup;

/**
 * Fig. 2: the Pareto boundary of three LTE users, as lines. Along a line the ratio of the first two efficiencies is
 * fixed, and the direction rises from their plane to the third user's axis.
 */
public final class ParetoSurfaceFigure implements Exhibit {
    private static final int LINES = 19;
    private static final int POINTS = 31;

    @Override
    public String name() {
        return "fig2";
    }

    @Override
    public Table compute(Setup setup) {
        CoupledDrop drop = CoupledDrop.find(setup, name(), 3);
        ParetoBoundary boundary = new ParetoBoundary(drop.problem(), setup.certified());
        return drop.tabulate(setup.runner().map(name() + " directions", LINES * POINTS, i -> {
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
        }));
    }

    @Override
    public Optional<Chart> chart(Table data) {
        Plot3d plot = new Plot3d(RegionRows.axis(0), RegionRows.axis(1), RegionRows.axis(2));
        for (Table line : data.groups(RegionRows.SERIES)) {
            plot.curve(
                    Pen.FIRST.fine(),
                    Exhibit.mega(line, RegionRows.efficiency(0)),
                    Exhibit.mega(line, RegionRows.efficiency(1)),
                    Exhibit.mega(line, RegionRows.efficiency(2)));
        }
        String note = "Each of the " + data.size() + " dots is a WMEE optimum";
        return Optional.of(new Chart(
                "Fig. 2. Energy-efficient Pareto boundary, K = 3", List.of(CoupledDrop.note(data), note), plot));
    }
}
