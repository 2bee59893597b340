package org.eeopt.monotonic.internal.certified.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;

class LagrangianTest {
    private static BeamModel model(Problem problem) {
        BeamformingNetwork network = (BeamformingNetwork) problem.network();
        return new BeamModel(new ScaledProblem(problem.withNetwork(network.fixedBeams())), network);
    }

    private static double[] interference(BeamModel model, BeamformingNetwork steered, double[] powers) {
        double[] levels = new double[model.size()];
        for (int k = 0; k < levels.length; k++) {
            for (int i = 0; i < powers.length; i++) {
                int own = model.link(k);
                levels[k] += i == own
                        ? 0
                        : powers[i]
                                * steered.channel(own, i).gain(steered.beams().get(i))
                                / steered.noise(own);
            }
        }
        return levels;
    }

    /**
     * Takes a feasible point, puts a random box around it, and asks for a level just under its score. Then no
     * multipliers may bound the box below that score, be they random or the best. The optimum makes that test tight.
     */
    @Test
    void noSampledPointBeatsTheBoundOfItsBox() {
        SplittableRandom random = new SplittableRandom(1);
        int checked = 0;
        int tight = 0;
        for (int seed = 0; seed < Effort.of(60, 150); seed++) {
            WildBeams wild = new WildBeams(seed);
            Problem problem = wild.problem(false);
            BeamModel model = model(problem);
            Solution best =
                    new CertifiedSolver().withTolerance(1e-6).withNodeLimit(100).solve(problem);
            for (int sample = 0; sample < 6 && best.hasPoint() && best.value() > 0; sample++) {
                Problem steered = problem.withBeams(sample % 3 == 0 ? wild.beams() : best.beamformers());
                double[] powers = best.powers();
                double shake = sample < 3 ? 0 : 1;
                Arrays.setAll(powers, k -> powers[k] * (1 - shake * random.nextDouble()));
                double[] rates = steered.network().rates(powers);
                if (Inequality.of(problem).stream().anyMatch(each -> each.violation(powers, rates) > 0)) {
                    continue;
                }
                double score = problem.objective().kind().isMinimized()
                        ? -steered.value(powers)
                        : steered.value(powers) / model.scaled().rateUnit();
                double[] levels = interference(model, (BeamformingNetwork) steered.network(), powers);
                double bound = leastBound(model, box(levels, random), score - 1e-6 * Math.abs(score), random);
                assertThat(bound).as("seed %d, sample %d", seed, sample).isGreaterThanOrEqualTo(score);
                checked++;
                tight += bound < score + 1e-4 * Math.abs(score) ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(Effort.of(120, 300));
        assertThat(tight).isGreaterThan(Effort.of(20, 50));
    }

    private static double[] box(double[] levels, SplittableRandom random) {
        double width = Math.pow(10, random.nextDouble(-5, 1));
        double[] box = new double[2 * levels.length];
        for (int k = 0; k < levels.length; k++) {
            box[k] = levels[k] / (1 + width * random.nextDouble());
            box[levels.length + k] = levels[k] * (1 + width * random.nextDouble());
        }
        return box;
    }

    private static double leastBound(BeamModel model, double[] box, double level, SplittableRandom random) {
        Lagrangian dual = new Lagrangian(model);
        if (!dual.pose(box, level)) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] theta = random.doubles(dual.size(), 0.01, 1).toArray();
        double sum = Arrays.stream(theta, dual.firstGoal(), theta.length).sum();
        Arrays.setAll(theta, r -> theta[r] / sum);
        dual.evaluate(theta, 1);
        double least = dual.scoreBound();
        Centering centering = new Centering(dual, Budget.unlimited());
        for (double epsilon = Math.max(1, dual.bound()), n = 0;
                n < 40 && least > level + 1e-5 * Math.abs(level);
                n++, epsilon /= 10) {
            centering.run(theta, epsilon);
            least = Math.min(least, dual.scoreBound());
        }
        return least;
    }

    @Test
    void theDerivativesMatchDifferences() {
        SplittableRandom random = new SplittableRandom(2);
        ComplexVector[][] channels = new ComplexVector[3][3];
        for (ComplexVector[] row : channels) {
            Arrays.setAll(
                    row,
                    i -> ComplexVector.of(
                            random.doubles(4, -2, 2).toArray(),
                            random.doubles(4, -2, 2).toArray()));
        }
        Lagrangian dual = new Lagrangian(model(Problem.maximize(Objective.wmee(1, 2, 3))
                .over(BeamformingNetwork.of(channels, 1))
                .withMaxPower(1)
                .withPowerModel(PowerModel.affine(2, 1))
                .subjectTo(Constraint.minRate(0.3), Constraint.totalPower(2))));
        dual.pose(new double[] {0, 0.2, 0.5, 1, 0.9, 0.7}, 0.1);
        int size = dual.size();
        double[] theta = random.doubles(size, 0.1, 1).toArray();
        double[] gradient = new double[size];
        double[] hessian = new double[size * size];
        dual.evaluate(theta, 0.05);
        dual.differentiate(theta, 0.05, gradient, hessian);
        double h = 1e-4;
        for (int r = 0; r < size; r++) {
            assertThat(gradient[r])
                    .isCloseTo(
                            (moved(dual, theta, r, h, r, 0) - moved(dual, theta, r, -h, r, 0)) / (2 * h), within(1e-6));
            for (int s = 0; s <= r; s++) {
                double second = moved(dual, theta, r, h, s, h)
                        - moved(dual, theta, r, h, s, -h)
                        - moved(dual, theta, r, -h, s, h)
                        + moved(dual, theta, r, -h, s, -h);
                assertThat(hessian[r * size + s]).isCloseTo(second / (4 * h * h), within(1e-4));
            }
        }
    }

    private static double moved(Lagrangian dual, double[] theta, int first, double by, int second, double and) {
        double[] moved = theta.clone();
        moved[first] += by * theta[first];
        moved[second] += and * theta[second];
        return dual.evaluate(moved, 0.05);
    }
}
