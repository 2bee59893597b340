package org.eeopt.monotonic.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eeopt.monotonic.internal.paper.SmallProblems.between;

import java.util.List;
import java.util.Random;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Status;
import org.eeopt.core.fractional.FractionalProgram;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.canonical.MonotonicSolution;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.paper.SmallProblems.Model;
import org.eeopt.monotonic.internal.search.Memory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BranchReduceBoundTest {
    private static CanonicalSearch search(AuxiliaryForm form) {
        return new CanonicalSearch(form, new Tolerance(1e-8, 0), Budget.unlimited(), CanonicalSearch.SILENT);
    }

    @ParameterizedTest
    @MethodSource(SmallProblems.ALL)
    void reductionKeepsEveryBetterPointUnderTheBound(Model model, Objective.Kind kind) {
        Random random = new Random(4);
        Problem problem = SmallProblems.problem(model, kind, 2, 5);
        AuxiliaryForm form = SmallProblems.form(problem, 0.5);
        int kept = 0;
        int shrunk = 0;
        for (int trial = 0; trial < 100; trial++) {
            double[] lower = between(new double[3], between(new double[3], form.upperCorner(), random), random);
            double[] upper = between(lower, form.upperCorner(), random);
            CanonicalSearch search = search(form);
            search.offer(between(lower, upper, random));
            Box reduced = Reduction.reduce(new Box(lower, upper, Double.POSITIVE_INFINITY), search);
            if (reduced == null || reduced.bound < form.objective(upper)) {
                shrunk++;
            }
            for (int sample = 0; sample < 100; sample++) {
                // Better points crowd the boundary of S, so sample there.
                double[] x = form.improve(between(lower, upper, random));
                x[2] = Math.min(x[2], upper[2]);
                if (x[2] >= lower[2] && form.objective(x) >= search.threshold()) {
                    kept++;
                    assertThat(reduced).isNotNull();
                    assertThat(form.objective(x)).isLessThanOrEqualTo(reduced.bound);
                    for (int i = 0; i < x.length; i++) {
                        assertThat(x[i]).isBetween(reduced.lower[i], reduced.upper[i]);
                    }
                }
            }
        }
        assertThat(kept).isGreaterThan(100);
        assertThat(shrunk).isGreaterThan(10);
    }

    @Test
    void bisectionBracketsTheBoundaryFromEitherSide() {
        Bracket rising = Bracket.of(0, 1, x -> x <= 0.3);
        Bracket falling = Bracket.of(1, 0, x -> x >= 0.3);
        assertThat(rising.inside()).isBetween(0.299, 0.3);
        assertThat(rising.outside()).isStrictlyBetween(0.3, 0.301);
        assertThat(falling.inside()).isBetween(0.3, 0.301);
        assertThat(falling.outside()).isStrictlyBetween(0.299, 0.3);
    }

    @Test
    void branchingHalvesTheLongestScaledEdge() {
        Box box = new Box(new double[] {0, 0, 0}, new double[] {100, 0, 0.5}, 7);
        List<Box> halves = box.bisect(new double[] {1000, 0, 1}, 3);
        assertThat(halves.get(0).upper).containsExactly(100, 0, 0.25);
        assertThat(halves.get(1).lower).containsExactly(0, 0, 0.25);
        assertThat(new Box(new double[] {1}, new double[] {Math.nextUp(1.0)}, 7).bisect(new double[] {2}, 1))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fullMemoryEndsWithAValidBoundAndIsGivenBack(boolean polyblock) {
        Problem problem = SmallProblems.problem(Model.PLAIN, Objective.Kind.GEE, 3, 6);
        Memory memory = new Memory(50_000);
        CanonicalMethod method = polyblock ? new Polyblock(memory) : new BranchReduceBound(memory);
        MonotonicSolution found = method.maximize(search(SmallProblems.form(problem, 1)));

        FractionalProgram program = FractionalProgram.of(problem);
        assertThat(found.status()).isEqualTo(Status.LIMIT);
        assertThat(found.message().orElseThrow()).contains("memory");
        assertThat(found.point()).isPresent();
        assertThat(found.bound())
                .isGreaterThan(SmallProblems.gridMaximum(p -> program.auxiliary(p, 1), problem.maxPower(), 30));
        assertThat(memory.reserve(50_000)).isTrue();
        assertThat(memory.reserve(1)).isFalse();
    }
}
