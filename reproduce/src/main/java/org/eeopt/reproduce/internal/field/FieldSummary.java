package org.eeopt.reproduce.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Estimate;
import org.eeopt.campaigns.internal.statistics.Gap;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.core.Status;

/** Each solver's mean on each benchmark, and how far it falls short of the best value that any solver found. */
final class FieldSummary {
    /** A solver counts as optimal on a drop if it falls short by at most this share. */
    static final double OPTIMAL_WITHIN = 1e-3;

    private FieldSummary() {}

    /** Returns the summary of the benchmarks' tables, by their names. */
    static Table of(Map<String, Table> tables) {
        List<Row> rows = new ArrayList<>();
        tables.forEach((name, drops) -> solvers(drops).forEach(solver -> rows.add(row(name, drops, solver))));
        return Table.of(rows);
    }

    static List<String> solvers(Table drops) {
        return drops.columns().subList(Benchmark.COLUMNS.size(), drops.columns().size());
    }

    private static Row row(String name, Table drops, String solver) {
        double[] values = drops.numbers(solver);
        double[] bounds = drops.numbers("bound");
        List<double[]> all = solvers(drops).stream().map(drops::numbers).toList();
        List<Gap> gaps = IntStream.range(0, values.length)
                .mapToObj(n -> Gap.of(
                        false,
                        Math.log(values[n]),
                        Math.log(all.stream().mapToDouble(own -> own[n]).max().orElseThrow()),
                        Math.log(bounds[n])))
                .toList();
        double[] toValue = gaps.stream().mapToDouble(Gap::toValue).toArray();
        Estimate mean = Estimate.of(values);
        Estimate gap = Estimate.of(toValue);
        Share optimal = new Share(
                Arrays.stream(toValue).filter(own -> own <= OPTIMAL_WITHIN).count(), values.length);
        return new Row()
                .put("benchmark", name)
                .put("solver", solver)
                .put("mean", mean.mean())
                .put("bound", Estimate.of(bounds).mean())
                .put("ci95", mean.halfWidth())
                .put("drops", values.length)
                .put("certified", drops.where("status", Status.OPTIMAL.label()).size())
                .put("gap", gap.mean())
                .put("gap_ci95", gap.halfWidth())
                .put("gap_max", Arrays.stream(toValue).max().orElseThrow())
                .put(
                        "gap_bound",
                        gaps.stream().mapToDouble(Gap::toBound).average().orElseThrow())
                .put("optimal_share", optimal.value())
                .put("optimal_low", optimal.low())
                .put("optimal_high", optimal.high());
    }
}
