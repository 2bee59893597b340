package org.eeopt.cli.internal.output;

import java.util.List;
import java.util.Optional;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.scenarios.CellFreeScenario;
import org.eeopt.scenarios.CellularScenario;
import org.eeopt.scenarios.Layout;
import org.eeopt.scenarios.Position;
import org.eeopt.scenarios.Scenario;
import org.eeopt.scenarios.SumRateScenario;

/** A map of one drop: its area, and where its radios stand. */
public final class LayoutChart {
    private LayoutChart() {}

    /** Returns the map of a drop, or nothing if its scenario has no positions. */
    public static Optional<Chart> of(String name, Scenario scenario, long seed, long index) {
        String caption = name + ", seed " + seed + ", drop " + index;
        if (scenario instanceof CellularScenario<?> cellular) {
            double side = Double.parseDouble(scenario.parameters().getOrDefault("areaSide", "0"));
            Layout layout = new Layout(side, cellular.userPositions(seed, index), cellular.stationPositions());
            return Optional.of(chart(layout, "stations", "users", caption));
        }
        Optional<Layout> layout =
                scenario instanceof SumRateScenario<?> standard ? standard.layout(seed, index) : Optional.empty();
        return layout.map(places -> scenario instanceof CellFreeScenario
                ? chart(places, "access points", "users", caption)
                : chart(places, "receivers", "transmitters", caption));
    }

    private static Chart chart(Layout layout, String receivers, String transmitters, String caption) {
        double half = layout.side() / 2;
        Plot plot = new Plot("East of the centre (m)", "North of the centre (m)", Plot.Legend.BESIDE)
                .line("area", Pen.FOURTH, new double[] {-half, half, half, -half, -half}, new double[] {
                    -half, -half, half, half, -half
                });
        mark(plot, receivers, Pen.THIRD, layout.receivers());
        mark(plot, transmitters, Pen.SECOND, layout.transmitters());
        String title = Character.toUpperCase(receivers.charAt(0)) + receivers.substring(1) + " and " + transmitters;
        return new Chart(title, List.of(caption), plot);
    }

    private static void mark(Plot plot, String name, Pen pen, List<Position> places) {
        plot.points(
                name,
                pen,
                places.stream().mapToDouble(Position::x).toArray(),
                places.stream().mapToDouble(Position::y).toArray());
    }
}
