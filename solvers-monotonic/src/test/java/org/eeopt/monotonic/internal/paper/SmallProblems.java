package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eeopt.core.Assumption;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Inequality;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.provider.Arguments;

/** Seeded problems that the literal method solves quickly, and a grid search to check it by. */
public final class SmallProblems {
    /** The source of every pair of a model and an objective, for parameterized tests. */
    public static final String ALL = "org.eeopt.monotonic.internal.paper.SmallProblems#all";

    /** Every model and every objective, but in the short run only a third of their pairs. */
    public static final String SOME = "org.eeopt.monotonic.internal.paper.SmallProblems#some";

    public enum Model {
        PLAIN,
        SELF_INTERFERENCE,
        LMMSE,
        ERGODIC,
        CUSTOM
    }

    private SmallProblems() {}

    /** Returns the objectives that the paper's methods take. */
    public static Stream<Objective.Kind> kinds() {
        return EnumSet.range(Objective.Kind.GEE, Objective.Kind.MIN_POWER).stream();
    }

    static Stream<Arguments> all() {
        return Arrays.stream(Model.values()).flatMap(model -> kinds().map(kind -> Arguments.of(model, kind)));
    }

    static Stream<Arguments> some() {
        return Arrays.stream(Model.values())
                .flatMap(model -> kinds().filter(kind -> (model.ordinal() + kind.ordinal()) % Effort.of(3, 1) == 0)
                        .map(kind -> Arguments.of(model, kind)));
    }

    public static Problem problem(Model model, Objective.Kind kind, int links, long seed) {
        Random random = new Random(seed);
        double[] weights = kind.isWeighted() ? random.doubles(links, 0.7, 1.4).toArray() : new double[0];
        PowerModel power = model == Model.CUSTOM
                ? (link, p) -> 1 + 0.1 * link + p * p + 0.3 * Math.sqrt(p)
                : PowerModel.affine(
                        random.doubles(links, 1, 2).toArray(),
                        random.doubles(links, 0.8, 1.2).toArray());
        return Problem.optimize(Objective.of(kind, weights))
                .over(network(model, links, random))
                .withMaxPower(random.doubles(links, 1, 2).toArray())
                .withPowerModel(power);
    }

    /** Adds one constraint of every kind, which the powers (0.6, 0.3, …) · Pmax meet with a fifth or so to spare. */
    public static Problem constrained(Problem problem) {
        double[] inside = problem.maxPower();
        Arrays.setAll(inside, k -> inside[k] * (k % 2 == 0 ? 0.6 : 0.3));
        double[] rates = problem.network().rates(inside);
        double[] gains = new double[inside.length];
        gains[1] = 1e-12;
        return problem.subjectTo(
                Constraint.minRate(Arrays.stream(rates).map(rate -> 0.8 * rate).toArray()),
                Constraint.minSumRate(0.9 * Arrays.stream(rates).sum()),
                Constraint.totalPower(1.2 * Arrays.stream(inside).sum()),
                Constraint.interference(gains, 1.3e-12 * inside[1]),
                Constraint.custom(
                        "balance",
                        ConstraintFunction.of(
                                p -> 1e6 * Math.sqrt(p[0] / inside[0]),
                                p -> 0.8e6 * p[1] / inside[1],
                                Assumption.INCREASING)));
    }

    private static Network network(Model model, int links, Random random) {
        double[][] gains = new double[links][links];
        ComplexVector[][] channels = new ComplexVector[links][links];
        ComplexVector[] self = new ComplexVector[links];
        for (int k = 0; k < links; k++) {
            self[k] = vector(0.2, random);
            for (int i = 0; i < links; i++) {
                channels[k][i] = vector(i == k ? 1.5 : 0.4, random);
                gains[k][i] = channels[k][i].normSquared();
            }
        }
        return switch (model) {
            case PLAIN -> ScalarNetwork.of(gains, 1);
            case SELF_INTERFERENCE -> ScalarNetwork.of(gains, 1).withSelfInterference(0.3);
            case LMMSE -> LmmseNetwork.of(channels, 1).withSelfChannels(self);
            case ERGODIC ->
                ErgodicNetwork.of(
                        List.of((SinrNetwork) network(Model.PLAIN, links, random), ScalarNetwork.of(gains, 1)));
            case CUSTOM -> new Shifted(ScalarNetwork.of(gains, 1), -30, Set.of(Assumption.INCREASING));
        };
    }

    private static ComplexVector vector(double scale, Random random) {
        return ComplexVector.of(
                new double[] {scale * random.nextGaussian(), scale * random.nextGaussian()},
                new double[] {scale * random.nextGaussian(), scale * random.nextGaussian()});
    }

    /** A user's own model: another network with one constant added to q⁺ and q⁻. */
    public record Shifted(Network base, double shift, Set<Assumption> assumptions) implements Network {
        @Override
        public int links() {
            return base.links();
        }

        @Override
        public double qPlus(int link, double[] powers) {
            return base.qPlus(link, powers) + shift;
        }

        @Override
        public double qMinus(int link, double[] powers) {
            return base.qMinus(link, powers) + shift;
        }
    }

    /** Returns the highest value on a grid over [0, corner] with this many steps along each edge. */
    public static double gridMaximum(ToDoubleFunction<double[]> function, double[] corner, int steps) {
        double best = Double.NEGATIVE_INFINITY;
        double[] x = new double[corner.length];
        for (int index = 0; index < Math.pow(steps + 1, corner.length); index++) {
            int rest = index;
            for (int i = 0; i < x.length; i++) {
                x[i] = corner[i] * (rest % (steps + 1)) / steps;
                rest /= steps + 1;
            }
            best = Math.max(best, function.applyAsDouble(x));
        }
        return best;
    }

    /** Returns the canonical form of a problem's subproblem. */
    static AuxiliaryForm form(Problem problem, double lambda) {
        List<Inequality> rows = Inequality.of(problem);
        Domain domain = new Domain(problem, rows, Double.POSITIVE_INFINITY);
        return new AuxiliaryForm(domain, Subproblem.of(domain, lambda, domain.corner), new Rows(domain, rows), null);
    }

    static double[] between(double[] lower, double[] upper, Random random) {
        double[] x = new double[lower.length];
        Arrays.setAll(x, i -> Math.min(upper[i], lower[i] + random.nextDouble() * (upper[i] - lower[i])));
        return x;
    }
}
