package org.eeopt.reproduce.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The reproduction's flags. All are checked before any work starts. */
@Command(
        name = "reproduce",
        description = "Regenerates the paper's Figs. 1-7 and Table I.",
        sortOptions = false,
        footer = {"%nExample:", "  mvn -pl reproduce -am compile exec:java -Dexec.args=\"--quick --only fig7\""})
public final class ReproduceCommand implements Callable<Integer> {
    private static final int FULL_DROPS = 1000;
    private static final int QUICK_DROPS = 20;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--quick", description = "Use " + QUICK_DROPS + " drops, and write to target/quick.")
    private boolean quick;

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Make only these: fig1 to fig7, table1.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--drops",
            paramLabel = "N",
            description = "Random networks in each mean of Figs. 5-7 and Table I. Default: " + FULL_DROPS + ".")
    private @Nullable Integer drops;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random networks. Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--out", paramLabel = "DIR", description = "Folder to write to. Default: results.")
    private @Nullable Path out;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private ReproduceCommand() {}

    /** Returns the command, ready to execute. */
    public static CommandLine commandLine() {
        return new CommandLine(new ReproduceCommand()).setParameterExceptionHandler((e, args) -> {
            e.getCommandLine().getErr().println("reproduce: " + e.getMessage() + " (--help lists the flags)");
            return CommandLine.ExitCode.USAGE;
        });
    }

    @Override
    public Integer call() {
        System.setProperty("java.awt.headless", "true");
        CommandLine console = spec.commandLine();
        List<Exhibit> exhibits = exhibits();
        int count = atLeastOne("--drops", drops != null ? drops : quick ? QUICK_DROPS : FULL_DROPS);
        Progress progress = new Progress(console.getErr(), Progress.onTerminal());
        Setup setup = Setup.of(seed, count, new ParallelRunner(atLeastOne("--threads", threads), progress));
        Path folder = folder();
        console.getErr()
                .printf(Locale.ROOT, "Seed %d, drops %d, threads %d, folder %s%n", seed, count, threads, folder);
        boolean complete = new Reproduction(setup, folder, console.getOut(), console.getErr()).run(exhibits);
        return complete ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private List<Exhibit> exhibits() {
        List<String> known = Reproduction.EXHIBITS.stream().map(Exhibit::name).toList();
        List<String> asked =
                only.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
        boolean all = !spec.commandLine().getParseResult().hasMatchedOption("--only");
        if (!all && (asked.isEmpty() || !known.containsAll(asked))) {
            throw usage("--only takes names from " + String.join(",", known) + ", but got '" + String.join(",", only)
                    + "'");
        }
        return Reproduction.EXHIBITS.stream()
                .filter(exhibit -> all || asked.contains(exhibit.name()))
                .toList();
    }

    private Path folder() {
        Path root = Path.of(System.getProperty("eeopt.root", ""));
        Path folder = (out != null ? out : root.resolve(quick ? "target/quick" : "results"))
                .toAbsolutePath()
                .normalize();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw usage("--out must be a folder, but " + folder + " is a file");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw usage("--out: cannot create the folder " + folder + ": " + e.getMessage());
        }
        if (!Files.isWritable(folder)) {
            throw usage("--out: cannot write to the folder " + folder);
        }
        return folder;
    }

    private int atLeastOne(String flag, int value) {
        if (value < 1) {
            throw usage(flag + " must be at least 1, but is " + value);
        }
        return value;
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
