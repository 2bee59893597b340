package org.eeopt.monotonic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Function;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;

/** Holds a relaxation on boxes of powers to sampled points, valued by the problem's own formulas. */
public final class RelaxationCheck {
    private static final int SAMPLES = 40;

    private RelaxationCheck() {}

    /** Returns the objective at x in the search's units, or −∞ if x is not feasible. */
    public static double score(ScaledProblem scaled, double[] x) {
        Problem problem = scaled.original();
        double[] powers = scaled.powers(x);
        double[] rates = problem.network().rates(powers);
        if (scaled.inequalities().stream().anyMatch(row -> row.violation(powers, rates) > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        double unit = scaled.formula().isOfSinrs() ? 1 : scaled.rateUnit();
        if (scaled.formula().isLogarithmic()) {
            double weight = 0;
            for (int k = 0; k < x.length; k++) {
                weight += scaled.weight(k);
            }
            return problem.logValue(powers) - weight * Math.log(unit);
        }
        return scaled.formula().isMinimized() ? -problem.value(powers) : problem.value(powers) / unit;
    }

    /**
     * Examines a random box against a threshold just under its third-best sample, and asserts that every better sample
     * stays in the box and under the bound. Returns how many there were.
     */
    public static int betterPointsSurvive(
            WildProblems wild, ScaledProblem scaled, Function<Incumbent, Relaxation> relaxation) {
        int links = scaled.links();
        double[][] box = wild.box(links);
        double[][] points = new double[SAMPLES][];
        Arrays.setAll(points, n -> wild.point(box[0], box[1]));
        double[] values =
                Arrays.stream(points).mapToDouble(x -> score(scaled, x)).toArray();
        double third = Arrays.stream(values).sorted().toArray()[SAMPLES - 3];
        Incumbent incumbent = new Incumbent(links, third - 1e-9 * Math.abs(third), best -> Double.NEGATIVE_INFINITY);
        Relaxation bounds = relaxation.apply(incumbent);
        double[] node = Arrays.copyOf(box[0], 2 * links + 1);
        node[2 * links] = Double.MAX_VALUE;
        System.arraycopy(box[1], 0, node, links, links);

        double bound = bounds.examine(node);

        int better = 0;
        for (int n = 0; n < SAMPLES; n++) {
            if (values[n] > incumbent.bound()) {
                better++;
                assertThat(bound).as("%s", wild).isGreaterThanOrEqualTo(values[n]);
                for (int k = 0; k < links; k++) {
                    assertThat(points[n][k]).as("%s", wild).isBetween(node[k], node[links + k]);
                }
            }
        }
        return better;
    }
}
