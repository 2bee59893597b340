package org.eeopt.benchmarks.internal.runs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.CompilerProfiler;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One run of one JMH benchmark, silent and in seconds. What is not set here is as the benchmark's annotations say. */
public final class Jmh {
    /** The name of the bytes that one operation allocates. */
    public static final String ALLOCATION = "gc.alloc.rate.norm";

    private final ChainedOptionsBuilder options;

    public Jmh(Class<?> type, String method) {
        options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .timeUnit(TimeUnit.SECONDS)
                .addProfiler(GCProfiler.class)
                .addProfiler(CompilerProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    public Jmh forks(int count) {
        options.forks(count);
        return this;
    }

    /** Adds flags to those that a fork takes from this JVM. */
    public Jmh jvmFlags(List<String> flags) {
        options.jvmArgsAppend(flags.toArray(String[]::new));
        return this;
    }

    public Jmh warmUp(int iterations, long millis) {
        options.warmupIterations(iterations).warmupTime(TimeValue.milliseconds(millis));
        return this;
    }

    public Jmh measure(int iterations, long millis) {
        options.measurementIterations(iterations).measurementTime(TimeValue.milliseconds(millis));
        return this;
    }

    public Jmh param(String name, Object value) {
        options.param(name, value instanceof Enum<?> constant ? constant.name() : value.toString());
        return this;
    }

    public RunResult run() throws IOException {
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException e) {
            throw new IOException("JMH failed: " + cause(e), e);
        }
    }

    /** JMH wraps a benchmark's failure, and keeps it as a suppressed one. */
    private static Throwable cause(Throwable error) {
        Throwable inner = error.getSuppressed().length > 0 ? error.getSuppressed()[0] : error.getCause();
        return inner == null ? error : cause(inner);
    }

    /** Returns one of the results that stand beside the time. */
    @SuppressWarnings("rawtypes") // JMH's own type.
    public static double score(Map<String, Result> results, String name) {
        return Objects.requireNonNull(results.get(name), name).getScore();
    }
}
