package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.folder.CampaignRun;
import org.eeopt.campaigns.internal.folder.Engine;
import org.eeopt.campaigns.internal.folder.Shard;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.cli.internal.batch.BatchOptions;
import org.eeopt.cli.internal.console.CtrlC;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.output.CampaignEnding;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.scenarios.files.ProblemFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The campaign command: one file describes a study, and one folder keeps it. */
@Command(
        name = "campaign",
        description = "Run a Monte Carlo study. Run it again to resume it, or to add drops.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "A campaign file:",
            "  {\"scenario\": \"lte\", \"parameters\": {\"links\": 3}, \"objective\": \"gee\",",
            "   \"grid\": {\"maxPower\": {\"from\": \"-50 dBW\", \"to\": \"-10 dBW\", \"step\": 5}},",
            "   \"solvers\": [\"certified\", \"sequential\"], \"drops\": 1000, \"seed\": 1,",
            "   \"limits\": {\"tolerance\": 1e-4, \"nodeLimit\": 1e6}}",
            "",
            "Examples:",
            "  eeopt campaign examples/campaign.json --out study",
            "  eeopt campaign examples/campaign.json --out study --shard 3/8",
            "  eeopt campaign examples/campaign.json --problem 17 | eeopt solve -",
            "",
            "Exit code: 0 if no solve failed, 2 for bad input or usage, 130 after Ctrl-C,",
            "143 after SIGTERM, otherwise 1."
        })
final class CampaignCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final @Nullable Engine cluster;

    @Parameters(paramLabel = "FILE", description = "The campaign file.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "DIR",
            description = "The folder for records, summary.csv and charts.")
    @Nullable
    Path out;

    @Option(names = "--threads", paramLabel = "N", description = "Solves at once. Default: one for each core.")
    @Nullable
    String threads;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do only part I of N, in DIR/shard-I-of-N. Then see eeopt merge.")
    @Nullable
    String shard;

    @Option(
            names = "--problem",
            paramLabel = "SOLVE",
            description = "Print the problem of the solve with this number, and run nothing.")
    @Nullable
    Long problem;

    /** Creates the command. Without a cluster, it runs on this machine's threads. */
    CampaignCommand(Terminal terminal, @Nullable Engine cluster) {
        this.terminal = terminal;
        this.cluster = cluster;
    }

    @Override
    public Integer call() throws IOException {
        int workers = BatchOptions.workers(threads);
        Shard part = shard == null ? null : Shard.parse("--shard", shard);
        if (out == null && problem == null) {
            throw new InvalidProblemException("--out", "is required");
        }
        if (cluster != null && threads != null) {
            terminal.warn("--threads is ignored, since the cluster does the scheduling");
        }
        try (Work work = open()) {
            if (problem != null) {
                return print(work, problem);
            }
            return run(work, Objects.requireNonNull(out), part, cluster == null ? Engine.threads(workers) : cluster);
        }
    }

    private Work open() {
        try {
            return Work.open(Campaign.read(file), file::resolveSibling, terminal::error);
        } catch (IOException | InvalidPathException e) {
            throw FileErrors.unreadable(file.toString(), e);
        }
    }

    private int print(Work work, long solve) {
        Numbering numbering = work.study().numbering();
        long solves = numbering.solve(numbering.problems(work.drops()), 0);
        if (solve < 0 || solve >= solves) {
            throw new InvalidProblemException("--problem", "must be from 0 to " + (solves - 1) + ", but is " + solve);
        }
        terminal.out().print(ProblemFiles.toJson(work.study().posed(solve)) + "\n");
        return ExitCode.OK;
    }

    @SuppressWarnings("try") // The guard against Ctrl-C only needs to be open.
    private int run(Work work, Path folder, @Nullable Shard part, Engine engine) {
        CampaignRun run =
                new CampaignRun(engine, new Progress(terminal.err(), Progress.onTerminal(2)), terminal::error);
        try (CtrlC guard = new CtrlC(Thread.currentThread()::interrupt)) {
            return CampaignEnding.of(terminal, folder, part == null, () -> run.run(work, folder, part));
        }
    }
}
