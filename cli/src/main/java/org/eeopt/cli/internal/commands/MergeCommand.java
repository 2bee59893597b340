package org.eeopt.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eeopt.campaigns.internal.folder.Merge;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.output.CampaignEnding;
import org.eeopt.core.InvalidProblemException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The merge command: a campaign's shards in, its results out. */
@Command(
        name = "merge",
        description = "Gather the shards of a campaign, and write its summary and charts.",
        sortOptions = false,
        footer = {"", "Examples:", "  eeopt merge study", "  eeopt merge from-laptop from-cluster --out study"})
final class MergeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "A folder that shards were run into, or one shard's own.")
    List<Path> folders = new ArrayList<>();

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "DIR",
            description = "Where the results go. Default: DIR, if there is only one.")
    @Nullable
    Path out;

    MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (out == null && folders.size() > 1) {
            throw new InvalidProblemException("--out", "is required with several folders");
        }
        Path target = out == null ? folders.get(0) : out;
        return CampaignEnding.of(terminal, target, true, () -> Merge.into(target, folders, terminal::error));
    }
}
