package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.CertificateScope;

/** Checks one certificate against one problem. The format is in {@code docs/certificates.md}. */
public final class Checker {
    /** The first word of a certificate. */
    public static final String MAGIC = "eeopt-certificate";

    /** A unit such as dBm may convert differently in its last bits elsewhere. The proof uses the problem's numbers. */
    private static final double SAME = 1e-12;

    /**
     * What was proved: the optimum lies between the value and the bound.
     *
     * @param value no more than the objective at the certificate's powers
     * @param bound no less than the objective at any powers
     * @param boxes the boxes that were bounded
     * @param slabs the slabs that were bounded
     */
    public record Proof(double value, double bound, long boxes, long slabs) {}

    private final Problem problem;
    private final ScalarNetwork network;
    private final Lines lines;

    private Checker(Problem problem, Lines lines) {
        this.problem = problem;
        this.network = (ScalarNetwork) problem.network();
        this.lines = lines;
    }

    /**
     * Reads the next certificate, and returns only if it proves that its powers are optimal within its tolerance.
     *
     * @param first the words of its first line, which has been read
     * @throws InvalidProblemException if certificates do not cover the problem
     */
    public static Proof check(Problem problem, String[] first, Lines lines) throws IOException, Rejection {
        CertificateScope.require(problem.validate());
        if (first.length != 2 || !first[0].equals(MAGIC)) {
            throw lines.reject("a certificate for the next problem must start here");
        }
        if (!first[1].equals("1")) {
            throw lines.reject("this release reads only format 1. Use a newer eeopt");
        }
        return new Checker(problem, lines).check();
    }

    private Proof check() throws IOException, Rejection {
        compareProblem();
        double value = value(read("powers", problem.links()));
        if (!(Math.abs(read("value", 1)[0] - value) <= 1e-9 * value)) {
            throw lines.reject("the powers give the value " + value);
        }
        double bound = read("bound", 1)[0];
        if (bound < value) {
            throw lines.reject("the bound is below the value");
        }
        double[] tolerance = read("tolerance", 2);
        if (!(UP.add(bound, -value) <= Math.max(DOWN.multiply(tolerance[0], value), tolerance[1]))) {
            throw lines.reject("the bound is further from the value than this tolerance");
        }
        double level = DOWN.divide(DOWN.multiply(bound, DOWN.log1p(1)), network.bandwidth());
        Partition partition = new Partition(new Model(problem, UP), level, lines);
        partition.check();
        return new Proof(value, bound, partition.boxes(), partition.slabs());
    }

    private double[] read(String name, int count) throws IOException, Rejection {
        double[] numbers = lines.numbers(name);
        if (numbers.length != count) {
            throw lines.reject(name + " has " + numbers.length + " numbers, but this problem needs " + count);
        }
        return numbers;
    }

    private void compareProblem() throws IOException, Rejection {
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
        if (lines.nextIs("sinrGap")) {
            compare("sinrGap", links, network::sinrGap);
        } else if (IntStream.range(0, links).anyMatch(k -> network.sinrGap(k) != 1)) {
            throw different("sinrGap");
        }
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
    }

    private void compare(String name, int count, IntToDoubleFunction own) throws IOException, Rejection {
        double[] given = lines.numbers(name);
        if (given.length != count) {
            throw different("number of links");
        }
        if (!IntStream.range(0, count).allMatch(k -> Math.abs(given[k] - own.applyAsDouble(k)) <= SAME * given[k])) {
            throw different(name);
        }
    }

    private Rejection different(String field) {
        return lines.reject("it belongs to another problem, which differs in its " + field);
    }

    /** Returns no more than the objective at these powers, each cut down to its limit if rounding put it above. */
    private double value(double[] powers) throws Rejection {
        double[] limit = problem.maxPower();
        double[] low = new double[limit.length];
        double[] high = new double[limit.length];
        for (int k = 0; k < limit.length; k++) {
            if (powers[k] > limit[k] * (1 + SAME)) {
                throw lines.reject("the power of link " + k + " is above its limit");
            }
            low[k] = Math.min(1, DOWN.divide(powers[k], limit[k]));
            high[k] = Math.min(1, UP.divide(powers[k], limit[k]));
        }
        double nats = new Model(problem, DOWN).least(low, high);
        return DOWN.divide(DOWN.multiply(nats, network.bandwidth()), UP.log1p(1));
    }
}
