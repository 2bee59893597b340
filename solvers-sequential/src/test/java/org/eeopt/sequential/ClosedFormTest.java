package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedFormTest {
    private static Solution solve(Objective objective, Network network, double circuitPower, double... maxPower) {
        Solution solution = new SequentialSolver()
                .solve(Problem.maximize(objective)
                        .over(network)
                        .withMaxPower(maxPower)
                        .withPowerModel(PowerModel.affine(1, circuitPower)));
        assertThat(solution.status()).isEqualTo(Status.STATIONARY);
        return solution;
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    /** log(1 + a p) / (p + Ψ) peaks where Ψ = (1 + a p) log(1 + a p) / a − p, so p is chosen and Ψ follows. */
    @ParameterizedTest
    @CsvSource({"10, 0.3", "1e12, 1e-9", "1e12, 0.5", "1e9, 1e-9", "1e-3, 0.5", "1e3, 1e-4"})
    void oneLinkReachesItsPeak(double gain, double best) {
        double circuitPower = (1 + gain * best) * Math.log1p(gain * best) / gain - best;
        Network scalar = ScalarNetwork.of(new double[][] {{gain}}, 1);
        double root = Math.sqrt(gain);
        Network lmmse = LmmseNetwork.of(
                new ComplexVector[][] {{ComplexVector.of(new double[] {0.6 * root, 0}, new double[] {0, 0.8 * root})}},
                1);
        for (Network network : List.of(scalar, lmmse, new Problems.Opaque(scalar))) {
            for (Objective objective : List.of(Objective.gee(), Objective.wmee())) {
                Solution solution = solve(objective, network, circuitPower, 1);
                assertThat(solution.powers()[0]).isCloseTo(best, withinPercentage(0.1));
                assertThat(solution.value())
                        .isCloseTo(log2(1 + gain * best) / (best + circuitPower), withinPercentage(1e-7));
            }
        }
    }

    /** At a vanishing SINR the efficiency is a p / ((1 + φ p)(p + Ψ)), which peaks at √(Ψ / φ). */
    @Test
    void selfInterferenceLimitsAVeryWeakLink() {
        Network network = ScalarNetwork.of(new double[][] {{1e-10}}, 1).withSelfInterference(100);
        assertThat(solve(Objective.gee(), network, 1e-2, 1).powers()[0]).isCloseTo(1e-2, withinPercentage(1e-3));
    }

    /** Two equal links with equal powers p act as one link whose self-interference is the cross gain. */
    @Test
    void equalLinksShareTheMinimumEfficiency() {
        Network network = ScalarNetwork.of(new double[][] {{1e-10, 100}, {100, 1e-10}}, 1);
        Solution solution = solve(Objective.wmee(), network, 1e-2, 1);
        assertThat(solution.value()).isCloseTo(1e-12 / 2 / 2e-2 / Math.log(2), withinPercentage(1e-6));
    }

    @Test
    void strongInterferenceSilencesTheWeakerLink() {
        Network network = ScalarNetwork.of(new double[][] {{100, 80}, {80, 20}}, 1);
        assertThat(solve(Objective.sumRate(), network, 1, 1).powers()).containsExactly(1, 0);
    }

    @Test
    void uselessLinksAreSilenced() {
        Network dead = ScalarNetwork.of(new double[][] {{3, 1}, {1, 0}}, 1);
        Network alive = ScalarNetwork.of(new double[][] {{3, 1}, {1, 5}}, 1);
        assertThat(solve(Objective.sumRate(), dead, 1, 1).value()).isCloseTo(2, withinPercentage(1e-10));
        assertThat(solve(Objective.sumRate(1, 0), alive, 1, 1).value()).isCloseTo(2, withinPercentage(1e-10));
        assertThat(solve(Objective.sumRate(), alive, 1, 1, 0).value()).isCloseTo(2, withinPercentage(1e-10));
        assertThat(solve(Objective.gee(), dead, 10, 1).powers()).containsExactly(1, 0);
    }

    @Test
    void anObjectiveThatIsAlwaysZeroIsStationary() {
        ScalarNetwork alive = ScalarNetwork.of(new double[][] {{3, 1}, {1, 5}}, 1);
        for (Network network : List.of(alive, new Problems.Opaque(alive))) {
            assertThat(solve(Objective.wmee(1, 0), network, 1, 1).value()).isZero();
            assertThat(solve(Objective.wmee(), network, 1, 1, 0).value()).isZero();
            assertThat(solve(Objective.sumRate(0), network, 1, 1).value()).isZero();
            assertThat(solve(Objective.gee(), network, 1, 0).value()).isZero();
        }
        Network silent = ScalarNetwork.of(new double[2][2], 1);
        assertThat(solve(Objective.gee(), silent, 1, 1).value()).isZero();
        assertThat(solve(Objective.wmee(), silent, 1, 1).value()).isZero();
    }
}
