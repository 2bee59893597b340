package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eeopt.conformance.contract.HardCasesTest.oneLink;
import static org.eeopt.conformance.contract.HardCasesTest.problem;

import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.monotonic.CertifiedSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The smallest problems on which an underflow or overflow would give a wrong answer. */
class MagnitudesTest {
    private static final CertifiedSolver CERTIFIED = new CertifiedSolver().withNodeLimit(1000);

    @Test
    void numbersThatWouldUnderflowOrOverflowAreRefusedByName() {
        for (Network network : oneLink(1e-240, 1e80)) {
            refused(problem(Kind.GEE, network), "the SNR of link 0 is about 1e-320");
        }
        for (Network network : oneLink(1e-320, 1e-320).subList(0, 2)) {
            refused(problem(Kind.WMEE, network), "noise: the noise of link 0");
        }
        ScalarNetwork plain = ScalarNetwork.of(new double[][] {{1}}, 1);
        Problem gee = problem(Kind.GEE, plain);
        refused(gee.withNetwork(ScalarNetwork.of(new double[][] {{1e-320}}, 1)), "gains: the direct gain");
        refused(gee.withMaxPower(1e-320), "maxPower");
        refused(gee.withNetwork(plain.withBandwidth(1e-320)), "bandwidth");
        refused(gee.withPowerModel(PowerModel.affine(0, 1e-320)), "circuitPower");
        refused(gee.withObjective(Objective.sumRate(1e-320)), "weights");
        refused(gee.subjectTo(Constraint.minRate(1e-320)), "constraints");
        refused(gee.withObjective(Objective.sumRate(1e200)).withNetwork(plain.withBandwidth(1e200)), "weighted rate");
        refused(gee.withPowerModel(PowerModel.affine(0, 1e200)).withNetwork(plain.withBandwidth(1e-200)), "efficiency");
    }

    private static void refused(Problem problem, String cause) {
        assertThatThrownBy(() -> CERTIFIED.solve(problem))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-240, 1e240})
    void numbersJustInsideThatRangeAreSolved(double unit) {
        for (Network network : oneLink(3 * unit, unit)) {
            Solution answer = CERTIFIED.solve(problem(Kind.SUM_RATE, network).withObjective(Objective.sumRate(unit)));
            assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
            assertThat(answer.value()).isCloseTo(2 * unit, withinPercentage(0.011));
        }
    }

    @Test
    void constraintsThatWouldUnderflowOrOverflowAreRefused() {
        Problem rate = problem(Kind.SUM_RATE, link(1));
        refused(rate.withMaxPower(1e10).subjectTo(Constraint.interference(new double[] {1e300}, 1e300)), "1e310");
        refused(rate.withMaxPower(1e-100).subjectTo(Constraint.interference(new double[] {1e-230}, 0)), "1e-330");
        refused(rate.withNetwork(link(1e-150)).subjectTo(Constraint.totalPower(1e-200)), "constraints");
    }

    @Test
    void consumptionThatWouldUnderflowIsRefused() {
        refused(problem(Kind.WPEE, link(1e-250)).withPowerModel(law(1, 2, 1e-220)), "circuitPower");
        refused(problem(Kind.GEE, link(1)).withPowerModel(law(1e260, 0.5, 1)), "the reference power");
        Network pair = ScalarNetwork.of(new double[][] {{0, 0}, {0, 1e-140}}, 1).withBandwidth(1e200);
        refused(problem(Kind.GEE, pair).withPowerModel(law(1, 2, 1e240, 1)), "the efficiency of link 1");
    }

    @Test
    void aWeightWhoseSquareUnderflowsKeepsItsBound() {
        Solution answer = CERTIFIED.solve(problem(Kind.WSEE, link(1e40))
                .withObjective(Objective.wsee(1e-180))
                .withPowerModel(PowerModel.affine(1, 1)));
        // The peak is where 1 + 1/p = ln(1e40 p).
        double peak = 1e-180 * Formulas.bits(1e40 * 0.011545) / 1.011545;
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.bound()).isBetween(peak, 1.0002 * peak);
    }

    private static ScalarNetwork link(double gain) {
        return ScalarNetwork.of(new double[][] {{gain}}, 1);
    }

    private static PowerModel law(double reference, double exponent, double... idle) {
        return PowerModel.powerLaw(
                PowerModel.affine(new double[] {1}, idle), new double[] {reference}, new double[] {exponent});
    }
}
