package org.eeopt.monotonic.internal.paper.beams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Inequality;
import org.eeopt.numerics.internal.Dense;
import org.junit.jupiter.api.Test;

class RateFormTest {
    private static RateForm form(Problem problem) {
        return new RateForm(problem, new BeamRegion(problem, Inequality.of(problem)), Budget.unlimited());
    }

    private static Problem draw(Random random, Objective objective) {
        ComplexVector[][] channels =
                Arrangements.channels(random.nextLong(), 2 + random.nextInt(3), 2 + random.nextInt(4), 1);
        Problem problem = Arrangements.problem(objective, channels, Math.pow(10, 3 - 15 * random.nextDouble()));
        return random.nextBoolean() ? problem : problem.subjectTo(Constraint.totalPower(1.2));
    }

    /** Returns the canonical point of these powers, under the problem's own beams. */
    private static double[] point(Problem fixed, double[] powers) {
        double[] consumed = fixed.consumed(powers);
        double[] caps = fixed.objective().kind() == Objective.Kind.GEE ? new double[] {Dense.sum(consumed)} : consumed;
        double[] x = Arrays.copyOf(fixed.network().rates(powers), powers.length + caps.length);
        for (int i = 0; i < caps.length; i++) {
            x[powers.length + i] = 1 / caps[i];
        }
        return x;
    }

    @Test
    void noBoxAroundARealPointIsCutOffOrBoundedBelowIt() {
        Random random = new Random(1);
        int checked = 0;
        for (int trial = 0; trial < 200; trial++) {
            Problem problem = draw(random, trial % 2 == 0 ? Objective.gee() : Objective.wmee());
            RateForm form = form(problem);
            int antennas = ((BeamformingNetwork) problem.network()).antennas();
            for (int sample = 0; sample < 20; sample++) {
                List<ComplexVector> beams = Stream.generate(() -> Arrangements.vector(random, antennas, 1))
                        .limit(problem.links())
                        .toList();
                double[] powers = random.doubles(problem.links())
                        .map(u -> Math.min(1, Math.max(0, 1.4 * u - 0.2)))
                        .toArray();
                Problem fixed = problem.withBeams(beams);
                if (fixed.violations(powers).isEmpty()) {
                    checkBox(form, point(fixed, powers), fixed.value(powers), sample % 2 * random.nextDouble());
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(2000);
    }

    /** Random beams lie deep inside S. Those of a local optimum lie on its boundary, where a false proof would show. */
    @Test
    void pointsOnTheBoundaryStandAndPointsJustBeyondItFall() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            Problem problem = draw(random, Objective.gee());
            RateForm form = form(problem);
            Climb.run(form, Budget.unlimited());
            Solution.Builder builder = Solution.builder(problem, "climb");
            form.best.report(builder);
            Solution found = builder.build(Status.FEASIBLE);
            double[] x = point(problem.withBeams(found.beamformers()), found.powers());
            checkBox(form(problem), x, found.value(), 0);

            // Each test must end in a proof or in a real point, and not in doubt.
            Arrays.setAll(x, i -> i < problem.links() ? x[i] * 1.0001 : x[i]);
            RateForm fresh = form(problem);
            if (fresh.inNormalSet(x)) {
                assertThat(fresh.attained()).as("trial %d", trial).isGreaterThan(found.value() * 1.00009);
            }
        }
    }

    private static void checkBox(RateForm form, double[] x, double value, double width) {
        double[] corner = form.upperCorner();
        double[] lower = new double[x.length];
        double[] upper = new double[x.length];
        Arrays.setAll(lower, i -> x[i] * (1 - width));
        Arrays.setAll(upper, i -> Math.min(corner[i], x[i] * (1 + width)));
        form.require(value);
        assertThat(form.inNormalSet(lower)).isTrue();
        assertThat(form.inConormalSet(upper)).isTrue();
        assertThat(form.objective(upper)).isGreaterThanOrEqualTo(value);
    }
}
