package org.eeopt.monotonic;

import static org.eeopt.monotonic.internal.paper.SmallProblems.problem;

import org.eeopt.core.Objective.Kind;
import org.eeopt.monotonic.internal.paper.SmallProblems.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BrbSolverTest extends CanonicalSolverContract {
    BrbSolverTest() {
        super(new BrbSolver());
    }

    @ParameterizedTest
    @MethodSource("org.eeopt.monotonic.internal.paper.SmallProblems#kinds")
    void agreesWithAGridOnThreeLinks(Kind kind) {
        assertAgreesWithGrid(problem(Model.SELF_INTERFERENCE, kind, 3, 9), kind == Kind.WPEE ? 0.5 : 0.15, 25);
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void closesGeeTightly(Model model) {
        assertAgreesWithGrid(problem(model, Kind.GEE, 2, 8), 3e-3, 100);
    }
}
