package org.eeopt.scenarios.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.Draft;
import org.eeopt.files.internal.JsonOutput;
import org.eeopt.files.internal.json.ProblemEncoder;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.files.internal.json.ProblemReader;

/** Reads and writes problem files. A written problem reads back with the same numbers, bit for bit. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /**
     * Returns a file's one problem.
     *
     * @throws ProblemFileException if the file does not hold exactly one valid problem
     */
    public static Problem read(Path file) throws IOException {
        try (ProblemReader reader = ProblemReader.open(file)) {
            Problem problem = reader.next().orElseThrow().problem();
            if (reader.next().isPresent()) {
                throw new ProblemFileException(file.toString(), "holds several problems. Read it with readEach");
            }
            return problem;
        }
    }

    /**
     * Hands over a file's problems in order, holding one at a time.
     *
     * @param refusals is told of each problem that is not valid, in its turn. Reading goes on unless it throws
     * @throws ProblemFileException if the file is empty, or has a line past the limit of length
     */
    public static void readEach(Path file, Consumer<Problem> problems, Consumer<ProblemFileException> refusals)
            throws IOException {
        try (ProblemReader reader = ProblemReader.open(file)) {
            for (Optional<ProblemEntry> entry = reader.next(); entry.isPresent(); entry = reader.next()) {
                Problem problem;
                try {
                    problem = entry.get().problem();
                } catch (ProblemFileException e) {
                    refusals.accept(e);
                    continue;
                }
                problems.accept(problem);
            }
        }
    }

    /**
     * Returns a problem as one line of JSON.
     *
     * @throws InvalidProblemException if it is not valid, or has a network, a power model or a constraint of the user's
     *     own
     */
    public static String toJson(Problem problem) {
        return JsonOutput.text(ProblemEncoder.encode(problem));
    }

    /** Writes one problem: on one line if the name ends in .jsonl or .ndjson, and otherwise a field on each line. */
    public static void write(Path file, Problem problem) throws IOException {
        writeAll(file, List.of(problem));
    }

    /**
     * Writes problems, one at a time. Several need a name that ends in .jsonl or .ndjson. An existing file is replaced
     * only when all are written, and keeps its permissions.
     */
    public static void writeAll(Path file, Iterable<Problem> problems) throws IOException {
        boolean batch = ProblemReader.isBatchName(file.toString());
        Draft.write(file, draft -> {
            try (Writer out = Files.newBufferedWriter(draft)) {
                long written = 0;
                for (Problem problem : problems) {
                    if (written++ > 0 && !batch) {
                        throw new ProblemFileException(file.toString(), "several problems need a .jsonl file");
                    }
                    out.write((batch ? toJson(problem) : spread(problem)) + "\n");
                }
            }
        });
    }

    private static String spread(Problem problem) {
        return ProblemEncoder.encode(problem).entrySet().stream()
                .map(field -> "  " + JsonOutput.text(field.getKey()) + ": " + JsonOutput.text(field.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}"));
    }
}
