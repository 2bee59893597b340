package org.eeopt.conformance.random;

import java.util.Arrays;
import org.eeopt.core.Solution;

/** Powers, and a beam for each link if the network has a choice of them. */
record Point(double[] powers, double[][] beams) {
    static Point of(Solution answer) {
        return new Point(
                answer.powers(),
                answer.beamformers().stream().map(Vectors::parts).toArray(double[][]::new));
    }

    @Override
    public String toString() {
        return Arrays.toString(powers) + (beams.length == 0 ? "" : " along " + Arrays.deepToString(beams));
    }
}
