package org.eeopt.reproduce.internal.exhibits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Estimate;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.scenarios.Scenario;
import org.eeopt.scenarios.files.ProblemFiles;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.StoppingRule;

/**
 * What the paper could not measure: how far the sequential method's GEE falls below the certified optimum, under both
 * stopping rules, against K and the strength of interference. The worst drops are saved as problem files.
 */
public record GapStudy() implements Exhibit {
    private static final String MASSIVE_MIMO = "massive-mimo";
    private static final String LTE = "lte";
    private static final String CONVERGENCE = "convergence";
    private static final String TABLE_RULE = "table1";

    /** LMMSE receivers make a solve several times as dear, so LTE takes one drop in so many. */
    private static final int LTE_THINNING = 4;

    private static final List<Integer> LINKS = List.of(2, 3, 5, 8);
    private static final List<Integer> STRENGTHS_DB = List.of(-10, 0, 10, 20);

    /** A gap up to twice the certified solver's default tolerance counts as none. */
    private static final double OPTIMAL = 2e-4;

    @Override
    public String name() {
        return "gap";
    }

    @Override
    public Table compute(Setup setup) {
        List<Row> rows = new ArrayList<>();
        for (String scenario : List.of(MASSIVE_MIMO, LTE)) {
            for (int links : LINKS) {
                List<List<List<Outcome>>> drops = setup.runner()
                        .map(
                                "gap, " + scenario + ", K = " + links,
                                setup.sample(scenario.equals(LTE) ? LTE_THINNING : 1),
                                drop -> STRENGTHS_DB.stream()
                                        .map(strength -> solve(setup, problem(setup, scenario, links, strength, drop)))
                                        .toList());
                for (int step = 0; step < STRENGTHS_DB.size(); step++) {
                    int at = step;
                    List<List<Outcome>> outcomes =
                            drops.stream().map(drop -> drop.get(at)).toList();
                    rows.add(row(scenario, links, STRENGTHS_DB.get(step), CONVERGENCE, outcomes));
                    rows.add(row(scenario, links, STRENGTHS_DB.get(step), TABLE_RULE, outcomes));
                }
            }
        }
        return Table.of(rows);
    }

    private static Problem problem(Setup setup, String name, int links, double strength, long drop) {
        Scenario scenario = name.equals(LTE)
                ? setup.lte().withLinks(links)
                : setup.massiveMimo().withLinks(links);
        return CrossGains.raised(scenario.drop(setup.seed(), drop), strength);
    }

    /** Returns the certified optimum, then the sequential method's outcome at convergence and under Table I's rule. */
    private static List<Outcome> solve(Setup setup, Problem problem) {
        SequentialSolver sequential = new SequentialSolver();
        return List.of(
                Outcome.of(setup.certified().solve(problem)),
                Outcome.of(sequential.solve(problem)),
                Outcome.of(sequential
                        .withStoppingRule(StoppingRule.squaredRelativeChange(Setup.SQUARED_CHANGE))
                        .solve(problem)));
    }

    private static Row row(String scenario, int links, int strength, String rule, List<List<Outcome>> outcomes) {
        int method = rule.equals(CONVERGENCE) ? 1 : 2;
        double[] gaps = outcomes.stream()
                .mapToDouble(drop -> drop.get(0).value() > 0
                        ? Math.max(0, 1 - drop.get(method).value() / drop.get(0).value())
                        : 0)
                .toArray();
        int worst = 0;
        for (int drop = 0; drop < gaps.length; drop++) {
            worst = gaps[drop] > gaps[worst] ? drop : worst;
        }
        double[] sorted = Arrays.stream(gaps).sorted().toArray();
        Share optimal =
                new Share(Arrays.stream(gaps).filter(gap -> gap <= OPTIMAL).count(), gaps.length);
        Estimate mean = Estimate.of(gaps);
        boolean saved = rule.equals(CONVERGENCE) && gaps[worst] > OPTIMAL;
        return new Row()
                .put("scenario", scenario)
                .put("links", links)
                .put("strength_db", strength)
                .put("rule", rule)
                .put("drops", gaps.length)
                .put("share_optimal", optimal.value())
                .put("share_optimal_low", optimal.low())
                .put("share_optimal_high", optimal.high())
                .put("mean_gap", mean.mean())
                .put("mean_gap_ci95", mean.halfWidth())
                .put("median_gap", quantile(sorted, 0.5))
                .put("p90_gap", quantile(sorted, 0.9))
                .put("p99_gap", quantile(sorted, 0.99))
                .put("max_gap", gaps[worst])
                .put("worst_drop", worst)
                .put("worst_file", saved ? file(scenario, links, strength) : "")
                .put(
                        UNFINISHED,
                        outcomes.stream()
                                .filter(drop -> !drop.get(0).finished()
                                        || !drop.get(method).finished())
                                .count());
    }

    /** Returns the least sample that this share of the samples does not exceed. */
    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    private static String file(String scenario, int links, int strength) {
        return "worst/" + scenario + "-k" + links + (strength < 0 ? "-minus" : "-plus") + Math.abs(strength)
                + "db.json";
    }

    @Override
    public void extras(Table data, Setup setup, Path folder) throws IOException {
        Table converged = data.where("rule", CONVERGENCE);
        Files.createDirectories(folder.resolve("worst"));
        for (int row = 0; row < converged.size(); row++) {
            String scenario = converged.texts("scenario").get(row);
            int links = (int) converged.numbers("links")[row];
            int strength = (int) converged.numbers("strength_db")[row];
            Path file = folder.resolve(file(scenario, links, strength));
            if (converged.texts("worst_file").get(row).isEmpty()) {
                Files.deleteIfExists(file);
            } else {
                ProblemFiles.write(file, problem(setup, scenario, links, strength, (long)
                        converged.numbers("worst_drop")[row]));
            }
        }
    }

    @Override
    public Optional<Chart> chart(Table data) {
        int links = LINKS.get(LINKS.size() - 1);
        Table largest = data.where("links", Integer.toString(links));
        Plot plot =
                new Plot("Cross gains raised by [dB]", "Mean gap to the optimum [%]", Plot.Legend.TOP_LEFT).fromZero();
        curve(
                plot,
                "Massive MIMO, converged",
                Pen.FIRST,
                largest.where("scenario", MASSIVE_MIMO).where("rule", CONVERGENCE));
        curve(
                plot,
                "Massive MIMO, Table I's rule",
                Pen.SECOND,
                largest.where("scenario", MASSIVE_MIMO).where("rule", TABLE_RULE));
        curve(plot, "LTE, converged", Pen.THIRD, largest.where("scenario", LTE).where("rule", CONVERGENCE));
        curve(
                plot,
                "LTE, Table I's rule",
                Pen.FOURTH,
                largest.where("scenario", LTE).where("rule", TABLE_RULE));
        return Optional.of(Chart.captioned(
                plot,
                "The sequential method's gap, K = " + links,
                "Drops: " + data.where("scenario", MASSIVE_MIMO).text("drops") + " (massive MIMO), "
                        + data.where("scenario", LTE).text("drops") + " (LTE); shaded: 95% intervals"));
    }

    private static void curve(Plot plot, String name, Pen pen, Table rows) {
        double[] strength = rows.numbers("strength_db");
        double[] gap = percent(rows, "mean_gap");
        plot.band(pen, strength, gap, percent(rows, "mean_gap_ci95")).curve(name, pen, strength, gap);
    }

    private static double[] percent(Table rows, String column) {
        return Arrays.stream(rows.numbers(column)).map(share -> 100 * share).toArray();
    }
}
