package org.eeopt.monotonic.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eeopt.monotonic.internal.paper.SmallProblems.between;

import java.util.Random;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.monotonic.internal.paper.SmallProblems.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CanonicalFormTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @MethodSource(SmallProblems.ALL)
    void theBestAuxiliaryVariableGivesTheSubproblemsObjective(Model model, Objective.Kind kind) {
        Problem problem = SmallProblems.problem(model, kind, 3, 2);
        for (int sample = 0; sample < 200; sample++) {
            double lambda = sample % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(-2, 4));
            AuxiliaryForm form = SmallProblems.form(problem, lambda);
            double[] powers = between(new double[3], problem.maxPower(), random);
            double[] x = form.lift(powers);

            assertThat(form.powers(x)).isEqualTo(powers);
            assertThat(x[3]).isBetween(0.0, form.upperCorner()[3]);
            assertThat(form.inNormalSet(x)).isTrue();
            double expected = FractionalProgram.of(problem).auxiliary(powers, lambda);
            assertThat(form.attained(x)).isCloseTo(expected, within(form.roundingError()));
            assertThat(form.objective(x) + form.roundingError()).isBetween(expected, expected + 1e-7 * (1 + lambda));
            x[3] += 1e-8 * (1 + lambda);
            assertThat(form.inNormalSet(x)).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource(SmallProblems.ALL)
    void theObjectiveIsIncreasingAndTheSetIsNormal(Model model, Objective.Kind kind) {
        AuxiliaryForm form = SmallProblems.form(SmallProblems.problem(model, kind, 3, 3), 0.8);
        int inside = 0;
        for (int sample = 0; sample < 500; sample++) {
            double[] high = between(new double[4], form.upperCorner(), random);
            double[] low = high.clone();
            low[sample % 4] *= random.nextDouble();

            assertThat(form.objective(low)).isLessThanOrEqualTo(form.objective(high) + form.roundingError());
            if (form.inNormalSet(high)) {
                inside++;
                assertThat(form.inNormalSet(low)).isTrue();
            }
        }
        assertThat(inside).isBetween(20, 480);
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void theVariableSAcceptsExactlyTheFeasiblePowers(Model model) {
        Problem problem = SmallProblems.constrained(SmallProblems.problem(model, Objective.Kind.GEE, 2, 2));
        AuxiliaryForm form = SmallProblems.form(problem, 1);
        int feasible = 0;
        for (int sample = 0; sample < 2000; sample++) {
            double[] x = between(new double[4], form.upperCorner(), random);
            double[] lifted = form.lift(x);
            boolean expected = problem.violations(form.powers(x)).isEmpty();
            feasible += expected ? 1 : 0;
            assertThat(form.inNormalSet(lifted) && form.inConormalSet(lifted)).isEqualTo(expected);
            if (form.inNormalSet(x)) {
                assertThat(form.inNormalSet(between(new double[4], x, random))).isTrue();
                assertThat(expected || !form.inConormalSet(x)).isTrue();
            }
            if (form.inConormalSet(x)) {
                assertThat(form.inConormalSet(between(x, form.upperCorner(), random)))
                        .isTrue();
            }
        }
        assertThat(feasible).isBetween(20, 1900);
    }

    /** One interferer gives det = 1 + p ‖v‖², so q⁻ has a closed form. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-4, 1, 1e4, 1e8})
    void theMarginCoversTheErrorOfALogDeterminant(double amplitude) {
        ComplexVector v = ComplexVector.of(new double[] {amplitude, 0.3 * amplitude}, new double[] {0, -amplitude});
        LmmseNetwork network = LmmseNetwork.of(new ComplexVector[][] {{v, v}, {v, v}}, 1);
        Problem problem = Problem.maximize(Objective.sumRate()).over(network).withMaxPower(1);
        double margin = SmallProblems.form(problem, 0).roundingError();
        for (int sample = 0; sample < 200; sample++) {
            double[] powers = random.doubles(2).toArray();
            assertThat(new Terms(problem).at(powers).minus()[0])
                    .isCloseTo(Math.log1p(powers[1] * v.normSquared()) / Math.log(2), within(margin / 8));
        }
    }
}
