package org.eeopt.cli.internal.output;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.arrays.ArrayOutput;
import org.jspecify.annotations.Nullable;

/**
 * Writes answers as arrays with a row for each problem, for NumPy or MATLAB. What an answer lacks is NaN. An encoded
 * answer is its status and its method, and then vectors of doubles in Base64, each after a space: the numbers, each
 * per-link field, and the two parts of each beam.
 */
public final class ArraySink implements AnswerSink {
    private static final List<String> NUMBERS =
            List.of("value", "bound", "logValue", "logBound", "iterations", "nodes", "seconds", "gap");
    private static final List<String> PER_LINK = List.of("powers", "rates", "efficiencies", "sinrs");
    private static final String BEAMS = "beamformers";

    private final ArrayOutput arrays;
    private final Path file;
    private final boolean matlab;

    public ArraySink(Path file, boolean matlab) {
        this.file = file;
        this.matlab = matlab;
        arrays = new ArrayOutput(file);
    }

    @Override
    public String encode(Answer answer, long number) {
        Map<String, @Nullable Object> fields = answer.fields();
        StringJoiner text = new StringJoiner(" ").add(answer.status().label());
        text.add(URLEncoder.encode(Objects.toString(fields.get("method"), ""), StandardCharsets.US_ASCII));
        text.add(pack(NUMBERS.size(), at -> number(fields.get(NUMBERS.get(at)))));
        for (String name : PER_LINK) {
            List<?> values = fields.get(name) instanceof List<?> list ? list : List.of();
            text.add(pack(values.size(), at -> number(values.get(at))));
        }
        for (ComplexVector beam : answer.beams()) {
            text.add(pack(beam.size(), beam::re)).add(pack(beam.size(), beam::im));
        }
        return text.toString();
    }

    @Override
    public void accept(String encoded) throws IOException {
        String[] words = encoded.split(" ", -1);
        int next = 0;
        arrays.add("status", words[next++]);
        arrays.add("method", URLDecoder.decode(words[next++], StandardCharsets.US_ASCII));
        double[] numbers = unpack(words[next++]);
        for (int at = 0; at < numbers.length; at++) {
            arrays.add(NUMBERS.get(at), numbers[at]);
        }
        for (String name : PER_LINK) {
            arrays.add(name, unpack(words[next++]));
        }
        List<ComplexVector> beams = new ArrayList<>();
        for (; next < words.length; next += 2) {
            beams.add(ComplexVector.of(unpack(words[next]), unpack(words[next + 1])));
        }
        arrays.add(BEAMS, beams);
    }

    private static double number(@Nullable Object field) {
        return field instanceof Number value ? value.doubleValue() : Double.NaN;
    }

    private static String pack(int count, IntToDoubleFunction value) {
        ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
        for (int at = 0; at < count; at++) {
            bytes.putDouble(value.applyAsDouble(at));
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    private static double[] unpack(String word) {
        byte[] bytes = Base64.getDecoder().decode(word);
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }

    @Override
    public boolean hasLimit() {
        return matlab;
    }

    @Override
    public void checkRoom(long count, Problem problem) {
        try {
            ArrayOutput.checkMatSize(PER_LINK.get(0), count, problem.links());
            if (problem.network() instanceof BeamformingNetwork network) {
                ArrayOutput.checkMatSize(BEAMS, count, 2L * problem.links() * network.antennas());
            }
        } catch (ArrayOutput.TooLargeException e) {
            throw new InvalidProblemException("--out", e.getMessage() + ". Use .npz, or split the stack");
        }
    }

    @Override
    public void finish() throws IOException {
        if (matlab) {
            arrays.writeMat(file);
        } else {
            arrays.writeNpz(file);
        }
    }

    @Override
    public void close() throws IOException {
        arrays.close();
    }
}
