package org.eeopt.cli.internal.output;

import java.util.List;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.scenarios.CellularScenario;
import org.eeopt.scenarios.Position;

/** A map of a cellular scenario: its area, its stations, and the users of one drop. */
public final class LayoutChart {
    private LayoutChart() {}

    public static Chart of(String name, CellularScenario<?> scenario, long seed, long index) {
        double half = Double.parseDouble(scenario.parameters().getOrDefault("areaSide", "0")) / 2;
        Plot plot = new Plot("East of the centre (m)", "North of the centre (m)", Plot.Legend.BESIDE)
                .line("area", Pen.FOURTH, new double[] {-half, half, half, -half, -half}, new double[] {
                    -half, -half, half, half, -half
                });
        mark(plot, "stations", Pen.THIRD, scenario.stationPositions());
        mark(plot, "users", Pen.SECOND, scenario.userPositions(seed, index));
        return new Chart("Stations and users", List.of(name + ", seed " + seed + ", drop " + index), plot);
    }

    private static void mark(Plot plot, String name, Pen pen, List<Position> places) {
        plot.points(
                name,
                pen,
                places.stream().mapToDouble(Position::x).toArray(),
                places.stream().mapToDouble(Position::y).toArray());
    }
}
