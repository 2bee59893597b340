package org.eeopt.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each trial draws a point, then constraints that it meets and a box that holds it. No bound may close that box, or a
 * slab with the point, at a level just under the point's value, whatever its numbers are.
 */
class SpacesTest {
    private static final int TRIALS = 10_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private Problem problem;
    private ScalarNetwork network;
    private Model model;
    private Constraints constraints;
    private Loads loads;
    private int links;
    private double[] x;

    private double[] wild(double centre) {
        return DoubleStream.generate(
                        () -> random.nextInt(12) == 0 ? 0 : centre * Math.pow(10, random.nextDouble(-2, 2)))
                .limit(links)
                .toArray();
    }

    private double loose() {
        return 1 + (random.nextBoolean() ? 1e-13 : random.nextDouble());
    }

    private void draw(DoubleSupplier share, boolean plain) {
        links = random.nextInt(1, 6);
        x = DoubleStream.generate(share).limit(links).toArray();
        double snr = Math.pow(10, random.nextDouble(-3, 6));
        double[][] gains = new double[links][];
        Arrays.setAll(gains, k -> wild(snr));
        network = ScalarNetwork.of(gains, 1).withSelfInterference(wild(plain ? 0 : random.nextInt(2) * snr));
        problem = Problem.maximize(random.nextBoolean() ? Objective.gee() : Objective.sumRate(wild(1)))
                .over(network)
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(wild(1), new double[] {0.3}));
        for (int n = plain ? 0 : random.nextInt(4); n > 0; n--) {
            double[] row = Arrays.stream(wild(1))
                    .map(g -> random.nextBoolean() ? g : 0)
                    .toArray();
            double load =
                    IntStream.range(0, links).mapToDouble(k -> row[k] * x[k]).sum();
            problem = problem.subjectTo(Constraint.interference(row, load * loose()));
        }
        if (!plain && random.nextBoolean()) {
            problem = problem.subjectTo(Constraint.minRate(
                    Arrays.stream(network.rates(x)).map(rate -> rate / loose()).toArray()));
        }
        model = new Model(problem, Outward.UP);
        constraints = new Constraints(problem);
        loads = new Loads(model, constraints);
        for (int m = 0; m < loads.rows.length; m++) {
            if (random.nextBoolean()) {
                loads.add(new int[] {m});
            }
        }
    }

    private double continuous() {
        return random.nextInt(8) == 0 ? random.nextInt(2) : Math.pow(random.nextDouble(), 3);
    }

    private double nats() {
        return problem.value(x) * Math.log(2);
    }

    /** Returns the powers, and then the loads. */
    private double[] withLoads() {
        return DoubleStream.concat(
                        Arrays.stream(x),
                        Arrays.stream(loads.rows)
                                .mapToDouble(row -> IntStream.range(0, links)
                                        .mapToDouble(k -> row[k] * x[k])
                                        .sum()))
                .toArray();
    }

    private Box around(Space space, double[] point) {
        Box box = space.root();
        double width = Math.pow(10, random.nextDouble(-5, 0.5));
        for (int edge = 0; edge < point.length; edge++) {
            double low = point[edge] * (1 - 1e-13 - width * random.nextInt(2) * random.nextDouble());
            double high =
                    point[edge] * (1 + 1e-13) + (point[edge] + 0.1) * width * random.nextInt(2) * random.nextDouble();
            box.raise(edge, space.after(edge, space.before(edge, low)));
            box.lower(edge, space.before(edge, space.after(edge, high)));
        }
        return box;
    }

    private double[] numbers(int count, double size) {
        return DoubleStream.generate(() -> random.nextInt(3) * size * random.nextDouble(-1, 1))
                .limit(count)
                .toArray();
    }

    /** Returns whether the bound is tight enough to close the box at a level a hundredth above the point's value. */
    private boolean assertHolds(DoubleFunction<Space> at, double[] point, double[] numbers) {
        if (!(nats() > 0)) {
            return false;
        }
        Space space = at.apply(nats() * (1 - 1e-11));
        Box box = around(space, point);
        Bound bound = space.bound(box, numbers);
        assertThat(bound.closesBox()).isFalse();
        int edge = random.nextInt(point.length);
        assertThat(bound.closesSlab(edge, box.low()[edge], Math.min(box.high()[edge], point[edge] * (1 + 1e-13))))
                .isFalse();
        assertThat(bound.closesSlab(edge, Math.max(box.low()[edge], point[edge] * (1 - 1e-13)), box.high()[edge]))
                .isFalse();
        return at.apply(nats() * 1.01).bound(box, numbers).closesBox();
    }

    /** Returns whether the implied box is any smaller. */
    private boolean assertKeeps(Space space, double[] point) {
        Box box = around(space, point);
        Box implied = space.implied(box);
        for (int edge = 0; edge < point.length; edge++) {
            assertThat(point[edge]).isBetween(implied.low()[edge] * (1 - 1e-12), implied.high()[edge] * (1 + 1e-12));
        }
        return !Arrays.equals(box.high(), implied.high());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0 1", "0.1 0.3 0.9"})
    void boxesOfPowersKeepTheirPoints(String levels) {
        double[] shares = Arrays.stream(levels.split(" "))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
        int tight = 0;
        int cut = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            draw(shares.length == 0 ? this::continuous : () -> shares[random.nextInt(shares.length)], false);
            Grid grid = shares.length == 0 ? null : new Grid(model, shares);
            DoubleFunction<Space> at = level -> new PowerSpace(model, level, constraints, loads, grid, shares);
            tight += assertHolds(at, withLoads(), numbers(loads.rows.length, random.nextInt(3) * nats())) ? 1 : 0;
            boolean useful = IntStream.range(0, links).allMatch(k -> model.weight[k] * model.signal[k] > 0);
            boolean needed = shares.length > 0
                    || Arrays.stream(model.cost).sum() > 0
                    || Arrays.stream(x).anyMatch(share -> share == 1);
            cut += useful && needed && assertKeeps(at.apply(1), withLoads()) ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(TRIALS / 10);
        assertThat(cut).isGreaterThan(TRIALS / 10);
    }

    @Test
    void boxesOfSinrsKeepTheirPoints() {
        int tight = 0;
        int cut = 0;
        for (int trial = 0; trial < 3 * TRIALS; trial++) {
            draw(this::continuous, false);
            double[] sinrs = IntStream.range(0, links)
                    .mapToDouble(k -> network.sinr(k, x))
                    .toArray();
            DoubleFunction<Space> at = level -> new SinrSpace(model, level, constraints, loads);
            // Numbers near the point and its rates' slopes give the tightest planes, which show an error soonest.
            double[] numbers = numbers(at.apply(1).numbers(), Math.pow(10, random.nextDouble(-6, 0)));
            for (int k = 0; k < links; k++) {
                numbers[k] = x[k] * (1 + numbers[k]);
                numbers[links + k] = model.weight[k] * sinrs[k] / (1 + sinrs[k]) * (1 + numbers[links + k]);
            }
            tight += assertHolds(at, sinrs, numbers) ? 1 : 0;
            cut += assertKeeps(at.apply(1), sinrs) ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(TRIALS / 5);
        assertThat(cut).isGreaterThan(TRIALS / 2);
    }

    /** Some rounding of any powers to a grid with any tangents has credits that reach their surplus. */
    @Test
    void aGridWithTangentsStandsForAllPowers() throws IOException, Rejection {
        int tight = 0;
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            draw(this::continuous, true);
            StringBuilder text = new StringBuilder();
            for (int k = 0; k < links; k++) {
                double middle = random.nextDouble(0.01, 0.99);
                double near = random.nextBoolean() ? x[k] : random.nextDouble();
                text.append("levels 0 " + middle + " 1\ntangents " + Math.min(near, middle) + " "
                        + Math.max(near, middle) + "\n");
            }
            Grid grid = Grid.read(model, new Lines(new StringReader(text.toString())));
            double best = Double.NEGATIVE_INFINITY;
            for (int ups = 0; ups < 1 << links; ups++) {
                best = Math.max(best, surplus(grid, ups));
            }
            assertThat(best).isGreaterThanOrEqualTo(-1e-11 * nats());
            tight += best < 0.05 * nats() ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(TRIALS / 100);
    }

    private double surplus(Grid grid, int ups) {
        int[] level = new int[links];
        Arrays.setAll(level, k -> (x[k] < grid.levels[k][1] ? 0 : 1) + (ups >> k & 1));
        double[] rounded = IntStream.range(0, links)
                .mapToDouble(k -> grid.levels[k][level[k]])
                .toArray();
        return IntStream.range(0, links)
                        .mapToDouble(k -> grid.credit(k, level[k], Outward.DOWN.dot(1, model.cross[k], rounded)))
                        .sum()
                - nats() * Outward.DOWN.dot(model.idle, model.cost, rounded);
    }

    @Test
    void loadsThatShareALinkFormNoLayer() {
        draw(this::continuous, true);
        assertThatThrownBy(() -> loads.read(new Lines(new StringReader("layer 0 0"))))
                .hasMessageContaining("share no link");
    }
}
