package org.eeopt.conformance.contract;

import static org.eeopt.conformance.contract.Rule.Kind.CUSTOM;
import static org.eeopt.conformance.contract.Rule.Kind.GROUP_POWER;
import static org.eeopt.conformance.contract.Rule.Kind.INTERFERENCE;
import static org.eeopt.conformance.contract.Rule.Kind.MIN_RATE;
import static org.eeopt.conformance.contract.Rule.Kind.MIN_SUM_RATE;
import static org.eeopt.conformance.contract.Rule.Kind.TOTAL_POWER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.core.Objective;
import org.eeopt.core.SinrNetwork;

/** The problems of the contract. The levels of their constraints come from the grid, and never from a solver. */
final class Cases {
    private Cases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (Model model : Model.all(2)) {
            List<Point> grid = model.grid();
            for (Objective.Kind objective : Formulas.kinds(model.network())) {
                cases.addAll(variants(new Case(model, grid, objective, Consumption.AFFINE, List.of())));
                for (Consumption consumption : Consumption.values()) {
                    if (objective.isEfficiency() && consumption != Consumption.AFFINE) {
                        cases.add(nextVariant(new Case(model, grid, objective, consumption, List.of()), cases.size()));
                    }
                }
            }
        }
        // The last two models are the user's own, whose first-order bounds make K = 3 slow.
        for (Model model : Model.all(3).subList(0, 6)) {
            List<Point> grid = model.grid();
            for (Objective.Kind objective : Formulas.kinds(model.network())) {
                Case free = new Case(model, grid, objective, Consumption.AFFINE, List.of());
                cases.add(several(free));
                cases.add(nextVariant(free, cases.size() / 2));
            }
        }
        for (Model model : Stream.concat(Model.withGaps(2).stream(), Model.withCaps(2).stream())
                .toList()) {
            List<Point> grid = model.grid();
            for (Objective.Kind objective : Formulas.kinds(model.network())) {
                cases.add(nextVariant(new Case(model, grid, objective, Consumption.AFFINE, List.of()), cases.size()));
            }
        }
        return cases;
    }

    /** Returns the cases with power levels, on three links. They take the levels and the power models in turn. */
    static List<Case> discrete() {
        double[][] levels = {{0, 1}, {0, 0.05, 0.2, 0.5, 1}, {0.02, 0.1, 0.3, 0.8}};
        List<Case> cases = new ArrayList<>();
        int turn = 0;
        for (Model model :
                Stream.concat(Model.all(3).stream(), Model.withGaps(3).stream()).toList()) {
            for (Objective.Kind objective : Formulas.kinds(model.network())) {
                double[] shares = levels[turn % levels.length];
                Consumption consumption = Consumption.values()[turn++ % Consumption.values().length];
                cases.addAll(variants(new Case(model, model.grid(shares), objective, consumption, List.of(), shares)));
            }
            turn++;
        }
        return cases;
    }

    /** Returns the cases whose links interfere faintly or not at all, so that a bound from parts is tight. */
    static Stream<Case> apart() {
        return Stream.of(Model.apart(0), Model.apart(1e-9))
                .flatMap(model -> Stream.of(Objective.Kind.SUM_RATE, Objective.Kind.GEE, Objective.Kind.WSEE)
                        .map(objective -> new Case(model, model.grid(), objective, Consumption.AFFINE, List.of())))
                .flatMap(free -> variants(free).stream());
    }

    /** Returns whether a feasible case's constraints cut off the point that would be best without them. */
    static boolean bites(Case test) {
        Case free = new Case(test.model(), test.grid(), test.objective(), test.consumption(), List.of());
        return test.best().isPresent() && !test.allows(free.best().orElseThrow(), 0);
    }

    /** Takes the feasible variants in turn, where the full product would be too slow. */
    private static Case nextVariant(Case free, int turn) {
        List<Rule.Kind> kinds = kinds(free);
        int choice = turn % (kinds.size() + 1);
        return choice == 0 ? free : active(free, kinds.get(choice - 1));
    }

    private static List<Rule.Kind> kinds(Case free) {
        return Stream.of(Rule.Kind.values())
                .filter(kind -> kind != Rule.Kind.MIN_SINR || free.model().network() instanceof SinrNetwork)
                .toList();
    }

    private static List<Case> variants(Case free) {
        List<Case> cases = new ArrayList<>(List.of(free, several(free)));
        kinds(free).forEach(kind -> cases.add(active(free, kind)));
        Case lean = free.with(TOTAL_POWER, -0.02);
        cases.add(free.with(MIN_RATE, 1.1 * free.most(MIN_RATE)));
        cases.add(lean.with(MIN_SUM_RATE, 1.1 * lean.most(MIN_SUM_RATE)));
        cases.add(lean.with(CUSTOM, 1.1 * lean.most(CUSTOM)));
        return cases;
    }

    /** Adds a constraint that cuts off the grid's best point, unless that point is already best by its measure. */
    private static Case active(Case free, Rule.Kind kind) {
        boolean idle = free.objective() == Objective.Kind.MIN_POWER
                && List.of(TOTAL_POWER, GROUP_POWER, INTERFERENCE).contains(kind);
        Case base = idle ? free.with(MIN_SUM_RATE, 0.6 * free.most(MIN_SUM_RATE)) : free;
        double now = kind.measure(base.best().orElseThrow());
        double most = base.most(kind);
        boolean room = most - now > 0.01 * Math.abs(most);
        return base.with(kind, room ? now + 0.4 * (most - now) : now - 0.05 * Math.abs(now));
    }

    /** Adds one constraint of each kind, all of which one point meets with little to spare. */
    private static Case several(Case free) {
        double[] powers = Arrays.copyOf(
                new double[] {0.006, 0.025, 0.01}, free.model().network().links());
        Point witness = free.model().at(powers);
        Case all = free;
        for (Rule.Kind kind : List.of(MIN_RATE, MIN_SUM_RATE, TOTAL_POWER, GROUP_POWER, INTERFERENCE, CUSTOM)) {
            double measure = kind.measure(witness);
            all = all.with(kind, measure - (kind == MIN_SUM_RATE ? 0.05 : 0.25) * Math.abs(measure));
        }
        return all;
    }
}
