package org.eeopt.conformance.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.SolverCatalog;
import org.eeopt.campaigns.internal.sweep.SweptParameter;
import org.eeopt.cli.internal.Campaigns;
import org.eeopt.cli.internal.commands.EeoptCommand;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.output.Format;
import org.eeopt.core.Objective;
import org.eeopt.core.Status;
import org.eeopt.files.internal.Names;
import org.eeopt.scenarios.internal.BuiltInScenarios;
import org.eeopt.sequential.FractionalMethod;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes what scripts rely on, one fact a line. Output fields come from running the commands. */
final class CommandSurface {
    private static final String PROBLEM = " ../examples/two-links.json";
    private static final String BEAMS = " " + Samples.FIRST.resolve("problems/beams.jsonl");

    private final List<String> lines = new ArrayList<>();
    private final Path scratch;

    private CommandSurface(Path scratch) {
        this.scratch = scratch;
    }

    static List<String> lines(Path scratch) throws IOException {
        CommandSurface surface = new CommandSurface(scratch);
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        surface.command(EeoptCommand.commandLine(new Terminal(InputStream.nullInputStream(), silent, silent)));
        surface.names();
        surface.answers();
        surface.campaign();
        surface.reproduction();
        return surface.lines;
    }

    private void command(CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        String name = "command " + spec.qualifiedName() + ": ";
        // One line, so that a new required argument is a change, and not an addition.
        lines.add(name + "requires "
                + spec.args().stream()
                        .filter(ArgSpec::required)
                        .map(arg -> arg instanceof OptionSpec flag ? flag.longestName() : "argument")
                        .sorted()
                        .toList());
        for (OptionSpec flag : spec.options()) {
            String value = flag.arity().max() == 0 ? "" : " VALUE";
            String lists = flag.splitRegex().isEmpty() ? "" : ", split at '" + flag.splitRegex() + "'";
            for (String spelling : flag.names()) {
                lines.add(name + spelling + value + (flag.isMultiValue() ? ", repeatable" : "") + lists);
            }
        }
        spec.positionalParameters().forEach(argument -> lines.add(name + "argument " + argument.index()));
        line.getSubcommands().values().forEach(this::command);
    }

    private void names() {
        add("solver", SolverCatalog.load().names().stream());
        add("objective", Stream.of(Objective.Kind.values()).map(Objective.Kind::label));
        add("status", Stream.of(Status.values()).map(Status::label));
        add("value of solve --format", Stream.of(Format.values()).map(Names::label));
        add("value of compare and evaluate --format", Stream.of(Format.values()).map(Names::label));
        add("value of --subproblem", Stream.of(FractionalMethod.values()).map(Names::label));
        add("value of --vary", Stream.of(SweptParameter.values()).map(Names::label));
        for (String scenario : BuiltInScenarios.names()) {
            // A campaign's folder depends on the defaults too.
            BuiltInScenarios.named("scenario", scenario)
                    .parameters()
                    .forEach((name, value) -> lines.add("scenario " + scenario + ": " + name + " = " + value));
        }
    }

    private void answers() throws IOException {
        for (String command : List.of("solve", "evaluate --powers 1mW", "compare --solvers certified,full-power")) {
            String name = command.split(" ")[0];
            fields(
                    name + " json",
                    "",
                    Samples.run(command + PROBLEM + " --format json").answers().get(0));
            columns(
                    name + " csv",
                    Samples.run(command + PROBLEM + " --format csv").out());
        }
        for (String problem : List.of("two-antennas", "beamforming")) {
            String command = "solve ../examples/" + problem + ".json --solver full-power --format json";
            fields("solve json", "", Samples.run(command).answers().get(0));
        }
        for (String format : List.of("npz", "mat")) {
            Path file = scratch.resolve("answers." + format);
            Samples.run("solve" + BEAMS + " --solver full-power --out " + file);
            add("output solve " + format, Samples.arrayNames(file).stream());
        }
        columns(
                "sweep csv",
                Samples.run("sweep" + PROBLEM + " --vary max-power --values 1mW")
                        .out());
        for (String problem : List.of("two-links", "fair-three-links", "beamforming")) {
            String command = "pareto ../examples/" + problem + ".json --points 2 --solver full-power";
            columns("pareto csv of " + problem, Samples.run(command).out());
        }
    }

    private void campaign() throws IOException {
        new Campaigns(scratch)
                .summary(
                        "'scenario': 'rayleigh', 'grid': {'links': [2]}, 'solvers': ['full-power'], 'drops': 1",
                        "study");
        for (String file : List.of("summary.csv", "solves.csv")) {
            columns(
                    "campaign " + file,
                    Files.readString(scratch.resolve("study").resolve(file)));
        }
    }

    /** These take too long to make here. A later step of CI holds the committed figures to the code. */
    private void reproduction() throws IOException {
        Path results = Path.of("..", "results");
        try (Stream<Path> files = Files.list(results)) {
            for (Path file : files.filter(f -> f.toString().endsWith(".csv")).toList()) {
                columns("reproduce " + file.getFileName(), Files.readString(file));
            }
        }
        Samples.JSON
                .readTree(results.resolve("manifest.json").toFile())
                .at("/runs/0/parameters")
                .fieldNames()
                .forEachRemaining(name -> lines.add("parameter of reproduce: " + name));
    }

    private void fields(String output, String prefix, JsonNode object) {
        object.properties().forEach(field -> {
            lines.add("output " + output + ": " + prefix + field.getKey());
            fields(output, prefix + field.getKey() + ".", field.getValue());
        });
    }

    /** Scripts also find columns by their place, so new ones go last. */
    private void columns(String output, String csv) {
        assertThat(csv).as(output).contains(",");
        String[] names = csv.lines().findFirst().orElseThrow().split(",");
        for (int place = 0; place < names.length; place++) {
            lines.add(String.format(Locale.ROOT, "output %s: column %02d %s", output, place + 1, names[place]));
        }
    }

    private void add(String kind, Stream<String> names) {
        names.forEach(name -> lines.add(kind + ": " + name));
    }
}
