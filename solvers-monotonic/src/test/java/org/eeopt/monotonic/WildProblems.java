package org.eeopt.monotonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.Assumption;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Formula;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.paper.SmallProblems;
import org.eeopt.numerics.internal.Dense;

/** Seeded problems, boxes and points whose numbers spread over many decades. */
public final class WildProblems {
    public enum Model {
        PLAIN,
        SELF_INTERFERENCE,
        LMMSE,
        LMMSE_SELF_INTERFERENCE
    }

    private final Random random;
    private final double decades;
    private final long seed;

    public WildProblems(long seed, double decades) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.decades = decades;
        this.seed = seed;
    }

    public Random random() {
        return random;
    }

    /** Returns a factor within the given number of decades around 1. */
    public double spread(double range) {
        return Math.pow(10, range * (random.nextDouble() - 0.5));
    }

    public double[] spread(int count, double centre, double range) {
        double[] values = new double[count];
        Arrays.setAll(values, k -> centre * spread(range));
        return values;
    }

    public Problem problem(Model model, Objective.Kind kind, int links) {
        double watt = spread(12);
        return Problem.optimize(Objective.of(kind, kind.isWeighted() ? spread(links, 1, 1) : new double[0]))
                .over(network(model, links, watt))
                .withMaxPower(spread(links, watt, 1))
                .withPowerModel(PowerModel.affine(spread(links, 3, 1), spread(links, watt * spread(3), 1)));
    }

    public SinrNetwork network(Model model, int links, double watt) {
        double noise = spread(20);
        double level = 10 * spread(decades) * noise / watt;
        double cross = Math.min(1, 0.2 * spread(2));
        if (model == Model.PLAIN || model == Model.SELF_INTERFERENCE) {
            double[][] gains = new double[links][];
            for (int k = 0; k < links; k++) {
                gains[k] = spread(links, level * cross, decades);
                gains[k][k] /= cross;
            }
            return ScalarNetwork.of(gains, spread(links, noise, 1))
                    .withBandwidth(spread(8))
                    .withSelfInterference(spread(links, model == Model.PLAIN ? 0 : level * cross, decades));
        }
        int antennas = 1 + random.nextInt(3);
        ComplexVector[][] channels = new ComplexVector[links][links];
        ComplexVector[] self = new ComplexVector[links];
        for (int k = 0; k < links; k++) {
            self[k] = channel(antennas, model == Model.LMMSE ? 0 : level * cross);
            for (int i = 0; i < links; i++) {
                channels[k][i] = channel(antennas, i == k ? level : level * cross);
            }
        }
        return LmmseNetwork.of(channels, spread(links, noise, 1))
                .withBandwidth(spread(8))
                .withSelfChannels(self);
    }

    private ComplexVector channel(int antennas, double gain) {
        double size = Math.sqrt(gain * spread(decades));
        return ComplexVector.of(
                random.doubles(antennas, -1, 1).map(x -> size * x).toArray(),
                random.doubles(antennas, -1, 1).map(x -> size * x).toArray());
    }

    /** Returns the lower and upper corners of a box within [0, 1]: wide, thin, flat or touching zero. */
    public double[][] box(int links) {
        double[][] box = new double[2][links];
        for (int k = 0; k < links; k++) {
            double high = random.nextInt(4) == 0 ? 1 : Math.pow(10, -decades * random.nextDouble());
            box[1][k] = high;
            box[0][k] = switch (random.nextInt(6)) {
                case 0 -> 0;
                case 1 -> high;
                case 2 -> high * (1 - Math.pow(10, -8 * random.nextDouble()));
                default -> high * random.nextDouble();
            };
        }
        return box;
    }

    /** Returns a point of a box, often on its faces. */
    public double[] point(double[] low, double[] high) {
        double[] x = new double[low.length];
        for (int k = 0; k < x.length; k++) {
            double share = switch (random.nextInt(5)) {
                case 0 -> 0;
                case 1 -> 1;
                case 2 -> Math.pow(10, -decades * random.nextDouble());
                default -> random.nextDouble();
            };
            x[k] = Math.min(high[k], low[k] + share * (high[k] - low[k]));
        }
        return x;
    }

    /**
     * Returns constraints that a random point meets with little to spare, so that they are feasible and often active.
     * Each of the five low bits of {@code kinds} asks for one kind.
     */
    public List<Constraint> constraints(Problem problem, int kinds) {
        double[] limits = problem.maxPower();
        double[] witness = new double[limits.length];
        Arrays.setAll(witness, k -> limits[k] * Math.pow(10, -2 * random.nextDouble()));
        double[] rates = problem.network().rates(witness);
        double[] gains = spread(limits.length, spread(20), 2);
        double load = 0;
        for (int k = 0; k < limits.length; k++) {
            load += gains[k] * witness[k];
        }
        List<Constraint> all = new ArrayList<>();
        if ((kinds & 1) != 0) {
            all.add(Constraint.minRate(Arrays.stream(rates)
                    .map(r -> r * (0.5 + 0.49 * random.nextDouble()))
                    .toArray()));
        }
        if ((kinds & 2) != 0) {
            all.add(Constraint.minSumRate(0.99 * Arrays.stream(rates).sum()));
        }
        if ((kinds & 4) != 0) {
            all.add(Constraint.totalPower(1.01 * Arrays.stream(witness).sum()));
        }
        if ((kinds & 8) != 0) {
            all.add(Constraint.interference(gains, 1.01 * load));
        }
        if ((kinds & 16) != 0) {
            double ratio = 0.99
                    * Math.log1p(witness[0] / limits[0])
                    / Math.sqrt(witness[limits.length - 1] / limits[limits.length - 1] + 0.1);
            all.add(Constraint.custom(
                    "own",
                    ConstraintFunction.of(
                            p -> Math.log1p(p[0] / limits[0]),
                            p -> ratio * Math.sqrt(p[p.length - 1] / limits[p.length - 1] + 0.1),
                            Assumption.values())));
        }
        return all;
    }

    /** Adds one to four limits on sums of powers, which a point meets exactly or with some room. One may be zero. */
    public Problem budgeted(Problem free, double[] x) {
        int links = x.length;
        Problem problem = free;
        double[] powers = new ScaledProblem(problem).powers(x);
        for (int n = random.nextInt(4); n >= 0; n--) {
            int[] group =
                    random.ints(1 + random.nextInt(links), 0, links).distinct().toArray();
            double[] gains = spread(links, spread(20), 3);
            double spare = random.nextInt(30) == 0 ? 0 : random.nextBoolean() ? 1 : 1 + random.nextDouble();
            problem = problem.subjectTo(
                    switch (random.nextInt(3)) {
                        case 0 -> Constraint.totalPower(spare * Dense.sum(powers));
                        case 1 ->
                            Constraint.groupPower(
                                    group,
                                    spare
                                            * Arrays.stream(group)
                                                    .mapToDouble(k -> powers[k])
                                                    .sum());
                        default -> Constraint.interference(gains, spare * Dense.dot(gains, powers));
                    });
        }
        return problem;
    }

    /** Returns a feasible problem on any kind of network, with any kind of power model. */
    public Problem anyProblem(Objective.Kind kind, int links, int constraints) {
        Model model = Model.values()[random.nextInt(Model.values().length)];
        Problem problem = problem(model, kind, links);
        double watt = Arrays.stream(problem.maxPower()).max().orElseThrow();
        int network = Formula.of(kind).isOfSinrs() ? -1 : random.nextInt(6);
        if (network == 0) {
            problem = problem.withNetwork(
                    ErgodicNetwork.of(Stream.generate(() -> network(Model.SELF_INTERFERENCE, links, watt))
                            .limit(3)
                            .map(sample -> ((ScalarNetwork) sample).withBandwidth(2))
                            .toList()));
        } else if (network == 1 && problem.network() instanceof ScalarNetwork known) {
            problem = problem.withNetwork(new SmallProblems.Shifted(known, 0, known.assumptions()));
        }
        int power = random.nextInt(6);
        if (power < 2) {
            problem = problem.withPowerModel(
                    PowerModel.powerLaw((AffinePowerModel) problem.powerModel(), watt, power == 0 ? 0.5 : 1.7));
        } else if (power == 2) {
            problem = problem.withPowerModel(PowerModel.table(
                    new double[] {0, 0.05 * watt, 0.3 * watt, watt},
                    new double[] {0.2 * watt, 0.6 * watt, 0.7 * watt, 4 * watt}));
        }
        return problem.withConstraints(constraints(problem, constraints));
    }

    @Override
    public String toString() {
        return "seed " + seed + ", " + decades + " decades";
    }
}
