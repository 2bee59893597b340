package org.eeopt.campaigns.internal.folder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.GridAxis;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.core.Objective;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Formula;

/**
 * The charts of a campaign's summary. One axis of the grid runs across: the numeric one with the most values, or else
 * the longest. It is never the objective, whose values differ in their units. Each combination of the other axes gets
 * its own charts.
 */
public final class CampaignCharts {
    /** The most charts of each kind. */
    public static final int MOST = 24;

    /** Matches the name of every chart. */
    public static final Pattern NAME = Pattern.compile("(value|gap)(-[1-9]\\d?)?");

    private static final int NONE = -1;
    private static final double WIDEST = 1e14;

    private final Campaign campaign;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final int across;
    private final List<Panel> panels = new ArrayList<>();

    /** The points and the solvers that share a chart. */
    private record Panel(List<Integer> points, int firstSolver, int endSolver) {}

    /** Plans the charts of a summary that has a row for each solver at each point, in the order of their numbers. */
    public CampaignCharts(Campaign campaign, Table summary) {
        this.campaign = campaign;
        for (String name :
                List.of("drops", "solved", "mean", "ci95", "log_mean", "log_ci95", "gaps", "gap", "gap_ci95")) {
            columns.put(name, summary.numbers(name));
        }
        columns.put("stopped", summary.numbers(Status.LIMIT.label()));
        List<GridAxis> axes = campaign.axes();
        across = IntStream.range(0, axes.size())
                .boxed()
                .filter(axis -> !axes.get(axis).name().equals("objective")
                        && axes.get(axis).cells().size() > 1)
                .max(Comparator.<Integer, Boolean>comparing(
                                axis -> axes.get(axis).isNumeric())
                        .thenComparing(axis -> axes.get(axis).cells().size())
                        .thenComparing(axis -> axis))
                .orElse(NONE);
        Map<String, List<Integer>> groups = IntStream.range(
                        0, campaign.numbering().points())
                .boxed()
                .collect(Collectors.groupingBy(this::combination, LinkedHashMap::new, Collectors.toList()));
        int solvers = campaign.solvers().size();
        for (List<Integer> points : groups.values()) {
            for (int first = 0; first < solvers; first += Pen.COUNT) {
                panels.add(new Panel(points, first, Math.min(solvers, first + Pen.COUNT)));
            }
        }
    }

    /** Returns how many charts of each kind the whole summary needs, which may be more than {@link #MOST}. */
    public int needed() {
        return panels.size();
    }

    /** Returns the charts that have something to show, by name. None touches a font until it is asked for. */
    public Map<String, Supplier<Chart>> charts() {
        Map<String, Supplier<Chart>> charts = new LinkedHashMap<>();
        for (int index = 0; index < Math.min(MOST, panels.size()); index++) {
            Panel panel = panels.get(index);
            String suffix = panels.size() == 1 ? "" : "-" + (index + 1);
            if (count(panel, "mean") > 0 || count(panel, "log_mean") > 0) {
                charts.put("value" + suffix, () -> value(panel));
            }
            if (count(panel, "gap") > 0) {
                charts.put("gap" + suffix, () -> gap(panel));
            }
        }
        return charts;
    }

    private Chart value(Panel panel) {
        Objective.Kind objective = campaign.objective(panel.points.get(0));
        // A product of efficiencies may not fit a double, or may span more decades than an axis can label.
        DoubleSummaryStatistics means =
                Arrays.stream(cells(panel, "mean")).filter(Double::isFinite).summaryStatistics();
        boolean vast = count(panel, "log_mean") > means.getCount()
                || (count(panel, "log_mean") == means.getCount() && means.getMax() > WIDEST * means.getMin());
        String title = Formula.title(objective);
        String unit = Formula.of(objective).unit();
        MeansPlot plot = vast
                ? new MeansPlot(axis(), curves(panel, "log_mean", "log_ci95", 1), "ln " + title, "")
                : new MeansPlot(axis(), curves(panel, "mean", "ci95", 1), title, unit);
        String stopped = " solves stopped at a limit";
        return chart(panel, title, plot, "solved", "a feasible point", stopped);
    }

    private Chart gap(Panel panel) {
        MeansPlot plot = new MeansPlot(axis(), curves(panel, "gap", "gap_ci95", 100), "Gap to the optimum", "%");
        String subject = Formula.title(campaign.objective(panel.points.get(0))) + " gap";
        return chart(panel, subject, plot, "gaps", "a gap", " solves hit a limit: gaps are to the best value");
    }

    private Chart chart(Panel panel, String subject, MeansPlot plot, String counted, String wanted, String limited) {
        List<String> notes = new ArrayList<>();
        long drops = (long) cells(panel, "drops")[0];
        notes.add(drops == 1 ? "One drop, so no intervals" : "Means of " + drops + " drops, with 95% intervals");
        String combination = combination(panel.points.get(0));
        if (!combination.isEmpty()) {
            notes.add(combination);
        }
        long all = sum(panel, "drops");
        long missing = all - sum(panel, counted);
        if (missing > 0) {
            notes.add("Left out: " + missing + " of " + all + " solves without " + wanted);
        }
        if (sum(panel, "stopped") > 0) {
            notes.add(sum(panel, "stopped") + " of " + all + limited);
        }
        return new Chart(
                campaign.title().isBlank() ? subject + " on " + campaign.networks() : campaign.title(), notes, plot);
    }

    private GridAxis axis() {
        return across == NONE
                ? new GridAxis("", List.of(""), "", false)
                : campaign.axes().get(across);
    }

    /** Returns a point's values on the axes that do not run across. */
    private String combination(int point) {
        List<String> cells = campaign.cells(point);
        return IntStream.range(0, cells.size())
                .filter(axis -> axis != across)
                .mapToObj(axis -> {
                    GridAxis grid = campaign.axes().get(axis);
                    return (grid.name() + " = " + cells.get(axis) + " " + grid.unit()).strip();
                })
                .collect(Collectors.joining(", "));
    }

    private List<MeansPlot.Curve> curves(Panel panel, String mean, String halfWidth, double factor) {
        List<MeansPlot.Curve> curves = new ArrayList<>();
        for (int solver = panel.firstSolver; solver < panel.endSolver; solver++) {
            Panel one = new Panel(panel.points, solver, solver + 1);
            curves.add(new MeansPlot.Curve(
                    campaign.solvers().get(solver).name(),
                    Arrays.stream(cells(one, mean)).map(cell -> factor * cell).toArray(),
                    Arrays.stream(cells(one, halfWidth))
                            .map(cell -> factor * cell)
                            .toArray()));
        }
        return curves;
    }

    private double[] cells(Panel panel, String name) {
        double[] column = columns.getOrDefault(name, new double[0]);
        return panel.points.stream()
                .flatMapToDouble(point -> IntStream.range(panel.firstSolver, panel.endSolver)
                        .mapToDouble(solver -> column[(int) campaign.numbering().solve(point, solver)]))
                .toArray();
    }

    private long sum(Panel panel, String name) {
        return (long) Arrays.stream(cells(panel, name)).sum();
    }

    private long count(Panel panel, String name) {
        return Arrays.stream(cells(panel, name)).filter(Double::isFinite).count();
    }
}
