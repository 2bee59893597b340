package org.eeopt.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eeopt.scenarios.internal.arrays.ArrayOutput;
import org.jspecify.annotations.Nullable;

/** Collects answers as arrays with a row for each problem, for NumPy or MATLAB. What an answer lacks is NaN. */
final class ArraySink implements AnswerSink {
    private static final List<String> NUMBERS =
            List.of("value", "bound", "logValue", "logBound", "iterations", "nodes", "seconds");
    private static final List<String> PER_LINK = List.of("powers", "rates", "efficiencies");

    private final ArrayOutput arrays = new ArrayOutput();
    private final Path file;
    private final boolean matlab;

    ArraySink(Path file, boolean matlab) {
        this.file = file;
        this.matlab = matlab;
    }

    @Override
    public void accept(Answer answer, long number) {
        Map<String, @Nullable Object> fields = answer.fields();
        arrays.add("status", answer.status().label());
        for (String name : NUMBERS) {
            arrays.add(name, fields.get(name) instanceof Number value ? value.doubleValue() : Double.NaN);
        }
        for (String name : PER_LINK) {
            List<?> values = fields.get(name) instanceof List<?> list ? list : List.of();
            arrays.add(
                    name,
                    values.stream()
                            .mapToDouble(value -> ((Number) value).doubleValue())
                            .toArray());
        }
        arrays.add("beamformers", answer.beams());
    }

    @Override
    public void finish() throws IOException {
        if (matlab) {
            arrays.writeMat(file);
        } else {
            arrays.writeNpz(file);
        }
    }
}
