package org.eeopt.campaigns.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.monotonic.CertifiedSolver;
import org.junit.jupiter.api.Test;

class ParetoBoundaryTest {
    /** Without interference and with μ = 0, the region is a rectangle with the corner (log₂ 4, log₂ 1024). */
    private final Problem rectangle = Problem.maximize(Objective.gee())
            .over(ScalarNetwork.of(new double[][] {{3, 0}, {0, 1023}}, 1))
            .withMaxPower(1)
            .withPowerModel(PowerModel.affine(0, 1));

    @Test
    void findsTheEdgeOfARectangleInEachLinksOwnUnit() {
        ParetoBoundary boundary = new ParetoBoundary(rectangle, new CertifiedSolver());
        double[] point = boundary.towards(2, 1).efficiencies();
        assertThat(point[0]).isCloseTo(2, withinPercentage(0.1));
        assertThat(point[1]).isBetween(4.99, 10.01);
        assertThat(boundary.towards(1, 4).value()).isCloseTo(0.25, withinPercentage(0.1));
        assertThat(boundary.commonShare()).isCloseTo(1, withinPercentage(0.1));
        assertThat(boundary.towards(0, 1).efficiencies()[1]).isCloseTo(10, withinPercentage(0.1));
    }

    @Test
    void refusesALinkThatCannotTransmit() {
        assertThatThrownBy(() -> new ParetoBoundary(rectangle.withMaxPower(1, 0), new CertifiedSolver()))
                .hasMessageContaining("no rate");
    }
}
