package org.eeopt.monotonic.internal.certified.proof;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Constraint;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.numerics.internal.Dense;

/** Writes the lines of one certificate. The format is in {@code docs/reference/certificates.md}. */
final class CertificateText {
    private final Consumer<String> lines;
    private final int links;
    private final CRC32 checksum = new CRC32();
    private int format;

    CertificateText(Consumer<String> lines, int links) {
        this.lines = lines;
        this.links = links;
    }

    /** Writes the problem, and the claim about it. */
    void begin(Solution found, double bound, Tolerance tolerance, int version) {
        Problem problem = found.problem();
        ScalarNetwork network = (ScalarNetwork) problem.network();
        format = version;
        lines.accept("eeopt-certificate " + format);
        write("objective " + problem.objective().kind().label());
        line("bandwidth", network.bandwidth());
        line("noise", perLink(network::noise));
        line("maxPower", problem.maxPower());
        line("selfInterference", perLink(network::selfInterference));
        if (SinrGaps.any(network)) {
            line("sinrGap", perLink(network::sinrGap));
        }
        IntStream.range(0, links).forEach(k -> line("gains", perLink(i -> network.gain(k, i))));
        if (Formula.of(problem).isEfficiency()) {
            AffinePowerModel model = (AffinePowerModel) problem.powerModel();
            line("amplifierInefficiency", perLink(model::amplifierInefficiency));
            line("circuitPower", perLink(model::circuitPower));
        } else {
            line("weights", perLink(problem.objective()::weight));
        }
        constraints(problem);
        line("powers", found.powers());
        line("value", found.value());
        line("bound", bound);
        line("tolerance", tolerance.relative(), tolerance.absolute());
    }

    private void constraints(Problem problem) {
        if (problem.powerLevels().length > 0) {
            line("powerLevels", problem.powerLevels());
        }
        minimums("minRate", problem, (constraint, k) -> constraint instanceof Constraint.MinRate own ? own.rate(k) : 0);
        minimums("minSinr", problem, (constraint, k) -> constraint instanceof Constraint.MinSinr own ? own.sinr(k) : 0);
        for (Inequality inequality : Inequality.of(problem)) {
            if (inequality instanceof Inequality.Linear limit) {
                double[] row = Arrays.copyOf(perLink(limit.gains()::get), links + 1);
                row[links] = limit.limit();
                line("limit", row);
            }
        }
    }

    private void minimums(String name, Problem problem, ToDoubleBiFunction<Constraint, Integer> least) {
        double[] highest = perLink(k -> problem.constraints().stream()
                .mapToDouble(constraint -> least.applyAsDouble(constraint, k))
                .max()
                .orElse(0));
        if (Dense.largest(highest) > 0) {
            line(name, highest);
        }
    }

    private double[] perLink(IntToDoubleFunction value) {
        return IntStream.range(0, links).mapToDouble(value).toArray();
    }

    void line(String name, double... numbers) {
        StringBuilder line = new StringBuilder(name);
        Arrays.stream(numbers).forEach(number -> line.append(' ').append(number));
        write(line.toString());
    }

    /** Writes the ends that moved between two boxes, if any did. Each is a lower corner and then an upper. */
    void cuts(String name, double[] before, double[] after, double[] numbers) {
        int edges = before.length / 2;
        StringBuilder line = new StringBuilder(name);
        for (int n = 0; n < before.length; n++) {
            if (n < edges ? after[n] > before[n] : after[n] < before[n]) {
                append(line.append(' ').append(n % edges).append(n < edges ? " >" : " <"), after[n]);
            }
        }
        if (line.length() > name.length()) {
            write(with(line, numbers));
        }
    }

    /** Writes a split, after which the lower part comes first. */
    void split(int edge, double at) {
        write(append(new StringBuilder("split ").append(edge), at).toString());
    }

    /** Writes that the box needs no more cuts. */
    void box(double[] numbers) {
        write(with(new StringBuilder("box"), numbers));
    }

    /** Adds a bound's numbers, less any zeros at their end. */
    private static String with(StringBuilder line, double[] numbers) {
        int count = numbers.length;
        while (count > 0 && numbers[count - 1] == 0) {
            count--;
        }
        for (int n = 0; n < count; n++) {
            append(n == 0 ? line.append(" with") : line, numbers[n]);
        }
        return line.toString();
    }

    private static StringBuilder append(StringBuilder line, double number) {
        return number == (int) number
                ? line.append(' ').append((int) number)
                : line.append(' ').append(number);
    }

    private void write(String line) {
        checksum.update((line + "\n").getBytes(StandardCharsets.US_ASCII));
        lines.accept(line);
    }

    void end() {
        lines.accept(format == 1 ? "end" : "end " + checksum.getValue());
    }
}
