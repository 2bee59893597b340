package org.eeopt.monotonic.internal.certified.proof;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.monotonic.internal.model.Tolerance;

/** Writes the lines of one certificate. The format is in {@code docs/certificates.md}. */
final class CertificateText {
    private final Consumer<String> lines;
    private final int links;

    CertificateText(Consumer<String> lines, int links) {
        this.lines = lines;
        this.links = links;
    }

    /** Writes the problem, and the claim about it. */
    void begin(Solution found, double bound, Tolerance tolerance) {
        Problem problem = found.problem();
        ScalarNetwork network = (ScalarNetwork) problem.network();
        double[] maxPower = problem.maxPower();
        double[] powers = found.powers();
        lines.accept("eeopt-certificate 1");
        lines.accept("objective " + problem.objective().kind().label());
        lines.accept("bandwidth " + network.bandwidth());
        perLink("noise", network::noise);
        perLink("maxPower", k -> maxPower[k]);
        perLink("selfInterference", network::selfInterference);
        if (SinrGaps.any(network)) {
            perLink("sinrGap", network::sinrGap);
        }
        IntStream.range(0, links).forEach(k -> perLink("gains", i -> network.gain(k, i)));
        if (Formula.of(problem).isEfficiency()) {
            AffinePowerModel model = (AffinePowerModel) problem.powerModel();
            perLink("amplifierInefficiency", model::amplifierInefficiency);
            perLink("circuitPower", model::circuitPower);
        } else {
            perLink("weights", problem.objective()::weight);
        }
        perLink("powers", k -> powers[k]);
        lines.accept("value " + found.value());
        lines.accept("bound " + bound);
        lines.accept("tolerance " + tolerance.relative() + " " + tolerance.absolute());
    }

    private void perLink(String name, IntToDoubleFunction value) {
        lines.accept(IntStream.range(0, links)
                .mapToObj(k -> " " + value.applyAsDouble(k))
                .collect(Collectors.joining("", name, "")));
    }

    /** Writes the slabs between a box and what is left of it. Each is a lower corner and then an upper. */
    void trim(double[] before, double[] after) {
        StringBuilder line = new StringBuilder();
        for (int n = 0; n < 2 * links; n++) {
            if (after[n] != before[n]) {
                line.append(' ')
                        .append(n % links)
                        .append(n < links ? " > " : " < ")
                        .append(after[n]);
            }
        }
        if (!line.isEmpty()) {
            lines.accept("trim" + line);
        }
    }

    /** Writes a split, after which the lower part comes first. */
    void split(int link, double at) {
        lines.accept("split " + link + " " + at);
    }

    /** Writes that the box needs no more cuts. */
    void box() {
        lines.accept("box");
    }

    void end() {
        lines.accept("end");
    }
}
