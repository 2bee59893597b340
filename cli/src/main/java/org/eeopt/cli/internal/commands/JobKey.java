package org.eeopt.cli.internal.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eeopt.campaigns.internal.Checksums;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.console.FileErrors;
import org.eeopt.files.internal.JsonOutput;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Tells one job from another: a digest of the release, the arguments, and the content of every input. */
final class JobKey {
    /** These cannot change an answer of a batch. Every other flag counts, so a new one is safe by default. */
    private static final Set<String> NEUTRAL = Set.of("--threads", "--output", "--format", "--verbose");

    private static final int BYTES = 12;

    private final MessageDigest digest = Checksums.newSha256();

    /** Returns standard input, such that what is read from it counts. */
    InputStream watch(InputStream in) {
        return new DigestInputStream(in, digest);
    }

    /**
     * Returns the key, or nothing if an input is a pipe, whose content cannot be known beforehand.
     *
     * @param encoding names the form in which answers are kept
     */
    Optional<String> of(CommandSpec command, List<Path> inputs, String encoding) throws IOException {
        List<Object> parts = new ArrayList<>(List.of(new EeoptCommand.Version().getVersion()));
        parts.addAll(List.of(Answer.FIELDS, encoding));
        List<ArgSpec> given = command.commandLine().getParseResult().matchedArgs();
        for (ArgSpec argument : command.args()) {
            String name = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
            if (!NEUTRAL.contains(name) && given.contains(argument)) {
                parts.add(List.of(name, argument.originalStringValues()));
            }
        }
        for (Path input : inputs) {
            if (!Files.isRegularFile(input)) {
                return Optional.empty();
            }
            try {
                parts.add(Checksums.sha256(input));
            } catch (IOException e) {
                throw FileErrors.unreadable(input.toString(), e);
            }
        }
        byte[] sum = digest.digest(JsonOutput.text(parts).getBytes(StandardCharsets.UTF_8));
        return Optional.of(HexFormat.of().formatHex(sum, 0, BYTES));
    }
}
