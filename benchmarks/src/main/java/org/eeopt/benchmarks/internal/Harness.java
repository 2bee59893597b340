package org.eeopt.benchmarks.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.files.internal.Names;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs JMH, and turns its results into rows.
 *
 * @param brief whether this is the short form, whose solves share one warm JVM instead of forking
 * @param stack the user's array file, or an empty text
 */
record Harness(boolean brief, String stack, PrintWriter log) {
    private static final String ALLOCATION = "gc.alloc.rate.norm";

    /** Measures a series' steps, up to the first at which a third of the solves hit the limit. */
    List<Row> measure(Series series, int available) throws RunnerException {
        int problems = Math.min(available, brief ? 5 : 20);
        long limitMillis = (brief ? 100 : 1000) * series.patience();
        // The search over beams takes seconds to be compiled, and no other series warms it.
        long spanMillis = series.workload() == Workload.DOWNLINK ? 640 : 80;
        List<Row> rows = new ArrayList<>();
        for (Series.Step step : series.steps()) {
            // In a shared JVM, a series' first step is the one that meets new code.
            long warmingMillis = !brief ? 1000 : rows.isEmpty() ? 5 * spanMillis : spanMillis;
            RunResult run = new Runner(options(SolveBenchmark.class, "solve", brief ? spanMillis : 1000)
                            .forks(brief ? 0 : 1)
                            .warmupIterations(brief ? 1 : 3)
                            .warmupTime(TimeValue.milliseconds(warmingMillis))
                            .measurementIterations(brief ? 2 : 5)
                            .param("workload", series.workload().name())
                            .param("objective", series.objective().name())
                            .param("constrained", String.valueOf(series.constrained()))
                            .param("links", String.valueOf(step.links()))
                            .param("antennas", String.valueOf(step.antennas()))
                            .param("tolerance", String.valueOf(step.tolerance()))
                            .param("solver", series.solver())
                            .param("problems", String.valueOf(problems))
                            .param("limitMillis", String.valueOf(limitMillis))
                            .param("stack", stack.isEmpty() ? "none" : stack)
                            .build())
                    .runSingle();
            double solves = counter(run, "solves");
            double unfinished = counter(run, "unfinished") / solves;
            Result<?> time = run.getPrimaryResult();
            Row row = new Row()
                    .put("series", series.name())
                    .put("workload", Names.label(series.workload()))
                    .put("objective", series.objective().label())
                    .put("constrained", String.valueOf(series.constrained()))
                    .put("solver", series.solver())
                    .put("links", step.links())
                    .put("tolerance", step.tolerance())
                    .put("problems", problems)
                    .put("seconds", time.getScore() / problems)
                    .put("seconds_deviation", time.getStatistics().getStandardDeviation() / problems)
                    .put("nodes", counter(run, "nodes") / solves)
                    .put("iterations", counter(run, "iterations") / solves)
                    .put("bytes", counter(run, ALLOCATION) / problems)
                    .put("limit_seconds", limitMillis / 1e3)
                    .put("unfinished", unfinished);
            if (step.antennas() > 0) {
                row.put("antennas", step.antennas());
            }
            rows.add(row);
            log.printf(
                    Locale.ROOT,
                    "%s, K = %d%s, %.0e: %.3g s%s%n",
                    series.name(),
                    step.links(),
                    step.antennas() > 0 ? ", N = " + step.antennas() : "",
                    step.tolerance(),
                    time.getScore() / problems,
                    unfinished > 0 ? " (limit)" : "");
            if (3 * unfinished >= 1) {
                break;
            }
        }
        return rows;
    }

    /** Measures the kernels whose names pass a filter, each in a JVM of its own. */
    List<Row> kernels(Predicate<String> wanted) throws RunnerException {
        List<Row> rows = new ArrayList<>();
        for (String kernel : List.of("rates", "gradients", "bound")) {
            for (Workload workload : List.of(Workload.MIMO, Workload.LTE)) {
                String name = "kernels/" + kernel + "/" + Names.label(workload);
                if (wanted.test(name)) {
                    rows.add(compare(name, KernelBenchmark.class, kernel, workload));
                }
            }
        }
        for (String kernel : List.of("log1p", "linearProgram")) {
            if (wanted.test("kernels/" + kernel)) {
                rows.add(compare("kernels/" + kernel, NumericsBenchmark.class, kernel, Workload.MIMO));
            }
        }
        return rows;
    }

    private Row compare(String name, Class<?> type, String kernel, Workload workload) throws RunnerException {
        Row row = new Row().put("series", name);
        for (String method : List.of(kernel, kernel + "Reference")) {
            if (Arrays.stream(type.getMethods())
                    .anyMatch(known -> known.getName().equals(method))) {
                RunResult run = new Runner(options(type, method, brief ? 200 : 1000)
                                .forks(brief ? 1 : 3)
                                .warmupIterations(method.equals("linearProgramReference") ? 15 : 4)
                                .measurementIterations(brief ? 3 : 5)
                                .param("workload", workload.name())
                                .build())
                        .runSingle();
                String prefix = method.equals(kernel) ? "" : "reference_";
                Result<?> time = run.getPrimaryResult();
                row.put(prefix + "seconds", time.getScore())
                        .put(prefix + "seconds_deviation", time.getStatistics().getStandardDeviation())
                        .put(prefix + "bytes", Math.round(counter(run, ALLOCATION)));
                log.printf(Locale.ROOT, "%s, %s: %.3g s%n", name, method, time.getScore());
            }
        }
        return row;
    }

    private static ChainedOptionsBuilder options(Class<?> type, String method, long millis) {
        return new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementTime(TimeValue.milliseconds(millis))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double counter(RunResult run, String name) {
        return Objects.requireNonNull(run.getSecondaryResults().get(name), name).getScore();
    }
}
