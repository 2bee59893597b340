package org.eeopt.sequential.internal.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.Candidate;
import org.eeopt.numerics.internal.convex.Evaluation;
import org.eeopt.numerics.internal.convex.Program;
import org.eeopt.sequential.BeamCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BeamProgramsTest {
    private static double[] draw(BeamSpace space, Random random) {
        return space.join(
                i -> random.doubles(space.transmitters[i].size(), -0.25, 0.25).toArray());
    }

    private static double nats(BeamSpace space, double[] x, int link) {
        return space.network.withBeams(space.beams(x)).rate(link, space.watts(x)) * Math.log(2);
    }

    @Test
    void theMinorantLiesUnderTheRateAndTouchesIt() {
        Random random = new Random(1);
        int defined = 0;
        for (int n = 0; n < 600; n++) {
            BeamSpace space = new BeamSpace(BeamCases.problem(Kind.GEE, n, 3, 2 + n % 4, 10 * (n % 7 - 1)));
            BeamSample anchor = new BeamSample(space, draw(space, random));
            double[] x = anchor.x.clone();
            double distance = Math.pow(10, -4 * random.nextDouble());
            Dense.add(x, distance * (n % 2 == 0 ? 0.5 : -0.5), draw(space, random));
            double under = BeamPrograms.minorantSinr(anchor, new BeamSample(space, x), 0)
                    .log1p()
                    .value;

            assertThat(BeamPrograms.minorantSinr(anchor, anchor, 0).log1p().value)
                    .isCloseTo(nats(space, anchor.x, 0), within(1e-11));
            if (!Double.isNaN(under)) {
                defined++;
                assertThat(under).isLessThanOrEqualTo(nats(space, x, 0) + 1e-12);
            }
        }
        assertThat(defined).isGreaterThan(500);
    }

    @ParameterizedTest
    @EnumSource(names = {"GEE", "WMEE", "SUM_RATE", "MIN_POWER"})
    void derivativesMatchDifferences(Kind kind) {
        Problem problem = BeamCases.constrained(BeamCases.problem(kind, 2, 3, 4, 10));
        BeamPrograms programs = new BeamPrograms(new BeamSpace(problem), 0);
        double[] x = draw(programs.space, new Random(2));
        assertThat(programs.minorant(x).at(x).gradients()[0])
                .containsExactly(programs.exact(x).gradients()[0], within(1e-11));
        for (Program program :
                new Program[] {programs::exact, programs.minorant(x), programs::limits, programs::margins}) {
            Evaluation here = program.at(x);
            double[] weights = new double[here.values().length];
            Arrays.setAll(weights, j -> 1.0 / (1 + j));
            double[] direction = draw(programs.space, new Random(3));
            Evaluation up = program.at(here.moved(1e-6, direction));
            Evaluation down = program.at(here.moved(-1e-6, direction));
            assertThat(Dense.dot(Dense.combine(weights, here.gradients()), direction))
                    .isCloseTo(
                            (Dense.dot(weights, up.values()) - Dense.dot(weights, down.values())) / 2e-6, within(1e-6));
            double[] fall = Dense.combine(weights, down.gradients());
            Dense.add(fall, -1, Dense.combine(weights, up.gradients()));
            assertThat(Dense.combine(direction, here.curvature(weights)))
                    .containsExactly(Dense.scaled(1 / 2e-6, fall), within(1e-5));
        }
    }

    @Test
    void aZeroBeamHasNoGradientButALargeResidual() {
        BeamSpace space = new BeamSpace(BeamCases.problem(Kind.SUM_RATE, 3, 2, 3, 0));
        BeamPrograms programs = new BeamPrograms(space, 0);
        double[] x = space.join(i -> {
            double[] matched = space.transmitters[i].real[i];
            return Dense.scaled((i == 0 ? 1 : 1e-12) / Dense.norm(matched), matched);
        });
        BeamEvaluation point = programs.exact(x);
        double[] prices = {0, 0, Dense.dot(point.gradients()[0], x) / 2, 0};
        Candidate duals = new Candidate(point, new double[] {1}, programs.limits(x), prices);

        assertThat(duals.residual).isLessThan(1e-9);
        assertThat(BeamResidual.at(programs, x, duals)).isGreaterThan(0.01);
    }
}
