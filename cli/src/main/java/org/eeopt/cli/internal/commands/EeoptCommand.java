package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.folder.Engine;
import org.eeopt.cli.internal.console.Failures;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.eeopt.reproduce.internal.ReproduceCommand;
import org.eeopt.reproduce.internal.field.FieldCommand;
import org.eeopt.scenarios.files.ProblemFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top-level command: it lists the subcommands, and turns their errors into one message and an exit code. */
@Command(
        name = "eeopt",
        description = "Globally optimal energy-efficient power control in wireless networks.",
        mixinStandardHelpOptions = true,
        versionProvider = EeoptCommand.Version.class,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Examples:", "  eeopt solve examples/two-links.json", "  eeopt solve --help"})
public final class EeoptCommand {
    private EeoptCommand() {}

    /** Runs the command with these arguments, and returns its exit code. */
    public static int run(Terminal terminal, String... args) {
        // Reading a subcommand's annotations is much of the start, so the others are left out.
        Supplier<Object> named = args.length == 0 ? null : subcommands(terminal).get(args[0]);
        CommandLine command =
                named == null ? commandLine(terminal) : new CommandLine(new EeoptCommand()).addSubcommand(named.get());
        return execute(command, terminal, args);
    }

    /** Returns the command with all of its subcommands. */
    public static CommandLine commandLine(Terminal terminal) {
        CommandLine command = new CommandLine(new EeoptCommand());
        subcommands(terminal).values().forEach(subcommand -> command.addSubcommand(subcommand.get()));
        return command.addSubcommand(new CompletionCommand(terminal));
    }

    /** Returns the subcommands that need no other, by name, in the order of the help. */
    private static Map<String, Supplier<Object>> subcommands(Terminal terminal) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("solve", () -> new SolveCommand(terminal));
        all.put("verify", () -> new VerifyCommand(terminal));
        all.put("evaluate", () -> new EvaluateCommand(terminal));
        all.put("compare", () -> new CompareCommand(terminal));
        all.put("sweep", () -> new SweepCommand(terminal));
        all.put("pareto", () -> new ParetoCommand(terminal));
        all.put("generate", () -> new GenerateCommand(terminal));
        all.put("campaign", () -> new CampaignCommand(terminal, null));
        all.put("merge", () -> new MergeCommand(terminal));
        all.put("reproduce", ReproduceCommand::commandLine);
        all.put("field", FieldCommand::commandLine);
        return all;
    }

    /** Runs the campaign command on a cluster, with the arguments that follow its name, and returns its exit code. */
    public static int runCampaign(Terminal terminal, Engine cluster, String... args) {
        CommandLine command = new CommandLine(new EeoptCommand()).addSubcommand(new CampaignCommand(terminal, cluster));
        return execute(
                command,
                terminal,
                Stream.concat(Stream.of("campaign"), Stream.of(args)).toArray(String[]::new));
    }

    private static int execute(CommandLine command, Terminal terminal, String... args) {
        command.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((error, given) -> misuse(terminal, error))
                .setExecutionExceptionHandler((error, line, parsed) -> failure(terminal, error));
        try {
            if (args.length == 0) {
                command.usage(terminal.err());
                return ExitCode.USAGE;
            }
            return command.execute(args);
        } catch (OutOfMemoryError e) {
            return failure(terminal, e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int misuse(Terminal terminal, ParameterException error) {
        CommandLine command = error.getCommandLine();
        if (error instanceof UnmatchedArgumentException unknown
                && !unknown.isUnknownOption()
                && command.getParent() == null) {
            String typed = unknown.getUnmatched().get(0);
            terminal.error(Names.quote(typed) + " is no command. "
                    + Names.suggest(typed, command.getSubcommands().keySet()));
        } else {
            terminal.error(
                    error.getMessage() + ". See " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return ExitCode.USAGE;
    }

    private static int failure(Terminal terminal, Throwable error) {
        if (error instanceof InvalidProblemException || error instanceof ProblemFileException) {
            terminal.error(String.valueOf(error.getMessage()));
            return ExitCode.USAGE;
        }
        terminal.error(Failures.explain(error));
        return ExitCode.SOFTWARE;
    }

    /** Reads the version that the build wrote. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream in = EeoptCommand.class.getResourceAsStream("build.properties")) {
                build.load(in);
            }
            return new String[] {"eeopt " + build.getProperty("version")};
        }
    }
}
