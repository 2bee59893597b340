package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.eeopt.campaigns.internal.Cells;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.CampaignSolver;
import org.eeopt.campaigns.internal.statistics.Gap;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.core.Status;
import org.eeopt.files.internal.Draft;

/** Turns a complete folder's records into its results: a row for each solve, the summary, and the charts. */
final class ResultFiles {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final List<String> COLUMNS = List.of(
            "solver",
            "status",
            "value",
            "bound",
            "gap",
            "gap_bound",
            "log_value",
            "log_bound",
            "sum_rate",
            "powers",
            "iterations",
            "nodes",
            "seconds",
            "message",
            "replay");

    private final Campaign campaign;
    private final Numbering numbering;
    private final Summary summary;
    private final Replays replays;
    private final List<SolveRecord> problem = new ArrayList<>();
    private long failed;

    private ResultFiles(Path folder, Campaign campaign) throws IOException {
        this.campaign = campaign;
        numbering = campaign.numbering();
        summary = new Summary(campaign);
        replays = new Replays(folder);
    }

    /** Writes the results, and returns the number of failed solves. */
    static long write(Path folder, Label label, Consumer<String> notes) throws IOException {
        ResultFiles report = new ResultFiles(folder, label.campaign());
        Draft.write(folder.resolve("solves.csv"), draft -> report.read(folder, label.problems(), draft));
        Table summary = report.summary.table();
        ChartFiles.remove(folder, notes);
        Draft.write(folder.resolve("summary.csv"), summary::write);
        ChartFiles.write(folder, new CampaignCharts(label.campaign(), summary), notes);
        return report.failed;
    }

    private void read(Path folder, long problems, Path rows) throws IOException {
        try (CSVPrinter out = new CSVPrinter(Files.newBufferedWriter(rows), CSV)) {
            List<String> header = new ArrayList<>(List.of("solve", "drop"));
            campaign.axes().forEach(axis -> header.add(axis.column()));
            header.addAll(COLUMNS);
            out.printRecord(header);
            for (long number = 0; number < Chunk.count(problems); number++) {
                new Chunk(folder, numbering, number).inOrder(problems, record -> add(record, out));
            }
        }
    }

    private void add(SolveRecord record, CSVPrinter out) throws IOException {
        problem.add(record);
        if (problem.size() < numbering.methods()) {
            return;
        }
        long number = numbering.problem(record.solve());
        int point = numbering.point(number);
        boolean minimized = campaign.objective(point).isMinimized();
        double best = extreme(SolveRecord::logValue, !minimized);
        double bound = extreme(SolveRecord::logBound, minimized);
        for (int method = 0; method < problem.size(); method++) {
            SolveRecord solve = problem.get(method);
            // Without a bound, nothing is known about the optimum.
            Gap gap = Gap.of(minimized, solve.logValue(), Double.isNaN(bound) ? Double.NaN : best, bound);
            summary.add(point, method, solve, gap);
            failed += solve.status() == Status.FAILED ? 1 : 0;
            List<Object> row = new ArrayList<>(List.of(solve.solve(), numbering.drop(number)));
            row.addAll(Summary.gridCells(campaign, point));
            row.addAll(cells(solve, campaign.solvers().get(method), gap));
            out.printRecord(row);
        }
        problem.clear();
    }

    private double extreme(ToDoubleFunction<SolveRecord> figure, boolean highest) {
        DoubleStream known = problem.stream().mapToDouble(figure).filter(number -> !Double.isNaN(number));
        return (highest ? known.max() : known.min()).orElse(Double.NaN);
    }

    private List<String> cells(SolveRecord solve, CampaignSolver solver, Gap gap) {
        Stream<Object> values = Stream.of(
                solver.name(),
                solve.status().label(),
                solve.value(),
                solve.bound(),
                gap.toValue(),
                gap.toBound(),
                solve.logValue(),
                solve.logBound(),
                solve.sumRate(),
                solve.powers(),
                solve.iterations(),
                solve.nodes(),
                solve.seconds(),
                solve.message(),
                solve.status() == Status.FAILED ? replays.command(solve.solve(), solver) : "");
        return values.map(value -> value instanceof Double number && !Double.isFinite(number) ? "" : Cells.text(value))
                .toList();
    }
}
