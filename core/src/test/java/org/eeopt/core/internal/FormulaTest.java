package org.eeopt.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.eeopt.core.Objective;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.fractional.FractionalProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** At these powers the SINRs are 3 and 7, the rates 2 and 3 bit/s, and the links consume 4 and 10 W. */
class FormulaTest {
    private static final double[] POWERS = {1, 4};

    /** The value under the weights 3 and 2, the ratio that Dinkelbach's algorithm sees, and what one dead link does. */
    private record Expected(double value, double ratio, String unit, boolean zeroedByOneLink) {}

    private static Expected expected(Kind kind) {
        return switch (kind) {
            case GEE -> new Expected(5 / 14.0, 5 / 14.0, "bit/J", false);
            case WMEE -> new Expected(0.6, 0.6, "bit/J", true);
            case SUM_RATE -> new Expected(12, 12, "bit/s", false);
            case WSEE -> new Expected(2.1, 2.1, "bit/J", false);
            case WPEE -> new Expected(0.01125, Math.pow(0.01125, 0.2), "", true);
            case MIN_POWER -> new Expected(5, -5, "W", false);
            case MAX_MIN_RATE -> new Expected(6, 6, "bit/s", true);
            case MAX_MIN_SINR -> new Expected(9, 9, "", true);
            case RATE_PRODUCT -> new Expected(72, Math.pow(72, 0.2), "", true);
            case SINR_PRODUCT -> new Expected(1323, Math.pow(1323, 0.2), "", true);
        };
    }

    private static Problem problem(Kind kind) {
        return Problem.optimize(kind.isWeighted() ? Objective.of(kind, 3, 2) : Objective.of(kind))
                .over(ScalarNetwork.of(new double[][] {{15, 1}, {1, 3.5}}, 1))
                .withMaxPower(5)
                .withPowerModel(PowerModel.affine(2, 2));
    }

    @ParameterizedTest
    @EnumSource
    void everyObjectiveHasItsWorkedValue(Kind kind) {
        Expected expected = expected(kind);
        Problem problem = problem(kind);
        FractionalProgram program = FractionalProgram.of(problem);
        assertThat(problem.value(POWERS)).isCloseTo(expected.value, withinPercentage(1e-11));
        assertThat(problem.logValue(POWERS)).isCloseTo(Math.log(expected.value), withinPercentage(1e-11));
        assertThat(program.ratio(POWERS)).isCloseTo(expected.ratio, withinPercentage(1e-11));
        assertThat(FractionalProgram.of(program::numerators, program::denominators)
                        .ratio(POWERS))
                .isCloseTo(expected.ratio, withinPercentage(1e-11));
        assertThat(Formula.of(kind).unit()).isEqualTo(expected.unit);
        assertThat(Formula.of(kind).isHeldAtZero(2, k -> 1, k -> k == 0)).isEqualTo(expected.zeroedByOneLink);
        assertThat(problem.value(new double[] {0, 4}) == 0).isEqualTo(expected.zeroedByOneLink);
    }

    @ParameterizedTest
    @EnumSource
    void theScoreRisesWithTheRatesAndFallsWithTheWatts(Kind kind) {
        Formula formula = Formula.of(kind);
        Objective objective = problem(kind).objective();
        double score = formula.score(objective, new double[] {2, 3}, new double[] {4, 10});
        assertThat(formula.score(objective, new double[] {3, 4}, new double[] {4, 10}))
                .isGreaterThanOrEqualTo(score);
        assertThat(formula.score(objective, new double[] {2, 3}, new double[] {5, 11}))
                .isLessThanOrEqualTo(score);
    }

    @Test
    void anObjectiveThatIsNotListedIsRefusedByName() {
        assertThatThrownBy(() -> Admission.require(List.of(Kind.GEE, Kind.WMEE, Kind.WSEE), problem(Kind.WPEE), "some"))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("it covers gee, wmee and wsee, but not wpee");
    }
}
