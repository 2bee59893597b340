package org.eeopt.checker.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;

/** The lines in which a certificate states its problem. The proof uses the problem's own numbers, and not these. */
record Statement(Lines lines) {
    /** A unit such as dBm may convert differently in its last bits elsewhere. */
    static final double SAME = 1e-12;

    /** Reads the problem's lines, and returns only if they are this problem's. */
    void compare(Problem problem, Constraints constraints) throws IOException, Rejection {
        ScalarNetwork network = (ScalarNetwork) problem.network();
        Objective objective = problem.objective();
        if (!List.of(lines.next()).equals(List.of("objective", objective.kind().label()))) {
            throw different("objective");
        }
        int links = problem.links();
        double[] limit = problem.maxPower();
        compare("bandwidth", 1, k -> network.bandwidth());
        compare("noise", links, network::noise);
        compare("maxPower", links, k -> limit[k]);
        compare("selfInterference", links, network::selfInterference);
        compareIfSet(
                "sinrGap",
                IntStream.range(0, links).mapToDouble(network::sinrGap).toArray(),
                1);
        for (int k = 0; k < links; k++) {
            int receiver = k;
            compare("gains", links, i -> network.gain(receiver, i));
        }
        if (objective.kind() == Objective.Kind.GEE) {
            AffinePowerModel model = (AffinePowerModel) problem.powerModel();
            compare("amplifierInefficiency", links, model::amplifierInefficiency);
            compare("circuitPower", links, model::circuitPower);
        } else {
            compare("weights", links, objective::weight);
        }
        compareIfSet("powerLevels", problem.powerLevels(), Double.NaN);
        compareIfSet("minRate", constraints.minRate, 0);
        compareIfSet("minSinr", constraints.minSinr, 0);
        for (double[] row : constraints.limits) {
            compareIfSet("limit", row, Double.NaN);
        }
        if (lines.nextIs("limit")) {
            throw different("limit");
        }
    }

    /** Compares a line that is left out where all its numbers would have their default. */
    private void compareIfSet(String name, double[] own, double standard) throws IOException, Rejection {
        if (lines.nextIs(name)) {
            compare(name, own.length, k -> own[k]);
        } else if (Arrays.stream(own).anyMatch(number -> number != standard)) {
            throw different(name);
        }
    }

    private void compare(String name, int count, IntToDoubleFunction own) throws IOException, Rejection {
        double[] given = lines.numbers(name);
        if (given.length != count) {
            throw different(name.equals("powerLevels") ? name : "number of links");
        }
        if (!IntStream.range(0, count).allMatch(k -> Math.abs(given[k] - own.applyAsDouble(k)) <= SAME * given[k])) {
            throw different(name);
        }
    }

    private Rejection different(String field) {
        return lines.reject("it belongs to another problem, which differs in its " + field);
    }
}
