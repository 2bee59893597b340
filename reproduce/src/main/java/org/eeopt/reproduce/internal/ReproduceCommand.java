package org.eeopt.reproduce.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.manifest.Manifest;
import org.eeopt.reproduce.internal.manifest.SetupParameters;
import org.eeopt.reproduce.internal.setup.Setup;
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
        description = "Regenerates the paper's Figs. 1-7 and Table I, and judges its claims.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  eeopt reproduce --quick --out quick",
            "  eeopt reproduce --only fig7 --set massiveMimo.pilotNoise=0.1 --out pilots",
            "  eeopt reproduce --check --out results",
            "  mvn -pl reproduce -am compile exec:java -Dexec.args=\"--quick --only fig7\""
        })
public final class ReproduceCommand implements Callable<Integer> {
    private static final int FULL_DROPS = 1000;
    private static final int QUICK_DROPS = 20;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--quick", description = "Use " + QUICK_DROPS + " drops, and write to target/quick.")
    private boolean quick;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            description = "Make only these: fig1 to fig7, table1, claims, brb, fitted, gap, sensitivity.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--drops",
            paramLabel = "N",
            description = "Random networks in each mean of Figs. 5-7 and Table I. Default: " + FULL_DROPS + ".")
    private @Nullable Integer drops;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random networks. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter, as in lte.beam=random. Repeatable. A manifest lists the names.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Option(
            names = "--parameters",
            paramLabel = "FILE",
            description = "Read parameters from a JSON object or a manifest. Flags override it.")
    private @Nullable Path parameters;

    @Option(names = "--sensitivity", description = "Also make the sensitivity table.")
    private boolean sensitivity;

    @Option(
            names = "--check",
            description = "Recompute with the manifest's parameters, and compare with the folder. Writes nothing.")
    private boolean check;

    @Option(names = "--redraw", description = "Make the charts and the report from the folder's CSV files alone.")
    private boolean redraw;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "DIR",
            description = "Folder of the results. Default: results.")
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
        refuseConflicts();
        List<Exhibit> exhibits = exhibits();
        Progress progress = new Progress(console.getErr(), Progress.onTerminal());
        ParallelRunner runner = new ParallelRunner(atLeastOne("--threads", threads), progress);
        Setup defaults = Setup.of(Setup.SEED, FULL_DROPS, runner);
        try {
            boolean complete = check
                    ? check(defaults, exhibits)
                    : redraw ? redraw(defaults, exhibits) : compute(defaults, exhibits);
            return complete ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
        } catch (IOException e) {
            console.getErr().println("reproduce: " + e.getMessage());
            return CommandLine.ExitCode.SOFTWARE;
        } finally {
            console.getErr().flush();
        }
    }

    private boolean compute(Setup defaults, List<Exhibit> exhibits) throws IOException {
        Setup setup = setup(defaults, exhibits);
        Path folder = writable(folder());
        // A damaged manifest stops the run before any work is done.
        Manifest.in(folder);
        spec.commandLine()
                .getErr()
                .printf(
                        Locale.ROOT,
                        "Seed %d, drops %d, threads %d, folder %s%n",
                        setup.seed(),
                        setup.drops(),
                        threads,
                        folder);
        return reproduction(setup).run(exhibits);
    }

    private boolean check(Setup defaults, List<Exhibit> exhibits) throws IOException {
        Manifest manifest = Manifest.read(folder().resolve(Manifest.FILE));
        List<Exhibit> chosen = present(exhibits, name -> manifest.runOf(name).isPresent());
        return new ResultsCheck(defaults, folder(), spec.commandLine().getOut()).run(manifest, chosen);
    }

    private boolean redraw(Setup defaults, List<Exhibit> exhibits) throws IOException {
        List<Exhibit> candidates = given("--only") ? exhibits : Reproduction.EXHIBITS;
        return reproduction(defaults)
                .redraw(present(candidates, name -> Files.exists(folder().resolve(name + ".csv"))));
    }

    private Reproduction reproduction(Setup setup) {
        return new Reproduction(
                setup, folder(), spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    /** Leaves out the exhibits that the folder lacks, unless they were asked for by name. */
    private List<Exhibit> present(List<Exhibit> exhibits, Predicate<String> exists) throws IOException {
        List<Exhibit> found = exhibits.stream()
                .filter(exhibit -> given("--only") || exists.test(exhibit.name()))
                .toList();
        if (found.isEmpty()) {
            throw new IOException("there are no results in " + folder());
        }
        return found;
    }

    /** Applies the file, then --quick, then --set, then --seed and --drops. */
    private Setup setup(Setup defaults, List<Exhibit> exhibits) {
        Setup setup = defaults;
        try {
            if (parameters != null) {
                List<String> names = exhibits.stream().map(Exhibit::name).toList();
                setup = SetupParameters.apply(setup, SetupParameters.read(parameters, names));
            }
        } catch (IOException | InvalidProblemException e) {
            throw usage("--parameters: " + e.getMessage());
        }
        try {
            setup = SetupParameters.apply(quick ? setup.withDrops(QUICK_DROPS) : setup, changes);
        } catch (InvalidProblemException e) {
            throw usage("--set: " + e.getMessage());
        }
        setup = seed != null ? setup.withSeed(seed) : setup;
        return drops != null ? setup.withDrops(atLeastOne("--drops", drops)) : setup;
    }

    private void refuseConflicts() {
        if (check && redraw) {
            throw usage("--check and --redraw exclude each other");
        }
        for (String flag : List.of("--seed", "--drops", "--set", "--parameters")) {
            if ((check || redraw) && given(flag)) {
                throw usage(flag + " cannot be used with " + (check ? "--check" : "--redraw")
                        + ", which takes the folder's results as they were made");
            }
        }
    }

    private boolean given(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    private List<Exhibit> exhibits() {
        List<String> known = Reproduction.EXHIBITS.stream().map(Exhibit::name).toList();
        List<String> asked =
                only.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
        boolean all = !given("--only");
        if (!all && (asked.isEmpty() || !known.containsAll(asked))) {
            throw usage("--only takes names from " + String.join(",", known) + ", but got '" + String.join(",", only)
                    + "'");
        }
        return Reproduction.EXHIBITS.stream()
                .filter(exhibit ->
                        asked.contains(exhibit.name()) || (exhibit.name().equals("sensitivity") ? sensitivity : all))
                .toList();
    }

    private Path folder() {
        Path root = Path.of(System.getProperty("eeopt.root", ""));
        return (out != null ? out : root.resolve(quick ? "target/quick" : "results"))
                .toAbsolutePath()
                .normalize();
    }

    private Path writable(Path folder) {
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
