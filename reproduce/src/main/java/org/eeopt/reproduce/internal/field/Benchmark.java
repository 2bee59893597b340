package org.eeopt.reproduce.internal.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.SolverCatalog;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.CampaignSolver;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Status;
import org.eeopt.scenarios.files.ProblemFileException;

/**
 * One setting: a campaign file of the sum rate, with no grid, whose first solver is {@code certified}. Its table has a
 * row for each drop, with the status and the bound of that solver, and the value of every solver.
 */
record Benchmark(String name, Path file, Campaign campaign) {
    /** The columns that stand before the solvers'. */
    static final List<String> COLUMNS = List.of("drop", "status", "bound");

    private static final String SUFFIX = ".json";

    /** Reads every campaign file of a folder, in the order of their names. */
    static List<Benchmark> in(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new ProblemFileException(folder.toString(), "is not a folder. Give the one with the campaign files");
        }
        List<Benchmark> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList()) {
                all.add(read(file));
            }
        }
        if (all.isEmpty()) {
            throw new ProblemFileException(folder.toString(), "has no campaign file that ends in " + SUFFIX);
        }
        return all;
    }

    private static Benchmark read(Path file) throws IOException {
        Campaign campaign = Campaign.read(file);
        String fileName = file.getFileName().toString();
        String name = fileName.substring(0, fileName.length() - SUFFIX.length());
        CampaignSolver first = campaign.solvers().get(0);
        String fault = null;
        if (name.equalsIgnoreCase("summary")) {
            fault = "needs another name, since its table would replace summary.csv";
        } else if (!campaign.axes().isEmpty() || campaign.objective(0) != Kind.SUM_RATE) {
            fault = "must be of the sum rate, with no grid. eeopt campaign runs any other";
        } else if (!first.kind().name().equals(SolverCatalog.CERTIFIED) || first.pursued() != null) {
            fault = "solvers: the first must be certified, for the sum rate";
        } else if (campaign.solvers().stream().anyMatch(solver -> COLUMNS.contains(solver.name()))) {
            fault = "solvers: none may be named " + String.join(" or ", COLUMNS);
        }
        if (fault != null) {
            throw new ProblemFileException(file.toString(), fault);
        }
        return new Benchmark(name, file, campaign);
    }

    Path table(Path folder) {
        return folder.resolve(name + ".csv");
    }

    /** Refuses a solver that does not take this setting, before any work is done. */
    void check() throws IOException {
        try (Work work = Work.open(campaign, file::resolveSibling, note -> {})) {
            work.check();
        }
    }

    /** Solves the first drops, or all if there are fewer. A solve that finds no point has the value 0. */
    Table solve(int most, ParallelRunner runner, Consumer<String> notes) throws IOException {
        try (Work work = Work.open(campaign, file::resolveSibling, notes)) {
            Study study = work.study();
            return Table.of(runner.map(name, (int) Math.min(most, work.drops()), drop -> {
                List<SolveRecord> solves = new ArrayList<>();
                study.solve(study.numbering().whole(drop), solves::add);
                Row row = new Row()
                        .put("drop", drop)
                        .put("status", solves.get(0).status().label())
                        .put("bound", solves.get(0).bound());
                for (int n = 0; n < solves.size(); n++) {
                    String solver = study.methods().get(n).name();
                    if (solves.get(n).status() == Status.FAILED) {
                        notes.accept(name + ", drop " + drop + ": " + solver + " failed: "
                                + solves.get(n).message());
                    }
                    row.put(solver, Outcome.of(solves.get(n)).value());
                }
                return row;
            }));
        }
    }
}
