package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eeopt.charts.internal.Chart;
import org.eeopt.cli.internal.console.OutputFiles;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.options.SolverOptions;
import org.eeopt.cli.internal.output.ChartOptions;
import org.eeopt.cli.internal.output.LayoutChart;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.scenarios.Scenario;
import org.eeopt.scenarios.files.ProblemFiles;
import org.eeopt.scenarios.internal.BuiltInScenarios;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The generate command: seeded drops of a built-in scenario, as problems that the other commands read. */
@Command(
        name = "generate",
        description = "Write seeded random networks of a built-in scenario, as JSON Lines.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  eeopt generate lte --drops 100 --set links=4 --out drops.jsonl",
            "  eeopt generate massive-mimo --set links=8 --layout layout.png",
            "  eeopt generate rayleigh --drops 10 --seed 7 | eeopt solve - --format csv",
            "  eeopt generate lte --list"
        })
final class GenerateCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(
            paramLabel = "SCENARIO",
            description = "lte, massive-mimo, downlink or rayleigh, for GEE; gaussian, d2d, geometric or cell-free,"
                    + " for the sum rate.")
    String name = "";

    @Option(names = "--drops", paramLabel = "N", description = "How many networks. Default: 1.")
    String drops = "1";

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same networks. Default: 1.")
    long seed = 1;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter, as in links=8 or maxPower=23dBm. Repeatable.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Option(names = "--list", description = "Print the scenario's parameters and their values, and nothing else.")
    boolean list;

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, not to standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "Draw where the radios of the first drop stand: .png, .svg or .pdf."
                    + " Not for rayleigh or gaussian.")
    @Nullable
    Path layout;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Scenario scenario = changed(BuiltInScenarios.named("scenario", name));

        long count = SolverOptions.count("--drops", drops);
        if (list) {
            scenario.parameters().forEach((key, value) -> terminal.out().println(key + "=" + value));
            return ExitCode.OK;
        }
        BuiltInScenarios.refuseHuge("--set", scenario);
        if (output != null && count > 1 && output.toString().matches("(?i).*\\.json")) {
            throw new InvalidProblemException("--out", "a .json file holds one problem. Several need .jsonl");
        }
        if (layout != null) {
            draw(BuiltInScenarios.name("scenario", name), scenario, layout);
        }
        if (output != null) {
            OutputFiles.write(
                    output, layout == null ? List.of() : List.of(layout), file -> save(scenario, count, file));
            return ExitCode.OK;
        }
        for (long index = 0; index < count; index++) {
            terminal.out().print(line(scenario, index));
            if (terminal.out().checkError()) {
                terminal.error("cannot write to standard output");
                return ExitCode.SOFTWARE;
            }
        }
        return ExitCode.OK;
    }

    private Scenario changed(Scenario defaults) {
        Scenario scenario = defaults;
        for (Map.Entry<String, String> change : changes.entrySet()) {
            scenario = scenario.with(change.getKey().strip(), change.getValue().strip());
        }
        return scenario;
    }

    private void draw(String label, Scenario scenario, Path file) {
        Chart chart = LayoutChart.of(label, scenario, seed, 0)
                .orElseThrow(() -> new InvalidProblemException("--layout", label + " has no positions to draw"));
        ChartOptions.draw("--layout", file, List.of(), () -> chart);
    }

    private void save(Scenario scenario, long count, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (long index = 0; index < count; index++) {
                out.write(line(scenario, index));
            }
        }
    }

    private String line(Scenario scenario, long index) {
        return ProblemFiles.toJson(scenario.drop(seed, index)) + "\n";
    }
}
