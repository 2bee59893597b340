package org.eeopt.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The project's own sample files, by parser, each with a command that reads it. */
final class Specimens {
    private static final Path EXAMPLES = Path.of("..", "examples");
    static final Path ARRAYS = Path.of("../support/files/src/test/resources/org/eeopt/files/internal/arrays");
    private static final String FIELDS = " --objective gee --noise 1 --max-power 1 --circuit-power 1";
    private static final String READ = FIELDS + " --solver full-power --threads 1";
    private static final String LIMITS = " --node-limit 10 --time-limit 1 --threads 1";

    /**
     * A sample.
     *
     * @param name the file's path in the scratch folder
     * @param content its bytes, as Latin-1
     * @param command what reads it, with @ for the scratch folder
     * @param beside the other files that the command needs, which stay whole
     */
    record Specimen(String name, String content, String command, Map<String, String> beside) {}

    private final Map<String, List<Specimen>> byParser = new LinkedHashMap<>();

    private Specimens() {}

    /** Collects the samples. Those that the commands write are made in this folder. */
    static Map<String, List<Specimen>> byParser(Path folder) throws IOException {
        Specimens all = new Specimens();
        all.addExamples(folder);
        all.addArrays();
        all.addFolders(folder);
        return all.byParser;
    }

    private void add(String parser, Path file, String command) throws IOException {
        String name = file.getFileName().toString();
        add(parser, new Specimen(name, read(file), command.replace("FILE", "@/" + name), Map.of()));
    }

    private void add(String parser, Specimen specimen) {
        byParser.computeIfAbsent(parser, key -> new ArrayList<>()).add(specimen);
    }

    private static String read(Path file) throws IOException {
        return Mutator.text(Files.readAllBytes(file));
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    private static void make(String command) {
        Run run = Run.of("", command);
        if (run.exitCode() != 0) {
            throw new IllegalStateException(command + ": " + run.err());
        }
    }

    private void addExamples(Path folder) throws IOException {
        for (Path file : files(EXAMPLES, "(?!campaign).*\\.jsonl?")) {
            add(file.toString().endsWith("l") ? "jsonl" : "json", file, "solve FILE" + LIMITS);
        }
        for (Path file : files(EXAMPLES, "campaign.*\\.json")) {
            add("campaign", file, "campaign FILE --problem 1");
        }
        String channels = """
                {"gains": {"file": "gains.csv", "db": true, "transpose": false}, "weights": [1, 2], "objective": "wsee",
                 "parameters": {"noise": "-110 dBm", "circuitPower": "10 mW", "bandwidth": "180 kHz"},
                 "grid": {"maxPower": ["-30 dBW", "-20 dBW"], "minRate": {"from": 0, "to": 20, "step": 10}},
                 "constraints": [], "solvers": [{"solver": "sequential", "starts": 2, "limits": {"timeLimit": 1}}]}
                """;
        Map<String, String> gains = Map.of("gains.csv", read(EXAMPLES.resolve("gains.csv")));
        add("campaign", new Specimen("own.json", channels, "campaign @/own.json --problem 1", gains));
        for (String problem : List.of(
                "two-links.json",
                "sum-rate.json",
                "power-sweep.jsonl",
                "sum-rate.json --power-levels 0,0.5,1",
                "sum-rate.json --min-sinr 0.01")) {
            Path certificate = folder.resolve("proof.cert");
            make("solve " + EXAMPLES.resolve(problem) + " --certificate " + certificate);
            add("certificate", certificate, "verify " + EXAMPLES.resolve(problem) + " FILE");
        }
        String evaluate = "evaluate" + LIMITS + " " + EXAMPLES;
        Path powers = Files.writeString(folder.resolve("powers.csv"), "p1,p2\n1e-4,0.00025\n");
        add("powers and beams", powers, evaluate + "/two-links.json --powers FILE");
        Path beams = Files.writeString(folder.resolve("beams.csv"), "0.6,0.8j,0,0\n(0.5+0.5j),0.5-0.5i,0,0\n1,0,0,0\n");
        add("powers and beams", beams, evaluate + "/beamforming.json --powers 1e-6 --beams FILE");
        Path npy = ARRAYS.resolve("saved/stack-f8-big.npy");
        add("powers and beams", npy, evaluate + "/two-links.json --powers FILE");
        add("powers and beams", npy, evaluate + "/beamforming.json --powers 1e-6 --beams FILE");
    }

    private void addArrays() throws IOException {
        Path saved = ARRAYS.resolve("saved");
        add("text", EXAMPLES.resolve("gains.csv"), "solve --db --gains FILE" + READ);
        for (Path file : files(saved, "(?i).*\\.(csv|tsv|txt)")) {
            add("text", file, "solve --amplitudes --gains FILE" + READ);
        }
        // The stacks are 2 x 3 x 4, so they are given a square shape of the same size.
        for (Path file : files(saved, ".*\\.npy")) {
            String square = read(file).replace("(2, 3, 4)", "(6, 2, 2)");
            add("npy", new Specimen("a.npy", square, "solve --gains @/a.npy" + READ, Map.of()));
            add("npy", new Specimen("a.npy", square, "solve --ergodic --gains @/a.npy" + READ, Map.of()));
        }
        for (String array : List.of("accompanied.npz", "several.npz:G", "several.npz:H", "stack-compressed.npz")) {
            addArray("npz", saved, array);
        }
        Map<String, String> variables = Map.of(
                "alone.mat", "",
                "scipy5.mat", "G H U S run.inner.G",
                "scipy7.mat", "G H S run.inner.G",
                "octave7.mat", "H S run.G",
                "cells5.mat", "H run.G",
                "cells73.mat", "H column",
                "alone.h5", "",
                "h5py.h5", "run/inner/G H F gzip summed",
                "octave.h5", "G H run.G",
                "imitated73.mat", "G H run.G");
        for (String file : variables.keySet().stream().sorted().toList()) {
            for (String variable : variables.get(file).split(" ")) {
                String parser = file.matches(".*(h5|73.mat)") ? "hdf5" : "mat";
                addArray(parser, ARRAYS.resolve("binary"), variable.isEmpty() ? file : file + ":" + variable);
            }
        }
    }

    private void addArray(String parser, Path folder, String array) throws IOException {
        String file = array.split(":")[0];
        // A sparse matrix with millions of rows is small and valid. As gains it would be so many networks to solve.
        if (!array.endsWith(":S")) {
            add(parser, folder.resolve(file), "solve --amplitudes --gains @/" + array + READ);
        }
        if (!parser.equals("npz")) {
            // These are 2 x 3 x 5. As gains they are refused by their shape, so only as beams are their numbers used.
            String batch = file.matches("alone.h5|h5py.h5") ? beamProblems(2, 3, 5) : beamProblems(5, 2, 3);
            String command = "evaluate @/batch.jsonl --powers 1 --beams @/" + array + READ;
            add(parser, new Specimen(file, read(folder.resolve(file)), command, Map.of("batch.jsonl", batch)));
        }
    }

    private static String beamProblems(int count, int links, int antennas) {
        List<?> ones = Collections.nCopies(links, Collections.nCopies(links, Collections.nCopies(antennas, 1)));
        return "{\"transmitChannels\": {\"re\": %s, \"im\": %s}}\n"
                .formatted(ones, ones)
                .repeat(count);
    }

    private void addFolders(Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("study.json"), """
                {"scenario": "rayleigh", "parameters": {"links": 2}, "grid": {"maxPower": [1, "3 dBW"]},
                 "solvers": ["certified", "full-power"], "drops": 2}
                """);
        make("campaign " + study + " --out " + folder.resolve("out"));
        Map<String, String> files = new LinkedHashMap<>();
        for (String name : List.of("study.json", "out/eeopt-campaign.json", "out/records/0.tsv")) {
            files.put(name, read(folder.resolve(name)));
        }
        // Timings would give each run other mutants.
        files.compute(
                "out/records/0.tsv",
                (name, text) -> Envelopes.records(text.replaceAll("(?m)^((?:[^\t]*\t){10})[^\t]*", "$10.001")));
        for (String command : List.of("campaign @/study.json --threads 1 --out @/out", "merge @/out --out @/merged")) {
            for (String name : List.of("out/eeopt-campaign.json", "out/records/0.tsv")) {
                add(name.endsWith("json") ? "label" : "records", new Specimen(name, files.get(name), command, files));
            }
        }
    }
}
