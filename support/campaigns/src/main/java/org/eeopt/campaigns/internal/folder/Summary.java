package org.eeopt.campaigns.internal.folder;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.eeopt.campaigns.internal.Cells;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.statistics.Estimate;
import org.eeopt.campaigns.internal.statistics.Gap;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.core.Status;

/**
 * The statistics of each solver at each point of the grid. Problems must be added in the order of their numbers, since
 * sums of doubles depend on it. No time enters, so the table is the same in every run.
 */
final class Summary {
    private final Campaign campaign;
    private final List<Cell> cells;

    Summary(Campaign campaign) {
        this.campaign = campaign;
        cells = Stream.generate(Cell::new)
                .limit(campaign.numbering().solve(campaign.numbering().points(), 0))
                .toList();
    }

    void add(int point, int method, SolveRecord record, Gap gap) {
        cells.get((int) campaign.numbering().solve(point, method)).add(record, gap);
    }

    Table table() {
        Numbering numbering = campaign.numbering();
        List<Table.Row> rows = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            Table.Row row = new Table.Row();
            List<String> values = gridCells(campaign, (int) numbering.problem(index));
            for (int axis = 0; axis < values.size(); axis++) {
                row.put(campaign.axes().get(axis).column(), values.get(axis));
            }
            row.put(
                    "solver",
                    Cells.text(campaign.solvers().get(numbering.method(index)).name()));
            rows.add(cells.get(index).fill(row));
        }
        return Table.of(rows);
    }

    /** Returns a point's value on each axis, as cells of a CSV file. */
    static List<String> gridCells(Campaign campaign, int point) {
        List<String> values = campaign.cells(point);
        return IntStream.range(0, values.size())
                .mapToObj(
                        axis -> campaign.axes().get(axis).isNumeric() ? values.get(axis) : Cells.text(values.get(axis)))
                .toList();
    }

    private static final class Cell {
        private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
        private final Moments value = new Moments();
        private final Moments logValue = new Moments();
        private final Moments gap = new Moments();
        private final Moments gapBound = new Moments();
        private final Moments sumRate = new Moments();
        private final Moments totalPower = new Moments();
        private final Moments iterations = new Moments();
        private final Moments nodes = new Moments();
        private double worstGap = Double.NaN;

        void add(SolveRecord record, Gap gaps) {
            statuses.merge(record.status(), 1L, Long::sum);
            iterations.add((double) record.iterations());
            nodes.add((double) record.nodes());
            if (record.hasPoint()) {
                value.add(record.value());
                logValue.add(record.logValue());
                sumRate.add(record.sumRate());
                totalPower.add(record.totalPower());
            }
            if (!Double.isNaN(gaps.toValue())) {
                gap.add(gaps.toValue());
                gapBound.add(gaps.toBound());
                worstGap = gap.count() == 1 ? gaps.toValue() : Math.max(worstGap, gaps.toValue());
            }
        }

        Table.Row fill(Table.Row row) {
            row.put("drops", nodes.count())
                    .put("solved", value.count())
                    .put("mean", value.mean())
                    .put("ci95", value.halfWidth())
                    .put("gaps", gap.count())
                    .put("gap", gap.mean())
                    .put("gap_ci95", gap.halfWidth())
                    .put("gap_max", worstGap)
                    .put("gap_bound", gapBound.mean())
                    .put("log_mean", logValue.mean())
                    .put("log_ci95", logValue.halfWidth())
                    .put("sum_rate", sumRate.mean())
                    .put("total_power", totalPower.mean())
                    .put("iterations", iterations.mean())
                    .put("nodes", nodes.mean());
            for (Status status : Status.values()) {
                row.put(status.label(), statuses.getOrDefault(status, 0L).longValue());
            }

            return row;
        }
    }

    /** A running mean and variance. */
    private static final class Moments {
        private final SecondMoment second = new SecondMoment();
        private final Mean mean = new Mean();

        void add(double number) {
            mean.increment(number);
            second.increment(number);
        }

        long count() {
            return mean.getN();
        }

        double mean() {
            return mean.getResult();
        }

        double halfWidth() {
            return Estimate.from(count(), mean(), second.getResult() / (count() - 1.0))
                    .halfWidth();
        }
    }
}
