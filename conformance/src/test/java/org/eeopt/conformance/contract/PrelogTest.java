package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.RateField;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.scenarios.CellFreeScenario;
import org.eeopt.scenarios.GaussianScenario;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A prelog must act as a weight and a lower minimum rate do, in every solver and in the searches for many links. */
class PrelogTest {
    private static final double[] NONE = {1, 1};
    private static final double[] PRELOGS = {0.25, 2};

    private static final List<Solver> SOLVERS = List.of(
            new CertifiedSolver().withTolerance(1e-3),
            new BrbSolver().withNodeLimit(40),
            new MmpSolver().withNodeLimit(200),
            new SequentialSolver(),
            new WmmseSolver(),
            new FixedBeamSolver(FixedBeamSolver.Beams.MATCHED));

    @ParameterizedTest
    @EnumSource(SinrGapTest.Form.class)
    void everySolverAnswersAsWithWeights(SinrGapTest.Form form) {
        Network plain = form.network(NONE, new double[] {2, 1});
        int compared = 0;
        for (double rate : new double[] {0, 0.2}) {
            Problem weighted = Problem.maximize(Objective.sumRate(0.75, 2))
                    .over(plain)
                    .withMaxPower(1, 2)
                    .withConstraints(rate > 0 ? List.of(Constraint.minRate(4 * rate, rate / 2)) : List.of());
            Problem problem = weighted.withObjective(Objective.sumRate(3, 1))
                    .withNetwork(RateField.PRELOG.set(plain, PRELOGS))
                    .withConstraints(rate > 0 ? List.of(Constraint.minRate(rate)) : List.of());
            double best = new CertifiedSolver().solve(weighted).value();
            for (Solver solver : SOLVERS) {
                try {
                    Solution found = solver.solve(problem);
                    assertThat(found.problem()).isSameAs(problem);
                    if (found.hasBound()) {
                        assertThat(found.bound()).as(solver.name()).isGreaterThanOrEqualTo(best * (1 - 1e-12));
                    }
                    if (found.status() != Status.LIMIT) {
                        assertThat(found.value())
                                .as(solver.name())
                                .isCloseTo(solver.solve(weighted).value(), withinPercentage(0.1));
                        compared++;
                    }
                } catch (UnsupportedProblemException refusal) {
                    assertThat(refusal).hasMessageNotContaining("prelog");
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(4);
    }

    /**
     * At the optimal GEE θ, no powers have Σ prelog · R − θ Σ C > 0. With a constant C that is the weighted sum rate.
     */
    @Test
    void theSearchesForManyLinksWeighGee() {
        double[] prelogs = new Random(1).doubles(12, 0.2, 2).toArray();
        double[][] apart = new double[12][12];
        for (int k = 0; k < 12; k++) {
            apart[k][k] = 5 + k;
            apart[k][k ^ 1] = 3;
        }
        Problem gaussian = new GaussianScenario().with("links", "12").drop(1, 0);
        for (Problem drop : List.of(
                gaussian,
                gaussian.withPowerLevels(0, 1),
                gaussian.withNetwork(ScalarNetwork.of(apart, 1)),
                new CellFreeScenario().with("links", "12").drop(1, 0))) {
            CertifiedSolver solver = new CertifiedSolver().withTolerance(1e-3);
            Solution rates = solver.solve(drop.withObjective(Objective.sumRate(prelogs)));
            Solution gee = solver.solve(drop.withObjective(Objective.gee())
                    .withPowerModel(PowerModel.affine(0, 1))
                    .withNetwork(RateField.PRELOG.set(drop.network(), prelogs)));
            assertThat(gee.status()).isEqualTo(Status.OPTIMAL);
            assertThat(12 * gee.bound()).isBetween(rates.value() * (1 - 1e-12), rates.value() * 1.0021);
        }
    }

    @Test
    void beamsTakeOnePrelogForGeeAndNameSeveral() {
        Network plain = SinrGapTest.Form.BEAMS.network(NONE, NONE);
        Problem problem =
                Problem.maximize(Objective.gee()).over(plain).withMaxPower(1).withPowerModel(PowerModel.affine(2, 1));
        for (Solver solver : List.of(new CertifiedSolver(), new SequentialSolver())) {
            assertThat(solver.solve(problem.withNetwork(RateField.PRELOG.set(plain, 0.5)))
                            .value())
                    .isCloseTo(solver.solve(problem).value() / 2, withinPercentage(0.02));
            assertThatThrownBy(() -> solver.solve(problem.withNetwork(RateField.PRELOG.set(plain, PRELOGS))))
                    .hasMessageContaining("prelog");
        }
    }

    @Test
    void samplesMustShareTheirPrelogs() {
        ScalarNetwork one = ScalarNetwork.of(new double[][] {{1}}, 1);
        assertThatThrownBy(() -> ErgodicNetwork.of(List.of(one, one.withPrelog(2))))
                .hasMessageContaining("prelog");
    }
}
