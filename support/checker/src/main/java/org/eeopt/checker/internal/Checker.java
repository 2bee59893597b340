package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.internal.CertificateScope;

/** Checks one certificate against one problem. The format is in {@code docs/reference/certificates.md}. */
public final class Checker {
    /** The first word of a certificate. */
    public static final String MAGIC = "eeopt-certificate";

    /**
     * What was proved. Without constraints, the optimum lies between the value and the bound.
     *
     * @param value no more than the objective at the certificate's powers, which meet the constraints to a relative
     *     1e-9
     * @param bound no less than the objective at any powers that meet the constraints
     * @param boxes the boxes that were bounded
     * @param slabs the slabs that were cut off
     */
    public record Proof(double value, double bound, long boxes, long slabs) {}

    private final Problem problem;
    private final ScalarNetwork network;
    private final Constraints constraints;
    private final Lines lines;

    private Checker(Problem problem, Lines lines) {
        this.problem = problem;
        this.network = (ScalarNetwork) problem.network();
        this.constraints = new Constraints(problem);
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
        if (!List.of("1", "2").contains(first[1])) {
            throw lines.reject("this release reads only formats 1 and 2. Use a newer eeopt");
        }
        lines.restartChecksum();
        return new Checker(problem, lines).check(first[1].equals("2"));
    }

    private Proof check(boolean summed) throws IOException, Rejection {
        new Statement(lines).compare(problem, constraints);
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
        Partition partition = new Partition(space(new Model(problem, UP), level), lines);
        partition.check();
        String[] last = lines.next();
        if (last.length != (summed ? 2 : 1) || !last[0].equals("end")) {
            throw lines.reject(
                    "every box is accounted for, so it must be the word end" + (summed ? " and a checksum" : ""));
        } else if (summed && !last[1].equals(Long.toString(lines.checksum()))) {
            throw lines.reject("the checksum is wrong, so the certificate has been changed");
        }
        return new Proof(value, bound, partition.boxes(), partition.slabs());
    }

    private Space space(Model model, double level) throws IOException, Rejection {
        double[] shares = problem.powerLevels();
        Loads loads = new Loads(model, constraints);
        if (lines.nextIs("sinrs")) {
            read("sinrs", 0);
            return new SinrSpace(model, level, constraints, loads);
        }
        Grid grid = shares.length > 0 ? new Grid(model, shares) : null;
        if (lines.nextIs("levels")) {
            if (grid != null
                    || !constraints.limits.isEmpty()
                    || IntStream.range(0, model.links).anyMatch(k -> model.self[k] > 0 || constraints.target(k) > 0)) {
                throw lines.reject("tangents need continuous powers, with no constraint and no self-interference");
            }
            grid = Grid.read(model, lines);
        }
        loads.read(lines);
        return new PowerSpace(model, level, constraints, loads, grid, shares);
    }

    private double[] read(String name, int count) throws IOException, Rejection {
        double[] numbers = lines.numbers(name);
        if (numbers.length != count) {
            throw lines.reject(name + " has " + numbers.length + " numbers, but this problem needs " + count);
        }
        return numbers;
    }

    /** Returns no more than the objective at these powers, each cut down to its limit if rounding put it above. */
    private double value(double[] powers) throws Rejection {
        double[] limit = problem.maxPower();
        double[] low = new double[limit.length];
        double[] high = new double[limit.length];
        for (int k = 0; k < limit.length; k++) {
            if (powers[k] > limit[k] * (1 + Statement.SAME)) {
                throw lines.reject("the power of link " + k + " is above its limit");
            }
            low[k] = Math.min(1, DOWN.divide(powers[k], limit[k]));
            high[k] = Math.min(1, UP.divide(powers[k], limit[k]));
        }
        Model pessimistic = new Model(problem, DOWN);
        if (!constraints.admit(new Box(low, high), pessimistic)) {
            throw lines.reject("the powers break a constraint, or are not on the levels");
        }
        double nats = pessimistic.least(low, high);
        return DOWN.divide(DOWN.multiply(nats, network.bandwidth()), UP.log1p(1));
    }
}
