package org.eeopt.cli.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eeopt.cli.internal.commands.EeoptCommand;
import org.eeopt.cli.internal.console.Terminal;

/** One run of the command, in this JVM. */
public record Run(int exitCode, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Run of(String input, String arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err));
        int exitCode = EeoptCommand.run(terminal, arguments.isEmpty() ? new String[0] : arguments.split(" "));
        return new Run(exitCode, out.toString(), err.toString());
    }

    public List<JsonNode> answers() throws JsonProcessingException {
        List<JsonNode> answers = new ArrayList<>();
        for (String line : out.lines().toList()) {
            answers.add(JSON.readTree(line));
        }
        return answers;
    }
}
