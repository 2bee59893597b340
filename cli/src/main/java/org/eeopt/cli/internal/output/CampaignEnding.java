package org.eeopt.cli.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import org.eeopt.campaigns.internal.folder.Tally;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.cli.internal.console.Terminal;
import picocli.CommandLine.ExitCode;

/** Tells the user how a campaign or a merge ended. */
public final class CampaignEnding {
    public static final String RESUME = "Run the same command again to go on";

    private CampaignEnding() {}

    /** A run or a merge. */
    @FunctionalInterface
    public interface Job {
        Tally run() throws IOException;
    }

    /** Does the job, and returns the exit code. */
    public static int of(Terminal terminal, Path folder, boolean whole, Job job) {
        System.setProperty("java.awt.headless", "true");
        Tally tally;
        try {
            tally = job.run();
        } catch (IOException e) {
            String cause = Thread.currentThread().isInterrupted() ? "interrupted" : FileErrors.within(folder, e);
            terminal.error(cause + ". The finished solves are kept. " + RESUME);
            return ExitCode.SOFTWARE;
        }
        if (tally.saved() < tally.solves()) {
            terminal.warn("interrupted. Solves so far: " + tally.saved() + ". " + RESUME);
            return ExitCode.SOFTWARE;
        }
        Path result = whole ? folder.resolve("summary.csv") : tally.folder();
        terminal.out()
                .println("Solves: " + tally.solves() + ". Already done: " + tally.reused() + ". Failed: "
                        + tally.failed() + ". Written: " + result);
        terminal.out().flush();
        if (tally.failed() > 0) {
            terminal.warn("some solves failed. " + (whole ? "" : "After the merge, ") + folder.resolve("solves.csv")
                    + " gives each one's message, and the command that replays it");
        }
        return tally.failed() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    }
}
