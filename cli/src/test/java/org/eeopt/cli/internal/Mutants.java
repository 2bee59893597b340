package org.eeopt.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eeopt.cli.internal.Specimens.Specimen;

/**
 * The JVM that {@link MutationTest} starts. It gives mutants to the commands, prints a line for each fault and keeps
 * its files, and ends with a count for each parser. A mutant depends only on its number.
 */
final class Mutants {
    /** A run takes milliseconds. This only tells a hang from a busy machine. */
    private static final int HANG_SECONDS = 60;

    private static final int LONGEST_MESSAGE = 2000;
    private static final Pattern CRASH = Pattern.compile(
            "internal error|out of memory|heap space|\\bat (org|java|io|us)\\.|[a-z](Exception|Error)\\b");

    private Mutants() {}

    /** Takes a scratch folder, the first mutant's number, how many to try, and a pattern for the parsers' names. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Path.of(args[0]);
        Map<String, List<Specimen>> specimens = Specimens.byParser(Files.createDirectories(root.resolve("samples")));
        List<String> turns = new ArrayList<>();
        specimens.keySet().stream()
                .filter(parser -> parser.matches(args[3]))
                .forEach(parser -> turns.addAll(Collections.nCopies(share(parser), parser)));
        Map<String, int[]> counts = new TreeMap<>();
        long first = Long.parseLong(args[1]);
        for (long number = first; number < first + Long.parseLong(args[2]); number++) {
            String parser = turns.get((int) (number % turns.size()));
            Mutator mutator = new Mutator(new SplittableRandom(number));
            Specimen specimen = mutator.any(specimens.get(parser));
            Path folder = root.resolve("mutant-" + number);
            String command = write(specimen, mutator, folder);
            Run run = run(command);
            String fault = fault(run, folder);
            if (fault.isEmpty()) {
                counts.computeIfAbsent(parser, key -> new int[2])[run.exitCode() == 0 ? 0 : 1]++;
                delete(folder);
            } else {
                String last = run.err().lines().reduce("", (before, line) -> line);
                System.out.printf("FAULT %s: %s: %.400s <- %s%n", parser, fault, last, command);
            }
        }
        counts.forEach((parser, n) -> System.out.printf("%s: %d answered, %d refused%n", parser, n[0], n[1]));
        System.exit(0);
    }

    /** A campaign's folder is slow to try, since an answer draws charts. */
    private static int share(String parser) {
        return switch (parser) {
            case "records" -> 1;
            case "label" -> 3;
            case "json", "hdf5", "mat" -> 30;
            default -> 12;
        };
    }

    private static String write(Specimen specimen, Mutator mutator, Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>(specimen.beside());
        files.put(
                specimen.name(),
                mutator.coin()
                        ? mutator.mutate(specimen.content())
                        : Envelopes.mutateInside(specimen.name(), specimen.content(), mutator));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, Mutator.bytes(file.getValue()));
        }
        return specimen.command().replace("@", folder.toString());
    }

    private static Run run(String command) throws InterruptedException {
        FutureTask<Run> task = new FutureTask<>(() -> Run.of("", command));
        new Thread(task).start();
        try {
            return task.get(HANG_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            return new Run(1, "", "internal error: " + e.getCause());
        } catch (TimeoutException e) {
            System.out.println("FAULT: it hangs <- " + command);
            Runtime.getRuntime().halt(1);
            throw new AssertionError(e);
        }
    }

    /** Returns what keeps a run from being an answer or a clear refusal, or nothing. */
    static String fault(Run run, Path folder) {
        if (CRASH.matcher(run.err()).find() || CRASH.matcher(run.out()).find()) {
            return "it crashes";
        }
        if (run.err().lines().anyMatch(line -> line.length() > LONGEST_MESSAGE)) {
            return "its message is too long";
        }
        if (run.err().chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\r')) {
            return "its message has control characters";
        }
        if (run.exitCode() == 0) {
            return "";
        }
        if (run.exitCode() != 2 && !run.err().matches("(?s).*(is rejected: line|has no certificate).*")) {
            return "its exit code is " + run.exitCode();
        }
        String last = run.err().lines().reduce("", (before, line) -> line);
        return last.contains(folder.toString()) || last.contains("missing shards") ? "" : "its message names no file";
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            // Windows keeps a file that is still mapped.
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
