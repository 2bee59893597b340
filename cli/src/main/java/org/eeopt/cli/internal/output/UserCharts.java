package org.eeopt.cli.internal.output;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.statistics.Sample;
import org.eeopt.campaigns.internal.sweep.SweepAxis;
import org.eeopt.campaigns.internal.sweep.SweepStep;
import org.eeopt.charts.internal.Axis;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.charts.internal.Plot3d;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;

/** The charts of a user's own networks. They hold none of the user's text. */
public final class UserCharts {
    private static final int MOST_SYMBOLS = 30;

    private UserCharts() {}

    /** Returns the distribution of the gaps, of which at least one to a value must exist. */
    public static Chart gaps(Sample toValue, Sample toBound, long problems) {
        // The curves rise, so they leave the upper left corner free unless they start high.
        Sample upper = toBound.size() > 0 ? toBound : toValue;
        boolean high = upper.percentile(60) > 0.75 * upper.percentile(100);
        Plot.Legend corner = high ? Plot.Legend.BOTTOM_RIGHT : Plot.Legend.TOP_LEFT;
        Plot plot = new Plot("Percentile of the networks", "Gap [%]", corner).fromZero();
        quantiles(plot, "To the best value", Pen.FIRST, toValue);
        quantiles(plot, "To the proved bound", Pen.SECOND, toBound);
        String note = toValue.size() + " of " + problems + " networks have feasible powers and a gap";
        return new Chart("Gap to the optimum", List.of(note), plot);
    }

    private static void quantiles(Plot plot, String name, Pen pen, Sample sample) {
        if (sample.size() > 0) {
            double[] x = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();
            double[] y = Arrays.stream(x)
                    .map(percent -> 100 * sample.percentile(Math.max(percent, Double.MIN_NORMAL)))
                    .toArray();
            plot.line(name, pen, x, y);
        }
    }

    /** Returns the mean value at each step, of which at least one must be finite. */
    public static Chart sweep(
            SweepAxis axis, List<SweepStep> steps, String objective, String unit, String solver, long problems) {
        List<Integer> shown = IntStream.range(0, steps.size())
                .filter(i -> Double.isFinite(steps.get(i).value().mean()))
                .boxed()
                .sorted(Comparator.comparingDouble(axis::shown))
                .toList();
        double[] x = shown.stream().mapToDouble(axis::shown).toArray();
        double[] y =
                shown.stream().mapToDouble(i -> steps.get(i).value().mean()).toArray();
        double[] half = shown.stream()
                .mapToDouble(i -> steps.get(i).value().halfWidth())
                .toArray();
        Axis across = Axis.of(axis.parameter().title(), axis.unit(), x);
        Axis up = Axis.of(objective, unit, y);
        Plot.Legend corner = y[0] < y[y.length - 1] ? Plot.Legend.BOTTOM_RIGHT : Plot.Legend.BOTTOM_LEFT;
        Plot plot = new Plot(across.title(), up.title(), corner)
                .fromZero()
                .band(Pen.FIRST, across.scale(x), up.scale(y), up.scale(half))
                .curve(solver, x.length > MOST_SYMBOLS ? Pen.FIRST.fine() : Pen.FIRST, across.scale(x), up.scale(y));
        Chart chart = new Chart(
                objective + " against " + axis.parameter().title().toLowerCase(Locale.ROOT),
                List.of(problems == 1 ? "One network" : "Means of " + problems + " networks, with 95% intervals"),
                plot);
        long all = problems * steps.size();
        long missing = all - steps.stream().mapToLong(SweepStep::solved).sum();
        long stopped =
                steps.stream().mapToLong(step -> step.count(Status.LIMIT)).sum();
        if (missing > 0) {
            chart = chart.withNote("Left out: " + missing + " of " + all + " solves without a feasible point");
        }
        return stopped == 0 ? chart : chart.withNote(stopped + " of " + all + " solves stopped at a limit");
    }

    /** Returns the boundary of two or three links, from arcs of solves of which at least one found a point. */
    public static Chart pareto(List<List<Solution>> arcs) {
        List<Solution> all = arcs.stream().flatMap(List::stream).toList();
        int links = all.get(0).problem().links();
        List<Axis> axes = IntStream.range(0, links)
                .mapToObj(k -> Axis.of(links == 2 ? "Efficiency of link " + k : "Link " + k, "bit/J", of(all, k)))
                .toList();
        Axis x = axes.get(0);
        Axis y = axes.get(1);
        long proved = all.stream().filter(s -> s.status() == Status.OPTIMAL).count();
        List<String> notes = List.of(proved + " of " + all.size() + " points are proved WMEE optima");
        String title = "Energy-efficient Pareto boundary";
        if (links == 2) {
            Plot plot = new Plot(x.title(), y.title(), Plot.Legend.BOTTOM_LEFT);
            String solver = all.get(0).solver();
            double[] across = x.scale(of(all, 0));
            double[] up = y.scale(of(all, 1));
            return new Chart(
                    title,
                    notes,
                    all.get(0).problem().powerLevels().length > 0
                            ? plot.points(solver, Pen.FIRST, across, up)
                            : plot.curve(solver, Pen.FIRST.fine(), across, up));
        }
        Axis z = axes.get(2);
        Plot3d plot = new Plot3d(x.title(), y.title(), z.title());
        for (List<Solution> arc : arcs) {
            if (arc.stream().anyMatch(Solution::hasPoint)) {
                plot.curve(Pen.FIRST.fine(), x.scale(of(arc, 0)), y.scale(of(arc, 1)), z.scale(of(arc, 2)));
            }
        }
        return new Chart(title, notes, plot);
    }

    private static double[] of(List<Solution> solutions, int link) {
        return solutions.stream()
                .filter(Solution::hasPoint)
                .mapToDouble(solution -> solution.efficiencies()[link])
                .toArray();
    }
}
