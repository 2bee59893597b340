package org.eeopt.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Inequality;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks answers with beams against the SINR formula and differences of it, with multipliers fitted here. */
class BeamKktTest {
    private static final double OFF = 1e-7;

    @ParameterizedTest
    @EnumSource(names = {"GEE", "WMEE", "SUM_RATE", "MIN_POWER"})
    void convergesInFewIterationsAtAnySnrAndNeverGetsWorse(Kind kind) {
        for (int n = 0; n < Effort.of(12, 36); n++) {
            Problem free = BeamCases.problem(kind, n, 2 + n % 3, 2 + n % 4, -60 + 20 * (n % 9));
            Problem problem = n % 2 == 0 || kind.isMinimized() ? BeamCases.constrained(free) : free;
            Solution found = new SequentialSolver().solve(problem);

            assertThat(found.status()).as("case %d", n).isEqualTo(Status.STATIONARY);
            assertThat(found.kktResidual().orElseThrow()).isLessThanOrEqualTo(1e-6);
            assertThat(found.iterations()).isLessThanOrEqualTo(8);
            assertThat(problem.withBeams(found.beamformers()).violations(found.powers()))
                    .isEmpty();
            assertThat(found.trace().stream()
                            .map(f -> kind.isMinimized() ? -f : f)
                            .toList())
                    .isSorted();
            assertThat(found.trace()).last().isEqualTo(found.value());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GEE", "WMEE", "SUM_RATE", "MIN_POWER"})
    void meetsTheKktConditions(Kind kind) {
        for (int n = 0; n < 8; n += Effort.of(3, 1)) {
            Problem free = BeamCases.problem(kind, 100 + n, 3, 2 + n % 3, n < 4 ? 0 : 15);
            Problem problem = n % 2 == 0 || kind.isMinimized() ? BeamCases.constrained(free) : free;
            assertThat(residual(new SequentialSolver().solve(problem))).isLessThan(2e-5);
        }
    }

    @Test
    void noBeamMakesALinkThatIsOffWorthItsPower() {
        Random random = new Random(1);
        int off = 0;
        for (int n = 0; n < 20; n++) {
            Problem problem = BeamCases.problem(Kind.GEE, n, 4, 2, 15);
            Solution found = new SequentialSolver().solve(problem);
            for (int k = 0; k < 4; k++) {
                double[] powers = found.powers();
                if (powers[k] < OFF) {
                    off++;
                    powers[k] = 1e-5;
                    List<ComplexVector> beams = new ArrayList<>(found.beamformers());
                    for (int trial = 0; trial < 300; trial++) {
                        beams.set(k, BeamCases.gaussian(random, 2, 1));
                        assertThat(problem.withBeams(beams).value(powers)).isLessThan(found.value());
                    }
                }
            }
        }
        assertThat(off).isGreaterThan(5);
    }

    @Test
    void theCheckRejectsAnUnfinishedRun() {
        Solution early = new SequentialSolver().withIterationLimit(1).solve(BeamCases.problem(Kind.GEE, 1, 3, 2, 15));
        assertThat(early.status()).isEqualTo(Status.LIMIT);
        assertThat(early.kktResidual().orElseThrow()).isGreaterThan(1e-3);
        assertThat(residual(early)).isGreaterThan(1e-3);
    }

    @Test
    void thePlainIterationApproachesTheSamePoint() {
        Problem problem = BeamCases.problem(Kind.GEE, 2, 3, 4, 10);
        Solution plain = new SequentialSolver()
                .withStoppingRule(StoppingRule.squaredRelativeChange(1e-16))
                .solve(problem);
        assertThat(plain.trace()).isSorted();
        assertThat(plain.value())
                .isCloseTo(new SequentialSolver().solve(problem).value(), withinPercentage(1e-4));
    }

    /** The least length of the Lagrangian's gradient and the complementary slackness, over multipliers ≥ 0. */
    private static double residual(Solution found) {
        Problem problem = found.problem();
        int antennas = found.beamformers().get(0).size();
        double[] w = new double[2 * antennas * problem.links()];
        Arrays.setAll(w, n -> {
            int k = n / (2 * antennas);
            ComplexVector beam = found.beamformers().get(k);
            // A link that is off keeps a tiny power, whose root is not tiny.
            double amplitude = found.powers()[k] < OFF ? 1e-12 : Math.sqrt(found.powers()[k]);
            return amplitude * (n % 2 == 0 ? beam.re(n / 2 % antennas) : beam.im(n / 2 % antennas));
        });
        int objectives = problem.objective().kind() == Kind.WMEE ? problem.links() : 1;
        double[] here = functions(problem, w);
        double least = Arrays.stream(here, 0, objectives).min().orElseThrow();
        double[][] columns = new double[here.length][w.length + here.length + 1];
        for (int n = 0; n < w.length; n++) {
            double[] up = w.clone();
            double[] down = w.clone();
            up[n] += 1e-6;
            down[n] -= 1e-6;
            double[] above = functions(problem, up);
            double[] below = functions(problem, down);
            for (int j = 0; j < here.length; j++) {
                columns[j][n] = (above[j] - below[j]) / 2e-6;
            }
        }
        for (int j = 0; j < here.length; j++) {
            columns[j][w.length + j] = j < objectives ? here[j] - least : here[j];
            columns[j][w.length + here.length] = j < objectives ? 1 : 0;
        }
        return distanceFromLastAxis(columns);
    }

    /** Nonnegative least squares, one multiplier at a time. The last row makes the objectives' multipliers sum to 1. */
    private static double distanceFromLastAxis(double[][] columns) {
        double[] error = new double[columns[0].length];
        error[error.length - 1] = -1;
        double[] multipliers = new double[columns.length];
        for (int step = 0; step < 300_000; step++) {
            int j = step % columns.length;
            double change = Math.max(-multipliers[j], -dot(columns[j], error) / dot(columns[j], columns[j]));
            multipliers[j] += change;
            Arrays.setAll(error, n -> error[n] + change * columns[j][n]);
        }
        return Math.sqrt(dot(error, error));
    }

    private static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int n = 0; n < u.length; n++) {
            sum += u[n] * v[n];
        }
        return sum;
    }

    /** The logarithms of the objective's functions, and then each constraint's margin, given every √p · b. */
    private static double[] functions(Problem problem, double[] w) {
        int antennas = ((BeamformingNetwork) problem.network()).antennas();
        List<ComplexVector> beams = new ArrayList<>();
        for (int k = 0; k < problem.links(); k++) {
            int first = 2 * antennas * k;
            double[] re = new double[antennas];
            double[] im = new double[antennas];
            Arrays.setAll(re, n -> w[first + 2 * n]);
            Arrays.setAll(im, n -> w[first + 2 * n + 1]);
            beams.add(ComplexVector.of(re, im));
        }
        double[] powers = beams.stream().mapToDouble(ComplexVector::normSquared).toArray();
        Problem fixed = problem.withBeams(beams);
        List<Double> all = new ArrayList<>();
        if (problem.objective().kind() == Kind.WMEE) {
            for (int k = 0; k < powers.length; k++) {
                all.add(Math.log(problem.objective().weight(k) * fixed.efficiencies(powers)[k]));
            }
        } else {
            all.add((problem.objective().kind().isMinimized() ? -1 : 1) * fixed.logValue(powers));
        }
        Arrays.stream(powers).forEach(power -> all.add(1 - power));
        Inequality.of(problem)
                .forEach(row -> all.add(-row.violation(powers, fixed.network().rates(powers))));
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
