package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eeopt.cli.internal.commands.EeoptCommand;
import org.eeopt.cli.internal.console.Terminal;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds docs/reference/flags.md to the commands' own descriptions. With {@code -Deeopt.record}, it writes the page. */
class FlagsPageTest {
    private static final Path PAGE = Path.of("..", "docs", "reference", "flags.md");
    private static final String HOW_TO_WRITE =
            "mvn test -pl cli -am -Dtest=FlagsPageTest -Dsurefire.failIfNoSpecifiedTests=false -Deeopt.record";
    private static final String HEAD = """
            # Flags

            `FlagsPageTest` generates this page from the code. Each heading names the [commands](commands.md) that take
            the flags below it. `-o` and `--output` are other names for `--out`, and every command has `--help`.
            """;

    @Test
    void thePageListsTheFlagsOfTheCode() throws IOException {
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        String page = page(EeoptCommand.commandLine(new Terminal(InputStream.nullInputStream(), silent, silent)));
        if (Boolean.getBoolean("eeopt.record")) {
            Files.writeString(PAGE, page);
        }
        assertThat(PAGE).as("Write the page again with%n%s%n", HOW_TO_WRITE).hasContent(page);
    }

    private static String page(CommandLine eeopt) {
        Map<String, List<String>> commandsByItem = new LinkedHashMap<>();
        eeopt.getSubcommands().forEach((name, command) -> {
            for (String item : items(command.getCommandSpec())) {
                commandsByItem.computeIfAbsent(item, key -> new ArrayList<>()).add(name);
            }
        });
        Map<List<String>, String> sections = new LinkedHashMap<>();
        commandsByItem.forEach((item, commands) -> sections.merge(commands, item, String::concat));
        return sections.entrySet().stream()
                .sorted(Comparator.comparingInt(section -> -section.getKey().size()))
                .map(section -> "\n## " + String.join(", ", section.getKey()) + "\n\n" + section.getValue())
                .collect(Collectors.joining("", HEAD, ""));
    }

    private static List<String> items(CommandSpec command) {
        Stream<OptionSpec> flags = command.options().stream().filter(flag -> !flag.usageHelp() && !flag.versionHelp());
        return Stream.<ArgSpec>concat(command.positionalParameters().stream(), flags)
                .filter(argument -> !argument.hidden())
                .map(argument -> "- `" + usage(argument) + (argument.required() ? "` (required): " : "`: ")
                        + String.join(" ", argument.description()).replaceAll("--[a-z][a-z-]*", "`$0`") + "\n")
                .toList();
    }

    private static String usage(ArgSpec argument) {
        if (!(argument instanceof OptionSpec flag)) {
            return argument.paramLabel();
        }
        String name = Stream.of(flag.names())
                .filter(spelling -> spelling.startsWith("--"))
                .findFirst()
                .orElseThrow();
        return flag.arity().max() == 0 ? name : name + "=" + flag.paramLabel();
    }
}
