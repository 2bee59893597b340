package org.eeopt.scenarios.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.scenarios.internal.JsonOutput;

/** Turns a problem into the fields of its file. */
final class ProblemEncoder {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final int links;

    private ProblemEncoder(int links) {
        this.links = links;
    }

    static Map<String, Object> encode(Problem problem) {
        ProblemEncoder encoder = new ProblemEncoder(problem.links());
        encoder.problem(problem.validate());
        return encoder.fields;
    }

    private void problem(Problem problem) {
        fields.put("objective", problem.objective().kind().label());
        if (problem.objective().kind().isWeighted()) {
            perLink("weights", problem.objective()::weight);
        }
        double[] maxPower = problem.maxPower();
        perLink("maxPower", k -> maxPower[k]);
        if (problem.hasPowerModel()) {
            if (!(problem.powerModel() instanceof AffinePowerModel model)) {
                throw new InvalidProblemException("powerModel", "a problem file can hold only the affine model");
            }
            perLink("amplifierInefficiency", model::amplifierInefficiency);
            perLink("circuitPower", model::circuitPower);
        }
        if (!(problem.network() instanceof SinrNetwork network)) {
            throw new InvalidProblemException("network", "a problem file can hold only gains or channels");
        }
        network(network);
    }

    private void network(SinrNetwork network) {
        fields.put("bandwidth", network.bandwidth());
        perLink("noise", network::noise);
        if (network instanceof ScalarNetwork scalar) {
            fields.put("gains", each(k -> each(i -> scalar.gain(k, i))));
            if (IntStream.range(0, links).anyMatch(k -> scalar.selfInterference(k) > 0)) {
                perLink("selfInterference", scalar::selfInterference);
            }
        } else if (network instanceof LmmseNetwork lmmse) {
            fields.put("channels", JsonOutput.complex(each(k -> each(i -> lmmse.channel(k, i)))));
            if (IntStream.range(0, links).anyMatch(k -> lmmse.selfChannel(k).normSquared() > 0)) {
                fields.put("selfChannels", JsonOutput.complex(each(lmmse::selfChannel)));
            }
        }
    }

    /** Adds a per-link field, as one number if all links agree. */
    private void perLink(String name, IntToDoubleFunction value) {
        List<Double> values = JsonOutput.numbers(links, value);
        fields.put(name, values.stream().distinct().count() == 1 ? values.get(0) : values);
    }

    private <T> List<T> each(IntFunction<T> value) {
        return IntStream.range(0, links).mapToObj(value).toList();
    }
}
