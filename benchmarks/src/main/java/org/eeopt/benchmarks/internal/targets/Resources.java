package org.eeopt.benchmarks.internal.targets;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.reproduce.Reproduce;

/** The targets on threads, on memory, and on the whole reproduction. */
final class Resources {
    private Resources() {}

    /** Takes the hardest of the public sum-rate problems at K = 20, by the nodes that one thread needs. */
    static void oneSolve(Scorecard card) {
        List<Problem> problems = card.problems(Workload.STACK, Kind.SUM_RATE, 20, 100);
        SolverAnswers all = SolverAnswers.of("certified", PublicRace.UNLIMITED, problems, 0);
        List<Problem> hardest = List.of(all.answers().stream()
                .max(Comparator.comparingLong(Solution::nodes))
                .orElseThrow()
                .problem());
        SolverAnswers one = SolverAnswers.of("certified", PublicRace.UNLIMITED, hardest, 1.5);
        SolverAnswers two = SolverAnswers.of(SolverVariants.TWO_THREADS, PublicRace.UNLIMITED, hardest, 1.5);
        two.checkAgainst(one);
        card.fact("seconds on one thread", one.seconds(), one.capped());
        card.fact("nodes on one thread", one.nodes(), one.capped());
        card.fact("nodes on two threads", two.nodes(), two.capped());
        card.atLeast("times faster on two threads", one.seconds() / two.seconds(), 1.6, false);
    }

    /** Alternates between one thread and two, and leaves out the first round. */
    static void batch(Scorecard card) {
        List<Problem> problems = Workload.RAYLEIGH.problems(Kind.SUM_RATE, 14, 10 * card.drops, "");
        Function<Problem, Solution> solver = SolverVariants.named("certified", Settings.DEFAULT);
        Progress silent = new Progress(new PrintWriter(Writer.nullWriter()), false);
        double[] seconds = new double[3];
        for (int round = 0; round < 4; round++) {
            for (int threads = 1; threads <= 2; threads++) {
                long start = System.nanoTime();
                new ParallelRunner(threads, silent).map("batch", problems.size(), n -> solver.apply(problems.get(n)));
                seconds[threads] += round == 0 ? 0 : SolverAnswers.secondsSince(start) / 3;
            }
        }
        card.fact("seconds on one thread", seconds[1], false);
        card.atLeast("times faster on two threads", seconds[1] / seconds[2], 1.8, false);
    }

    static void memory(Scorecard card) throws IOException, InterruptedException {
        String percent = java("-Xmx64m", Resources.class.getName(), card.stack, Integer.toString(card.drops));
        card.atLeast(
                "percent certified under -Xmx64m", percent.isEmpty() ? 0 : Double.parseDouble(percent), 100, false);
    }

    /** Prints the percentage certified of the public sum-rate problems at K = 20, given the stack and their number. */
    public static void main(String[] args) {
        List<Problem> problems = Workload.STACK.problems(Kind.SUM_RATE, 20, Integer.parseInt(args[1]), args[0]);
        System.out.println(
                SolverAnswers.of("certified", PublicRace.UNLIMITED, problems, 0).finished());
    }

    static void reproduction(Scorecard card) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("benchmarks", "target", "reproduction"));
        long start = System.nanoTime();
        boolean failed = java(Reproduce.class.getName(), "--threads", "2", "--out", folder.toString())
                .isEmpty();
        card.atMost("seconds on two threads", SolverAnswers.secondsSince(start), 180, failed);
    }

    /** Runs a JVM on this class path. Returns the last line that it printed, or an empty text if it failed. */
    private static String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-classpath",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return process.waitFor() == 0 ? output.substring(output.lastIndexOf('\n') + 1) : "";
        } finally {
            process.destroy();
        }
    }
}
