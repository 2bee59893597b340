package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eeopt.conformance.contract.BeamCase.Site;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CanonicalSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.FixedBeamSolver.Beams;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.testing.internal.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every solver that chooses beams to closed forms, a dense search, and each other's bounds. */
class BeamContractTest {
    private static final double TOLERANCE = 1e-3;

    /** A point meets its constraints to a relative 1e-9, so it may pass a bound by a little. */
    private static final double SLACK = 1e-7;

    /** The objectives that the paper's global methods take too. */
    private static final List<Kind> PAPERS = List.of(Kind.GEE, Kind.WMEE, Kind.SUM_RATE);

    private static final CertifiedSolver CERTIFIED =
            new CertifiedSolver().withTolerance(TOLERANCE).withNodeLimit(1_000_000);
    private static final CertifiedSolver EXACT = CERTIFIED.withTolerance(1e-7);

    private static Stream<Solver> baselines(CertifiedSolver powerControl) {
        return Arrays.stream(Beams.values()).map(rule -> new FixedBeamSolver(rule, powerControl));
    }

    private static List<Solver> exactSolvers() {
        return Stream.concat(Stream.of(EXACT), baselines(EXACT)).toList();
    }

    /** Returns every solver, with {@code certified} first. */
    private static List<Solver> solvers() {
        // The paper's global methods are first order, so this mostly checks the bounds that they report when stopped.
        Stream<Solver> optimizers = Stream.of(
                CERTIFIED,
                new SequentialSolver(),
                new BrbSolver().withTolerance(1e-2).withNodeLimit(40),
                new PolyblockSolver().withTolerance(1e-2).withNodeLimit(15));
        return Stream.concat(optimizers, baselines(CERTIFIED)).toList();
    }

    /** Returns each objective at low, middle and high SNR, without and with minimum rates. */
    private static Stream<BeamCase> cases(int links, int antennas) {
        List<BeamCase> cases = new ArrayList<>();
        for (Kind kind : PAPERS) {
            for (int snrDb : new int[] {-10, 10, 30}) {
                cases.add(new BeamCase(kind, links, antennas, snrDb, false, 1));
                cases.add(new BeamCase(kind, links, antennas, snrDb, true, 1));
            }
        }
        return cases.stream();
    }

    /** Returns the fair objectives, and the others where links share a budget. Only a dual station takes products. */
    private static List<BeamCase> sharedCases(int links, int antennas) {
        List<BeamCase> cases = new ArrayList<>();
        for (Site site : Site.values()) {
            List<Kind> kinds = new ArrayList<>(List.of(Kind.MAX_MIN_RATE, Kind.MAX_MIN_SINR));
            kinds.addAll(site == Site.CELLS ? List.of() : PAPERS);
            kinds.addAll(site == Site.STATION ? List.of(Kind.RATE_PRODUCT, Kind.SINR_PRODUCT) : List.of());
            for (Kind kind : kinds) {
                for (int snrDb : new int[] {-10, 10, 30}) {
                    cases.add(new BeamCase(site, kind, links, antennas, snrDb, false, 1));
                    cases.add(new BeamCase(site, kind, links, antennas, snrDb, true, 1));
                }
            }
        }
        return cases;
    }

    static Stream<BeamCase> oneAntenna() {
        return cases(3, 1);
    }

    static Stream<BeamCase> oneLink() {
        return cases(1, 4);
    }

    static Stream<BeamCase> twoLinks() {
        return Stream.concat(
                Effort.oneIn(5, Stream.concat(cases(2, 2), cases(2, 4)).toList()), Effort.oneIn(13, sharedCases(2, 3)));
    }

    static Stream<BeamCase> moreLinks() {
        List<BeamCase> cells = Stream.of(cases(3, 2), cases(3, 4), cases(4, 3))
                .flatMap(stream -> stream)
                .toList();
        return Stream.concat(Effort.oneIn(5, cells), Effort.oneIn(11, sharedCases(4, 3)));
    }

    @ParameterizedTest
    @MethodSource
    void oneAntenna(BeamCase given) {
        double[][] gains = Arrays.stream(given.channels)
                .map(row -> Arrays.stream(row)
                        .mapToDouble(h -> Math.pow(h[0].abs(), 2))
                        .toArray())
                .toArray(double[][]::new);
        Problem scalar =
                given.problem().withNetwork(ScalarNetwork.of(gains, given.noise).withBandwidth(BeamCase.BANDWIDTH));
        Solution control = EXACT.solve(scalar);
        assertThat(control.status()).isEqualTo(Status.OPTIMAL);
        checkEqual(given, control.value());
    }

    /** With c = ‖h‖²/σ², log(1 + cp)/(μp + Ψ) peaks where 1 + cp = exp(1 + W((cΨ/μ − 1)/e)). */
    @ParameterizedTest
    @MethodSource
    void oneLink(BeamCase given) {
        Complex[] h = given.channels[0][0];
        double c = BeamCase.inner(h, h).getReal() / given.noise[0];
        double peak = Math.expm1(1 + lambertW((c * given.circuitPower[0] / given.inefficiency[0] - 1) / Math.E)) / c;
        double least = (Math.pow(2, given.minRates[0] / BeamCase.BANDWIDTH) - 1) / c;
        double power =
                given.kind == Kind.SUM_RATE ? given.maxPower[0] : Math.min(given.maxPower[0], Math.max(least, peak));
        checkEqual(given, given.value(new double[] {power}, new double[] {BeamCase.rate(c * power)}));
    }

    private static double lambertW(double x) {
        double low = -1;
        double high = 50;
        for (int step = 0; step < 100; step++) {
            double w = (low + high) / 2;
            if (w * Math.exp(w) < x) {
                low = w;
            } else {
                high = w;
            }
        }
        return low;
    }

    @ParameterizedTest
    @MethodSource
    void twoLinks(BeamCase given) {
        double searched = TwoLinkSearch.maximum(given);
        List<Solution> answers = solveAll(given);
        checkBounds(answers, searched, "the search");
        assertThat(answers.get(0).value()).isCloseTo(searched, within(TOLERANCE * searched));
    }

    @ParameterizedTest
    @MethodSource
    void moreLinks(BeamCase given) {
        Solution certified = solveAll(given).get(0);
        assertThat(certified.bound()).isLessThanOrEqualTo(certified.value() * (1 + TOLERANCE + SLACK));
    }

    private static void checkEqual(BeamCase given, double optimum) {
        for (Solver solver : exactSolvers()) {
            Solution answer = solver.solve(given.problem());
            assertThat(answer.status()).as("%s", answer).isEqualTo(solver == EXACT ? Status.OPTIMAL : Status.FEASIBLE);
            assertThat(answer.value()).as("%s", answer).isCloseTo(optimum, within(2e-7 * optimum));
            checkPoint(given, answer);
            checkBounds(List.of(answer), optimum, "the optimum");
        }
    }

    /** Solves a case, which is always feasible, in every way. Checks each point, and holds it against each bound. */
    private static List<Solution> solveAll(BeamCase given) {
        List<Solution> answers = solvers().stream()
                .filter(solver -> PAPERS.contains(given.kind) || !(solver instanceof CanonicalSolver))
                .map(solver -> solver.solve(given.problem()))
                .toList();
        assertThat(answers.get(0).status()).as("%s", answers.get(0)).isEqualTo(Status.OPTIMAL);
        for (Solution answer : answers) {
            assertThat(answer.status()).as("%s", answer).isNotEqualTo(Status.INFEASIBLE);
            assertThat(answer.hasPoint() || given.minRates[0] > 0)
                    .as("%s", answer)
                    .isTrue();
            if (answer.hasPoint()) {
                checkPoint(given, answer);
                checkBounds(answers, answer.value(), answer.solver());
            }
        }
        return answers;
    }

    private static void checkBounds(List<Solution> answers, double value, String source) {
        for (Solution answer : answers) {
            if (answer.hasBound()) {
                assertThat(value).as("%s against %s", source, answer).isLessThanOrEqualTo(answer.bound() * (1 + SLACK));
            }
        }
    }

    private static void checkPoint(BeamCase given, Solution answer) {
        Complex[][] beams = BeamCase.entries(answer.beamformers());
        double[] powers = answer.powers();
        double[] rates = given.rates(powers, beams);
        assertThat(Arrays.stream(powers, 0, given.sharing).sum()).isLessThanOrEqualTo(given.budget * (1 + 1e-9));
        for (int k = 0; k < given.links; k++) {
            assertThat(BeamCase.inner(beams[k], beams[k]).getReal())
                    .as("%s", answer)
                    .isCloseTo(1, within(1e-12));
            assertThat(powers[k]).as("%s", answer).isBetween(0.0, given.maxPower[k] * (1 + 1e-9));
            assertThat(rates[k])
                    .as("%s", answer)
                    .isCloseTo(answer.rates()[k], within(1e-4))
                    .isGreaterThanOrEqualTo(given.minRates[k] * (1 - 1.001e-9));
        }
        assertThat(answer.value()).as("%s", answer).isCloseTo(given.value(powers, rates), withinPercentage(1e-8));
    }
}
