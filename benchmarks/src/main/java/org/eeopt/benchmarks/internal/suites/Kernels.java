package org.eeopt.benchmarks.internal.suites;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eeopt.benchmarks.internal.jmh.KernelBenchmark;
import org.eeopt.benchmarks.internal.jmh.NumericsBenchmark;
import org.eeopt.benchmarks.internal.runs.Harness;
import org.eeopt.benchmarks.internal.runs.Jmh;
import org.eeopt.benchmarks.internal.runs.Sample;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.files.internal.Names;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** The search's own kernels, each beside the library call that it replaces. */
final class Kernels {
    private Kernels() {}

    static List<Series> all() {
        List<Series> all = new ArrayList<>();
        for (String kernel : List.of("rates", "gradients", "bound")) {
            for (Workload workload : List.of(Workload.MIMO, Workload.LTE)) {
                all.add(series(kernel + "/" + Names.label(workload), KernelBenchmark.class, kernel, workload));
            }
        }
        for (String kernel : List.of("log1p", "linearProgram")) {
            all.add(series(kernel, NumericsBenchmark.class, kernel, Workload.MIMO));
        }
        return all;
    }

    private static Series series(String label, Class<?> type, String kernel, Workload workload) {
        return new Series.Planned("kernels/" + label, 0, (name, harness, results) -> {
            Row row = new Row().put("series", name);
            measure(row, "", harness, type, kernel, workload);
            String reference = kernel + "Reference";
            if (Arrays.stream(type.getMethods())
                    .anyMatch(known -> known.getName().equals(reference))) {
                measure(row, "reference_", harness, type, reference, workload);
            }
            return List.of(row);
        });
    }

    private static void measure(
            Row row, String prefix, Harness harness, Class<?> type, String method, Workload workload)
            throws IOException {
        boolean brief = harness.form().brief();
        long millis = brief ? 20 : 200;
        RunResult run = new Jmh(type, method)
                .forks(brief ? 0 : 2)
                .warmUp(method.equals("linearProgramReference") ? 20 : 5, millis)
                .measure(5, millis)
                .param("workload", workload)
                .run();
        Result<?> time = run.getPrimaryResult();
        row.put(prefix + "seconds", time.getScore())
                .put(prefix + "seconds_deviation", time.getStatistics().getStandardDeviation())
                .put(prefix + "bytes", Math.round(Jmh.score(run.getSecondaryResults(), Jmh.ALLOCATION)));
        harness.log().printf(Locale.ROOT, "kernels, %s: %s s%n", method, Sample.brief(time.getScore()));
    }
}
